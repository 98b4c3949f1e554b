import { createSurface } from "midpoint-ellipse";
import { encodePng } from "midpoint-ellipse/png";
import { describe, expect, test } from "vitest";
import { around, assertSame, BACKENDS, forRandom, sum } from "../support/harness";

describe.each(["wasm", "js"])("float32 on %s", (backend) => {
  const create = (width = 1, height = 1) =>
    createSurface({ width, height, backend, format: "float32" });
  const DOT = { cx: 0, cy: 0, rx: 0 };
  const painted = (before, style) => {
    const surface = create();
    surface.clear(before);
    surface.draw(DOT, style);
    return surface.pixels[0];
  };

  test.each([
    [10, { fill: -3, blend: "add" }, 7],
    [10, { fill: 8, opacity: 0.25, blend: "add" }, 12],
    [10, { fill: 2, opacity: 0.25 }, 8],
    [10, { fill: 0 }, 0],
    [10, { fill: -0 }, 0],
    [10, { fill: -1 }, -1],
    [10, { fill: 2, opacity: 0.25, blend: "copy" }, 2],
    [2 ** 24 - 1, { fill: 1, blend: "add" }, 2 ** 24],
    [2 ** 127, { fill: -(2 ** 127), opacity: 0.5 }, 0],
    [2 ** 127, { fill: 2 ** 127, blend: "add" }, Infinity],
  ])("%d under %j gives %d", (before, style, after) => {
    expect(painted(before, style)).toBe(after);
  });

  test("a faint opacity is not rounded to a level", () => {
    expect(painted(0, { fill: 1e6, opacity: 1e-6, blend: "add" })).toBeCloseTo(1, 5);
  });

  test.each([Array, Float32Array, Float64Array, Int32Array])(
    "labels are exact in a column of %o",
    (Column) => {
      const labels = Array.from({ length: 40 }, (_, at) => (at % 2 ? -1 : 1) * (2 ** 24 - at));
      const surface = create(40);
      surface.drawMany({ cx: [...labels.keys()], cy: 0, rx: 0 }, { fill: Column.from(labels) });
      expect([...surface.pixels]).toEqual(labels);
    },
  );

  test("counts go past 16 bits", () => {
    const surface = create(9, 3);
    const cx = new Float32Array(70_000).fill(1);
    surface.drawMany({ cx, cy: 1, rx: 1 }, { fill: 1, blend: "add" });
    expect([...surface.pixels.keys()].filter((at) => surface.pixels[at] === 70_000)).toEqual([
      1, 9, 10, 11, 19,
    ]);
  });

  test("a value does not drift under smooth paint of the same value", () => {
    const surface = create(20, 20);
    surface.clear(16_777_213);
    surface.draw({ cx: 9.3, cy: 9, rx: 7 }, { fill: 16_777_213, opacity: 0.3, antialias: true });
    expect(new Set(surface.pixels)).toEqual(new Set([16_777_213]));
  });

  test.each([NaN, Infinity, -4e38, "red"])("refuses the paint %s, and draws nothing", (bad) => {
    const surface = create();
    const fill = typeof bad === "number" ? Float64Array.of(1, 2, bad) : [1, 2, bad];
    expect(() => surface.drawMany(DOT, { fill })).toThrow(/^fill\[2\] must be a finite number/);
    expect(() => surface.draw(DOT, { stroke: bad })).toThrow(/^stroke must be a finite number/);
    expect(surface.pixels[0]).toBe(0);
  });

  test("toImageData and encodePng point to shade", () => {
    const surface = create();
    const { width, height, format, pixels } = surface;
    expect(() => surface.toImageData()).toThrow("midpoint-ellipse/shade");
    expect(() => encodePng(surface)).toThrow("midpoint-ellipse/shade");
    expect(() => encodePng({ width, height, format, pixels })).toThrow("midpoint-ellipse/shade");
  });
});

test("a smooth fill with radii of 1 or more adds its area to within 0.5%, at any size and rotation", () => {
  const assertArea = (ellipse) => {
    const { x, y, width, height } = around(ellipse);
    const surface = createSurface({ width, height, format: "float32", origin: { x, y } });
    surface.draw(ellipse, { fill: 1, blend: "add", antialias: true });
    const share = sum(surface.pixels) / (Math.PI * ellipse.rx * ellipse.ry);
    expect(Math.abs(share - 1), JSON.stringify(ellipse)).toBeLessThanOrEqual(0.005);
  };
  assertArea({ cx: 0, cy: 0, rx: 1.9, ry: 1.8, rotation: 0.4 });
  forRandom(400, (random) => {
    const [rx, ry] = [
      random.scale(1, random.pick([3, 200])),
      random.scale(1, random.pick([3, 60])),
    ];
    assertArea({ cx: random(), cy: random(), rx, ry, rotation: random.pick([0, 7 * random()]) });
  });
});

test.each(["float32", "rgba32f"])("on %s, both backends leave the sign of −0 alike", (format) => {
  forRandom(60, (random) => {
    const ellipses = {
      cx: Array.from({ length: 20 }, () => random.between(0, 60)),
      cy: random.between(0, 30),
      rx: random.pick([0, 1, random.scale(1, 40)]),
      ry: random.pick([undefined, random.scale(1, 9)]),
    };
    const style = {
      fill: format === "float32" ? random.pick([0, 1, -1]) : random.pick(["red", "#0000"]),
      opacity: random.pick([1, 0.5, 0]),
      blend: random.pick(["over", "copy", "add", "max", "erase"]),
      ...random.pick([{}, { antialias: true }, { falloff: "gaussian" }]),
    };
    const [wasm, js] = BACKENDS.map((backend) => {
      const surface = createSurface({ width: 60, height: 30, format, backend });
      surface.pixels.fill(-0);
      surface.drawMany(ellipses, style);
      return new Int32Array(surface.pixels.slice().buffer);
    });
    assertSame(wasm, js, { ellipses, style });
  });
});

test.each(BACKENDS)("on %s, max finds negative values on a surface of −Infinity", (backend) => {
  const surface = createSurface({ width: 4, height: 1, format: "float32", backend });
  surface.clear(-Infinity);
  surface.drawMany({ cx: [0, 0, 2], cy: 0, rx: 0 }, { fill: [-7, -3, -9], blend: "max" });
  expect([...surface.pixels]).toEqual([-3, -Infinity, -9, -Infinity]);
  expect(() => surface.clear(NaN)).toThrow(RangeError);
});
