import { createSurface } from "midpoint-ellipse";
import { legend, shade } from "midpoint-ellipse/shade";
import { expect, test, vi } from "vitest";
import { assertSame, BACKENDS, forRandom } from "../support/harness";

const SCALES = ["linear", "log", "equalize"];

function surfaceOf(values, format = "float32", backend = "wasm") {
  const surface = createSurface({ width: values.length, height: 1, format, backend });
  surface.pixels.set(values);
  return surface;
}

/** Shades with both backends, which must agree. */
function shadeBoth(values, options, format) {
  const [wasm, js] = BACKENDS.map(
    (backend) => shade(surfaceOf(values, format, backend), options).pixels,
  );
  assertSame(wasm, js, options);
  return wasm;
}

/** Each value's level on a ramp from black to white, or null where it is transparent. */
function levelsOf(values, options, format) {
  const pixels = shadeBoth(values, { colors: ["black", "white"], ...options }, format);
  return values.map((_, at) => (pixels[4 * at + 3] === 0 ? null : pixels[4 * at]));
}

test.each([
  [[0, 1, 2, 6], { scale: "linear" }, [null, 0, 51, 255]],
  [[-4, 0, -2, 6], { scale: "linear" }, [0, null, 51, 255]],
  [[1, 10, 100, 1000], { scale: "log" }, [0, 85, 170, 255]],
  [[-9, 9, 99], { scale: "log" }, [0, 170, 255]],
  [[-999, -99, -9, 0], { scale: "log", range: [-999, 0] }, [0, 85, 170, null]],
  [[1, 1, 1, 2, 50, 9000], {}, [0, 0, 0, 85, 170, 255]],
  [[1, 12, 50], { scale: "linear", range: [10, 20] }, [0, 51, 255]],
  [[1, 12, 13, 14, 50], { range: [10, 20] }, [0, 0, 85, 170, 255]],
  [[1, 5, 9], { scale: "linear", range: [5, 5] }, [0, 255, 255]],
  [[2 ** 24 - 5, 2 ** 24 - 4, 2 ** 24], { scale: "linear" }, [0, 51, 255]],
  [[-3e38, 1, 1.5e38], { scale: "linear" }, [0, 170, 255]],
])("%j with %j", (values, options, levels) => {
  expect(levelsOf(values, options)).toEqual(levels);
});

test.each(SCALES)("%s handles empty, constant and overflowed surfaces", (scale) => {
  expect(levelsOf([0, -0, NaN], { scale })).toEqual([null, null, null]);
  expect(levelsOf([7, 0, 7], { scale })).toEqual([255, null, 255]);
  expect(levelsOf([-7, 0], { scale })).toEqual([255, null]);
  expect(levelsOf([Infinity, 1, 5, -Infinity], { scale })).toEqual([255, 0, 255, 0]);
  expect(levelsOf([Infinity, 0], { scale })).toEqual([255, null]);
});

test.each(SCALES)("%s shades gray8 as it does the same numbers in float32", (scale) => {
  const values = [0, 1, 3, 3, 90, 255];
  expect(levelsOf(values, { scale }, "gray8")).toEqual(levelsOf(values, { scale }));
});

test("linear and log are within 1.5 levels of their formulas", () => {
  forRandom(60, (random) => {
    const scale = random.pick(["linear", "log"]);
    const least = random.scale(1e-9, 1e6);
    const most = least * random.scale(1.001, 1e12);
    const sign = () => (scale === "linear" && least < 1 ? random.pick([1, -1]) : 1);
    const values = Array.from({ length: 50 }, () =>
      Math.fround(sign() * random.scale(least, most)),
    );
    const stretched = values.map(scale === "log" ? Math.log : Number);
    const [low, high] = [Math.min(...stretched), Math.max(...stretched)];
    const errors = levelsOf(values, { scale }).map((level, at) =>
      Math.abs(level - (255 * (stretched[at] - low)) / (high - low)),
    );
    expect(Math.max(...errors)).toBeLessThan(1.5);
  });
});

test("a long surface has its range and ranks from end to end, with empty stretches between", () => {
  const values = new Array(30_001).fill(0);
  const places = [0, 4095, 4096, 20_002, 30_000];
  for (const [index, value] of [3, 2, 4, 1, 6].entries()) values[places[index]] = value;
  const levels = (scale) => levelsOf(values, { scale }).filter((level) => level !== null);
  expect(levels("linear")).toEqual([102, 51, 153, 0, 255]);
  expect(levels("equalize")).toEqual([128, 64, 191, 0, 255]);
});

