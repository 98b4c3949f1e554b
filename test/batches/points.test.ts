// Rows of one pixel each, log axes, views, and the kinds of paint that go with them.
import { createSurface, fitTransform, viewOf } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { assertSame, BACKENDS, forRandom, sum } from "../support/harness";
import { FORMATS } from "../support/scenes";
import { assertLikeReference } from "../support/techniques";

const COUNT = { fill: 1, blend: "add" };

function counted({ x, y, width, height }, centres, options, backend = "wasm") {
  const surface = createSurface({ width, height, format: "float32", backend, origin: { x, y } });
  surface.drawMany({ rx: 0, ...centres }, COUNT, options);
  return surface.pixels;
}

test("each point is counted in its nearest pixel, with halves going up", () => {
  forRandom(60, (random) => {
    const box = { x: random.integer(-99, 99), y: random.integer(-99, 99), width: 33, height: 21 };
    const length = random.pick([17, 4097, 9000]);
    const column = (start) =>
      random
        .pick([Float32Array, Float64Array])
        .from({ length }, () =>
          random() < 0.05
            ? random.pick([NaN, -Infinity, 1e30, 2 ** 31 + start, 2 ** 32 + start, 2 ** 52])
            : start + random.integer(-8, 70) / 2 + random.pick([0, -1e-13, random()]),
        );
    const [cx, cy] = [column(box.x), column(box.y)];
    const expected = new Float32Array(33 * 21);
    for (let row = 0; row < length; row++) {
      const [x, y] = [Math.round(cx[row]) - box.x, Math.round(cy[row]) - box.y];
      if (x >= 0 && x < 33 && y >= 0 && y < 21) expected[33 * y + x]++;
    }
    assertSame(counted(box, { cx, cy }, { missing: "skip" }), expected, box);
  });
});

test("points have the reference's bytes, in every format and blend", () => {
  forRandom(120, (random) => {
    const format = random.pick(FORMATS);
    const length = random.integer(16, 5000);
    const column = (make) => (random() < 0.3 ? make() : Array.from({ length }, make));
    const color = () =>
      ["gray8", "float32"].includes(format)
        ? random.integer(0, 255)
        : random.integer(0, 0xffffff) * 256 + random.pick([0, 77, 255]);
    const ellipses = {
      cx: Float32Array.from({ length }, () => random.between(-3, 23)),
      cy: column(() => random.between(0, 9)),
      rx: column(() => random() / 4.01),
    };
    const style = {
      fill: column(color),
      opacity: column(() => random.pick([1, random()])),
      blend: random.pick(["over", "copy", "add", "max", "erase"]),
    };
    const clip = random.pick([null, { x: 2, y: 1, width: 11, height: 7 }]);
    expect(
      assertLikeReference(
        { width: 20, height: 10, format },
        { ellipses, style },
        { clip, background: color() },
      ),
    ).toContain("Pixels");
  });
});

test("millions of points are all counted, on a surface too large for the cache", () => {
  forRandom(1, (random) => {
    const box = { x: 0, y: 0, width: 2200, height: 2000 };
    const [cx, cy] = [new Int16Array(3_000_000), new Int16Array(3_000_000)];
    const expected = new Float32Array(2200 * 2000);
    for (let row = 0; row < cx.length; row++) {
      cx[row] = 2200 * random();
      cy[row] = 2000 * random() ** 3;
      expected[2200 * cy[row] + cx[row]]++;
    }
    assertSame(counted(box, { cx, cy }), expected);
  });
});

test.each([BigInt64Array, BigUint64Array, Array])(
  "a column of bigints %# has their values",
  (Type) => {
    const cx = Type.from([2n ** 40n, 2n ** 40n + 2n, 2n ** 41n]);
    const options = { rows: Type.from([1n, 1n, 0n, 2n]) };
    expect([...counted({ x: 2 ** 40, y: 0, width: 3, height: 1 }, { cx, cy: 0 }, options)]).toEqual(
      [1, 0, 2],
    );
  },
);

