// Compares a drawing with an oracle that says whether a point is in the shape.
import { expect } from "vitest";
import { strokeCoverage } from "../oracles/stroke-area";
import { around, levelsOf } from "./harness";

export const pixelsOf = (levels, { x, y, width }) =>
  Array.from(levels, (level, at) => ({
    x: x + (at % width),
    y: y + Math.floor(at / width),
    level,
  }));

/** Draws an ellipse with both backends, and judges its pixels. Each smooth one is measured too. */
export function assertRegion(ellipse, style, isIn) {
  const window = around(ellipse, 1.5 * style.strokeWidth + 1);
  const levels = levelsOf(window, ellipse, style);
  const about = JSON.stringify({ ellipse, style });
  assertPixels(pixelsOf(levels, window), style.antialias, isIn, about);
  if (style.antialias) assertCoverage(levels, window, ellipse, style);
}

/** Holds the levels of a smooth stroke to the manual's error. */
export function assertCoverage(levels, window, ellipse, style) {
  const errors = strokeCoverage(ellipse, style, window).map((truth, at) =>
    Math.abs(truth - levels[at]),
  );
  expect(Math.max(...errors), JSON.stringify({ ellipse, style, window })).toBeLessThanOrEqual(6);
}

/** A hard pixel may go either way within 1/16 of an edge, and a smooth one is at least half covered or not. */
export function assertPixels(pixels, isSmooth, isIn, about) {
  const reach = isSmooth ? 0.45 : 1 / 16;
  const wrong = pixels.filter(({ x, y, level }) => {
    const isLit = isSmooth ? level > 127 : level === 1;
    if (level <= (isSmooth ? 255 : 1) && isLit === isIn(x, y)) return false;
    const steps = [-reach, -reach / 2, 0, reach / 2, reach];
    return steps.every((dx) => steps.every((dy) => isIn(x + dx, y + dy) !== isLit));
  });
  expect(wrong, about).toEqual([]);
  if (!isSmooth) expect(pixels.every(({ level }) => level <= 1)).toBe(true);
}
