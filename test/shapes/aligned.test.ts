// Hard strokes that lie inside or outside the fill.
import { describe, expect, test } from "vitest";
import { pointAt, signedDistance } from "../oracles/area";
import { outlineOf, rotatedFill, snappedBox, uprightFill } from "../oracles/exact";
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
import { pixelsOf } from "../support/regions";

function assertRule(ellipse, style, window) {
  const isCenters = style.algorithm === "centers";
  const box = snappedBox(ellipse);
  const [rx, ry] = [(box.width - 1) / 2, (box.height - 1) / 2];
  const isSnapped = !isCenters && !ellipse.rotation;
  const distance = signedDistance(isSnapped ? { cx: box.x + rx, cy: box.y + ry, rx, ry } : ellipse);
  const isInFill = isCenters
    ? (x, y) => distance(x, y) < 0
    : (isSnapped ? uprightFill : rotatedFill)(ellipse);
  const isInside = style.strokeAlign === "inside";
  const isOnSide = (x, y) => isInFill(x, y) === isInside;
  const edge = isCenters ? 0 : 0.5;
  const levels = levelsOf(window, ellipse, { ...STROKE, ...style });
  const expected = levelsBy((x, y) => {
    if (!isOnSide(x, y) || outlineOf(isOnSide)(x, y)) return isOnSide(x, y);
    const beyond = (distance(x, y) - edge) * (isInside ? -1 : 1) - style.strokeWidth;
    if (Math.abs(beyond) > 1e-4 + Math.max(rx, ry) * 1e-9) return beyond < 0;
    return Math.min(levels[(y - window.y) * window.width + x - window.x], 1);
  }, window);
  assertSame(levels, expected, { ellipse, style });
}

describe.each(["inside", "outside"])("a whole %s stroke", (strokeAlign) => {
  const randomCase = (random, largest) => [
    {
      cx: random(),
      cy: random(),
      rx: random.scale(0.1, largest),
      ry: random.scale(0.1, largest),
      rotation: random.pick([0, random.between(0.01, 7)]),
    },
    {
      strokeAlign,
      strokeWidth: random.scale(1.01, largest),
      algorithm: random.pick(["exact", "centers"]),
    },
  ];

  test("follows its rule exactly", () => {
    forRandom(100, (random) => {
      const [ellipse, style] = randomCase(random, 20);
      assertRule(ellipse, style, around(ellipse, style.strokeWidth + 3));
    });
  });

  test("follows it at huge radii and widths", () => {
    forRandom(100, (random) => {
      const [ellipse, style] = randomCase(random, 500_000);
      const angle = random.between(0, 7);
      const on = pointAt(ellipse, angle);
      const normal = pointAt({ ...ellipse, cx: 0, cy: 0, rx: ellipse.ry, ry: ellipse.rx }, angle);
      const step =
        ((strokeAlign === "inside" ? -1 : 1) * style.strokeWidth) / Math.hypot(normal.x, normal.y);
      assertRule(
        ellipse,
        style,
        windowAt({ x: on.x + step * normal.x, y: on.y + step * normal.y }),
      );
    });
  });

  test("is symmetric in both axes, at 9 × 4 and every other small size", () => {
    for (let size = 0; size < 3 * 16 * 16; size++) {
      const ellipse = { cx: 20, cy: 20, rx: size % 16, ry: (size >> 4) % 16 };
      const window = around(ellipse, 5);
      const style = { ...STROKE, strokeAlign, strokeWidth: 1 + (size >> 8) };
      const rows = picture(levelsOf(window, ellipse, style), window.width);
      expect(rows.map((row) => [...row].reverse().join(""))).toEqual(rows);
      expect(rows.toReversed()).toEqual(rows);
    }
  });

  test("is tiled by its arcs", () => {
    forRandom(60, (random) => {
      const [ellipse, aligned] = randomCase(random, 20);
      // A pixel on the long axis of an upright ellipse would be in two arcs.
      ellipse.rotation = random.between(0.1, 1.4);
      const style = { ...STROKE, ...aligned };
      const window = around(ellipse, style.strokeWidth + 3);
      const [first, second] = [random.between(0, 3), random.between(3, 6)];
      const one = levelsOf(window, { ...ellipse, startAngle: first, endAngle: second }, style);
      const other = levelsOf(window, { ...ellipse, startAngle: second, endAngle: first }, style);
      assertSame(
        one.map((level, at) => level + other[at]),
        levelsOf(window, ellipse, style),
        { ellipse, style },
      );
    });
  });
});

test("by the centers rule, radius 11.5 has 128 pixels in its outer 2", () => {
  const circle = { cx: 0, cy: 0, rx: 11.5 };
  const style = { ...STROKE, strokeWidth: 2, strokeAlign: "inside", algorithm: "centers" };
  expect(sum(levelsOf(around(circle), circle, style))).toBe(128);
});

describe.each([false, true])("an inside arc (smooth: %s)", (antialias) => {
  function assertWithinPie(arc, strokeWidth) {
    const window = around(arc);
    const paint = antialias ? 255 : 1;
    const fill = levelsOf(window, arc, { ...FILL, fill: paint, antialias });
    const stroke = levelsOf(window, arc, {
      ...STROKE,
      stroke: paint,
      antialias,
      strokeWidth,
      strokeAlign: "inside",
    });
    // A hard pie has the centre's pixel only if it has the angle 0.
    const beyond = pixelsOf(stroke, window).filter(
      ({ x, y, level }, at) =>
        level > fill[at] + (antialias ? 6 : 0) && (antialias || x !== arc.cx || y !== arc.cy),
    );
    expect(beyond, JSON.stringify({ arc, strokeWidth })).toEqual([]);
    expect(sum(stroke)).toBeGreaterThan(0);
  }

  test("15 wide, on radius 10, stops at the centre", () => {
    assertWithinPie({ cx: 30, cy: 30, rx: 10, startAngle: 0, endAngle: Math.PI / 2 }, 15);
  });

  test("never passes a circle's centre", () => {
    forRandom(40, (random) => {
      const [rx, startAngle] = [random.integer(3, 12), random.between(0, 7)];
      const arc = { cx: 0, cy: 0, rx, startAngle, endAngle: startAngle + random.between(0.5, 6) };
      assertWithinPie(arc, rx * random.between(0.5, 3));
    });
  });
});

test("the outside stroke of a chord that is all but whole has no spur", () => {
  const arc = { cx: 1, cy: 0, rx: 2, ry: 13, startAngle: 2.3562, endAngle: 8.522 };
  const style = { ...STROKE, strokeAlign: "outside", arcStroke: "closed", arcFill: "chord" };
  const window = around(arc, 8);
  const lit = pixelsOf(levelsOf(window, arc, style), window).filter(({ level }) => level);
  expect(Math.max(...lit.map(({ x, y }) => signedDistance(arc)(x, y)))).toBeLessThan(2.5);
});
