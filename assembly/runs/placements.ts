import { assertFits } from "../records/checks";
import { reserveView } from "../records/scratch";

export const MAX_PLACEMENTS = 128;
/** Four are listed at a time, and one is read ahead. */
const LIST_BYTES = 4 * (MAX_PLACEMENTS + 4);

/** For each of a run of marks, the rows of its stamp that are in the band, and where they go. */
@unmanaged
export class Placements {
  static reserve(): Placements {
    return reserveView<Placements>(3 * LIST_BYTES);
  }

  /** The view of the placements from one that is `count` later. */
  @inline after(count: i32): Placements {
    return changetype<Placements>(changetype<usize>(this) + (count << 2));
  }

  /** The address of the top left of the stamp's box. */
  @inline get corner(): usize {
    return load<usize>(changetype<usize>(this));
  }

  /** Where the first row starts in the stamp's two lists, as a pair of addresses. */
  @inline get starts(): u64 {
    return load<u64>(load<usize>(changetype<usize>(this), LIST_BYTES));
  }

  @inline get ends(): u64 {
    return load<u64>(load<usize>(changetype<usize>(this), 2 * LIST_BYTES));
  }

  /** Sets four placements. The rows are addresses in their stamps' tables. */
  @inline set(index: i32, corners: v128, firstRows: v128, endRows: v128): void {
    const at = changetype<usize>(this.after(index));
    assertFits(at + 16, changetype<usize>(this), LIST_BYTES);
    v128.store(at, corners);
    v128.store(at, firstRows, LIST_BYTES);
    v128.store(at, endRows, 2 * LIST_BYTES);
  }
}
