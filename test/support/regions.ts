// Compares a drawing with an oracle that says whether a point is in the shape.
import { expect } from "vitest";
import { around, levelsOf } from "./harness";

export const pixelsOf = (levels, { x, y, width }) =>
  Array.from(levels, (level, at) => ({
    x: x + (at % width),
    y: y + Math.floor(at / width),
    level,
  }));

/** Draws an ellipse with both backends, and judges its pixels. */
export function assertRegion(random, ellipse, style, isIn) {
  const window = around(ellipse, 1.5 * style.strokeWidth + 1);
  const pixels = pixelsOf(levelsOf(window, ellipse, style), window);
  assertPixels(random, pixels, style.antialias, isIn, JSON.stringify({ ellipse, style }));
}

/** A hard pixel may go either way within 1/16 of an edge. Smooth ones are sampled 32 times a side. */
export function assertPixels(random, pixels, isSmooth, isIn, about) {
  const reach = isSmooth ? 0.45 : 1 / 16;
  const wrong = pixels.filter(({ x, y, level }) => {
    const isLit = isSmooth ? level > 127 : level === 1;
    if (level <= (isSmooth ? 255 : 1) && isLit === isIn(x, y)) return false;
    const steps = [-reach, -reach / 2, 0, reach / 2, reach];
    return steps.every((dx) => steps.every((dy) => isIn(x + dx, y + dy) !== isLit));
  });
  expect(wrong, about).toEqual([]);
  if (!isSmooth) return expect(pixels.every(({ level }) => level <= 1)).toBe(true);
  const edge = pixels.filter(({ level }) => level % 255);
  for (let sample = 0; sample < 4 && edge.length > 0; sample++) {
    const { x, y, level } = random.pick(edge);
    let inside = 0;
    for (let step = 0; step < 1024; step++)
      inside += isIn(x - 0.5 + (step + 0.5) / 1024, y - 0.5 + ((step * 0.618034) % 1));
    expect(Math.abs(level - (255 * inside) / 1024), about).toBeLessThanOrEqual(8);
  }
}
