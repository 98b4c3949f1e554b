// What `shade` can do beyond a ramp over counts, and its legend.
import { interpolateTurbo, interpolateViridis } from "d3-scale-chromatic";
import { createSurface } from "midpoint-ellipse";
import { legend, shade, viridis } from "midpoint-ellipse/shade";
import { describe, expect, test } from "vitest";
import { assertSame, BACKENDS, forRandom } from "../support/harness";
import { seeded } from "../support/random";

const GRAYS = { colors: ["black", "white"], scale: "linear" };
const channel = ({ pixels }, index) => [...pixels].filter((_, at) => at % 4 === index);
const levelsOf = (hex) =>
  hex
    .padEnd(9, "f")
    .match(/\w\w/g)
    .map((pair) => Number.parseInt(pair, 16));
const worstError = (actual, expected) =>
  Math.max(...expected.map((level, at) => Math.abs(level - actual[at])));

function surfaceOf(values, backend, format = "float32") {
  const surface = createSurface({
    width: values.length / (format === "rgba32f" ? 4 : 1),
    height: 1,
    format,
    backend,
  });
  surface.pixels.set(values);
  return surface;
}

test("viridis is within 2 levels of the published table, in `shade` and as a ramp", () => {
  const values = Array.from({ length: 256 }, (_, step) => step);
  const table = values.flatMap((step) => levelsOf(interpolateViridis((step + 0.5) / 256)));
  expect(
    worstError(shade(surfaceOf(values), { scale: "linear", empty: null }).pixels, table),
  ).toBeLessThanOrEqual(2);
  const strip = createSurface({ width: 256, height: 1 });
  strip.drawMany(
    { cx: values, cy: 0, rx: 0 },
    { fill: { values, ramp: viridis, range: [0, 255] } },
  );
  expect(worstError(strip.pixels, table)).toBeLessThanOrEqual(2);
});

test("a function is a ramp", () => {
  const { pixels } = shade(surfaceOf([1, 2, 5]), { colors: interpolateTurbo, scale: "linear" });
  expect([...pixels]).toEqual(
    [0, 0.25, 1].flatMap((t) => [...interpolateTurbo(t).match(/\d+/g).map(Number), 255]),
  );
});

describe.each(BACKENDS)("on %s", (backend) => {
  test("`empty` is the one value that is transparent, besides NaN", () => {
    const source = surfaceOf([-1, 0, -0, 2, 4, NaN], backend);
    const withoutMinusOne = shade(source, { ...GRAYS, empty: -1 });
    expect([channel(withoutMinusOne, 0), channel(withoutMinusOne, 3)]).toEqual([
      [0, 0, 0, 128, 255, 0],
      [0, 255, 255, 255, 255, 0],
    ]);
    const all = shade(source, { ...GRAYS, empty: null });
    expect(channel(all, 3)).toEqual([255, 255, 255, 255, 255, 0]);
    // A range that spans zero has bins as wide as a level.
    expect(worstError(channel(all, 0), [0, 51, 51, 153, 255])).toBeLessThanOrEqual(1);
  });

  test.each(["linear", "log", "equalize"])(
    "faded values leave the %s scale of the others alone",
    (scale) => {
      const plain = shade(surfaceOf([1, 3, 3, 20], backend), { scale });
      const faded = shade(surfaceOf([1, 3, 3, 20, 0.2, -0.6, 1e-9], backend), {
        scale,
        fadeBelow: 1,
      });
      assertSame(faded.pixels.subarray(0, 16), plain.pixels);
      expect(channel(faded, 3).slice(4)).toEqual([51, 153, 0]);
      assertSame(faded.pixels.subarray(16, 19), plain.pixels.subarray(0, 3));
    },
  );

  test("`into` gets every pixel, and is returned", () => {
    const source = surfaceOf(
      Array.from({ length: 9000 }, (_, at) => Math.max(at - 8000, 0)),
      backend,
    );
    const into = createSurface({ width: 9000, height: 1, backend });
    into.clear("red");
    expect(shade(source, { into })).toBe(into);
    assertSame(into.pixels, shade(source).pixels);
  });

  test("rgba32f gives the mean colour, with an alpha that rises with the count", () => {
    const sums = createSurface({ width: 4, height: 1, format: "rgba32f", backend });
    const fill = { values: [0, 0, 1, 0, 0, 0, 1, 2], palette: ["#f00", "#00f", "#0a0"] };
    sums.drawMany({ cx: [0, 1, 1, 2, 2, 2, 2, 2], cy: 0, rx: 0 }, { fill, blend: "add" });
    // Counts of 1, 2 and 5 lie at 0, a quarter and all of the way from 64 to 255.
    expect([...shade(sums, { scale: "linear" }).pixels]).toEqual([
      255, 0, 0, 64, 128, 0, 128, 112, 153, 34, 51, 255, 0, 0, 0, 0,
    ]);
    expect(legend(sums, { scale: "linear" }).at(0)).toEqual({ value: 1, color: "#00000040" });
  });
});

