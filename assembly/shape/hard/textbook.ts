// The textbook's two-region walk, faults and all. The decision variable is scaled by 4.

import { reserveView, setWord } from "../../records/scratch";

/** Visits a quadrant's pixels from one in region 1, such as (0, ry), until it has left row `lowest`. */
@inline
export function textbookWalk<Visitor>(
  rx: i32,
  ry: i32,
  firstX: i32,
  firstY: i32,
  lowest: i32,
  visitor: Visitor,
): void {
  const rx2 = <i64>rx * rx;
  const ry2 = <i64>ry * ry;
  let x = firstX;
  let y = firstY;
  visitor.visit(x, y);

  let p = 4 * ry2 * (x + 1) * (x + 1) + rx2 * (2 * y - 1) * (2 * y - 1) - 4 * rx2 * ry2;
  while (ry2 * x < rx2 * y && y >= lowest) {
    x++;
    if (p < 0) {
      p += 8 * ry2 * x + 4 * ry2;
    } else {
      y--;
      p += 8 * ry2 * x - 8 * rx2 * y + 4 * ry2;
    }
    visitor.visit(x, y);
  }

  p = ry2 * (2 * x + 1) * (2 * x + 1) + 4 * rx2 * (y - 1) * (y - 1) - 4 * rx2 * ry2;
  while (y > lowest) {
    y--;
    if (p > 0) {
      p += 4 * rx2 - 8 * rx2 * y;
    } else {
      x++;
      p += 8 * ry2 * x - 8 * rx2 * y + 4 * rx2;
    }
    visitor.visit(x, y);
  }
}

@unmanaged
class RowEnds {
  table: usize;
  top: i32;
  count: i32;

  @inline visit(x: i32, y: i32): void {
    if (<u32>(this.top - y) < <u32>this.count) setWord(this.table, this.top - y, 2 * x);
  }
}

const rowEnds = reserveView<RowEnds>();

/** As `midpointRows`, with doubled lengths. The walk's pixels are the outline of the fill that those rows make. */
export function textbookRows(a: i32, b: i32, top: i32, count: i32, table: usize): void {
  rowEnds.table = table;
  rowEnds.top = top >> 1;
  rowEnds.count = count;
  textbookWalk(a >> 1, b >> 1, 0, b >> 1, (top >> 1) - count + 1, rowEnds);
}
