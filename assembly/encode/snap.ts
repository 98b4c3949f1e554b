// Snaps centres and radii, as src/encode/rounding.ts does. A column is first listed as whole steps of
// a pixel, which is exact on and near any surface, for floats of either size.

import { COLUMN_ROWS, ColumnIndex, ColumnType, SUBPIXELS } from "../records/layout";
import { reserve } from "../records/scratch";
import { columnOf, toFloats, widened } from "./columns";

const FIXED_BITS = 7;
const STEPS: i32 = 1 << FIXED_BITS;

/**
 * A float from 2²³ to 2²⁴ has its integer value in its low bits, so steps are shifted into that range.
 * Steps that do not fit are far off any surface.
 */
const LEAST: f32 = 8388608;
const ZERO: f32 = LEAST + 1048576;

/** The padding keeps the lists out of each other's cache sets. */
const LIST_BYTES = 4 * COLUMN_ROWS + 256;
const lists = reserve(4 * LIST_BYTES);

/** Lists each value of Cx, Cy, Rx or Ry, less `origin` and rounded down to a step. */
export function listFixed(index: ColumnIndex, origin: i32, count: i32): void {
  const column = columnOf(index);
  const shift = <f64>ZERO - <f64>origin * STEPS;
  let from = column.values;
  let to = lists + index * LIST_BYTES;
  const end = to + (count << 2);
  const isFloat32 = column.type === ColumnType.Float32;
  const stride = column.rowMask & (isFloat32 ? 16 : 32);
  const least = f32x4.splat(LEAST);
  const most = f32x4.splat(2 * LEAST);
  const zero = f32x4.splat(ZERO);
  if (isFloat32 && !column.isTransformed) {
    const scale = f32x4.splat(<f32>STEPS);
    const shifts = f32x4.splat(<f32>shift);
    do {
      const steps = f32x4.add(f32x4.floor(f32x4.mul(v128.load(from), scale)), shifts);
      v128.store(to, i32x4.sub(f32x4.pmin(most, f32x4.pmax(least, steps)), zero));
      from += stride;
      to += 16;
    } while (to < end);
    return;
  }
  const scale = f64x2.splat(column.isTransformed ? column.scale : 1);
  const translate = f64x2.splat(column.isTransformed ? column.shift : 0);
  const perPixel = f64x2.splat(STEPS);
  const shifts = f64x2.splat(shift);
  do {
    let low = isFloat32 ? widened(from) : v128.load(from);
    let high = isFloat32 ? widened(from + 8) : v128.load(from, 16);
    low = f64x2.floor(f64x2.mul(f64x2.add(f64x2.mul(low, scale), translate), perPixel));
    high = f64x2.floor(f64x2.mul(f64x2.add(f64x2.mul(high, scale), translate), perPixel));
    const steps = toFloats(f64x2.add(low, shifts), f64x2.add(high, shifts));
    // NaN becomes the least, which is off any surface.
    v128.store(to, i32x4.sub(f32x4.pmin(most, f32x4.pmax(least, steps)), zero));
    from += stride;
    to += 16;
  } while (to < end);
}

/** Four rows of a list. */
@inline
export function fixed(index: ColumnIndex, row: i32): v128 {
  return v128.load(lists + index * LIST_BYTES + (row << 2));
}

/** floor(centre), for four rows of a list. */
@inline
export function wholePixels(index: ColumnIndex, row: i32): v128 {
  return i32x4.shr_s(fixed(index, row), FIXED_BITS);
}

/** round(2·radius) */
export function snappedSpan(radius: v128): v128 {
  return i32x4.shr_s(i32x4.add(radius, i32x4.splat(1 << (FIXED_BITS - 2))), FIXED_BITS - 1);
}

/** round(centre − span / 2) */
export function snappedStart(centre: v128, span: v128): v128 {
  const halves = i32x4.sub(i32x4.shr_s(centre, FIXED_BITS - 1), span);
  return i32x4.shr_s(i32x4.add(halves, i32x4.splat(1)), 1);
}

/** A centre, rounded to a subpixel, and measured from the edge of pixel 0 rather than its middle. */
export function inSubpixels(centre: v128): v128 {
  return i32x4.shr_s(i32x4.add(centre, i32x4.splat(1 + SUBPIXELS)), 1);
}
