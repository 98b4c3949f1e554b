// Snaps centres and radii, as src/encode/rounding.ts does. A column is first listed as whole steps of
// a pixel, which is exact on and near any surface, for floats of either size.
import { COLUMN_ROWS, ColumnIndex, ColumnType, SUBPIXELS } from "../records/layout";
import { reserve } from "../records/scratch";
import { columnOf, toFloats } from "./columns";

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
  do {
    const steps = isFloat32
      ? shiftedSteps<f32>(from, <f32>shift)
      : toFloats(shiftedSteps<f64>(from, shift), shiftedSteps<f64>(from + 16, shift));
    const held = f32x4.pmin(f32x4.splat(2 * LEAST), f32x4.pmax(f32x4.splat(LEAST), steps));
    v128.store(to, i32x4.sub(held, f32x4.splat(ZERO)));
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

@inline
function shiftedSteps<Float>(values: usize, shift: Float): v128 {
  const steps = v128.mul<Float>(v128.load(values), v128.splat<Float>(<Float>STEPS));
  return v128.add<Float>(v128.floor<Float>(steps), v128.splat<Float>(shift));
}
