// The coverage of a soft ellipse in 255 levels, a tile at a time, eight pixels to a vector. Numbers are in 32768ths.

import { constant, nearestInt } from "../../math";
import { Command } from "../../records/command";
import { GAUSS_0, GAUSS_1, GAUSS_2, GAUSS_EDGE, GAUSS_LEVELS } from "../../records/fits";
import { Mask } from "../../runs/mask";
import { columns, listSoftTerms, rows, U, V } from "./soft-terms";

const ONE = memory.data<i16>([32767, 32767]);
const MINUS_ONE = memory.data<i16>([-32767, -32767]);
const FIT = memory.data<i16>([
  <i16>GAUSS_0,
  <i16>GAUSS_0,
  <i16>GAUSS_1,
  <i16>GAUSS_1,
  <i16>GAUSS_2,
  <i16>GAUSS_2,
]);

/** Fills in a mask, whose size is set, for the tile at (left, top). Returns false if the ellipse misses it. */
export function coverSoft(mask: Mask, command: Command, left: i32, top: i32): bool {
  if (!listSoftTerms(command, left, top, mask.width, mask.height, 32768)) return false;
  const geometry = command.geometry;
  // Levels are in 64ths. The bias takes the edge's value off, and rounds.
  const peak = nearestInt(geometry.peak * (64 * GAUSS_LEVELS));
  const bias = i16x8.splat(<i16>(32 - ((peak * GAUSS_EDGE) >> 15)));
  if (geometry.sin === 0) coverUpright(mask, i16x8.splat(<i16>peak), bias);
  else coverRotated(mask, i16x8.splat(<i16>peak), bias);
  return true;
}

function coverRotated(mask: Mask, peak: v128, bias: v128): void {
  const rowsEnd = rows + ((<i32>mask.height) << 2);
  const end = mask.end;
  let levels = mask.levels;
  let strip = columns;
  do {
    const uLow = v128.load(strip, U);
    const uHigh = v128.load(strip, U + 16);
    const vLow = v128.load(strip, V);
    const vHigh = v128.load(strip, V + 16);
    let row = rows;
    do {
      const uRow = v128.load32_splat(row, U);
      const vRow = v128.load32_splat(row, V);
      const uu = squares(i32x4.add(uLow, uRow), i32x4.add(uHigh, uRow));
      const vv = squares(i32x4.add(vLow, vRow), i32x4.add(vHigh, vRow));
      const eight = levelsOf(bell(i16x8.add_sat_s(uu, vv)), peak, bias);
      v128.store64_lane(levels, i8x16.narrow_i16x8_u(eight, eight), 0);
      levels += 8;
      row += 4;
    } while (row < rowsEnd);
    strip += 32;
  } while (levels < end);
}

/** Upright, the bell is a factor for the column times one for the row, which takes a fifth of the steps. */
function coverUpright(mask: Mask, peak: v128, bias: v128): void {
  const rowsEnd = rows + ((<i32>mask.height) << 1);
  for (let from = rows + V, to = rows; to < rowsEnd; from += 32, to += 16)
    v128.store(to, bell(squares(v128.load(from), v128.load(from, 16))));
  const end = mask.end;
  const stripBytes = (<i32>mask.height) << 3;
  let strip = columns;
  for (let first = mask.levels; first < end; first += stripBytes, strip += 32) {
    const peaks = i16x8.q15mulr_sat_s(bell(squares(v128.load(strip), v128.load(strip, 16))), peak);
    let levels = first;
    let row = rows;
    // Rows go in pairs. The next strip overwrites one that is too many.
    do {
      const upper = levelsOf(v128.load16_splat(row), peaks, bias);
      v128.store(
        levels,
        i8x16.narrow_i16x8_u(upper, levelsOf(v128.load16_splat(row, 2), peaks, bias)),
      );
      levels += 16;
      row += 4;
    } while (row < rowsEnd);
  }
}

/** Eight coordinates, held to ±1 and squared. A relaxed product would not saturate for −32768. */
@inline
function squares(low: v128, high: v128): v128 {
  const held = i16x8.max_s(i16x8.narrow_i32x4_s(low, high), constant(MINUS_ONE));
  return i16x8.q15mulr_sat_s(held, held);
}

/** exp(−4.5q) */
@inline
function bell(q: v128): v128 {
  let sum = i16x8.add(i16x8.q15mulr_sat_s(q, constant(FIT + 8)), constant(FIT + 4));
  sum = i16x8.add(i16x8.q15mulr_sat_s(q, sum), constant(FIT));
  const root = i16x8.add(i16x8.q15mulr_sat_s(q, sum), i16x8.sub(constant(ONE), q));
  const square = i16x8.q15mulr_sat_s(root, root);
  return i16x8.q15mulr_sat_s(square, square);
}

@inline
function levelsOf(bells: v128, peak: v128, bias: v128): v128 {
  return i16x8.shr_s(i16x8.add(i16x8.q15mulr_sat_s(bells, peak), bias), 6);
}
