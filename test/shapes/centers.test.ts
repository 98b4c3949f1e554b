import { locate, points, spans } from "midpoint-ellipse";
import { expect, test } from "vitest";
import { pointAt } from "../oracles/area";
import { outlineOf } from "../oracles/exact";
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

const CENTERS = { algorithm: "centers" };

test("radius 1.7 at (2, 2) is a centred 3 × 3", () => {
  const levels = levelsOf(
    { x: 0, y: 0, width: 5, height: 5 },
    { cx: 2, cy: 2, rx: 1.7 },
    { ...FILL, ...CENTERS },
  );
  expect(picture(levels, 5)).toEqual([".....", ".###.", ".###.", ".###.", "....."]);
});

test("circles have Gauss's counts of lattice points, less those on the curve", () => {
  // N(r) is 5, 13, 29, 49, 81 and 317, of which 4, 4, 4, 4, 12 and 12 are on the circle.
  const counts = [1, 2, 3, 4, 5, 10].map((rx) =>
    sum(levelsOf(windowAt({ x: 0, y: 0 }), { cx: 0, cy: 0, rx }, { ...FILL, ...CENTERS })),
  );
  expect(counts).toEqual([1, 9, 25, 45, 69, 305]);
});

test("the fill is what `locate` calls inside, and the outline is its edge", () => {
  forRandom(300, (random) => {
    const step = random.pick([1, 0.5, 0.1, 1e-9]);
    const near = (value) => Math.round(value / step) * step;
    const largest = random.pick([6, 25, 25, 500_000]);
    const ellipse = {
      cx: near(random.between(-3, 3)) + random.pick([0, 0, 2 ** 40]),
      cy: near(random.between(-3, 3)),
      rx: near(random.scale(0.05, largest)),
      ry: near(random.scale(0.05, largest)),
      rotation: random.pick([0, Math.PI / 2, Math.PI / 4, Math.atan2(3, 4), random.between(0, 7)]),
    };
    const window =
      largest < 99
        ? around({ ...ellipse, rotation: 1 })
        : windowAt(pointAt(ellipse, random.between(0, 7)));
    const isIn = (x, y) => locate(ellipse, x, y) === "inside";
    assertSame(levelsOf(window, ellipse, { ...FILL, ...CENTERS }), levelsBy(isIn, window), ellipse);
    assertSame(
      levelsOf(window, ellipse, { ...STROKE, ...CENTERS }),
      levelsBy(outlineOf(isIn), window),
      ellipse,
    );
  });
});

test("`spans` and `points` take the rule", () => {
  forRandom(200, (random) => {
    const ellipse = {
      cx: random(),
      cy: random(),
      rx: random.scale(0.2, 20),
      ry: random.scale(0.2, 20),
      rotation: random(),
    };
    const window = around(ellipse);
    const [fill, outline] = [0, 1].map(() => new Uint8Array(window.width * window.height));
    const at = (x, y) => (y - window.y) * window.width + x - window.x;
    const [triples, pairs] = [spans(ellipse, CENTERS), points(ellipse, CENTERS)];
    for (let next = 0; next < triples.length; next += 3)
      for (let x = triples[next + 1]; x <= triples[next + 2]; x++) fill[at(x, triples[next])]++;
    for (let next = 0; next < pairs.length; next += 2) outline[at(pairs[next], pairs[next + 1])]++;
    const isIn = (x, y) => locate(ellipse, x, y) === "inside";
    assertSame(fill, levelsBy(isIn, window), ellipse);
    assertSame(outline, levelsBy(outlineOf(isIn), window), ellipse);
  });
  const tall = spans({ cx: 0, cy: 0, rx: 0.5, ry: 40_000 }, CENTERS);
  assertSame(
    tall.filter((_, at) => at % 3 === 0),
    Array.from({ length: 79_999 }, (_, row) => row - 39_999),
  );
  expect(() => spans({ cx: 0, cy: 0, rx: 1 }, { algorithm: "fast" })).toThrow(/^algorithm must be/);
});

test.each([20_000, 500_000])(
  "a needle %i long and 1e-300 thick has the pixels of its axis",
  (rx) => {
    const window = { x: -5, y: -1, width: 10, height: 3 };
    const draw = (cy) =>
      levelsOf(window, { cx: 0, cy, rx, ry: 1e-300 }, { ...FILL, algorithm: "centers" });
    assertSame(
      draw(0),
      levelsBy((_, y) => y === 0, window),
    );
    assertSame(
      draw(2e-300),
      levelsBy(() => false, window),
    );
  },
);
