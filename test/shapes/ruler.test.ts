// Thin strokes that are the whole stroke, filtered by each pixel's place along the curve.
import { createSurface } from "midpoint-ellipse";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { expect, test } from "vitest";
import { pointAt } from "../oracles/area";
import { arcLength, nearestAngles } from "../oracles/pen";
import { assertSame, forRandom, levelsOf, STROKE, windowAt } from "../support/harness";
import { seeded } from "../support/random";
import { assertCoverage, pixelsOf } from "../support/regions";
import { assertLikeReference, watchTechniques } from "../support/techniques";

const TURN = 2 * Math.PI;
const DASHES = [[3, 2], [2, 2, 9, 4], [40, 7], [5]];

/** Its tips bend at a radius from `bend` to ten times that. */
function randomEllipse(random, bend, leastRadius) {
  const rx = random.scale(leastRadius, 1000);
  const ry = Math.min(Math.sqrt(rx * bend * random.scale(1, 10)), 0.99 * rx);
  return { cx: random(), cy: random(), rx, ry, rotation: random.between(0.1, 1.4) };
}

test("hard dashes are within 1/16 pixel of their places, up to the tightest bend", () => {
  const techniques = [];
  forRandom(80, (random) => {
    const algorithm = random.pick(["exact", "centers"]);
    const startAngle = random.between(0, TURN);
    const ellipse = {
      ...randomEllipse(random, algorithm === "exact" ? 1.51 : 4.51, 6),
      startAngle,
      endAngle: startAngle + TURN,
    };
    const [dash, gap, strokeDashOffset] = [
      random.between(1.7, 5),
      random.between(0.5, 5),
      random.between(0, 9),
    ];
    const window = windowAt(
      pointAt(ellipse, random.pick([0, Math.PI, startAngle, random.between(0, TURN)])),
      14,
    );
    const whole = levelsOf(window, ellipse, { ...STROKE, algorithm });
    const used = watchTechniques();
    const dashed = levelsOf(window, ellipse, {
      ...STROKE,
      algorithm,
      strokeDash: [dash, gap],
      strokeDashOffset,
    });
    techniques.push(used().includes("Ruler"));
    const nearestAngle = nearestAngles(ellipse);
    const perimeter = arcLength(ellipse, 0, TURN);
    const wrong = pixelsOf(whole, window).filter(({ x, y, level }, at) => {
      if (!level) return dashed[at] !== 0;
      const length = arcLength(
        ellipse,
        startAngle,
        startAngle + ((nearestAngle(x, y) - startAngle + TURN) % TURN),
      );
      // The seam is an edge too, and the dash or the gap that it cuts may be shorter than the slips.
      if (Math.min(length, perimeter - length) <= 1 / 16) return false;
      const isOn = (slip) =>
        (((length + slip + perimeter) % perimeter) + strokeDashOffset) % (dash + gap) < dash;
      return [-1 / 16, 0, 1 / 16].every((slip) => Number(isOn(slip)) !== dashed[at]);
    });
    expect(wrong, JSON.stringify({ ellipse, algorithm, dash, gap, strokeDashOffset })).toEqual([]);
  });
  expect(techniques).not.toContain(false);
});

test("smooth hairlines are within 6 levels at their ends, their tips and their seam", () => {
  forRandom(80, (random) => {
    const startAngle = random.pick([random.between(0, TURN), random.between(-0.1, 0.1)]);
    const endAngle =
      startAngle + random.pick([TURN, TURN - random.scale(1e-4, 0.1), random.scale(0.001, 6)]);
    const ellipse = { ...randomEllipse(random, 6.01, 6.2), startAngle, endAngle };
    const strokeDash = random.pick([undefined, undefined, [0.4, 2], ...DASHES]);
    const style = {
      stroke: 255,
      antialias: true,
      strokeWidth: random.between(0.2, 1.5),
      strokeDash,
    };
    const window = windowAt(pointAt(ellipse, random.pick([0, startAngle, endAngle])), 20);
    assertCoverage(levelsOf(window, ellipse, style), window, ellipse, style);
  });
});

test.each([
  ["Ruler", { strokeDash: DASHES[1] }],
  ["Ruler", { strokeDash: DASHES[0], antialias: true }],
  ["Ribbon", { antialias: true, strokeWidth: 1.3 }],
  ["Ribbon", { antialias: true, strokeWidth: 4, strokeCap: "square", strokeAlign: "outside" }],
  ["Ribbon", { antialias: true, strokeWidth: 0.7, arcStroke: "closed", arcFill: "chord" }],
  ["Regions", { strokeDash: DASHES[2], strokeWidth: 9, strokeCap: "round" }],
  ["Regions", { arcStroke: "closed", strokeWidth: 3, strokeAlign: "outside" }],
  ["Ribbon", { arcStroke: "closed", strokeWidth: 2, antialias: true }],
  ["Walk", { arcStroke: "closed", strokeWidth: 9, antialias: true }],
])(
  "by %s, large arcs of %j have the same bytes in both backends, on threads and in tiles",
  async (technique, pen) => {
    const random = seeded(3);
    const column = (make) => Array.from({ length: 150 }, make);
    const size = { width: 1100, height: 600, format: "gray8" };
    const rx = column(() => random.scale(20, 900));
    const ellipses = {
      cx: column(() => random.between(0, size.width)),
      cy: column(() => random.between(0, size.height)),
      rx,
      ry: rx.map((radius) => radius * random.scale(0.08, 1)),
      rotation: column(() => random.pick([0, random.between(0, 7)])),
      startAngle: column(() => random.between(0, 7)),
      endAngle: column(() => random.between(0, 7)),
    };
    const style = { ...pen, stroke: 60, blend: "add" };
    expect(assertLikeReference(size, { ellipses, style })).toContain(technique);

    const [whole, tiled] = [createSurface(size), createSurface(size)];
    whole.drawMany(ellipses, style);
    for (let tile = 0; tile < 24; tile++) {
      tiled.clip = { x: 191 * (tile % 6), y: 157 * Math.floor(tile / 6), width: 191, height: 157 };
      tiled.drawMany(ellipses, style);
    }
    assertSame(tiled.pixels, whole.pixels, pen);
    const threaded = await createParallelSurface({ ...size, threads: 3 });
    await threaded.drawMany(ellipses, style);
    await threaded.close();
    assertSame(threaded.pixels, whole.pixels, pen);
  },
);
