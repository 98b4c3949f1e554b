import { describe, expect, test } from "vitest";
import {
  coverageError,
  halfPlane,
  intersection,
  pointAt,
  signedDistance,
  strokeRegion,
  union,
  wedge,
} from "../oracles/area";
import { around, forRandom, levelsOf, sum, windowAt } from "../support/harness";
import { seeded } from "../support/random";
import { assertLikeReference } from "../support/techniques";

const FILL = { fill: 255, blend: "add", antialias: true };
const stroke = (strokeWidth) => ({ stroke: 255, blend: "add", antialias: true, strokeWidth });

const randomEllipse = (random, smallest, largest) => ({
  cx: random(),
  cy: random(),
  rx: random.scale(smallest, largest),
  ry: random.scale(smallest, largest),
  rotation: random.pick([0, random.between(0, 7)]),
});

describe("anti-aliasing", () => {
  function assertCoverage(ellipse, style, region, window, worst = 6) {
    const error = coverageError(levelsOf(window, ellipse, style), window, region);
    const about = JSON.stringify({ ellipse, style });
    expect(error.worst, about).toBeLessThanOrEqual(worst);
    expect(error.sum, about).toBeLessThanOrEqual(3 * error.edgePixels);
  }

  test("fills are within 6 levels of true coverage, and within 3 on average", () => {
    forRandom(80, (random) => {
      const ellipse = randomEllipse(random, 0.5, 40);
      assertCoverage(ellipse, FILL, signedDistance(ellipse), around(ellipse));
    });
  });

  test("so are strokes", () => {
    forRandom(40, (random) => {
      const ellipse = randomEllipse(random, 0.5, 40);
      const width = random.pick([1, 2, random.scale(1, 20)]);
      assertCoverage(
        ellipse,
        stroke(width),
        strokeRegion(ellipse, width),
        around(ellipse, width / 2 + 2),
      );
    });
  });

  test("circles are within 4.5 levels, with the rounding of their centres", () => {
    forRandom(60, (random) => {
      const circle = { cx: random(), cy: random(), rx: random.scale(0.3, 60) };
      const width = random.pick([0, 1, random.scale(0.2, 4)]);
      const region = width ? strokeRegion(circle, width) : signedDistance(circle);
      assertCoverage(circle, width ? stroke(width) : FILL, region, around(circle, 4), 4.5);
    });
  });

  test("so are circles and strokes of any size", () => {
    forRandom(150, (random) => {
      const circle = { cx: random(), cy: random(), rx: random.scale(0.3, random.pick([300, 5e5])) };
      const width = random.pick([0, random.scale(0.2, 40), random.scale(0.2, 5e5)]);
      const edge = { ...circle, rx: circle.rx + random.pick([-0.5, 0.5]) * width };
      const window = windowAt(pointAt(edge, random.between(0, 7)), 16);
      const region = width ? strokeRegion(circle, width) : signedDistance(circle);
      assertCoverage(circle, width ? stroke(width) : FILL, region, window, 4.5);
    });
  });

  test("a wide stroke of radius 75.8 has the level 110 at (0, 9)", () => {
    const pixel = { x: 0, y: 9, width: 1, height: 1 };
    const [level] = levelsOf(pixel, { cx: 59.9, cy: 63.3, rx: 75.8 }, stroke(10));
    expect(Math.abs(level - 110)).toBeLessThanOrEqual(1);
  });

  test("so are large circles whose stroke has both edges in one pixel, or nearly", () => {
    const circle = { cx: 0.3, cy: 0.1, rx: 50 };
    const window = windowAt(pointAt(circle, Math.PI / 4), 16);
    for (const width of [0.2, 1, 1.1, 1.4, 1.45])
      assertCoverage(circle, stroke(width), strokeRegion(circle, width), window, 4.5);
  });

  test("so are tips that bend about as sharply as the distance method allows", () => {
    forRandom(200, (random) => {
      const width = random.pick([0, 1, 1.5, 2, 2.5, 3, 4]);
      const bendRadius = (width + 1.42) * random.between(1, 2);
      const rx = random.scale(bendRadius, 1100);
      const ellipse = { ...randomEllipse(random, 1, 2), rx, ry: Math.sqrt(rx * bendRadius) };
      const [style, region] = width
        ? [stroke(width), strokeRegion(ellipse, width)]
        : [FILL, signedDistance(ellipse)];
      assertCoverage(ellipse, style, region, windowAt(pointAt(ellipse, 0), 16));
    });
  });

  test("so are small rotated fills and needles, which take the closed form", () => {
    forRandom(120, (random) => {
      const ellipse = {
        ...randomEllipse(random, 0.3, 32),
        rotation: random.pick([1e-7, random.between(-9, 9), 1e9]),
      };
      // The oracle cannot measure a thinner needle.
      ellipse.ry = random.pick([ellipse.ry, ellipse.rx * (1 + 1e-6), random.scale(0.05, 1)]);
      assertCoverage(ellipse, FILL, signedDistance(ellipse), around(ellipse));
    });
  });

  test("so are strokes of any width, on ellipses of any size", () => {
    forRandom(100, (random) => {
      const ellipse = randomEllipse(random, 1, random.pick([300, 3000, 5e5]));
      const width = random.scale(0.2, random.pick([30, 3000]));
      const angle = random.pick([0, random.between(0, 7)]);
      const on = pointAt(ellipse, angle);
      const normal = pointAt({ ...ellipse, cx: 0, cy: 0, rx: ellipse.ry, ry: ellipse.rx }, angle);
      const step = (random.pick([-0.5, 0.5]) * width) / Math.hypot(normal.x, normal.y);
      const window = windowAt({ x: on.x + step * normal.x, y: on.y + step * normal.y }, 12);
      assertCoverage(ellipse, stroke(width), strokeRegion(ellipse, width), window);
    });
  });

  test("so is the inside of a wide stroke at a sharp tip", () => {
    const ellipse = { cx: 0.0675, cy: 0.1695, rx: 523.19, ry: 54.737, rotation: 2.32214 };
    const window = windowAt(pointAt(ellipse, 0), 16);
    assertCoverage(ellipse, stroke(4), strokeRegion(ellipse, 4), window);
  });

  test("so are strokes of a line and of a point", () => {
    for (const rx of [7, 0]) {
      const ellipse = { cx: 0.2, cy: 0.3, rx, ry: 0, rotation: 0.5 };
      assertCoverage(ellipse, stroke(3), strokeRegion(ellipse, 3), around(ellipse, 4));
    }
  });

  test("so are huge radii", () => {
    forRandom(60, (random) => {
      const ellipse = randomEllipse(random, 100, 500_000);
      const window = windowAt(pointAt(ellipse, random.pick([random.between(0, 7), 0])), 12);
      const error = (style, region) =>
        coverageError(levelsOf(window, ellipse, style), window, region);
      for (const { worst, sum, edgePixels } of [
        error(FILL, signedDistance(ellipse)),
        error(stroke(2), strokeRegion(ellipse, 2)),
      ]) {
        expect(worst).toBeLessThanOrEqual(6);
        expect(sum).toBeLessThanOrEqual(3 * edgePixels);
      }
    });
  });

  test("so are pies, chords and arcs, in any quadrants", () => {
    forRandom(90, (random) => {
      const startAngle = random.between(-7, 7);
      const endAngle = startAngle + random.between(0.2, 6.1);
      const arc = { ...randomEllipse(random, 2, 20), startAngle, endAngle };
      // Only on a circle does a stroke end along the rays.
      const isStroke = random() < 0.33;
      if (isStroke) arc.ry = arc.rx;
      const chord = halfPlane(pointAt(arc, endAngle), pointAt(arc, startAngle));
      const [style, region] = isStroke
        ? [stroke(2.5), intersection(strokeRegion(arc, 2.5), wedge(arc))]
        : random.pick([
            [FILL, intersection(signedDistance(arc), wedge(arc))],
            [{ ...FILL, arcFill: "chord" }, intersection(signedDistance(arc), chord)],
          ]);
      const top = (_, y) => y - arc.cy;
      const left = (x) => x - arc.cx;
      const bottomRight = (x, y) => Math.max(-left(x), -top(x, y));
      const [quadrants, shown] = random.pick([
        [undefined, () => -Infinity],
        [["top-left", "top-right"], top],
        [["top-left", "bottom-right"], union(intersection(top, left), bottomRight)],
        [["top-left", "top-right", "bottom-left"], union(top, left)],
      ]);
      assertCoverage({ ...arc, quadrants }, style, intersection(region, shown), around(arc, 3));
    });
  });

  test("so is a whole fill or needle, in each choice of quadrants", () => {
    const names = ["top-left", "top-right", "bottom-left", "bottom-right"];
    for (let choice = 1; choice < 16; choice++) {
      const quadrants = names.filter((_, bit) => choice & (1 << bit));
      const hidden = names.filter((name) => !quadrants.includes(name));
      forRandom(4, (random) => {
        const ellipse = { ...randomEllipse(random, 0.1, 16), rx: random.scale(2, 16) };
        // A union of the quadrants would have a false edge between two that are kept.
        const distanceTo = (some, x, y) =>
          Math.min(
            ...some.map((name) =>
              Math.max(
                (x - ellipse.cx) * (name.endsWith("left") ? 1 : -1),
                (y - ellipse.cy) * (name.startsWith("top") ? 1 : -1),
                0,
              ),
            ),
          );
        const kept = (x, y) => distanceTo(quadrants, x, y) - distanceTo(hidden, x, y);
        const style = { ...FILL, arcFill: random.pick(["pie", "chord"]) };
        const region = intersection(signedDistance(ellipse), kept);
        assertCoverage({ ...ellipse, quadrants }, style, region, around(ellipse));
      });
    }
  });

  test("slices add up to the whole", () => {
    forRandom(60, (random) => {
      const ellipse = { ...randomEllipse(random, 1, 40), rotation: random.between(0.1, 1) };
      // Slices overlap where the pen is wider than the bend at the tips.
      const bend = Math.min(ellipse.rx, ellipse.ry) ** 2 / Math.max(ellipse.rx, ellipse.ry);
      const style = random.pick([FILL, bend > 1.5 ? stroke(3) : FILL]);
      const window = around(ellipse, 3);
      const sliced = () => {
        const cuts = [0, random.between(0, 3), random.between(3, 6), 2 * Math.PI];
        return [0, 1, 2]
          .map((index) =>
            levelsOf(
              window,
              { ...ellipse, startAngle: cuts[index], endAngle: cuts[index + 1] },
              style,
            ),
          )
          .reduce((a, b) => a.map((level, index) => level + b[index]));
      };
      const gap = (a, b) =>
        Math.max(...Array.from(a, (level, index) => Math.abs(level - b[index])));
      // Where the seams are changes only rounding. The uncut shape may be measured by another method.
      expect(gap(sliced(), sliced())).toBeLessThanOrEqual(style === FILL ? 2 : 4);
      expect(gap(sliced(), levelsOf(window, ellipse, style))).toBeLessThanOrEqual(8);
    });
  });

  test("specks fade with their area", () => {
    forRandom(200, (random) => {
      const speck = randomEllipse(random, 0.06, 0.5);
      const total = sum(levelsOf(around(speck), speck, FILL));
      expect(total).toBeGreaterThan(0);
      const area = 255 * Math.PI * speck.rx * speck.ry;
      expect(Math.abs(total - area)).toBeLessThanOrEqual(2 + area / 100);
    });
  });

  test("hairlines fade with their width, evenly", () => {
    forRandom(40, (random) => {
      const circle = { cx: random(), cy: random(), rx: random.between(10, 60) };
      const width = random.scale(0.02, 1);
      const window = around(circle);
      const levels = levelsOf(window, circle, stroke(width));
      expect(sum(levels) / (255 * 2 * Math.PI * circle.rx * width)).toBeCloseTo(1, 1);
      // A row near the middle crosses the ring twice, and almost squarely.
      const middle = levels.subarray(-window.y * window.width, (1 - window.y) * window.width);
      expect(Math.abs(sum(middle) - 2 * 255 * width)).toBeLessThanOrEqual(2 + 20 * width);
    });
  });
});

test.each(["center", "inside", "outside"])(
  "small %s rings have the reference's bytes, also across bands and under a clip",
  (strokeAlign) => {
    const random = seeded(4);
    const column = (make) => Array.from({ length: 600 }, make);
    const rx = column(() => random.scale(1, 45));
    const ellipses = {
      cx: column(() => random.between(-20, 320)),
      cy: column(() => random.between(-20, 620)),
      rx,
      ry: rx.map((radius) => radius * random.scale(0.1, 1.5)),
      rotation: column(() => random.pick([0, random.between(0, 7)])),
    };
    const strokeWidth = column(() => random.scale(0.1, 12));
    const style = { stroke: 40, strokeWidth, strokeAlign, blend: "add", antialias: true };
    const clip = { x: 11, y: 7, width: 270, height: 580 };
    expect(
      assertLikeReference(
        { width: 300, height: 600, format: "gray8" },
        { ellipses, style },
        { clip },
      ),
    ).toContain("Ring");
  },
);
