// Adds a segment to the cells. A short segment crosses at most one grid line each way, so it has at
// most three pieces. A long segment is first divided into short ones.
// Steps in floating point are rounded to 32 bits, as in the kernel.
import {
  MAX_LINE_PIXELS,
  EDGE_STEP_BITS as STEP_BITS,
  EDGE_STEPS as STEPS,
} from "../../../../assembly/records/layout";
import { nearestInt32 } from "../../../pixels/floats";
import type { Cells } from "./cells";

const { abs, fround: f, max, min } = Math;

export function addSegment(cells: Cells, x0: number, y0: number, x1: number, y1: number): void {
  if (max(y0, y1) < 0 || min(y0, y1) >= cells.rowCount << STEP_BITS) return;
  if (cellsApart(x0, y0, x1, y1) > 1) divide(cells, x0, y0, x1, y1);
  else addShortSegment(cells, x0, y0, x1, y1);
}

function cellsApart(x0: number, y0: number, x1: number, y1: number): number {
  return max(
    abs((x1 >> STEP_BITS) - (x0 >> STEP_BITS)),
    abs((y1 >> STEP_BITS) - (y0 >> STEP_BITS)),
  );
}

/** Where a segment is divided depends only on its ends, so no pixel depends on the clip. */
function divide(cells: Cells, x0: number, y0: number, x1: number, y1: number): void {
  const right = cells.columnCount << STEP_BITS;
  if (max(y0, y1) <= 0 || min(y0, y1) >= cells.rowCount << STEP_BITS) return;
  // Beside the clip, only heights matter.
  if (max(x0, x1) < 0) x0 = x1 = -1;
  if (min(x0, x1) >= right) x0 = x1 = right;
  const count = cellsApart(x0, y0, x1, y1) + 1;
  if (count > MAX_LINE_PIXELS) {
    const x = Math.floor((x0 + x1) / 2);
    const y = Math.floor((y0 + y1) / 2);
    divide(cells, x0, y0, x, y);
    divide(cells, x, y, x1, y1);
    return;
  }
  const stepX = f((x1 - x0) / count);
  const stepY = f((y1 - y0) / count);
  for (let done = 1, fromX = x0, fromY = y0; done <= count; done++) {
    const x = done === count ? x1 : x0 + nearestInt32(done * stepX);
    const y = done === count ? y1 : y0 + nearestInt32(done * stepY);
    addShortSegment(cells, fromX, fromY, x, y);
    fromX = x;
    fromY = y;
  }
}

function addShortSegment(cells: Cells, x0: number, y0: number, x1: number, y1: number): void {
  const column = x0 >> STEP_BITS;
  const row = y0 >> STEP_BITS;
  const columns = (x1 >> STEP_BITS) - column;
  const rows = (y1 >> STEP_BITS) - row;
  const dx = x1 - x0;
  const dy = y1 - y0;
  const atColumn = crossing(x0, dx);
  const atRow = crossing(y0, dy);
  const earlyY = nearestInt32(dy * min(atColumn, atRow));
  const lateY = nearestInt32(dy * max(atColumn, atRow));
  const earlyX = f(dx * min(atColumn, atRow));
  const lateX = f(dx * max(atColumn, atRow));
  const start = 2 * (x0 & (STEPS - 1));
  const across = atColumn < atRow ? columns : 0;
  const down = atColumn < atRow ? 0 : rows;
  addPiece(cells, column, row, earlyY, start + earlyX);
  addPiece(
    cells,
    column + across,
    row + down,
    lateY - earlyY,
    start - 2 * STEPS * across + f(earlyX + lateX),
  );
  addPiece(
    cells,
    column + columns,
    row + rows,
    dy - lateY,
    start - 2 * STEPS * columns + f(lateX + dx),
  );
}

/** How far along a segment it leaves its first cell, on one axis. It is 1 if the segment stays there. */
function crossing(from: number, length: number): number {
  return min(f(((length < 0 ? 0 : STEPS) - (from & (STEPS - 1))) / length), 1);
}

/** `place` is twice the piece's middle, from the left side of its cell. */
function addPiece(cells: Cells, column: number, row: number, height: number, place: number): void {
  if (height !== 0) cells.add(column, row, height, nearestInt32((height * f(place)) / 512));
}
