// What the upright and the rotated closed forms share. Lengths are in subpixels.
import { ONE } from "../../floats";
import { constant, nearestInts } from "../../math";
import { assertFits } from "../../records/checks";
import { BEYOND_0, BEYOND_1, BEYOND_2, BEYOND_3, BEYOND_4 } from "../../records/fits";
import { SUBPIXELS } from "../../records/layout";
import { Mark } from "../../records/mark";
import { MAX_MASK_BYTES, MAX_MASK_SIDE, Mask } from "../../runs/mask";

/** The size of a table that has a word for each line between rows. */
export const TABLE_BYTES = 4 * (MAX_MASK_SIDE + 6);

const BEYOND = memory.data<f32>([
  <f32>BEYOND_0,
  <f32>BEYOND_1,
  <f32>BEYOND_2,
  <f32>BEYOND_3,
  <f32>BEYOND_4,
]);
const SEVENS = memory.data<i16>([7, 7]);

/** The first two lanes of `halfSizes` are those of the shape's box. The mask gets the rows within the limits. */
@inline
export function setBox(
  mask: Mask,
  mark: Mark,
  halfSizes: v128,
  topLimit: i32,
  bottomLimit: i32,
): void {
  const cx = <i32>mark.detailX;
  const cy = <i32>mark.detailY;
  const reaches = nearestInts(f32x4.ceil(halfSizes));
  const reachX = i32x4.extract_lane(reaches, 0);
  const reachY = i32x4.extract_lane(reaches, 1);
  const left = (cx - reachX) >> ctz(SUBPIXELS);
  const right = (cx + reachX + SUBPIXELS - 1) >> ctz(SUBPIXELS);
  const top = max((cy - reachY) >> ctz(SUBPIXELS), topLimit);
  const bottom = min((cy + reachY + SUBPIXELS - 1) >> ctz(SUBPIXELS), bottomLimit);
  const height = max(bottom - top, 0);
  mask.left = <i16>left;
  mask.top = <i16>top;
  mask.width = <i16>(right - left);
  mask.height = <i16>height;
  if (!ASC_NO_ASSERT) assertFits(mask.end, changetype<usize>(mask), MAX_MASK_BYTES);
}

/** Four lines between pixels, in subpixels from the centre. */
@inline
export function linesFrom(first: i32, centre: i32): v128 {
  return i32x4.add(
    i32x4.splat(first * SUBPIXELS - centre),
    i32x4(0, SUBPIXELS, 2 * SUBPIXELS, 3 * SUBPIXELS),
  );
}

/** The area of a quadrant of the unit circle beyond x = t. */
@inline
export function areaBeyond(t: v128): v128 {
  const rest = f32x4.sub(constant(ONE), t);
  let fit = f32x4.add(f32x4.mul(constant(BEYOND + 16), t), constant(BEYOND + 12));
  fit = f32x4.add(f32x4.mul(fit, t), constant(BEYOND + 8));
  fit = f32x4.add(f32x4.mul(fit, t), constant(BEYOND + 4));
  fit = f32x4.add(f32x4.mul(fit, t), constant(BEYOND));
  return f32x4.mul(f32x4.mul(rest, f32x4.sqrt(rest)), fit);
}

/**
 * Stores the levels of the eight pixels above a line, from G at their corners. `right` has G at the ninth, and gets that at the first.
 * Takes the differences along the line before, and returns those along this one.
 */
@inline
export function putRow(at: usize, right: usize, corners: v128, above: v128): v128 {
  const next = i16x8.shuffle(corners, v128.load32_zero(right), 1, 2, 3, 4, 5, 6, 7, 8);
  v128.store32_lane(right, corners, 0);
  const below = i16x8.sub(next, corners);
  const areas = i16x8.sub(below, above);
  const levels = i16x8.shr_s(
    i16x8.add(i16x8.sub(areas, i16x8.shr_s(areas, 8)), constant(SEVENS)),
    4,
  );
  v128.store64_lane(at, i8x16.narrow_i16x8_u(levels, levels), 0);
  return below;
}
