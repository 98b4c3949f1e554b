// Mirrors one walked quadrant into the rows of an upright ellipse.

import { FAR, Method } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import { MAX_ROWS, type Rows } from "../rows";
import { midpointRows } from "./midpoint";
import { textbookRows } from "./textbook";

const reaches = new Int32Array(MAX_ROWS);

/** Fills `fill` for `count` rows from `top`. */
export function uprightRows(command: Command, top: number, count: number, fill: Rows): void {
  // Doubled, as in midpoint.ts.
  const cx = command.left + command.right;
  const cy = command.top + command.bottom;
  const a = (2 * command.rx) | 0;
  const b = (2 * command.ry) | 0;

  const firstY = 2 * top - cy;
  const lastY = firstY + 2 * (count - 1);
  const farthest = Math.min(Math.max(-firstY, lastY), b);
  const nearest = Math.max(firstY, -lastY, b & 1);
  const walked = ((farthest - nearest) >> 1) + 1;

  // A stroke's box may reach into a band that its ellipse does not.
  if (walked > 0) quadrantRows(command.method)(a, b, farthest, walked, reaches);

  for (let row = 0; row < count; row++) {
    const index = (farthest - Math.abs(firstY + 2 * row)) >> 1;
    if (index < 0) fill.set(row, FAR, -FAR);
    else fill.set(row, (cx - reaches[index]) >> 1, (cx + reaches[index]) >> 1);
  }
}

export function quadrantRows(method: Method): typeof midpointRows {
  return method === Method.Textbook ? textbookRows : midpointRows;
}
