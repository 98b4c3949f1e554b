import { assertFits } from "../records/checks";
import { reserveView } from "../records/scratch";
import { Stamp } from "./stamp";

export const PLACEMENT_BYTES = 48;
const LIST_BYTES = 64 * PLACEMENT_BYTES;

/** Some rows of a stamp, where they go, and the pixels to put there. */
@unmanaged
@final
export class Placement {
  source: v128;
  // The stretches of the stamp's two lists.
  whole: usize;
  masked: usize;
  wholeEnd: usize;
  maskedEnd: usize;
  /** The address of the top left of the stamp's box. */
  corner: usize;

  @inline setRows(stamp: Stamp, firstRow: i32, endRow: i32): void {
    const self = changetype<usize>(this);
    store<u64>(self, stamp.rowStarts(firstRow), offsetof<Placement>("whole"));
    store<u64>(self, stamp.rowStarts(endRow), offsetof<Placement>("wholeEnd"));
  }
}

/**
 * Stamps are listed first and stored afterwards. Their lengths differ, so the loop over a stamp ends
 * on a wrong guess, and in one pass the next stamp could not be looked up until then.
 */
@unmanaged
@final
export class Placements {
  end: usize;

  static reserve(): Placements {
    return reserveView<Placements>(16 + LIST_BYTES);
  }

  @inline get first(): usize {
    return changetype<usize>(this) + 16;
  }

  @inline close(end: usize): void {
    assertFits(end, this.first, LIST_BYTES);
    this.end = end;
  }

  /** How many placements the list can hold. */
  @inline get capacity(): i32 {
    return LIST_BYTES / PLACEMENT_BYTES;
  }
}
