import { createSurface, trace } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { textbookQuadrant } from "../oracles/exact";
import {
  around,
  assertSame,
  FILL,
  forRandom,
  levelsBy,
  levelsOf,
  STROKE,
  windowAt,
} from "../support/harness";
import { watchTechniques } from "../support/techniques";

test("trace gives the published table for 8 × 6", () => {
  expect(trace(8, 6).map(({ region, k, p, x, y }) => [region, k, p, x, y])).toEqual([
    [1, 0, -332, 1, 6],
    [1, 1, -224, 2, 6],
    [1, 2, -44, 3, 6],
    [1, 3, 208, 4, 5],
    [1, 4, -108, 5, 5],
    [1, 5, 288, 6, 4],
    [1, 6, 244, 7, 3],
    [2, 0, -23, 8, 2],
    [2, 1, 361, 8, 1],
    [2, 2, 297, 8, 0],
  ]);
});

test("trace keeps the quarter of an odd radius", () => {
  expect(trace(3, 2)[0].p).toBe(2 ** 2 - 3 ** 2 * 2 + 3 ** 2 / 4);
});

test("the walk stops short of the tip for 565 of the radii up to 200, and at 87 of 100 × 1", () => {
  let short = 0;
  for (let rx = 1; rx <= 200; rx++) {
    for (let ry = 1; ry <= 200; ry++) if (trace(rx, ry).at(-1).x < rx) short++;
  }
  expect(short).toBe(565);
  expect(trace(100, 1).at(-1)).toMatchObject({ x: 87, y: 0 });
});

describe("the textbook walk", () => {
  function assertLiteral(rx, ry, windowsOf) {
    const quadrant = textbookQuadrant(rx, ry);
    const rows = [];
    for (const [x, y] of quadrant) rows[y] = { inner: rows[y]?.inner ?? x, outer: x };
    const isIn = (x, y) => Math.abs(x) <= rows[Math.abs(y)]?.outer;
    const isOn = (x, y) => isIn(x, y) && Math.abs(x) >= rows[Math.abs(y)].inner;
    const ellipse = { cx: 0, cy: 0, rx, ry };
    for (const window of windowsOf(quadrant, ellipse)) {
      for (const [style, rule] of [
        [FILL, isIn],
        [STROKE, isOn],
        [{ stroke: 1 }, isOn],
      ]) {
        const levels = levelsOf(window, ellipse, { ...style, algorithm: "textbook" });
        assertSame(levels, levelsBy(rule, window), { ellipse, window });
      }
    }
  }

  test("is literal for all radii up to 32, and for needles", () => {
    const whole = (_, ellipse) => [around(ellipse, 17)];
    for (let rx = 0; rx <= 32; rx++) for (let ry = 0; ry <= 32; ry++) assertLiteral(rx, ry, whole);
    assertLiteral(100, 1, whole);
    assertLiteral(1, 300, whole);
  });

  test("is literal in windows on large radii", () => {
    forRandom(150, (random) => {
      const [rx, ry] = [0, 1].map(() => Math.round(random.scale(1, 5000)));
      assertLiteral(rx, ry, (quadrant) =>
        [
          random.pick(quadrant),
          quadrant.at(-1),
          quadrant.find(([x, y]) => ry * ry * x >= rx * rx * y),
        ].map(([x, y]) => windowAt({ x: x * random.pick([-1, 1]), y: y * random.pick([-1, 1]) })),
      );
    });
  });

  test("is literal in a batch, whose outlines are crossings with a short walk between", () => {
    const [width, height] = [2100, 200];
    forRandom(12, (random) => {
      const radius = () => random.pick([random.integer(17, 300), random.integer(1, 300), 301]);
      const rows = Array.from({ length: 60 }, () => ({
        cx: random.integer(-200, width + 200),
        cy: random.integer(-200, height + 200),
        rx: radius(),
        ry: radius(),
      }));
      const expected = new Uint8ClampedArray(width * height);
      for (const { cx, cy, rx, ry } of rows)
        for (const [dx, dy] of textbookQuadrant(rx, ry))
          for (const x of new Set([cx - dx, cx + dx]))
            for (const y of new Set([cy - dy, cy + dy]))
              if (x >= 0 && x < width && y >= 0 && y < height) expected[y * width + x]++;
      const surface = createSurface({ width, height, format: "gray8" });
      const techniques = watchTechniques();
      const columns = ["cx", "cy", "rx", "ry"].map((name) => [name, rows.map((row) => row[name])]);
      surface.drawMany(Object.fromEntries(columns), { ...STROKE, algorithm: "textbook" });
      assertSame(surface.pixels, expected);
      expect(techniques()).toContain("TextbookTurn");
    });
  });

  test("is literal at the limit", () => {
    assertLiteral(500_000, 499_999, (quadrant) =>
      [1000, 353_553, quadrant.length - 1].map((step) =>
        windowAt({ x: quadrant[step][0], y: quadrant[step][1] }),
      ),
    );
  });
});