describe("a log axis", () => {
  const box = { x: 0, y: 0, width: 60, height: 40 };

  test("puts a centre at its logarithm, and leaves out those that have none", () => {
    forRandom(60, (random) => {
      const [logX, logY] = random.pick([
        [true, true],
        [true, false],
        [false, true],
      ]);
      const size = random.pick([1, 1e-30, 1e-312, 1e290]);
      const length = random.pick([1, 20, 5000]);
      const column = (isLog) =>
        Float64Array.from({ length }, () =>
          random() < 0.1
            ? random.pick([0, -0, -size, NaN, Infinity])
            : isLog
              ? size * random.scale(0.01, 1e6)
              : random.between(-1, 5),
        );
      const [cx, cy] = [column(logX), column(logY)];
      const scale = random.pick([9, 90, -9]);
      const shift = (isLog) => 20 - scale * (isLog ? Math.log10(size) + 2 : 2);
      const transform = {
        scaleX: scale,
        scaleY: scale,
        translateX: shift(logX),
        translateY: shift(logY),
      };
      const rx = random.pick([0, 2, 20]);
      const logs = { cx: logX ? cx.map(Math.log10) : cx, cy: logY ? cy.map(Math.log10) : cy, rx };
      const expected = counted(box, logs, { transform, missing: "skip" });
      const options = { transform: { ...transform, logX, logY }, missing: "skip" };
      for (const backend of BACKENDS)
        assertSame(counted(box, { cx, cy, rx }, options, backend), expected, options);
    });
  });

  test("is good to the last digits, and the same in the kernel, the reference and draw", () => {
    forRandom(200, (random) => {
      const value = random.scale(1e-3, 1e3);
      // A pixel is 2⁻⁵¹ of a decade, so that one wrong bit moves the point.
      const transform = {
        scaleX: 2 ** 51,
        scaleY: 1,
        translateX: 4 - 2 ** 51 * Math.log10(value),
        translateY: 0,
        logX: true,
      };
      const strip = { x: 0, y: 0, width: 9, height: 1 };
      const [wasm, js] = BACKENDS.map((backend) =>
        counted(strip, { cx: Array(16).fill(value), cy: 0 }, { transform }, backend),
      );
      const single = createSurface({ width: 9, height: 1, format: "float32" });
      single.draw({ cx: value, cy: 0, rx: 0 }, { fill: 16 }, { transform });
      assertSame(wasm, js, value);
      assertSame(wasm, single.pixels, value);
      expect(Math.abs(wasm.indexOf(16) - 4)).toBeLessThanOrEqual(1);
    });
  });

  test("has its refusals", () => {
    const view = { left: 1, right: 1000, top: 1, bottom: 0 };
    const transform = fitTransform(view, box, { logX: true });
    expect(transform).toEqual({
      scaleX: expect.closeTo(20),
      scaleY: -40,
      translateX: expect.closeTo(-0.5),
      translateY: 39.5,
      logX: true,
    });
    const cx = new Float32Array(99).fill(1).fill(0, 70);
    expect(() => counted(box, { cx, cy: cx }, { transform })).toThrow(
      "cx[70] must be a finite number above 0, on a log axis, but is 0",
    );
    expect(() => counted(box, { cx: 1, cy: 1 }, { transform, radii: "data" })).toThrow(
      /^radii must be "pixels" with a log axis/,
    );
    expect(() => counted(box, { cx: 1, cy: 1 }, { transform: { ...transform, logY: 1 } })).toThrow(
      /^transform.logY must be/,
    );
    expect(() => fitTransform(view, box, { logX: true, keepAspect: true })).toThrow(
      /^keepAspect must be false/,
    );
    expect(() => fitTransform(view, box, { logY: true })).toThrow(
      /^view.bottom must be a finite number above 0/,
    );
  });
});

