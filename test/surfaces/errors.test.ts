import { createSurface, fromBox, locate, trace } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { BACKENDS, sum } from "../support/harness";

const DISC = { cx: 4, cy: 4, rx: 3 };
const RED = { fill: "red" };
const TEXTBOOK = { stroke: "red", algorithm: "textbook" };

function expectRefusal(call, type, message) {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
}

describe.each(BACKENDS)("refusals on %s", (backend) => {
  function expectUntouched(call, type, message, format) {
    const surface = createSurface({ width: 9, height: 9, backend, format });
    expectRefusal(() => call(surface), type, message);
    expect(sum(surface.pixels)).toBe(0);
    surface.draw(DISC, RED);
    expect(sum(surface.pixels)).toBeGreaterThan(0);
  }

  test.each([
    [{ cx: NaN }, RED, RangeError, "cx must be a finite number, but is NaN"],
    [{ cy: -Infinity }, RED, RangeError, "cy must be a finite number, but is -Infinity"],
    [{ cx: "4" }, RED, TypeError, 'cx must be a finite number, but is "4"'],
    [{ cx: 4n }, RED, TypeError, "but is 4n"],
    [{ rx: undefined }, RED, TypeError, /^rx must be .* but is undefined/],
    [{ rx: -1 }, RED, RangeError, "rx must be a number from 0 to 500000, but is -1"],
    [{ ry: 500_001 }, RED, RangeError, /^ry .* 500001/],
    [{ ry: null }, RED, TypeError, /^ry .* null/],
    [{ rotation: NaN }, RED, RangeError, /^rotation/],
    [{ startAngle: Infinity }, RED, RangeError, /^startAngle/],
    [{ endAngle: {} }, RED, TypeError, /^endAngle/],
    [{ radius: 3 }, RED, TypeError, 'ellipse has no field "radius"'],
    [{ quadrants: "top-left" }, RED, TypeError, /^quadrants must be an array/],
    [{ quadrants: ["top-left", "up"] }, RED, TypeError, /^quadrants\[1\] .* "up"/],
    [{}, undefined, TypeError, "style must be an object, but is undefined"],
    [{}, {}, TypeError, "a fill or a stroke"],
    [{}, { color: "red" }, TypeError, 'style has no field "color"'],
    [{}, { ...RED, stroke: "reddish" }, TypeError, /^stroke must be a CSS colour .* "reddish"/],
    [{}, { fill: "#12345" }, TypeError, /^fill/],
    [{}, { fill: "#12345g" }, TypeError, /^fill/],
    [{}, { fill: "rgb(1,2)" }, TypeError, /^fill/],
    [{}, { fill: "rgb(1,,3)" }, TypeError, /^fill/],
    [{}, { fill: "rgb(1,2,3)x" }, TypeError, /^fill/],
    [{}, { fill: -1 }, RangeError, /^fill .* -1/],
    [{}, { fill: 0.5 }, RangeError, /^fill .* 0.5/],
    [{}, { fill: 2 ** 32 }, RangeError, /^fill/],
    [{}, { ...RED, opacity: 1.1 }, RangeError, /^opacity/],
    [{}, { ...RED, strokeWidth: -1 }, RangeError, /^strokeWidth/],
    [
      {},
      { ...RED, blend: "xor" },
      TypeError,
      'blend must be one of "over", "copy", "add", "max", "erase", but is "xor"',
    ],
    [{}, { ...RED, antialias: 1 }, TypeError, /^antialias/],
    [{}, { ...RED, arcFill: "open" }, TypeError, /^arcFill/],
    [{}, { ...RED, algorithm: "fast" }, TypeError, /^algorithm/],
    [{}, { ...RED, algorithm: "centers", antialias: true }, RangeError, /^antialias .*"centers"/],
    [{}, { ...TEXTBOOK, strokeAlign: "inside" }, RangeError, /^strokeAlign .*"textbook"/],
    [{}, { ...RED, strokeCap: "flat" }, TypeError, /^strokeCap/],
    [{}, { ...RED, arcStroke: "pie" }, TypeError, /^arcStroke/],
    [{}, { ...RED, strokeDash: 4 }, TypeError, /^strokeDash must be an array/],
    [{}, { ...RED, strokeDash: [4, -1] }, RangeError, /^strokeDash\[1\]/],
    [{}, { ...RED, strokeDash: Array(65).fill(1) }, RangeError, /at most 64 lengths/],
    [{}, { ...RED, strokeDash: [0.01] }, RangeError, /mean length of strokeDash/],
    [{}, { ...RED, strokeDash: [1], strokeWidth: 129 }, RangeError, /^strokeWidth .*strokeDash/],
    [{}, { ...RED, strokeDashOffset: NaN }, RangeError, /^strokeDashOffset/],
    [{ rx: 2.5 }, TEXTBOOK, RangeError, /^rx.* an integer with algorithm "textbook", but is 2.5/],
    [{ ry: 2, rotation: 1 }, TEXTBOOK, RangeError, /^rotation/],
    [{}, { ...TEXTBOOK, strokeWidth: 2 }, RangeError, /^strokeWidth/],
    [{}, { ...TEXTBOOK, antialias: true }, RangeError, /^antialias/],
  ])("%o with %o", (fields, style, type, message) => {
    for (const method of ["draw", "drawMany"]) {
      expectUntouched((surface) => surface[method]({ ...DISC, ...fields }, style), type, message);
    }
  });

  test.each([
    [{ cx: [1, 2], cy: [1, 2, 3] }, RED, RangeError, "cy has 3 values, but cx has 2"],
    [{ cx: [1, 2] }, { fill: ["red"] }, RangeError, "fill has 1 values, but cx has 2"],
    [{ cx: [1, "2"] }, RED, TypeError, /^cx\[1\] .* "2"/],
    [{ cx: new Array(2) }, RED, TypeError, /^cx\[0\] .* undefined/],
    [{ cx: { length: 2, get: () => 1 } }, RED, TypeError, /^cx has a length, but no rows by index/],
    [{ rx: Int8Array.of(1, -1) }, RED, RangeError, /^rx\[1\] .* -1/],
    [{ rx: Uint32Array.of(1, 600_000) }, RED, RangeError, /^rx\[1\] .* 600000/],
    [{}, { fill: ["red", "nope"] }, TypeError, /^fill\[1\] .* "nope"/],
    [{}, { fill: Int32Array.of(255, -1) }, RangeError, /^fill\[1\] .* -1/],
    [{}, { fill: Float32Array.of(255, 1.5) }, RangeError, /^fill\[1\] .* 1.5/],
    [{ cx: [4, 4.5] }, TEXTBOOK, RangeError, /^cx\[1\] must be an integer/],
  ])("the columns %o with %o", (fields, style, type, message) => {
    expectUntouched((surface) => surface.drawMany({ ...DISC, ...fields }, style), type, message);
  });

  test("a bad value at the end of a million is named, and nothing is drawn", () => {
    const ry = new Float32Array(1_000_000).fill(2);
    ry[999_999] = NaN;
    expectUntouched(
      (surface) => surface.drawMany({ ...DISC, ry }, RED),
      RangeError,
      "ry[999999] must be a number from 0 to 500000, but is NaN",
    );
  });

  test("gray8 takes levels up to 255", () => {
    expectUntouched(
      (surface) => surface.draw(DISC, { fill: 256 }),
      RangeError,
      /0 to 255, but is 256/,
      "gray8",
    );
    expectUntouched(
      (surface) => surface.drawMany(DISC, { fill: Uint32Array.of(1, 256) }),
      RangeError,
      /^fill\[1\]/,
      "gray8",
    );
  });

  test("a bad clear colour or clip changes nothing", () => {
    expectUntouched((surface) => surface.clear("nope"), TypeError, /^color/);
    expectUntouched(
      (surface) => {
        surface.clip = { x: 0, y: 0, width: -1, height: 0 };
      },
      RangeError,
      /^clip.width/,
    );
    expectUntouched(
      (surface) => {
        surface.clip = { x: 0.5, y: 0, width: 0, height: 0 };
      },
      RangeError,
      /^clip.x/,
    );
  });
});

