// The coverage of a soft ellipse for the float formats, whose sums would show the steps of 255 levels.

import { ONE } from "../../floats";
import { constant } from "../../math";
import { Command } from "../../records/command";
import * as fits from "../../records/fits";
import { Bell } from "../../runs/bell";
import { columns, listSoftTerms, rows, U, V } from "./soft-terms";

const PER_UNIT = memory.data<f32>([1.0 / <f32>fits.FINE_GAUSS_UNIT]);
const FIT = memory.data<f32>([
  <f32>fits.FINE_GAUSS_0,
  <f32>fits.FINE_GAUSS_1,
  <f32>fits.FINE_GAUSS_2,
  <f32>fits.FINE_GAUSS_3,
]);

/** Fills in a bell, whose size is set, for the tile at (left, top). Returns false if the ellipse misses it. */
export function coverFinely(tile: Bell, command: Command, left: i32, top: i32): bool {
  if (!listSoftTerms(command, left, top, tile.width, tile.height, fits.FINE_GAUSS_UNIT))
    return false;
  const peak = f32x4.splat(<f32>(255 * command.geometry.peak));
  const fall = f32x4.mul(peak, f32x4.splat(<f32>fits.FINE_GAUSS_SCALE));
  // This difference is exact, so the middle gets exactly the peak.
  tile.floor = f32x4.sub(fall, peak);
  const columnsEnd = columns + (tile.width << 2);
  const rowsEnd = rows + (tile.height << 2);
  // Upright, the bell is a factor for the column times one for the row.
  const isUpright = command.geometry.sin === 0;
  tile.stride = isUpright ? 0 : ((tile.width + 3) & ~3) << 2;
  for (let row = rows, at = tile.factors; row < rowsEnd; row += 16, at += 16)
    v128.store(at, isUpright ? f32x4.mul(bell(squares(v128.load(row, V))), fall) : fall);
  let at = tile.heights;
  const keptEnd = isUpright ? rows + 4 : rowsEnd;
  for (let row = rows; row < keptEnd; row += 4) {
    const uRow = v128.load32_splat(row, U);
    const vRow = isUpright ? i32x4.splat(0) : v128.load32_splat(row, V);
    for (let column = columns; column < columnsEnd; column += 16, at += 16) {
      const uu = squares(i32x4.add(v128.load(column, U), uRow));
      v128.store(at, bell(f32x4.add(uu, squares(i32x4.add(v128.load(column, V), vRow)))));
    }
  }
  return true;
}

@inline
function squares(coordinates: v128): v128 {
  const shares = f32x4.mul(f32x4.convert_i32x4_s(coordinates), constant(PER_UNIT));
  return f32x4.mul(shares, shares);
}

/** exp(−4.5q), with q held to 1. */
@inline
function bell(squares: v128): v128 {
  const q = f32x4.pmin(squares, constant(ONE));
  let root = f32x4.add(f32x4.mul(constant(FIT + 12), q), constant(FIT + 8));
  root = f32x4.add(f32x4.mul(root, q), constant(FIT + 4));
  root = f32x4.add(f32x4.mul(root, q), constant(FIT));
  root = f32x4.add(f32x4.mul(root, q), constant(ONE));
  root = f32x4.mul(root, root);
  root = f32x4.mul(root, root);
  return f32x4.mul(root, root);
}
