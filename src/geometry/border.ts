/** The pixels on the edge of a fill that has one span a row. They are numbered row by row. */
export class Border {
  /** The number of each row's first pixel, and then the count of all. */
  readonly #starts: Int32Array;
  /** Where the search for a row starts. */
  #lastRow = 0;

  /** `fill` has y, first x, last x triples. */
  constructor(private readonly fill: Int32Array) {
    const rows = fill.length / 3;
    this.#starts = new Int32Array(rows + 1);
    for (let row = 0; row < rows; row++) {
      const width = fill[3 * row + 2] - fill[3 * row + 1] + 1;
      const hole = Math.max(this.#holeEnd(row, 1) + this.#holeEnd(row, -1) + 1, 0);
      this.#starts[row + 1] = this.#starts[row] + width - hole;
    }
  }

  get legs(): number {
    return 2 * (this.#starts.length - 1);
  }

  get count(): number {
    return this.#starts[this.#starts.length - 1];
  }

  /** The number of a pixel of the border. */
  numberOf(x: number, y: number): number {
    const { fill } = this;
    while (fill[3 * this.#lastRow] < y) this.#lastRow++;
    while (fill[3 * this.#lastRow] > y) this.#lastRow--;
    const row = this.#lastRow;
    return x + this.#holeEnd(row, -1) < 0
      ? this.#starts[row] + x - fill[3 * row + 1]
      : this.#starts[row + 1] - 1 - (fill[3 * row + 2] - x);
  }

  /**
   * Walks down the right side, and then up the left. It goes out along a one-pixel tail, and back.
   * Each row of a side is a leg, and this takes the legs from `from` up to `to`.
   */
  walk(
    from: number,
    to: number,
    visit: (x: number, y: number, number: number, leg: number) => void,
  ): void {
    const { fill, legs } = this;
    const starts = this.#starts;
    for (let leg = from; leg < to; leg++) {
      // Mirroring the left side lets both be walked alike.
      const outward = 2 * leg < legs ? 1 : -1;
      const row = outward > 0 ? leg : legs - 1 - leg;
      const outer = this.#end(row, outward);
      const width = fill[3 * row + 2] - fill[3 * row + 1];
      const before = this.#endBeside(row, -outward, outward, outer - width - 1);
      const after = this.#endBeside(row, outward, outward, outer);
      const leave = Math.max(Math.min(outer - after - 1, width), 0);
      const endNumber = outward > 0 ? starts[row + 1] - 1 : starts[row];
      for (let step = Math.min(Math.max(before + 1 - outer, 0 - width), 0); step <= leave; step++) {
        const inward = Math.imul(outward, Math.abs(step));
        visit(Math.imul(outward, outer) - inward, fill[3 * row], endNumber - inward, leg);
      }
    }
  }

  /** A row's last pixel on the right if `outward` is 1, and mirrored on the left if it is −1. */
  #end(row: number, outward: number): number {
    return outward > 0 ? this.fill[3 * row + 2] : 0 - this.fill[3 * row + 1];
  }

  /** The end of the row above or below, if there is one. By the "centers" rule, a needle's rows may not touch. */
  #endBeside(row: number, step: number, outward: number, otherwise: number): number {
    const { fill } = this;
    const other = 3 * (row + step);
    const touches = other >= 0 && other < fill.length && fill[other] === fill[3 * row] + step;
    return touches ? this.#end(row + step, outward) : otherwise;
  }

  /** The same end of the row's pixels that are not on the border. */
  #holeEnd(row: number, outward: number): number {
    const none = -1 - this.#end(row, -outward);
    const above = this.#endBeside(row, -1, outward, none);
    const below = this.#endBeside(row, 1, outward, none);
    return Math.min(above, this.#end(row, outward) - 1, below);
  }
}
