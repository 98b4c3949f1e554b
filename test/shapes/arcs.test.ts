import fc from "fast-check";
import { fromBox } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { halfPlane, pointAt, strokeRegion } from "../oracles/area";
import { angleFrom } from "../oracles/exact";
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
} from "../support/harness";

const { PI } = Math;

/** One that snapping leaves as it is. */
function randomEllipse(random) {
  const box = { x: 0, y: 0, width: random.integer(2, 50), height: random.integer(2, 50) };
  const ellipse = fromBox(box);
  return random() < 0.5 ? ellipse : { ...ellipse, rotation: random.between(0.01, 7) };
}
/** Strokes are cut along rays only on a circle. strokes.test.ts has the others. */
const suited = (ellipse, style) =>
  style.stroke ? { ...ellipse, ry: ellipse.rx, cy: ellipse.cx } : ellipse;
const randomStyle = (random) => random.pick([FILL, STROKE, { ...STROKE, strokeWidth: 7 }]);

describe("hard-edged arcs", () => {
  function assertCut(ellipse, angles, style, keeps) {
    const window = around(ellipse, 5);
    const whole = levelsOf(window, ellipse, style);
    const kept = levelsBy(keeps, window);
    const expected = whole.map((level, index) => level * kept[index]);
    assertSame(levelsOf(window, { ...ellipse, ...angles }, style), expected, {
      ellipse,
      angles,
    });
  }

  test("keep the pixels whose parametric angle is in the sweep", () => {
    forRandom(400, (random) => {
      const style = randomStyle(random);
      const ellipse = suited(randomEllipse(random), style);
      // A pen that reaches past the centre also sweeps the opposite side.
      fc.pre(!(style.strokeWidth > 2 * ellipse.rx));
      const startAngle = random.between(-9, 9);
      const sweep = random.pick([random.between(0, 2 * PI), random.scale(0.001, 0.1)]);
      const endAngle = startAngle + sweep - random.integer(0, 2) * 2 * PI;
      assertCut(
        ellipse,
        { startAngle, endAngle },
        style,
        (x, y) => angleFrom(ellipse, startAngle, x, y) < sweep,
      );
    });
  });

  test("slices tile the whole, with no seam and nothing painted twice", () => {
    forRandom(200, (random) => {
      const ellipse = {
        ...randomEllipse(random),
        ...random.pick([{}, {}, { ry: 0 }, { cx: 0.3 }]),
      };
      const [minor, major] = [ellipse.rx, ellipse.ry].sort((a, b) => a - b);
      // A pen that is wider than the bend sweeps some pixels twice, and a line is on both sides.
      const style = random.pick([
        FILL,
        minor ** 2 / major > 4 ? randomStyle(random) : minor ** 2 / major > 1.5 ? STROKE : FILL,
      ]);
      const angle = () =>
        random.pick([random.between(0, 2 * PI), (random.integer(0, 7) * PI) / 4, Math.atan2(3, 4)]);
      const cuts = [angle(), angle(), angle(), angle()].sort((a, b) => a - b);
      cuts.push(cuts[0] + 2 * PI);
      const window = around(ellipse, 5);
      const slices = cuts
        .slice(1)
        .map((endAngle, index) =>
          levelsOf(window, { ...ellipse, startAngle: cuts[index], endAngle }, style),
        );
      const total = slices.reduce((a, b) => a.map((level, index) => level + b[index]));
      const whole = levelsOf(window, ellipse, style);
      // A centre within 1/16 pixel of a wide stroke's long edges may go either way.
      const snappedCx = Math.round(ellipse.cx - ellipse.rx) + ellipse.rx;
      const isSnapped = !ellipse.rotation || ellipse.rx === ellipse.ry;
      const region = strokeRegion(
        { ...ellipse, cx: isSnapped ? snappedCx : ellipse.cx },
        style.strokeWidth,
      );
      const isInDoubt = (at) =>
        style.strokeWidth > 1 &&
        Math.abs(
          region(window.x + (at % window.width), window.y + Math.floor(at / window.width)),
        ) <=
          1 / 16;
      for (const at of whole.keys())
        if (total[at] + whole[at] === 1 && isInDoubt(at)) total[at] = whole[at];
      assertSame(total, whole, { ellipse, cuts, style });
    });
  });

  test.each([
    [0, 0.5, [".....", ".....", "..###", "...##", "...#."]],
    [0.5, 1, [".....", ".....", ".....", "###..", ".##.."]],
    [1, 1.5, [".#...", "##...", "##...", ".....", "....."]],
    [1.5, 2, ["..##.", "..###", ".....", ".....", "....."]],
  ])("%fπ to %fπ has its first ray and not its last", (start, end, rows) => {
    const slice = { cx: 0, cy: 0, rx: 2, startAngle: start * PI, endAngle: end * PI };
    expect(picture(levelsOf(around(slice, 0), slice, FILL), 5)).toEqual(rows);
  });

  test.each([
    [2, 3, 1],
    [0.3, 1.3, 1],
    [0.3, 2.3, 2],
    [0, 5, 2],
    [1.7, 0.7, 1],
    [1, 1, 0],
    [2, 0, 0],
  ])("on diameter 50, %fπ to %fπ sweeps %iπ", (start, end, sweep) => {
    const disc = fromBox({ x: 0, y: 0, width: 50, height: 50 });
    assertCut(
      disc,
      { startAngle: start * PI, endAngle: end * PI },
      FILL,
      (x, y) => angleFrom(disc, start * PI, x, y) < sweep * PI,
    );
  });

  test("a thin slice stops at the centre", () => {
    const slice = { cx: 0, cy: 0, rx: 3, startAngle: 0, endAngle: 1e-6 };
    expect(picture(levelsOf(around(slice, 0), slice, FILL), 7)[3]).toBe("...####");
    expect(sum(levelsOf(around(slice), slice, FILL))).toBe(4);
  });

  test("quarter turns carry the angles with them", () => {
    forRandom(50, (random) => {
      const ellipse = { cx: 0, cy: 0, rx: 12, ry: 5, rotation: (random.integer(1, 7) * PI) / 2 };
      const startAngle = random.between(0, 7);
      assertCut(
        ellipse,
        { startAngle, endAngle: startAngle + 2 },
        FILL,
        (x, y) => angleFrom(ellipse, startAngle, x, y) < 2,
      );
    });
  });

  test("a chord keeps the arc's side of the line, and its stroke follows the curve only", () => {
    forRandom(200, (random) => {
      const ellipse = randomEllipse(random);
      const startAngle = random.between(-7, 7);
      const sweep = random.between(0.01, 6.2);
      const angles = { startAngle, endAngle: startAngle + sweep };
      const side = halfPlane(pointAt(ellipse, startAngle + sweep), pointAt(ellipse, startAngle));
      assertCut(ellipse, angles, { ...FILL, arcFill: "chord" }, (x, y) => side(x, y) < 0);
      const stroked = (arcFill) =>
        levelsOf(around(ellipse), { ...ellipse, ...angles }, { ...STROKE, arcFill });
      assertSame(stroked("chord"), stroked("pie"));
    });
  });

  test("the two sides of a chord tile the whole, even where it meets pixel centres", () => {
    const disc = { cx: 0, cy: 0, rx: 10 };
    const side = (from, to) =>
      levelsOf(
        around(disc),
        { ...disc, startAngle: (from * PI) / 2, endAngle: (to * PI) / 2 },
        { ...FILL, arcFill: "chord" },
      );
    for (const [from, to] of [
      [0, 1],
      [0, 2],
      [1, 3],
      [2, 3],
      [0.5, 1.5],
      [-1, 1],
    ]) {
      const other = side(to, from);
      const total = side(from, to).map((level, index) => level + other[index]);
      assertSame(total, levelsOf(around(disc), disc, FILL), [from, to]);
    }
  });
});
