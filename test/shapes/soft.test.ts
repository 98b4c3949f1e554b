import { bounds, createSurface } from "midpoint-ellipse";
import { expect, test } from "vitest";
import {
  around,
  assertSame,
  BACKENDS,
  forRandom,
  levelsBy,
  levelsOf,
  sum,
  windowAt,
} from "../support/harness";

const SOFT = { fill: 255, blend: "add", falloff: "gaussian" };
const EDGE = Math.exp(-4.5);

/** The manual's formula, from 0 to 1. */
function coverageAt({ cx, cy, rx, ry = rx, rotation = 0 }, x, y) {
  const [a, b] = [Math.max(rx, 2), Math.max(ry, 2)];
  const u = (x - cx) * Math.cos(rotation) + (y - cy) * Math.sin(rotation);
  const v = (y - cy) * Math.cos(rotation) - (x - cx) * Math.sin(rotation);
  const q = (u / a) ** 2 + (v / b) ** 2;
  return q < 1 ? ((Math.exp(-4.5 * q) - EDGE) / (1 - EDGE)) * ((rx * ry) / (a * b)) : 0;
}

function expectFormula(window, ellipse) {
  const levels = levelsOf(window, ellipse, SOFT);
  const { x, y, width } = window;
  const errors = Array.from(levels, (level, at) =>
    Math.abs(level - 255 * coverageAt(ellipse, x + (at % width), y + Math.floor(at / width))),
  );
  expect(
    errors.reduce((a, b) => Math.max(a, b)),
    JSON.stringify(ellipse),
  ).toBeLessThan(0.8);
  return levels;
}

function randomEllipse(random, least, most) {
  const rotation = random.pick([0, Math.PI / 2, random.between(-7, 7), random.between(-7, 7)]);
  return {
    cx: random.between(-99, 99),
    cy: random.between(-99, 99),
    rx: random.scale(least, most),
    ry: random.scale(least, most),
    rotation,
  };
}

function totalOf(ellipse) {
  const { x, y, width, height } = around(ellipse, 4);
  const surface = createSurface({ width, height, format: "float32", origin: { x, y } });
  surface.draw(ellipse, { ...SOFT, fill: 1 });
  return sum(surface.pixels);
}

test("each pixel is within a level of the formula, and within the bounds", () => {
  forRandom(200, (random) => {
    const ellipse = randomEllipse(random, 0.3, 90);
    const window = around(ellipse, 4);
    const levels = expectFormula(window, ellipse);
    const box = bounds(ellipse, SOFT);
    const isInBox = levelsBy(
      (x, y) => x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height,
      window,
    );
    expect(levels.some((level, at) => level > 0 && !isInBox[at])).toBe(false);
  });
});

test("so is any part of a huge ellipse or needle", () => {
  forRandom(200, (random) => {
    const ellipse = { ...randomEllipse(random, 2, 500_000), rx: random.scale(1000, 500_000) };
    const { cx, cy, rx, ry, rotation } = ellipse;
    const [u, v] = [rx * random.between(-0.8, 0.8), ry * random.between(-0.5, 0.5)];
    const spot = {
      x: cx + u * Math.cos(rotation) - v * Math.sin(rotation),
      y: cy + u * Math.sin(rotation) + v * Math.cos(rotation),
    };
    expect(sum(expectFormula(windowAt(spot, random.pick([24, 141])), ellipse))).toBeGreaterThan(0);
  });
});

test("the sum is 0.211·π·rx·ry at any size, wherever the centre lies in its pixel", () => {
  forRandom(400, (random) => {
    const ellipse = randomEllipse(random, 0.01, 30);
    expect(
      Math.abs(totalOf(ellipse) / (0.211 * Math.PI * ellipse.rx * ellipse.ry) - 1),
      JSON.stringify(ellipse),
    ).toBeLessThan(0.015);
  });
});

test("the peak is 1, whatever `antialias` says, and a radius of 0 draws nothing", () => {
  const [window, disc] = [
    { x: -5, y: -5, width: 11, height: 11 },
    { cx: 0, cy: 0, rx: 5 },
  ];
  const levels = levelsOf(window, disc, SOFT);
  expect(levels[60]).toBe(255);
  assertSame(
    levelsOf(window, { ...disc, startAngle: 1, endAngle: 9 }, { ...SOFT, antialias: true }),
    levels,
  );
  expect(sum(levelsOf(window, { ...disc, ry: 0 }, SOFT))).toBe(0);
});

test.each([
  [{}, { stroke: 1 }, /^falloff "gaussian" .* a stroke/],
  [{ endAngle: 3 }, {}, /^falloff "gaussian" .* the arc from startAngle/],
  [{ quadrants: ["top-left"] }, {}, /^falloff "gaussian" .* quadrants/],
  [{}, { algorithm: "centers" }, /^falloff "gaussian" .* algorithm "centers"/],
  [{}, { falloff: "linear" }, /^falloff must be one of/],
  [{ cx: [2, 2], endAngle: [7, 3] }, {}, /startAngle\[1\] to endAngle\[1\]/, ["drawMany"]],
])("%j with %j is refused", (fields, style, message, methods = ["draw", "drawMany"]) => {
  for (const backend of BACKENDS) {
    const surface = createSurface({ width: 5, height: 5, format: "gray8", backend });
    for (const method of methods)
      expect(() =>
        surface[method]({ cx: 2, cy: 2, rx: 3, ...fields }, { ...SOFT, ...style }),
      ).toThrow(message);
    expect(sum(surface.pixels)).toBe(0);
  }
});

test.each(["float32", "rgba32f"])(
  "on %s, the coverage follows the formula to 15 bits",
  (format) => {
    forRandom(80, (random) => {
      const ellipse = randomEllipse(random, 0.5, random.pick([40, 40, 400_000]));
      const { x, y, width, height } = windowAt(
        { x: ellipse.cx, y: ellipse.cy },
        random.integer(1, 90),
      );
      const [wasm, js] = BACKENDS.map((backend) => {
        const surface = createSurface({ width, height, format, backend, origin: { x, y } });
        surface.draw(ellipse, { ...SOFT, fill: format === "float32" ? 1 : "white" });
        return surface.pixels;
      });
      assertSame(wasm, js, ellipse);
      const channels = wasm.length / (width * height);
      const errors = wasm.map((share, at) => {
        const pixel = Math.floor(at / channels);
        return Math.abs(
          share - coverageAt(ellipse, x + (pixel % width), y + Math.floor(pixel / width)),
        );
      });
      expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(2 ** -16);
    });
  },
);

test("a wide bell on float32 has its peak in one pixel, and no steps", () => {
  const surface = createSurface({ width: 121, height: 121, format: "float32" });
  surface.draw({ cx: 60, cy: 60, rx: 60 }, { ...SOFT, fill: 60_000 });
  expect(surface.pixels.filter((value) => value >= 60_000)).toEqual(Float32Array.of(60_000));
  expect(new Set(surface.pixels.subarray(60 * 121, 60 * 121 + 61)).size).toBe(61);
});
