// The coverage of a soft ellipse, a tile at a time, eight pixels to a vector.
//
// A pixel lies at (u, v) on the ellipse's axes, in 32768ths of their radii, and its coverage falls with
// u² + v². Each of u and v is a term for the pixel's column plus one for its row. A term may wrap around
// in 32 bits, as the sum still comes out right near the ellipse. So no size is too large.
import { constant } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { Command, Geometry } from "../../records/command";
import { GAUSS_0, GAUSS_1, GAUSS_2, GAUSS_EDGE, GAUSS_LEVELS } from "../../records/fits";
import { reserve } from "../../records/scratch";
import { Mask } from "../../runs/mask";

export const TILE_SIDE = 64;

const ONE = memory.data<i16>([32767, 32767]);
const MINUS_ONE = memory.data<i16>([-32767, -32767]);
const EDGE = memory.data<i16>([<i16>GAUSS_EDGE, <i16>GAUSS_EDGE]);
const FIT = memory.data<i16>([
  <i16>GAUSS_0,
  <i16>GAUSS_0,
  <i16>GAUSS_1,
  <i16>GAUSS_1,
  <i16>GAUSS_2,
  <i16>GAUSS_2,
]);

// Tables with a word for each column or row of a tile.
const TABLE_BYTES = 4 * TILE_SIDE;
const U = 0;
const V = TABLE_BYTES;
const columns = reserve(2 * TABLE_BYTES);
const rows = reserve(2 * TABLE_BYTES);

/** Fills in a mask, whose size is set, for the tile at (left, top). Returns false if the ellipse misses it. */
export function coverSoft(mask: Mask, command: Command, left: i32, top: i32): bool {
  countUse(Technique.Gaussian);
  const geometry = command.geometry;
  const x = left - command.left;
  const y = top - command.top;
  const width = <i32>mask.width;
  const height = <i32>mask.height;
  const perRx = 32768 / geometry.rx;
  const perRy = 32768 / geometry.ry;
  const ux = geometry.cos * perRx;
  const uy = geometry.sin * perRx;
  const vx = -geometry.sin * perRy;
  const vy = geometry.cos * perRy;
  if (isBeyond(geometry, x, y, ux, uy) || isBeyond(geometry, x, y, vx, vy)) return false;
  // The peak is in 64ths of a level, for `levelsOf`.
  const peak = i16x8.splat(<i16>(geometry.peak * (64 * GAUSS_LEVELS) + 0.5));
  listTerms(columns + U, x, (width + 7) & ~7, geometry.cx, ux);
  listTerms(rows + V, y, (height + 7) & ~7, geometry.cy, vy);
  if (geometry.sin === 0) coverUpright(mask, peak);
  else {
    listTerms(columns + V, x, (width + 7) & ~7, geometry.cx, vx);
    listTerms(rows + U, y, height, geometry.cy, uy);
    coverRotated(mask, peak);
  }
  return true;
}

/** Whether all of a full tile is more than a radius out along one axis. */
@inline
function isBeyond(geometry: Geometry, x: i32, y: i32, perColumn: f64, perRow: f64): bool {
  const half: f64 = TILE_SIDE / 2;
  const middle = (<f64>x + half - geometry.cx) * perColumn + (<f64>y + half - geometry.cy) * perRow;
  return abs(middle) > 32768 + half * (abs(perColumn) + abs(perRow));
}

/** The low 32 bits of round((line − centre) · slope), for at least `count` lines. */
@inline
function listTerms(table: usize, first: i32, count: i32, centre: f64, slope: f64): void {
  const centres = f64x2.splat(centre);
  const slopes = f64x2.splat(slope);
  const two = f64x2.splat(2);
  // Adding this constant rounds a float and leaves the integer in its low bits.
  const shift = f64x2.splat(6755399441055744.0);
  let lines = f64x2(<f64>first, <f64>(first + 1));
  const end = table + (count << 2);
  let at = table;
  do {
    const terms = f64x2.add(f64x2.mul(f64x2.sub(lines, centres), slopes), shift);
    v128.store64_lane(at, i32x4.shuffle(terms, terms, 0, 2, 0, 2), 0);
    lines = f64x2.add(lines, two);
    at += 8;
  } while (at < end);
}

function coverRotated(mask: Mask, peak: v128): void {
  const rowsEnd = rows + ((<i32>mask.height) << 2);
  const end = mask.end;
  let levels = mask.levels;
  let strip = columns;
  do {
    let row = rows;
    do {
      const uRow = v128.load32_splat(row, U);
      const vRow = v128.load32_splat(row, V);
      const uu = squares(
        i32x4.add(v128.load(strip, U), uRow),
        i32x4.add(v128.load(strip, U + 16), uRow),
      );
      const vv = squares(
        i32x4.add(v128.load(strip, V), vRow),
        i32x4.add(v128.load(strip, V + 16), vRow),
      );
      v128.store64_lane(levels, levelsOf(bell(i16x8.add_sat_s(uu, vv)), peak), 0);
      levels += 8;
      row += 4;
    } while (row < rowsEnd);
    strip += 32;
  } while (levels < end);
}

/** Upright, the bell is a factor for the column times one for the row, which takes a fifth of the steps. */
function coverUpright(mask: Mask, peak: v128): void {
  const rowsEnd = rows + ((<i32>mask.height) << 1);
  for (let from = rows + V, to = rows; to < rowsEnd; from += 32, to += 16)
    v128.store(to, bell(squares(v128.load(from), v128.load(from, 16))));
  const end = mask.end;
  let levels = mask.levels;
  let strip = columns;
  do {
    const factors = bell(squares(v128.load(strip), v128.load(strip, 16)));
    let row = rows;
    do {
      v128.store64_lane(
        levels,
        levelsOf(i16x8.q15mulr_sat_s(factors, v128.load16_splat(row)), peak),
        0,
      );
      levels += 8;
      row += 2;
    } while (row < rowsEnd);
    strip += 32;
  } while (levels < end);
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
function levelsOf(bells: v128, peak: v128): v128 {
  const fine = i16x8.q15mulr_sat_s(i16x8.sub_sat_u(bells, constant(EDGE)), peak);
  const levels = i16x8.avgr_u(i16x8.shr_u(fine, 5), i32x4.splat(0));
  return i8x16.narrow_i16x8_u(levels, levels);
}
