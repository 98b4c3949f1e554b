// Long, solid, smooth strokes, which are drawn in sections.
import { expect, test } from "vitest";
import { pointAt } from "../oracles/area";
import { forRandom, levelsOf, windowAt } from "../support/harness";
import { assertCoverage } from "../support/regions";
import { watchTechniques } from "../support/techniques";

const TURN = 2 * Math.PI;

function expectWithinError(window, ellipse, pen) {
  // With `add`, a pixel that two sections list is too bright.
  const style = { ...pen, stroke: 255, blend: "add", antialias: true };
  assertCoverage(levelsOf(window, ellipse, style), window, ellipse, style);
}

/** The angle at which the normal points some eighths of a turn clockwise from the right. */
function angleOfNormal({ rx, ry, rotation }, eighths) {
  const normal = (eighths * TURN) / 8 - rotation;
  return Math.atan2(ry * Math.sin(normal), rx * Math.cos(normal));
}

test("ends, corners and joints are within 6 levels, up to the tightest bend and the widest pen", () => {
  let ribbons = 0;
  forRandom(60, (random) => {
    const strokeAlign = random.pick(["center", "center", "inside", "outside"]);
    const reach = random.scale(0.1, 4);
    const bend = 1.001 * (5 + reach * (6 + 6 * reach));
    const rx = random.scale(Math.max(bend, 32), 1000);
    const ry = Math.min(Math.sqrt(rx * bend * random.pick([1, random.scale(1, 20)])), rx);
    const shape = {
      cx: random(),
      cy: random(),
      rx,
      ry,
      rotation: random.pick([0, random.between(0, 7)]),
    };
    const joint = angleOfNormal(shape, random.integer(0, 7));
    const startAngle = random.pick([joint + random.between(-8, 8) / ry, random.between(0, TURN)]);
    const sweep = random.pick([
      random.between(0, TURN),
      random.scale(0.01, 1),
      TURN - random.scale(0.001, 1),
      7,
    ]);
    const ellipse = { ...shape, startAngle, endAngle: startAngle + sweep };
    const pen = {
      strokeWidth: strokeAlign === "center" ? 2 * reach : reach,
      strokeAlign,
      strokeCap: random.pick(["butt", "round", "square"]),
      arcStroke: random.pick(["open", "closed", "closed"]),
      arcFill: random.pick(["pie", "chord"]),
    };
    const used = watchTechniques();
    const places = [startAngle, ellipse.endAngle, joint].map((angle) => pointAt(ellipse, angle));
    for (const place of [...places, { x: 0, y: 0 }])
      expectWithinError(windowAt(place, 40), ellipse, pen);
    ribbons += used().includes("Ribbon");
  });
  expect(ribbons).toBeGreaterThan(20);
});

test("a large whole stroke is a ribbon, and is within 6 levels all round", () => {
  forRandom(6, (random) => {
    const ellipse = {
      cx: random(),
      cy: random(),
      rx: 90,
      ry: random.between(55, 90),
      rotation: random.between(0, 7),
    };
    const window = { x: -94, y: -94, width: 189, height: 189 };
    const used = watchTechniques();
    expectWithinError(window, ellipse, { strokeWidth: random.between(0.3, 3) });
    expect(used()).toContain("Ribbon");
  });
});

test.each([0, 1, 2, 3, 4, 5, 6, 7])(
  "sides that are level, upright or at 45° are whole, from %i eighths of a turn",
  (eighths) => {
    for (const [cx, sweep] of [
      [0, 2],
      [0.5, 4],
      [0.25, 5],
    ]) {
      const startAngle = (eighths * TURN) / 8;
      const ellipse = {
        cx,
        cy: cx,
        rx: 40,
        ry: 40,
        startAngle,
        endAngle: startAngle + (sweep * TURN) / 8,
      };
      // The second window has only some rows of a level side.
      for (const y of [-44, 1])
        expectWithinError({ x: -44, y, width: 89, height: 45 - y }, ellipse, {
          strokeWidth: 2,
          arcStroke: "closed",
        });
    }
  },
);
