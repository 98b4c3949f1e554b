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
export function savingOf(rx: number, ry: number, width: number): number {
  const inside = width === 0 ? rx * ry : (rx + ry) * width;
  return 2000 + 50 * (rx + ry) - 2 * inside;
}

/** The saving on a stroke that has ends: an arc or dashes. */
export function savingOfCutStroke({ rx, ry }: Arc, width: number): number {
  // A pen that is wide for the ellipse's tightest bend needs the general stroker.
  if (width * Math.max(rx, ry) > Math.min(rx, ry) ** 2) return -10_000;
  // Skia has a quick, rough way with a hairline.
  return width <= 1 ? 2000 - 30 * (rx + ry) : savingOf(rx, ry, width);
}
