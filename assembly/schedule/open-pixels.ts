import { Band } from "../records/band";
import { assertFits } from "../records/checks";
import { MAX_STAMP_SIDE, MAX_SURFACE_SIDE } from "../records/layout";
import { MARK_BIAS, Mark } from "../records/mark";
import { reserveView } from "../records/scratch";
import { NEXT_TILE, TILE_COLUMNS, TILE_ROWS, TILE_STRIPS } from "./silhouettes";

/** How far a mark can reach out of the band, in pixels. */
const MARGIN = MAX_STAMP_SIDE - 1;
/** The widest band, which has the fewest rows, takes the most. */
const BITMAP_BYTES = (MAX_SURFACE_SIDE / 8 + 16) * (TILE_ROWS + MARGIN);

/**
 * A bit for each pixel of a band that no mark has covered yet, in strips like a silhouette's.
 * The margins are clear, so a mark needs no clipping.
 */
@unmanaged
export class OpenPixels {
  /** The bytes from one strip to the next. */
  stride: i32;
  /** The address of the band's top left pixel. */
  origin: usize;

  static reserve(): OpenPixels {
    return reserveView<OpenPixels>(BITMAP_BYTES);
  }

  openAll(band: Band): void {
    const rows = band.bottom - band.top;
    const stride = rows + MARGIN;
    const bitmap = changetype<usize>(this) + offsetof<OpenPixels>();
    const origin = bitmap + (MARGIN / 8) * stride + MARGIN;
    const end = origin + ((band.right - band.left + 7) >> 3) * stride;
    const marginEnd = end + 2 * TILE_STRIPS * stride;
    assertFits(marginEnd, bitmap, BITMAP_BYTES);
    memory.fill(bitmap, 0, marginEnd - bitmap);
    for (let strip = origin; strip < end; strip += stride) memory.fill(strip, 255, rows);
    this.stride = stride;
    this.origin = origin;
  }

  /** The addresses of four pixels, from their columns in the band and their marks' `biasedY`. */
  @inline addressesOf(band: Band, columns: v128, biasedYs: v128): v128 {
    const strips = i32x4.mul(i32x4.shr_s(columns, 3), i32x4.splat(this.stride));
    const rowZero = i32x4.splat(<i32>this.origin - band.top - MARK_BIAS);
    return i32x4.add(i32x4.add(strips, biasedYs), rowZero);
  }
}

/** Returns a tile's pixels that are open, and closes them if `covers` is all ones. */
@inline
export function coverTile(at: usize, stride: i32, tile: usize, covers: v128): v128 {
  const left = coverStrip(at, v128.load(tile), covers);
  const middle = coverStrip(at + stride, v128.load(tile, TILE_ROWS), covers);
  const right = coverStrip(at + 2 * stride, v128.load(tile, 2 * TILE_ROWS), covers);
  return v128.or(v128.or(left, middle), right);
}

/** `coverTile` for the tiles after a mark's first. The mark must have more than one tile. */
@inline
export function coverLaterTiles(
  mark: Mark,
  at: usize,
  stride: i32,
  tile: usize,
  covers: v128,
): v128 {
  const lastRow = <i32>mark.detailY;
  let tiles = ((lastRow >> ctz(TILE_ROWS)) + 1) << (<i32>(<i32>mark.detailX >= TILE_COLUMNS));
  let open = i32x4.splat(0);
  let row = 0;
  do {
    row += TILE_ROWS;
    tile += NEXT_TILE;
    if (row > lastRow) {
      row = 0;
      at += TILE_STRIPS * stride;
    }
    open = v128.or(open, coverTile(at + row, stride, tile, covers));
  } while (--tiles > 1);
  return open;
}

@inline
function coverStrip(at: usize, silhouette: v128, covers: v128): v128 {
  const before = v128.load(at);
  const open = v128.and(before, silhouette);
  v128.store(at, v128.xor(before, v128.and(open, covers)));
  return open;
}
