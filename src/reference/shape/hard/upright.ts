// Mirrors one walked quadrant into the rows of an upright ellipse.

import { FAR, Method } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import { MAX_ROWS, Rows } from "../rows";
import { midpointRows } from "./midpoint";
import { textbookRows } from "./textbook";

const reaches = new Int32Array(MAX_ROWS);
const textbookSteps = new Rows();

/** Fills `fill` for `count` rows from `top`; the textbook walk fills `hole` too. */
export function uprightRows(
  command: Command,
  top: number,
  count: number,
  fill: Rows,
  hole: Rows,
): void {
  const isTextbook = command.method === Method.Textbook;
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
  if (walked > 0) {
    if (isTextbook) textbookRows(a >> 1, b >> 1, farthest >> 1, walked, textbookSteps);
    else midpointRows(a, b, farthest, walked, reaches);
  }

  for (let row = 0; row < count; row++) {
    const index = (farthest - Math.abs(firstY + 2 * row)) >> 1;
    if (index < 0) {
      fill.set(row, FAR, -FAR);
    } else if (isTextbook) {
      mirror(fill, row, cx, 2 * textbookSteps.last[index]);
      mirror(hole, row, cx, 2 * textbookSteps.first[index] - 2);
    } else {
      mirror(fill, row, cx, reaches[index]);
    }
  }
}

function mirror(rows: Rows, row: number, cx: number, reach: number): void {
  rows.set(row, (cx - reach) >> 1, (cx + reach) >> 1);
}