describe("viewOf", () => {
  test("loses none of the corners, of which a view of the extremes themselves counts one", () => {
    const box = { x: 0, y: 0, width: 4, height: 4 };
    const corners = { cx: [0, 1, 0, 1], cy: [0, 0, 1, 1] };
    const countsIn = (view) =>
      counted(box, corners, { transform: fitTransform(view, box) }).join("");
    expect(countsIn({ left: 0, right: 1, top: 1, bottom: 0 })).toBe("1000000000000000");
    expect(countsIn(viewOf(corners))).toBe("1001000000001001");
  });

  test("holds every usable row in any box, with the extremes on its edges", () => {
    forRandom(400, (random) => {
      const box = {
        x: random.integer(-9999, 9999),
        y: random.integer(-9, 9),
        width: random.integer(1, 2000),
        height: random.integer(1, 9),
      };
      const logX = random() < 0.4;
      const start = 10 ** random.between(-200, 200) * (logX ? 1 : random.pick([-1, 0, 1]));
      const share = random.pick([0, 1e-15, 1e-6, 1, 1e9]);
      const cx = Array.from(
        { length: 20 },
        () => start + (Math.abs(start) || 1) * share * random(),
      );
      const centres = { cx: [...cx, 1e300, logX ? -1 : null], cy: [...cx.map(random), NaN, 9] };
      const view = viewOf(centres, { logX });
      const counts = counted(box, centres, {
        transform: fitTransform(view, box, { logX }),
        missing: "skip",
      });
      expect(sum(counts), JSON.stringify({ box, view, logX })).toBe(20);
      expect(view.top).toBeLessThan(1.01);
      const hasColumn = (x) => counts.some((count, at) => count > 0 && at % box.width === x);
      if (share >= 1e-6) expect([hasColumn(0), hasColumn(box.width - 1)]).toEqual([true, true]);
    });
  });

  test("gives an empty column a span, and refuses text", () => {
    expect(viewOf({ cx: [], cy: [] }, { logY: true })).toEqual({
      left: -1,
      right: 1,
      top: 2,
      bottom: 0.5,
    });
    expect(() => viewOf({ cx: [1, "2"], cy: 0 })).toThrow(
      'cx[1] must be a finite number, but is "2"',
    );
    expect(() => viewOf({ cx: [1], cy: [1, 2] })).toThrow("cy has 2 values, but cx has 1");
  });
});

describe("a paint", () => {
  function levels(fill, options) {
    const surface = createSurface({ width: 4, height: 1, format: "gray8" });
    surface.drawMany({ cx: [0, 1, 2, 3], cy: 0, rx: 0 }, { fill }, options);
    return [...surface.pixels];
  }

  test("by name takes numbers and booleans as their keys", () => {
    const palette = { 2024: 7, true: 8, "01": 9 };
    expect(levels({ values: [2024n, true, 1, "01"], palette }, { missing: "skip" })).toEqual([
      7, 8, 0, 9,
    ]);
    expect(() => levels({ values: [2024, {}, 1, 1], palette }, { missing: "skip" })).toThrow(
      /^fill.values\[1\] must be a name/,
    );
    expect(() => levels({ values: [1, 1, 1, 1], palette: { a: "rde" } })).toThrow(
      /^fill.palette\["a"\] must be/,
    );
    expect(() => levels({ values: [1, 1, 1, 1], palette: {} })).toThrow(
      /^fill.palette must have at least one/,
    );
  });

  test("by a function has its colours at 256 steps", () => {
    const ramp = (t) => Math.round(255 * t * t);
    expect(levels({ values: [-1, 2, 4, 99], ramp, range: [0, 10] })).toEqual([0, 10, 41, 255]);
    expect(() => levels({ values: [1, 1, 1, 1], ramp: () => "rde", range: [0, 1] })).toThrow(
      /^fill.ramp\(0\) must be/,
    );
  });
});
