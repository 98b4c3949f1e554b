import { lender } from "./scratch";

const { max, min } = Math;
const lendStarts = lender();
const lendPath = lender();

/** The pixels on the edge of a fill that has one span a row. They are numbered row by row. One exists at a time. */
export class Border {
  readonly count: number;
  /** At each row's place in the fill, the number of its first pixel, and its hole's first x and length. */
  readonly #starts: Int32Array;
  readonly #top: number;
  readonly #bottom: number;
  /** Where the search for a row starts. */
  #lastRow = 0;

  /**
   * `fill` has y, first x, last x triples. Where more of the ellipse lies above or below them, the row at
   * that end is only a neighbour.
   */
  constructor(
    private readonly fill: Int32Array,
    isOpenAbove: boolean,
    isOpenBelow: boolean,
  ) {
    const top = isOpenAbove ? 3 : 0;
    const bottom = fill.length - (isOpenBelow ? 6 : 3);
    const starts = lendStarts(fill.length);
    let count = 0;
    for (let row = top; row <= bottom; row += 3) {
      let hole = 0;
      if (hasRowAbove(fill, row) && hasRowBelow(fill, row)) {
        const first = max(fill[row - 2], fill[row + 1] + 1, fill[row + 4]);
        hole = max(min(fill[row - 1], fill[row + 2] - 1, fill[row + 5]) + 1 - first, 0);
        starts[row + 1] = first;
      }
      starts[row] = count;
      starts[row + 2] = hole;
      count += fill[row + 2] + 1 - fill[row + 1] - hole;
    }
    this.count = count;
    this.#starts = starts;
    this.#top = top;
    this.#bottom = bottom;
  }

  /** The number of a pixel of the border. */
  numberOf(x: number, y: number): number {
    const { fill } = this;
    const starts = this.#starts;
    while (fill[this.#lastRow] < y) this.#lastRow += 3;
    while (fill[this.#lastRow] > y) this.#lastRow -= 3;
    const row = this.#lastRow;
    return starts[row] + x - fill[row + 1] - (x < starts[row + 1] ? 0 : starts[row + 2]);
  }

  /** The way down the right side and up the left, as x, y pairs. It goes out along a one-pixel tail, and back. */
  circuit(): Int32Array {
    const { fill } = this;
    const top = this.#top;
    const bottom = this.#bottom;
    // Neither side passes a pixel more than twice.
    const path = lendPath(8 * this.count);
    let at = 0;
    for (let row = top; row <= bottom; row += 3) {
      const y = fill[row];
      const first = fill[row + 1];
      const last = fill[row + 2];
      const enter = hasRowAbove(fill, row) ? min(max(fill[row - 1] + 1, first), last) : first;
      const leave = hasRowBelow(fill, row) ? max(fill[row + 5] + 1, first) : last;
      for (let x = enter; x <= last; x++) at = put(path, at, x, y);
      for (let x = last - 1; x >= leave; x--) at = put(path, at, x, y);
    }
    // At a closed end, one side starts on the pixel where the other ends.
    if (bottom === fill.length - 3) at -= 2;
    for (let row = bottom; row >= top; row -= 3) {
      const y = fill[row];
      const first = fill[row + 1];
      const last = fill[row + 2];
      const enter = hasRowBelow(fill, row) ? max(min(fill[row + 4] - 1, last), first) : last;
      const leave = hasRowAbove(fill, row) ? min(fill[row - 2] - 1, last) : first;
      for (let x = enter; x >= first; x--) at = put(path, at, x, y);
      for (let x = first + 1; x <= leave; x++) at = put(path, at, x, y);
    }
    return path.subarray(0, top === 0 ? max(at - 2, 2) : at);
  }
}

function put(path: Int32Array, at: number, x: number, y: number): number {
  path[at] = x;
  path[at + 1] = y;
  return at + 2;
}

/** By the "centers" rule, a needle's rows may not touch. */
function hasRowAbove(fill: Int32Array, row: number): boolean {
  return row > 0 && fill[row - 3] === fill[row] - 1;
}

function hasRowBelow(fill: Int32Array, row: number): boolean {
  return row + 3 < fill.length && fill[row + 3] === fill[row] + 1;
}
