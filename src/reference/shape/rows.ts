import { FAR, MAX_BAND_ROWS } from "../../../assembly/records/layout";

/** A band's rows, and one neighbour at each end. */
export const MAX_ROWS = MAX_BAND_ROWS + 2;

/** A convex shape as a table of the first and last pixel of each row. */
export class Rows {
  readonly first = new Int32Array(MAX_ROWS);
  readonly last = new Int32Array(MAX_ROWS);

  set(row: number, first: number, last: number): void {
    this.first[row] = first;
    this.last[row] = last;
  }

  clear(count: number): void {
    for (let row = 0; row < count; row++) this.set(row, FAR, -FAR);
  }

  widen(row: number, first: number, last: number): void {
    this.set(row, Math.min(first, this.first[row]), Math.max(last, this.last[row]));
  }

  narrow(row: number, first: number, last: number): void {
    this.set(row, Math.max(first, this.first[row]), Math.min(last, this.last[row]));
  }
}
