// Dashes at their limits: very short ones, very many, and those that end where the path does.
import { describe, expect, test } from "vitest";
import { coverageError, pointAt, strokeRegion } from "../oracles/area";
import { angleAfter, arcLength } from "../oracles/pen";
import { around, assertSame, forRandom, levelsOf, STROKE, sum, windowAt } from "../support/harness";
import { pixelsOf } from "../support/regions";

const TURN = 2 * Math.PI;

describe.each([false, true])("a progress ring (smooth: %s)", (antialias) => {
  const ring = (ellipse, share, round = Number) => {
    const length = round(arcLength(ellipse, 0, TURN));
    const dashes = { strokeDash: [length, length], strokeDashOffset: length * (1 - share) };
    const style = { stroke: 255, strokeWidth: 10, strokeCap: "round", antialias, ...dashes };
    return sum(levelsOf(around(ellipse, 7), ellipse, style));
  };

  test("has no dot when it is empty", () => {
    for (let rx = 5; rx <= 60; rx++) {
      expect(ring({ cx: 0, cy: 0, rx }, 0), rx).toBe(0);
      expect(ring({ cx: 0, cy: 0, rx }, 0, Math.fround), rx).toBe(0);
      expect(ring({ cx: 0, cy: 0, rx, ry: 20 }, 0), rx).toBe(0);
    }
  });

  test("has its caps as soon as it has begun", () => {
    expect(ring({ cx: 0, cy: 0, rx: 20 }, 0.001)).toBeGreaterThan(255 * 70);
  });
});

describe("each dash of a hard hairline gets a pixel", () => {
  function assertEachDashIsSeen(ellipse, style) {
    const [dash, gap] = style.strokeDash;
    const window = around(ellipse);
    const levels = levelsOf(window, ellipse, { ...STROKE, ...style });
    const outline = levelsOf(window, ellipse, { ...STROKE, algorithm: style.algorithm });
    expect(levels.every((level, at) => level <= outline[at])).toBe(true);
    const lit = pixelsOf(levels, window).filter(({ level }) => level);
    const total = arcLength(ellipse, 0, TURN);
    let count = 0;
    for (let from = 0; from + dash < total; from += dash + gap, count++) {
      const middle = pointAt(ellipse, angleAfter(ellipse, 0, from + dash / 2));
      const gaps = lit.map(({ x, y }) => Math.hypot(x - middle.x, y - middle.y));
      expect(Math.min(...gaps), JSON.stringify({ ellipse, style, from })).toBeLessThan(1.25);
    }
    expect(lit.length).toBeGreaterThanOrEqual(count - 1);
  }

  test.each([{ strokeDash: [0, 3], strokeCap: "round" }, { strokeDash: [1, 1] }])(
    "at radius 20 with %j",
    (style) => assertEachDashIsSeen({ cx: 0, cy: 0, rx: 20 }, style),
  );

  test("on any ellipse", () => {
    forRandom(20, (random) => {
      const [rx, ry] = [random.integer(6, 20), random.integer(6, 20)];
      assertEachDashIsSeen(
        { cx: 0, cy: 0, rx, ry, rotation: random.pick([0, random.between(0, 7)]) },
        {
          strokeDash: [random.between(0.01, 1.4), random.between(3, 5)],
          strokeCap: random.pick(["butt", "round", "square"]),
          algorithm: random.pick(["exact", "centers"]),
        },
      );
    });
  });

  test("unless it has no length and no caps", () => {
    const circle = { cx: 0, cy: 0, rx: 20 };
    expect(sum(levelsOf(around(circle), circle, { ...STROKE, strokeDash: [0, 3] }))).toBe(0);
  });
});

test.each([
  [400, 400],
  [40, 0.5],
])("round caps that hide their gaps give a solid stroke, at %d × %d", (rx, ry) => {
  const ellipse = { cx: 0.3, cy: 0.1, rx, ry };
  const style = { stroke: 255, strokeWidth: 8, strokeCap: "round", strokeDash: [1 / 16, 1 / 16] };
  for (const angle of [0, 1]) {
    const window = windowAt(pointAt(ellipse, angle), 14);
    const levels = levelsOf(window, ellipse, { ...style, antialias: true });
    expect(coverageError(levels, window, strokeRegion(ellipse, 8)).worst).toBeLessThanOrEqual(6);
  }
});

test("a smooth pattern and its inverse add up to the solid stroke", () => {
  forRandom(60, (random) => {
    const [rx, ry] = [random.scale(8, 80), random.scale(8, 80)];
    const ellipse = { cx: random(), cy: random(), rx, ry, rotation: random.between(0, 7) };
    const length = random.scale(1, 30);
    const style = {
      stroke: 255,
      blend: "add",
      antialias: true,
      strokeWidth: random.scale(0.5, 1.5),
    };
    const window = around(ellipse);
    const [dashes, gaps] = [0, length].map((strokeDashOffset) =>
      levelsOf(window, ellipse, { ...style, strokeDash: [length], strokeDashOffset }),
    );
    const solid = levelsOf(window, ellipse, style);
    const isOff = solid.map((level, at) => Math.abs(dashes[at] + gaps[at] - level) > 8);
    assertSame(isOff, new Uint8ClampedArray(solid.length), { ellipse, style, length });
  });
});

test("square caps that hide their gaps give a solid stroke, along a long side and a gentle curve", () => {
  const arc = { cx: 705, cy: 1000, rx: 295, ry: 33_400, startAngle: -1, endAngle: 1.31 };
  const solid = { stroke: 255, antialias: true, strokeWidth: 6.68, arcStroke: "closed" };
  const dashed = { ...solid, strokeCap: "square", strokeDash: [0.143, 0] };
  for (const place of [pointAt(arc, 0.01), { x: 707, y: 1800 }]) {
    const window = windowAt(place);
    const [one, other] = [solid, dashed].map((style) => levelsOf(window, arc, style));
    expect(sum(one)).toBeGreaterThan(255 * 100);
    expect(
      Math.max(...Array.from(one, (level, at) => Math.abs(level - other[at]))),
    ).toBeLessThanOrEqual(4);
  }
});
