import { reserveView } from "../records/scratch";

export const TILE_SIDE = 64;

/**
 * The coverage of a box in floats, from 0 to 255: a pixel's height times its row's factor, less a floor.
 * If all rows have the same heights, only one row is kept.
 */
@unmanaged
export class Bell {
  floor: v128;
  width: i32;
  height: i32;
  /** From one row's heights to the next. Each row has whole vectors. */
  stride: i32;

  static reserve(): Bell {
    return reserveView<Bell>(16 + 4 * TILE_SIDE * (1 + TILE_SIDE));
  }

  @inline get factors(): usize {
    return changetype<usize>(this) + 32;
  }

  @inline get heights(): usize {
    return this.factors + 4 * TILE_SIDE;
  }
}

/** The coverage of four pixels, given the address of their heights. */
@inline
export function levelsAt(heights: usize, factor: v128, floor: v128): v128 {
  return f32x4.pmax(f32x4.sub(f32x4.mul(v128.load(heights), factor), floor), f32x4.splat(0));
}