test("the backends agree with every option, on any floats", () => {
  forRandom(100, (random) => {
    const format = random.pick(["float32", "rgba32f"]);
    const odd = [0, -0, NaN, Infinity, -Infinity, 1e-42, 3e38, -1, 1];
    const values = Array.from({ length: 4 * random.integer(1, 70) }, () =>
      random() < 0.3 ? random.pick(odd) : random.between(-2, 9),
    );
    const options = {
      scale: random.pick(["linear", "log", "equalize"]),
      empty: random.pick([0, null, -1]),
      fadeBelow: random.pick([0, 0.5, 3]),
    };
    const [wasm, js] = BACKENDS.map(
      (backend) => shade(surfaceOf(values, backend, format), options).pixels,
    );
    assertSame(wasm, js, options);
  });
});

describe("categories", () => {
  const random = seeded(1);
  const column = (make) => Float32Array.from({ length: 20_000 }, make);
  const points = {
    cx: column(() => 40 * random() * random()),
    cy: column(() => 30 * random()),
    rx: 1.5,
  };
  const fill = {
    values: column(() => random.integer(0, 2)),
    palette: ["crimson", "steelblue", "gold"],
  };

  function summed(format, tile, rows) {
    const surface = createSurface({ ...tile, format });
    surface.drawMany(
      points,
      { fill: format === "float32" ? 1 : fill, blend: "add", antialias: true },
      { rows },
    );
    return surface;
  }

  test("mix to within a level in any order", () => {
    const sorted = Array.from(fill.values.keys()).sort((a, b) => fill.values[a] - fill.values[b]);
    const [given, byClass] = [undefined, sorted].map(
      (rows) => shade(summed("rgba32f", { width: 40, height: 30 }, rows), { scale: "log" }).pixels,
    );
    expect(worstError(given, [...byClass])).toBeLessThanOrEqual(1);
  });

  test.each(["float32", "rgba32f"])(
    "a tile of %s with a fixed range is shaded as that part of the whole",
    (format) => {
      const options = { scale: "log", range: [1, 400], fadeBelow: 1 };
      const part = { data: new Uint8Array(4 * 17 * 9), width: 17, height: 9 };
      const origin = { x: 21, y: 11 };
      shade(summed(format, { width: 40, height: 30 }), options).copyTo(part, origin);
      assertSame(
        shade(summed(format, { width: 17, height: 9, origin }), options).pixels,
        part.data,
      );
    },
  );
});

describe("legend", () => {
  test.each([
    ["linear", [1, 101], 51],
    ["log", [1, 100], 10],
    ["log", [-8, 80], 2],
  ])("runs evenly along the %s scale over %j", (scale, range, middle) => {
    const stops = legend(surfaceOf(range), { ...GRAYS, scale });
    expect([stops[0], stops.at(-1)]).toEqual([
      { value: range[0], color: "#000000" },
      { value: range[1], color: "#ffffff" },
    ]);
    expect(stops[8].value).toBeCloseTo(middle, 6);
    expect(stops[8].color).toBe("#808080");
  });

  test("gives equalized values that occur, in order, with the colours that they have in the picture", () => {
    forRandom(30, (random) => {
      const shift = random.pick([0, 40]);
      const values = Array.from({ length: 500 }, () => Math.ceil(random.scale(0.5, 300)) - shift);
      const source = surfaceOf(values);
      const { pixels } = shade(source);
      const stops = legend(source);
      expect(stops.length).toBeGreaterThan(8);
      for (const [index, { value, color }] of stops.entries()) {
        const at = 4 * values.indexOf(value);
        expect([...pixels.subarray(at, at + 4)]).toEqual(levelsOf(color));
        expect(value).toBeGreaterThan(stops[index - 1]?.value ?? -Infinity);
      }
    });
  });

  test("has one stop for a constant surface", () => {
    expect(legend(surfaceOf([7, 7]), GRAYS)).toEqual([{ value: 7, color: "#ffffff" }]);
  });
});

test.each([
  [{ empty: "0" }, /^empty must be/],
  [{ fadeBelow: -1 }, /^fadeBelow must be/],
  [{ background: "blurple" }, /^background must be/],
  [
    { divisor: createSurface({ width: 2, height: 1, format: "float32" }) },
    /^divisor must be 1 × 1 pixels/,
  ],
  [{ divisor: createSurface({ width: 1, height: 1 }) }, /^divisor.format/],
  [
    { divisor: createSurface({ width: 1, height: 1, format: "float32" }) },
    /^divisor cannot/,
    "rgba32f",
  ],
  [{ colors: (t) => (t < 0.5 ? "red" : undefined) }, /^colors\(0.5\) must be a CSS colour/],
  [
    { into: createSurface({ width: 2, height: 1 }) },
    "into must be 1 × 1 pixels, like the surface, but is 2 × 1",
  ],
  [{ into: createSurface({ width: 1, height: 1, format: "rgba16" }) }, /^into.format/],
  [{ colors: ["red"] }, /^colors cannot be given for rgba32f/, "rgba32f"],
])("bad options %# are refused by name", (options, message, format = "float32") => {
  for (const call of [shade, legend])
    expect(() => call(createSurface({ width: 1, height: 1, format }), options)).toThrow(message);
});