test("the backends agree on any floats, and hide only zero and NaN", () => {
  forRandom(40, (random) => {
    const bits = Uint32Array.from({ length: random.integer(1, 9000) }, () =>
      random.pick([0, 1, 2 ** 31, 0x7f800000, 0xff800000, random.integer(0, 2 ** 32 - 1)]),
    );
    const values = [...new Float32Array(bits.buffer)];
    const range = random.pick([undefined, [-random.scale(1e-9, 1e9), random.scale(1e-9, 1e9)]]);
    const levels = levelsOf(values, { scale: random.pick(SCALES), range });
    assertSame(
      levels.map((level) => level === null),
      values.map((value) => !value),
    );
  });
});

test("only a source on Wasm is shaded by Wasm", () => {
  const buffersMade = (backend) => {
    const source = surfaceOf([1], "float32", backend);
    const spy = vi.spyOn(globalThis, "ArrayBuffer");
    shade(source);
    const { length } = spy.mock.calls.filter(([bytes]) => bytes > source.pixels.byteLength);
    spy.mockRestore();
    return length;
  };
  // The reference makes a buffer for its passes, and Wasm has a memory.
  expect(BACKENDS.map(buffersMade)).toEqual([0, 1]);
});

test("the default ramp runs through viridis, and the source is unchanged", () => {
  const source = surfaceOf([1, 2, 3]);
  const picture = shade(source, { scale: "linear" });
  expect(picture.format).toBe("rgba8");
  const { pixels } = picture;
  expect([...pixels.subarray(0, 4), ...pixels.subarray(8)]).toEqual([
    68, 1, 84, 255, 253, 231, 37, 255,
  ]);
  expect([...source.pixels]).toEqual([1, 2, 3]);
});

test("a ramp from transparent keeps its colour as it fades in", () => {
  const { pixels } = shade(surfaceOf([1, 2, 6]), {
    colors: ["transparent", "red"],
    scale: "linear",
  });
  expect([...pixels.subarray(4, 8)]).toEqual([255, 0, 0, 51]);
});

test.each([
  [{ scale: "sqrt" }, "scale must be one of"],
  [{ colors: [] }, "colors must be an array of at least one colour"],
  [{ colors: ["red", "reed"] }, "colors[1] must be a CSS colour"],
  [{ range: [1] }, "range must be an array of two numbers"],
  [{ range: [1, NaN] }, "range[1] must be a finite number"],
  [{ range: [2, 1] }, "range[1] must be at least range[0], 2, but is 1"],
  [{ colours: [] }, 'options has no field "colours"'],
])("refuses %j", (options, message) => {
  expect(() => shade(surfaceOf([1]), options)).toThrow(message);
});

test("refuses a surface of colours", () => {
  expect(() => shade(createSurface({ width: 1, height: 1 }))).toThrow(
    '"float32", "gray8" or "rgba32f"',
  );
});

test("one far value does not crowd the others into a few colours", () => {
  const graysOf = (values) => {
    const pixels = shadeBoth(values, { colors: ["black", "white"] });
    return values.map((_, at) => pixels[4 * at]);
  };
  const spread = (from, span) =>
    Array.from({ length: 10_000 }, (_, at) => from + (span * at) / 9999);
  expect(new Set(graysOf([-1, ...spread(1000, 10)])).size).toBe(256);
  forRandom(10, (random) => {
    const from = random.pick([-1, 1]) * random.scale(1e-9, 1e9);
    const grays = graysOf([...spread(from, Math.abs(from) * random.scale(1e-3, 1)), -1e30, 1e30]);
    // A value's grey is its rank.
    expect(
      Math.max(...grays.slice(0, -2).map((gray, at) => Math.abs(gray - (255 * at) / 9999))),
    ).toBeLessThan(1.5);
  });
});

test("a divisor gives the picture of the quotients, which is empty where it is 0", () => {
  forRandom(30, (random) => {
    const counts = Array.from({ length: random.pick([7, 5000]) }, () => random.integer(0, 3));
    const sums = counts.map(() => random.integer(-9, 9));
    const means = sums.map((sum, at) => (counts[at] === 0 ? NaN : sum / counts[at]));
    const scale = random.pick(SCALES);
    const divisor = surfaceOf(counts);
    assertSame(shadeBoth(sums, { scale, divisor }), shadeBoth(means, { scale, empty: null }));
    expect(legend(surfaceOf(sums), { scale, divisor })).toEqual(
      legend(surfaceOf(means), { scale, empty: null }),
    );
  });
});

test("a background goes under empty and translucent pixels", () => {
  const options = { colors: ["#ff000080", "#0000ff"], background: "white" };
  expect([...shadeBoth([0, 1, 2], options)]).toEqual([
    255, 255, 255, 255, 255, 127, 127, 255, 0, 0, 255, 255,
  ]);
});

test("an infinity can be the empty value", () => {
  const pixels = shadeBoth([-Infinity, -3, 0], { colors: ["black", "white"], empty: -Infinity });
  expect([...pixels]).toEqual([0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 255, 255]);
});
