import { fromBox } from "midpoint-ellipse";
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

describe("wide, hard-edged strokes", () => {
  function assertOffsetCurve(ellipse, strokeWidth, window) {
    const isOutline = outlineOf(ellipse.rotation ? rotatedFill(ellipse) : uprightFill(ellipse));
    const box = snappedBox(ellipse);
    const [rx, ry] = [(box.width - 1) / 2, (box.height - 1) / 2];
    const distance = signedDistance(
      ellipse.rotation ? ellipse : { cx: box.x + rx, cy: box.y + ry, rx, ry },
    );
    const levels = levelsOf(window, ellipse, { ...STROKE, strokeWidth });
    const expected = levelsBy((x, y) => {
      const beyond = Math.abs(distance(x, y)) - strokeWidth / 2;
      if (isOutline(x, y)) return 1;
      if (Math.abs(beyond) > 1e-4 + ellipse.rx * 1e-9) return beyond < 0;
      return Math.min(levels[(y - window.y) * window.width + x - window.x], 1);
    }, window);
    assertSame(levels, expected, { ellipse, strokeWidth });
  }
  const randomEllipse = (random, largest) => ({
    cx: random(),
    cy: random(),
    rx: random.scale(0.1, largest),
    ry: random.scale(0.1, largest),
    rotation: random.pick([0, random.between(0.01, 7)]),
  });

  test("follow the true offset curves", () => {
    forRandom(150, (random) => {
      const ellipse = randomEllipse(random, 40);
      const strokeWidth = random.scale(1.01, 30);
      assertOffsetCurve(ellipse, strokeWidth, around(ellipse, strokeWidth / 2 + 2));
    });
  });

  test("follow them at huge radii and widths", () => {
    forRandom(200, (random) => {
      const ellipse = randomEllipse(random, 500_000);
      const strokeWidth = random.scale(1.01, 500_000);
      // Step along the normal to one of the stroke's two edges.
      const angle = random.between(0, 7);
      const on = pointAt(ellipse, angle);
      const normal = pointAt({ ...ellipse, cx: 0, cy: 0, rx: ellipse.ry, ry: ellipse.rx }, angle);
      const step = (random.pick([-0.5, 0.5]) * strokeWidth) / Math.hypot(normal.x, normal.y);
      assertOffsetCurve(
        ellipse,
        strokeWidth,
        windowAt({ x: on.x + step * normal.x, y: on.y + step * normal.y }),
      );
    });
  });

  test.each([
    [50, 40, 20],
    [50, 40, 40],
    [100, 10, 9],
  ])("box %i × %i with width %i has no pinholes", (width, height, strokeWidth) => {
    const ellipse = fromBox({ x: 0, y: 0, width, height });
    assertOffsetCurve(ellipse, strokeWidth, around(ellipse, strokeWidth));
  });

  test("are solid once wider than the shape", () => {
    const ellipse = { cx: 0, cy: 0, rx: 30, ry: 6 };
    const window = around(ellipse, 9);
    const rows = picture(levelsOf(window, ellipse, { ...STROKE, strokeWidth: 12.5 }), window.width);
    for (const row of rows) expect(row).toMatch(/^\.+#*\.+$/);
  });

  test("are exactly as thick as asked on the axes, and symmetric", () => {
    forRandom(200, (random) => {
      const ellipse = { cx: 0, cy: 0, rx: random.integer(20, 40), ry: random.integer(20, 40) };
      const strokeWidth = random.integer(2, 16);
      const window = around(ellipse, 10);
      const rows = picture(levelsOf(window, ellipse, { ...STROKE, strokeWidth }), window.width);
      const axes = [rows[-window.y], rows.map((row) => row[-window.x]).join("")];
      const band = "#".repeat(strokeWidth);
      for (const axis of axes) expect(axis.match(/#+/g)).toEqual([band, band]);
      expect(axes[0].indexOf("#")).toBe(10 - Math.floor((strokeWidth - 1) / 2));
      expect(rows.map((row) => [...row].reverse().join(""))).toEqual(rows);
      expect(rows.toReversed()).toEqual(rows);
    });
  });

  test("widths up to 1 are the outline, and width 0 is nothing", () => {
    const ellipse = { cx: 0, cy: 0, rx: 9, ry: 5 };
    const window = around(ellipse);
    const outline = levelsBy(outlineOf(uprightFill(ellipse)), window);
    assertSame(levelsOf(window, ellipse, { ...STROKE, strokeWidth: 0.01 }), outline);
    expect(sum(levelsOf(window, ellipse, { ...STROKE, strokeWidth: 0 }))).toBe(0);
    const both = levelsOf(window, ellipse, { ...FILL, ...STROKE, strokeWidth: 0 });
    assertSame(both, levelsBy(uprightFill(ellipse), window));
  });
});