test.each([
  [undefined, TypeError, /^options must be an object/],
  [{ width: 1 }, TypeError, /^height/],
  [{ width: 0, height: 1 }, RangeError, "width must be an integer from 1 to 32768, but is 0"],
  [{ width: 1.5, height: 1 }, RangeError, /^width/],
  [{ width: 1, height: 32769 }, RangeError, /^height/],
  [{ width: 32768, height: 8193 }, RangeError, /268435456 pixels, but is 32768 × 8193/],
  [{ width: 1, height: 1, format: "rgb" }, TypeError, /^format/],
  [{ width: 1, height: 1, backend: "gpu" }, TypeError, /^backend/],
  [{ width: 1, height: 1, origin: { x: 0.5, y: 0 } }, RangeError, /^origin.x/],
  [{ width: 1, height: 1, threads: 2 }, TypeError, /no field "threads"/],
])("createSurface refuses %o", (options, type, message) => {
  expectRefusal(() => createSurface(options), type, message);
});

test("the geometry functions check their input", () => {
  expectRefusal(() => fromBox({ x: 0, y: 0, width: 0, height: 1 }), RangeError, /^box.width/);
  expectRefusal(() => locate(DISC, 1, NaN), RangeError, /^y must/);
  expectRefusal(() => trace(1.5, 1), RangeError, /^rx must be an integer/);
});
