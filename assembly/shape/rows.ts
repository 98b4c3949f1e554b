import { assertFits } from "../records/checks";
import { FAR, MAX_BAND_ROWS } from "../records/layout";
import { reserveView } from "../records/scratch";

/** A word for each row of a band and one neighbour at each end, rounded up to whole vectors. */
export const ROW_TABLE_BYTES = (MAX_BAND_ROWS + 8) * 4;

/** The first and the last pixel of an empty row. */
export const FARS = memory.data<i32>([FAR, -FAR]);

/** A convex shape as a table of the first and last pixel of each row. */
@unmanaged
export class Rows {
  static reserve(): Rows {
    return reserveView<Rows>(2 * ROW_TABLE_BYTES);
  }

  @inline first(row: i32): i32 {
    return load<i32>(this.at(row));
  }

  @inline last(row: i32): i32 {
    return load<i32>(this.at(row), ROW_TABLE_BYTES);
  }

  @inline set(row: i32, first: i32, last: i32): void {
    store<i32>(this.at(row), first);
    store<i32>(this.at(row), last, ROW_TABLE_BYTES);
  }

  @inline fourFirsts(row: i32): v128 {
    return v128.load(this.at(row));
  }

  @inline fourLasts(row: i32): v128 {
    return v128.load(this.at(row), ROW_TABLE_BYTES);
  }

  @inline setFour(row: i32, first: v128, last: v128): void {
    v128.store(this.at(row), first);
    v128.store(this.at(row), last, ROW_TABLE_BYTES);
  }

  clear(count: i32): void {
    for (let row = 0; row < count; row++) this.set(row, FAR, -FAR);
  }

  @inline widen(row: i32, first: i32, last: i32): void {
    this.set(row, min(first, this.first(row)), max(last, this.last(row)));
  }

  @inline private at(row: i32): usize {
    const address = changetype<usize>(this) + (row << 2);
    assertFits(address + 16, changetype<usize>(this), ROW_TABLE_BYTES);
    return address;
  }
}
