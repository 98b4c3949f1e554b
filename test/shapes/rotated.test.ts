import { describe, expect, test } from "vitest";
import { pointAt } from "../oracles/area";
import { outlineOf, rotatedFill } from "../oracles/exact";
import {
  around,
  assertSame,
  FILL,
  forRandom,
  levelsBy,
  levelsOf,
  picture,
  STROKE,
  sum,
  windowAt,
} from "../support/harness";

/** The number of 8-connected pieces. */
function countPieces(levels, width) {
  const left = new Set();
  for (let index = 0; index < levels.length; index++) if (levels[index]) left.add(index);
  const steps = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  let pieces = 0;
  for (const start of left) {
    pieces++;
    left.delete(start);
    for (const stack = [start]; stack.length > 0; ) {
      const index = stack.pop();
      for (const step of steps) if (left.delete(index + step)) stack.push(index + step);
    }
  }
  return pieces;
}

describe("rotated, hard-edged ellipses", () => {
  function assertExact(ellipse, window) {
    const isIn = rotatedFill(ellipse);
    assertSame(levelsOf(window, ellipse, FILL), levelsBy(isIn, window), ellipse);
    assertSame(levelsOf(window, ellipse, STROKE), levelsBy(outlineOf(isIn), window), ellipse);
  }
  const randomEllipse = (random, largest) => ({
    cx: random.between(-3, 3),
    cy: random.between(-3, 3),
    rx: random.scale(0.05, largest),
    ry: random.scale(0.05, largest),
    rotation: random.between(-7, 7),
  });

  test("follow the rule", () => {
    forRandom(400, (random) => {
      const ellipse = randomEllipse(random, 40);
      assertExact(ellipse, around(ellipse));
    });
  });

  test("follow the rule in windows on huge radii", () => {
    forRandom(300, (random) => {
      const ellipse = randomEllipse(random, 500_000);
      const angle = random.pick([random.between(0, 7), 0, Math.PI / 2]);
      assertExact(ellipse, windowAt(pointAt(ellipse, angle)));
    });
  });

  test("follow the rule where the curve passes a hair from the end of a plus sign", () => {
    forRandom(300, (random) => {
      const shape = {
        ...randomEllipse(random, 1),
        cx: 0,
        cy: 0,
        rx: random.scale(20, 2000),
        ry: random.scale(20, 2000),
      };
      const { x, y } = pointAt(shape, random.between(0, 7));
      const [dx, dy] = random.pick([
        [0.5, 0],
        [-0.5, 0],
        [0, 0.5],
        [0, -0.5],
      ]);
      const hair = random.pick([-1, 1]) * random.scale(1e-6, 1e-4);
      assertExact(
        { ...shape, cx: dx - x, cy: dy - y, rx: shape.rx + hair, ry: shape.ry + hair },
        windowAt({ x: 0, y: 0 }, 6),
      );
    });
  });

  test("turn clockwise on screen, and a zero radius gives a line", () => {
    const line = { cx: 0, cy: 0, rx: 3, ry: 0, rotation: Math.PI / 4 };
    expect(picture(levelsOf(around(line, -1), line, FILL), 5)).toEqual([
      "#....",
      ".#...",
      "..#..",
      "...#.",
      "....#",
    ]);
  });

  test("needles stay connected, from tip to tip", () => {
    forRandom(40, (random) => {
      const rotation = random.pick([random.between(0, 7), random.scale(1e-11, 0.01)]);
      const needle = {
        cx: random(),
        cy: random(),
        rx: 200,
        ry: random.pick([1, 1, 0.01, 0]),
        rotation,
      };
      const window = around(needle);
      const levels = levelsOf(window, needle, STROKE);
      expect(countPieces(levels, window.width)).toBe(1);
      const length = 400 * Math.max(Math.abs(Math.cos(rotation)), Math.abs(Math.sin(rotation)));
      expect(sum(levels)).toBeGreaterThanOrEqual(length - 1);
    });
  });

  test.each([0.1, 1e-170, Number.MIN_VALUE])(
    "a speck of radius %d keeps its centre's pixel",
    (rx) => {
      const speck = { cx: 0.6, cy: 0.7, rx, ry: 0, rotation: 1 };
      const window = { x: 0, y: 0, width: 3, height: 3 };
      expect(picture(levelsOf(window, speck, FILL), 3)).toEqual(["...", ".#.", "..."]);
    },
  );
});
