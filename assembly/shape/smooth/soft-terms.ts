// Where the pixels of a tile lie on a soft ellipse's axes.
//
// A pixel lies at (u, v), as integer shares of the radii, and its coverage falls with u² + v². Each of u and v is
// a term for the pixel's column plus one for its row. A term may wrap around in 32 bits, as the sum still comes out
// right near the ellipse. So no size is too large.

import { nearestOfPairs } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { Command, Geometry } from "../../records/command";
import { reserve } from "../../records/scratch";
import { TILE_SIDE } from "../../runs/bell";

// Tables with a word for each column or row of a tile.
const TABLE_BYTES = 4 * TILE_SIDE;
export const U = 0;
export const V = TABLE_BYTES;
export const columns = reserve(2 * TABLE_BYTES);
export const rows = reserve(2 * TABLE_BYTES);

/** Fills in the tables for the tile at (left, top). A radius is `unit` long. Returns false if the ellipse misses the tile. */
@inline
export function listSoftTerms(
  command: Command,
  left: i32,
  top: i32,
  width: i32,
  height: i32,
  unit: f64,
): bool {
  countUse(Technique.Gaussian);
  const geometry = command.geometry;
  const x = left - command.left;
  const y = top - command.top;
  const perRx = unit / geometry.rx;
  const perRy = unit / geometry.ry;
  const ux = geometry.cos * perRx;
  const uy = geometry.sin * perRx;
  const vx = -geometry.sin * perRy;
  const vy = geometry.cos * perRy;
  if (isBeyond(geometry, x, y, ux, uy, unit) || isBeyond(geometry, x, y, vx, vy, unit))
    return false;
  listTerms(columns, x, (width + 7) & ~7, geometry.cx, ux, vx);
  listTerms(rows, y, height, geometry.cy, uy, vy);
  return true;
}

/** Whether all of a full tile is more than a radius out along one axis. */
@inline
function isBeyond(
  geometry: Geometry,
  x: i32,
  y: i32,
  perColumn: f64,
  perRow: f64,
  unit: f64,
): bool {
  const half: f64 = TILE_SIDE / 2;
  const middle = (<f64>x + half - geometry.cx) * perColumn + (<f64>y + half - geometry.cy) * perRow;
  return abs(middle) > unit + half * (abs(perColumn) + abs(perRow));
}

/** The low 32 bits of round((line − centre) · slope), for at least `count` lines. */
@inline
function listTerms(
  table: usize,
  first: i32,
  count: i32,
  centre: f64,
  uSlope: f64,
  vSlope: f64,
): void {
  const centres = f64x2.splat(centre);
  const uSlopes = f64x2.splat(uSlope);
  const vSlopes = f64x2.splat(vSlope);
  const two = f64x2.splat(2);
  const end = table + (count << 2);
  let lines = f64x2(<f64>first, <f64>(first + 1));
  let at = table;
  do {
    const low = f64x2.sub(lines, centres);
    lines = f64x2.add(lines, two);
    const high = f64x2.sub(lines, centres);
    lines = f64x2.add(lines, two);
    v128.store(at, nearestOfPairs(f64x2.mul(low, uSlopes), f64x2.mul(high, uSlopes)), U);
    v128.store(at, nearestOfPairs(f64x2.mul(low, vSlopes), f64x2.mul(high, vSlopes)), V);
    at += 16;
  } while (at < end);
}
