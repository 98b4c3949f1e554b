// Clones are small hard marks that differ only in their place, as the points of a density plot do.
// A bin holds only their places. They all do the same to a pixel, so their order does not matter.

import { withPainter } from "../paint/index";
import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { clonedMark, MARK_BIAS, Mark, PLACE_BYTES, SHORT_MARK_BYTES } from "../records/mark";
import { reserve, setWord, wordAt } from "../records/scratch";
import { Runs } from "../runs/runs";
import { InOrder } from "./in-order";
import { findStamp } from "./stamp-cache";

/** A group of clones fits the bits of a u64, and its pixels stay in the L1 cache while it is painted. */
const GROUP = 64;

/** The addresses of the clones that lie wholly in the band, and the marks of the others. */
const corners = reserve(GROUP * 4);
const cutMarks = reserve((GROUP + 1) * SHORT_MARK_BYTES);

@unmanaged
class WholeClones {
  run<P>(painter: P, runs: Runs, first: usize, end: usize): void {
    const mark = clonedMark();
    painter.clones(findStamp(mark, painter.band, false, runs), mark, first, end);
  }
}

export function drawClones(band: Band, runs: Runs, first: usize, end: usize): void {
  countUse(Technique.Clones);
  for (let places = first; places < end; places += GROUP * PLACE_BYTES) {
    let count = min(<i32>(end - places) / PLACE_BYTES, GROUP);
    let cut = cutMarks;
    // Each clone that is cut gives its slot in the list to the last one.
    let bits = listCorners(band, places) & (u64.MAX_VALUE >> (GROUP - count));
    while (bits) {
      const index = 63 - <i32>clz(bits);
      bits ^= (<u64>1) << index;
      changetype<Mark>(cut).cloneAt(clonedMark(), wordAt(places, index));
      cut += SHORT_MARK_BYTES;
      setWord(corners, index, wordAt(corners, --count));
    }
    if (count > 0) withPainter<WholeClones>(band, runs, corners, corners + (count << 2));
    withPainter<InOrder>(band, runs, cutMarks, cut);
  }
}

/** Lists the addresses of a whole group. Returns a bit for each that the band or the clip cuts. */
function listCorners(band: Band, places: usize): u64 {
  const mark = clonedMark();
  const columns = max(band.lastStampColumn + 1 - band.left - mark.detailX, 0);
  const rows = max(band.bottom - band.top - mark.detailY, 0);
  const room = i32x4.splat(columns | (rows << 16));
  const origin = i32x4.splat(band.left + (band.top << 16) + MARK_BIAS * 0x10001);
  const start = i32x4.splat(<i32>band.addressOf(band.left, band.top));
  const width = i32x4.splat(band.surfaceWidth);
  const shift = band.pixelShift;
  let bits: u64 = 0;
  let index = 0;
  do {
    const xy = i16x8.sub(v128.load(places + (index << 2)), origin);
    const x = v128.and(xy, i32x4.splat(0xffff));
    const pixels = i32x4.add(i32x4.mul(i32x4.shr_u(xy, 16), width), x);
    v128.store(corners + (index << 2), i32x4.add(start, i32x4.shl(pixels, shift)));
    const isWithin = i32x4.eq(i16x8.ge_u(xy, room), i32x4.splat(0));
    bits |= (<u64>i32x4.bitmask(isWithin)) << index;
    index += 4;
  } while (index < GROUP);
  return ~bits;
}
