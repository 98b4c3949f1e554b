import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { MAX_CLOSED_FORM_RADIUS } from "../records/layout";
import { Runs } from "./runs";

export const MAX_MASK_SIDE = 2 * MAX_CLOSED_FORM_RADIUS + 2;
export const MAX_MASK_BYTES = 8 + (MAX_MASK_SIDE + 7) * MAX_MASK_SIDE;

/**
 * The coverage of a small box, from 0 to 255. It is kept in strips that are eight pixels wide, each
 * from top to bottom. Pixels of the last strip that are past the box hold 0.
 */
@unmanaged
export class Mask {
  left: i16;
  top: i16;
  width: i16;
  height: i16;

  @inline get levels(): usize {
    return changetype<usize>(this) + 8;
  }

  @inline get end(): usize {
    return this.levels + ((<i32>this.width + 7) & ~7) * this.height;
  }

  @inline addressOf(column: i32, row: i32): usize {
    return this.levels + (((column >> 3) * this.height + row) << 3) + (column & 7);
  }

  /** Lists what the band and the clip leave of the mask, with its top left at (left, top). */
  listClipped(band: Band, left: i32, top: i32, runs: Runs): void {
    countUse(Technique.ClippedMask);
    runs.begin(band);
    const end = min(band.right - left, <i32>this.width);
    for (let y = max(band.top, top); y < min(band.bottom, top + this.height); y++) {
      for (let first = max(band.left - left, 0); first < end; first += 4) {
        let levels = 0;
        for (let column = min(first + 4, end) - 1; column >= first; column--)
          levels = (levels << 8) | load<u8>(this.addressOf(column, y - top));
        const lanes = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(levels)));
        if (levels)
          runs.quadsEnd = runs.putQuad(runs.quadsEnd, y * runs.surfaceWidth + left + first, lanes);
      }
    }
  }
}

/** The most that a mask of these radii can take, wherever its centre is. */
export function maskBytes(rx: f32, ry: f32): i32 {
  return 8 + ((mostPixels(rx) + 7) & ~7) * mostPixels(ry);
}

/** Even a radius of 0 has a box, which may straddle two pixels. */
export function mostPixels(radius: f32): i32 {
  return max(<i32>ceil<f32>(2 * min<f32>(radius, <f32>MAX_CLOSED_FORM_RADIUS)), 1) + 1;
}
