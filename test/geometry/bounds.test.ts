import { bounds, spans } from "midpoint-ellipse";
import { expect, test } from "vitest";
import { around, forRandom, levelsOf } from "../support/harness";

/** The box of the pixels that are drawn. Its right and bottom are exclusive. */
function drawnBox(ellipse, style) {
  const window = around(ellipse, 1.3 * (style.strokeWidth ?? 1) + 5);
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  levelsOf(window, ellipse, style).forEach((level, at) => {
    if (level === 0) return;
    const [x, y] = [window.x + (at % window.width), window.y + Math.floor(at / window.width)];
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x + 1)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y + 1)];
  });
  return box;
}

function spareOf(ellipse, style) {
  const { left, top, right, bottom } = drawnBox(ellipse, style);
  const { x, y, width, height } = bounds(ellipse, style);
  return [left - x, top - y, x + width - right, y + height - bottom];
}

function randomShape(random, leastRadius) {
  const round = random.pick([(value) => value, (value) => Math.ceil(2 * value) / 2]);
  const rx = round(random.scale(leastRadius, 45));
  const ellipse = {
    cx: round(random.between(-99, 99)),
    cy: round(random.between(-99, 99)),
    rx,
    ry: random() < 0.2 ? rx : round(random.scale(leastRadius, 45)),
    rotation: random.pick([0, Math.PI / 2, random.between(0, 7), random.between(0, 7)]),
  };
  const style = {
    ...random.pick([{ fill: 255 }, { stroke: 255 }, { fill: 255, stroke: 255 }]),
    ...random.pick([{}, { antialias: true }, { algorithm: "centers" }]),
    strokeWidth: random.pick([1, round(random.scale(0.3, 20))]),
    strokeAlign: random.pick(["center", "inside", "outside"]),
  };
  return { ellipse, style };
}

test("the bounds of a whole ellipse have at most a pixel to spare on each side", () => {
  forRandom(1500, (random) => {
    const { ellipse, style } = randomShape(random, 0.3);
    const spare = spareOf(ellipse, style);
    if (spare[0] === Infinity) return;
    expect(
      spare.every((pixels) => pixels === 0 || pixels === 1),
      JSON.stringify({ ellipse, style, spare }),
    ).toBe(true);
  });
});

test("the bounds hold every pixel of arcs, dashes, caps and needles", () => {
  forRandom(800, (random) => {
    const { ellipse, style } = randomShape(random, 0.01);
    const startAngle = random.between(0, 7);
    const arc = {
      ...ellipse,
      startAngle,
      endAngle: startAngle + random.pick([7, 6 * random(), 6 * random()]),
    };
    const pen = {
      ...style,
      strokeCap: random.pick(["butt", "round", "square"]),
      arcStroke: random.pick(["open", "closed"]),
      strokeDash: random.pick([undefined, [3, 2]]),
    };
    expect(Math.min(...spareOf(arc, pen)), JSON.stringify({ arc, pen })).toBeGreaterThanOrEqual(0);
  });
});

test("bounds takes the paints of any format, and refuses what `draw` does", () => {
  for (const fill of ["red", -2.5])
    expect(bounds({ cx: 10, cy: 1e10, rx: 3, ry: 1 }, { fill })).toEqual({
      x: 7,
      y: 1e10 - 1,
      width: 7,
      height: 3,
    });
  expect(() => bounds({ cx: 0, cy: 0, rx: -1 }, { fill: 1 })).toThrow(/^rx must be/);
  expect(() => bounds({ cx: 0, cy: 0, rx: 1 }, {})).toThrow(/a fill or a stroke/);
});

test("spans with a clip are the parts of the spans that are in it", () => {
  forRandom(400, (random) => {
    const { ellipse, style } = randomShape(random, 0.3);
    const shape =
      random() < 0.3 ? { ...ellipse, startAngle: 1, endAngle: random.between(1, 7) } : ellipse;
    const [x, y] = [ellipse.cx, ellipse.cy].map(
      (centre) => Math.round(centre) + random.integer(-40, 5),
    );
    const clip = { x, y, width: random.integer(0, 80), height: random.integer(0, 80) };
    const { algorithm } = style;
    const all = spans(shape, { algorithm });
    const expected = [];
    for (let at = 0; at < all.length; at += 3) {
      const [row, first, last] = [
        all[at],
        Math.max(all[at + 1], x),
        Math.min(all[at + 2], x + clip.width - 1),
      ];
      if (row >= y && row < y + clip.height && first <= last) expected.push(row, first, last);
    }
    expect([...spans(shape, { algorithm, clip })]).toEqual(expected);
  });
});
