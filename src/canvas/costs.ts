// What a layer costs and saves, roughly in nanoseconds, on a canvas that the page's own thread paints.
import type { Box } from "../core/types";
import type { Arc } from "./arc";
import { isInBrowser } from "./realm";

/** Even a layer of one pixel costs this much. */
export const LAYER_COST = 150_000;
const BOX_COST = 45_000;

/** In a browser, it is that of Firefox and WebKit, which is a little above Chromium's. Node's canvas copies images more often. */
export function pixelCostOn(canvas: HTMLCanvasElement): number {
  return isInBrowser(canvas) ? 1.8 : 2.8;
}

/** The boxes are the parts of the layer that are put on the canvas. */
export function layerCost(boxes: Box[], pixelCost: number): number {
  return boxes.reduce(
    (cost, { width, height }) => cost + BOX_COST + pixelCost * width * height,
    LAYER_COST,
  );
}

/** Native code has a higher cost for each path and along its edge, but fills an inside faster. */
export function savingOfFill(rx: number, ry: number): number {
  return 2000 + 50 * (rx + ry) - 2 * rx * ry;
}

export type StrokeKind = "whole" | "open" | "closed" | "dashed";

/** Skia has a quick, rough way with a hairline. These are the saving on a tiny one, and its change with the radii. */
const HAIRLINE_SAVINGS: Record<StrokeKind, [number, number]> = {
  whole: [2100, -6],
  open: [1500, -20],
  closed: [1200, -35],
  dashed: [2000, -5],
};
/** A pen that overlaps itself by more than this, in an ellipse's tightest bend, needs the general stroker. */
const MAX_FOLD = 0.17;

export function savingOfStroke({ rx, ry }: Arc, width: number, kind: StrokeKind): number {
  const fold = width / 2 - Math.min(rx, ry) ** 2 / Math.max(rx, ry);
  if (kind !== "whole" && fold > MAX_FOLD) return -8000;
  if (width > 1) return 4000 + (50 - 2 * width) * (rx + ry);
  const [base, slope] = HAIRLINE_SAVINGS[kind];
  return base + slope * (rx + ry);
}
