// The pixels of a hard mark's fill, as bits. A strip is eight pixels wide, with a byte for each row,
// and a tile is sixteen rows of three strips. Each tile is kept at all eight places in a strip.
import { gather } from "../math";
import { assertFits } from "../records/checks";
import { MAX_STAMP_SIDE, Part } from "../records/layout";
import { Mark, SIZE_TABLE_BYTES, sizeOffsets } from "../records/mark";
import { reserve } from "../records/scratch";
import { Runs, SPAN_BYTES, Span } from "../runs/runs";
import { listWhole } from "./stamp-cache";

export const TILE_ROWS = 16;
export const TILE_STRIPS = 3;
/** The widest mark that fits one tile, wherever in a strip it starts. */
export const TILE_COLUMNS = 8 * TILE_STRIPS - 7;
const TILE_BYTES = TILE_STRIPS * TILE_ROWS;
/** A mark's tiles go down, and then across. */
export const NEXT_TILE = 8 * TILE_BYTES;
/** All sizes fit, as they have under three tiles on average. */
const STORE_BYTES = 3 * NEXT_TILE * MAX_STAMP_SIDE * MAX_STAMP_SIDE;

/** For each size, the address of its first tile, or 0. */
const index = reserve(SIZE_TABLE_BYTES);
const tiles = reserve(STORE_BYTES);
let storedBytes = 0;

/**
 * The first tiles of four marks, given their first words and how far into a strip they start.
 * The address of a silhouette that is not made yet is less than NEXT_TILE.
 */
@inline
export function findSilhouettes(heads: v128, shifts: v128): v128 {
  const firsts = gather(i32x4.add(sizeOffsets(heads), i32x4.splat(<i32>index)));
  return i32x4.add(firsts, i32x4.mul(shifts, i32x4.splat(TILE_BYTES)));
}

/** `runs` is work space. */
export function makeSilhouette(mark: Mark, runs: Runs): void {
  const first = tiles + storedBytes;
  const downBytes = ((<i32>mark.detailY >> ctz(TILE_ROWS)) + 1) * NEXT_TILE;
  store<usize>(index + mark.sizeOffset, first);
  storedBytes += downBytes << (<i32>(<i32>mark.detailX >= TILE_COLUMNS));
  assertFits(tiles + storedBytes, tiles, STORE_BYTES);
  listWhole(mark, Part.Fill, 64, runs);
  for (let at = runs.spans; at < runs.spansEnd; at += SPAN_BYTES) {
    const span = changetype<Span>(at);
    const y = <u32>span.pixel / 64;
    const row = first + (y / TILE_ROWS) * NEXT_TILE + (y % TILE_ROWS);
    for (let shift = 0; shift < 8; shift++) {
      let bits = (((<u64>1) << span.count) - 1) << ((span.pixel & 63) + shift);
      for (let strip: u32 = 0; bits; strip++, bits >>= 8) {
        const across = (strip / TILE_STRIPS) * downBytes + (strip % TILE_STRIPS) * TILE_ROWS;
        store<u8>(row + shift * TILE_BYTES + across, <u8>bits);
      }
    }
  }
}
