// Finds the parts of a layer that its ellipses touch, so that no others are converted or put on the canvas.
import type { Box } from "../core/types";
import { layerCost } from "./costs";
import type { PendingEllipses } from "./pending";

/** A smaller tile would cost more in calls to the canvas than it saves in pixels. */
export const TILE = 64;
/** With this many ellipses for each tile, the layer's own cost no longer matters. */
const CROWDED = 32;

/** Boxes that do not overlap, measured from the corner of the layer's box. */
export function touchedBoxes(pending: PendingEllipses, box: Box, pixelCost: number): Box[] {
  const { width, height } = box;
  const columns = Math.ceil(width / TILE);
  const rows = Math.ceil(height / TILE);
  if (columns * rows === 0) return [];
  const whole = [{ x: 0, y: 0, width, height }];
  if (pending.count > CROWDED * columns * rows) return whole;
  const touched = new Uint8Array(columns * rows);
  pending.forEachSquare((x, y, reach) => {
    const left = Math.max(Math.floor((x - reach - box.x) / TILE), 0);
    const right = Math.min((x + reach - box.x) / TILE, columns - 1);
    const bottom = Math.min((y + reach - box.y) / TILE, rows - 1);
    for (let row = Math.max(Math.floor((y - reach - box.y) / TILE), 0); row <= bottom; row++)
      for (let column = left; column <= right; column++) touched[row * columns + column] = 1;
  });

  const boxes: Box[] = [];
  for (let row = 0; row < rows; row++) {
    const line = touched.subarray(row * columns, (row + 1) * columns);
    const y = row * TILE;
    for (let first = line.indexOf(1), end = 0; first >= 0; first = line.indexOf(1, end)) {
      // A gap of one tile is not worth another box.
      for (end = first; line[end] || line[end + 1]; ) end++;
      const x = first * TILE;
      const run = {
        x,
        y,
        width: Math.min(end * TILE, width) - x,
        height: Math.min(TILE, height - y),
      };
      const above = boxes.at(-1);
      if (above?.x === x && above.width === run.width && above.y + above.height === y)
        above.height += run.height;
      else boxes.push(run);
    }
  }
  return layerCost(boxes, pixelCost) < layerCost(whole, pixelCost) ? boxes : whole;
}
