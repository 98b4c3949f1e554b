// Mirrors one walked quadrant into the rows of an upright ellipse.

import { countUse, Technique } from "../../records/checks";
import { Command } from "../../records/command";
import { FAR, MAX_STAMP_SIDE, Method } from "../../records/layout";
import { reserve, wordAt } from "../../records/scratch";
import { ROW_TABLE_BYTES, Rows } from "../rows";
import { midpointRows } from "./midpoint";
import { fourReaches, MAX_LANE_SIZE } from "./midpoint-lanes";
import { textbookRows } from "./textbook";

const reaches = reserve(ROW_TABLE_BYTES);

/** Fills `fill` for `count` rows from `top`. */
export function uprightRows(command: Command, top: i32, count: i32, fill: Rows): void {
  const isTextbook = command.method === Method.Textbook;

  // Doubled, as in midpoint.ts. A box with no geometry fits its ellipse.
  const cx = command.left + command.right;
  const cy = command.top + command.bottom;
  const a = command.hasGeometry ? <i32>(2 * command.geometry.rx) : cx - 2 * command.left;
  const b = command.hasGeometry ? <i32>(2 * command.geometry.ry) : cy - 2 * command.top;

  const firstY = 2 * top - cy;
  const lastY = firstY + 2 * (count - 1);
  // Four rows at once by square roots are quicker than the incremental loop, where F fits 32 bits.
  // A stamp is made only once, so the faster SIMD form would save it nothing.
  if (!isTextbook && b > 0 && max(a, b) >= MAX_STAMP_SIDE && max(a, b) <= MAX_LANE_SIZE) {
    countUse(Technique.MidpointLanes);
    let row = 0;
    let y = i32x4.add(i32x4.splat(firstY), i32x4(0, 2, 4, 6));
    do {
      const reach = fourReaches(a, b, i32x4.abs(y));
      y = i32x4.add(y, i32x4.splat(8));
      const first = i32x4.shr_s(i32x4.sub(i32x4.splat(cx), reach), 1);
      fill.setFour(row, first, i32x4.sub(i32x4.splat(cx), first));
      row += 4;
    } while (row < count);
    return;
  }
  const farthest = min(max(-firstY, lastY), b);
  const nearest = max(max(firstY, -lastY), b & 1);
  const walked = ((farthest - nearest) >> 1) + 1;

  // A stroke's box may reach into a band that its ellipse does not.
  if (walked > 0) {
    if (isTextbook) textbookRows(a, b, farthest, walked, reaches);
    else midpointRows(a, b, farthest, walked, reaches);
  }

  for (let row = 0; row < count; row++) {
    const index = (farthest - abs(firstY + 2 * row)) >> 1;
    if (index < 0) fill.set(row, FAR, -FAR);
    else fill.set(row, (cx - wordAt(reaches, index)) >> 1, (cx + wordAt(reaches, index)) >> 1);
  }
}
