// The textbook's two-region walk, faults and all. The decision variable is scaled by 4.
import { implicit, MAX_INCREMENTAL } from "./implicit";

/** Receives the scaled decision value that was tested, and the pixel that it chose. */
export type Visitor = (region: 1 | 2, p: number, x: number, y: number) => void;

/** Walks from (0, ry), which it does not visit. */
export function textbookWalk(rx: number, ry: number, visit: Visitor): void {
  const rx2 = rx * rx;
  const ry2 = ry * ry;
  // 4·F(x/2, y/2). Huge ellipses take each decision value from here, as their sums would round.
  const scaledF = (x: number, y: number): number => implicit(2 * rx, 2 * ry, x, y) / 4;
  const isHuge = Math.max(rx, ry) > MAX_INCREMENTAL;
  let x = 0;
  let y = ry;

  let p = scaledF(2, 2 * ry - 1);
  while (isInRegion1(rx2, ry2, x, y)) {
    const tested = p;
    x++;
    if (p < 0) {
      p += 8 * ry2 * x + 4 * ry2;
    } else {
      y--;
      p += 8 * ry2 * x - 8 * rx2 * y + 4 * ry2;
    }
    if (isHuge) p = scaledF(2 * x + 2, 2 * y - 1);
    visit(1, tested, x, y);
  }

  p = scaledF(2 * x + 1, 2 * y - 2);
  while (y > 0) {
    const tested = p;
    y--;
    if (p > 0) {
      p += 4 * rx2 - 8 * rx2 * y;
    } else {
      x++;
      p += 8 * ry2 * x - 8 * rx2 * y + 4 * rx2;
    }
    if (isHuge) p = scaledF(2 * x + 1, 2 * y - 2);
    visit(2, tested, x, y);
  }
}

function isInRegion1(rx2: number, ry2: number, x: number, y: number): boolean {
  // Rounding can make two large products equal, but cannot reverse them.
  if (ry2 * x !== rx2 * y) return ry2 * x < rx2 * y;
  return BigInt(ry2) * BigInt(x) < BigInt(rx2) * BigInt(y);
}

/** The last walk, as twice the outermost x of each row. A walk cannot start in the middle, so all bands share one. */
let walked = { a: 0, b: 0, ends: [0] };

/** As `midpointRows`, with doubled lengths. The walk's pixels are the outline of the fill that those rows make. */
export function textbookRows(
  a: number,
  b: number,
  top: number,
  count: number,
  table: Int32Array,
): void {
  if (a !== walked.a || b !== walked.b) {
    const ends = [0];
    textbookWalk(a / 2, b / 2, (_region, _p, x, y) => {
      ends[b / 2 - y] = 2 * x;
    });
    walked = { a, b, ends };
  }
  for (let row = 0; row < count; row++) table[row] = walked.ends[((b - top) >> 1) + row];
}
