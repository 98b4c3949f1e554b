import { Band } from "../records/band";
import { assertFits } from "../records/checks";
import { MAX_BAND_ROWS } from "../records/layout";
import { reserveView } from "../records/scratch";

/** The crossings have two for each row of a band and each column. The textbook's walk has four for each of up to 600 steps. */
export const MAX_POINTS = 2 * (MAX_BAND_ROWS + 2 * 304) + 4 * 601;
const LIST_BYTES = 4 * MAX_POINTS;

/**
 * Single pixels, which may repeat. Each is an offset in pixels from `spare`. Clipped points get the
 * offset 0, which is cheaper than a branch.
 */
@unmanaged
export class Points {
  spare: v128;
  end: usize;

  static reserve(): Points {
    return reserveView<Points>(32 + LIST_BYTES);
  }

  @inline get first(): usize {
    return changetype<usize>(this) + 32;
  }

  @inline offsetsOf(band: Band, x: v128, y: v128): v128 {
    const first = (band.pixels - changetype<usize>(this)) >> band.pixelShift;
    const pixels = i32x4.add(i32x4.mul(y, i32x4.splat(band.surfaceWidth)), x);
    return i32x4.add(pixels, i32x4.splat(<i32>first));
  }

  /** Stores four offsets at `at` in the list. */
  @inline put(at: usize, offsets: v128): void {
    assertFits(at + 16, this.first, LIST_BYTES);
    v128.store(at, offsets);
  }
}
