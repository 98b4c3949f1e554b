import { Mask, mostPixels } from "./mask";

export const STENCIL_PIXEL_BYTES = 4;

/**
 * What a circle's fill and then its stroke leave of each pixel, in 16 bits each, row by row.
 * Its box is that of the stroke's mask, widened to an even width.
 */
@unmanaged
export class Stencil {
  left: i16;
  top: i16;
  width: i16;
  height: i16;

  @inline addressOf(column: i32, row: i32): usize {
    return changetype<usize>(this) + 8 + (row * this.width + column) * STENCIL_PIXEL_BYTES;
  }

  @inline takeBox(mask: Mask): void {
    store<i64>(changetype<usize>(this), load<i64>(changetype<usize>(mask)));
    this.width = (mask.width + 1) & ~1;
  }
}

/** The most that a stencil of this radius can take, wherever its centre is. */
export function stencilBytes(radius: f32): i32 {
  const side = mostPixels(radius);
  return 8 + ((side + 1) & ~1) * side * STENCIL_PIXEL_BYTES;
}
