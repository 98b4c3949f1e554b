// The textbook's two-region walk, faults and all. The decision variable is scaled by 4.
import { Rows } from "../rows";

/**
 * Stores the innermost and outermost x of `count` rows, from row `top` towards the centre.
 * Each step depends on all before it, so the walk always starts at (0, ry).
 */
export function textbookRows(rx: i32, ry: i32, top: i32, count: i32, rows: Rows): void {
  const rx2 = <i64>rx * rx;
  const ry2 = <i64>ry * ry;
  const lowest = top - count + 1;
  let x = 0;
  let y = ry;
  rows.clear(count);
  plot(x, top - y, count, rows);

  let p = 4 * ry2 - 4 * rx2 * ry + rx2;
  while (ry2 * x < rx2 * y && y >= lowest) {
    x++;
    if (p < 0) {
      p += 8 * ry2 * x + 4 * ry2;
    } else {
      y--;
      p += 8 * ry2 * x - 8 * rx2 * y + 4 * ry2;
    }
    plot(x, top - y, count, rows);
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
    plot(x, top - y, count, rows);
  }
}

function plot(x: i32, row: i32, count: i32, rows: Rows): void {
  if (row >= 0 && row < count) rows.widen(row, x, x);
}
