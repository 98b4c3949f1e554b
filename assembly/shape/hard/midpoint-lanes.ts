// The tests of midpoint.ts on four grid lines at once.
// Each line finds its crossing by a square root, and only a close call needs the integer test.

import { nearestInts } from "../../math";
import { FAR } from "../../records/layout";

/** Up to this doubled radius, F near the curve fits 32 bits. */
export const MAX_LANE_SIZE = 600;

const FRACTION_BITS = 10;
const ONE = 1 << FRACTION_BITS;
/** More than an estimate can err, in steps of the fraction. */
const MARGIN = 2;

/** The outermost x of four rows, or −FAR where a row is beyond the ellipse. */
@inline
export function fourReaches(a: i32, b: i32, y: v128): v128 {
  const bb = i32x4.splat(b * b);
  const midY = i16x8.sub_sat_u(y, i32x4.splat(1));
  const roomAtRow = i32x4.sub(bb, i32x4.dot_i16x8_s(y, y));
  const roomAtMidpoint = i32x4.sub(bb, i32x4.dot_i16x8_s(midY, midY));
  const isBeyond = i32x4.gt_s(y, i32x4.splat(b));

  // The row ends at the last x within the curve's reach that is as odd as `a`.
  const scale = f32x4.splat(<f32>(ONE * a) / <f32>b);
  const atRow = f32x4.mul(scale, f32x4.sqrt(f32x4.convert_i32x4_s(roomAtRow)));
  const atMidpoint = f32x4.mul(scale, f32x4.sqrt(f32x4.convert_i32x4_s(roomAtMidpoint)));
  const reach = f32x4.pmax(f32x4.add(atRow, f32x4.splat(<f32>ONE)), atMidpoint);
  const generous = i32x4.add(nearestInts(reach), i32x4.splat(MARGIN + ONE * (a & 1)));
  const even = v128.and(generous, i32x4.splat(-2 * ONE));
  let x = i32x4.sub(i32x4.shr_s(even, FRACTION_BITS), i32x4.splat(a & 1));

  const gap = i32x4.sub(i32x4.sub(generous, even), i32x4.splat(2 * MARGIN));
  if (i32x4.bitmask(v128.andnot(gap, isBeyond))) {
    const aa = i32x4.splat(a * a);
    const midX = i32x4.sub(x, i32x4.splat(1));
    const p = i32x4.sub(i32x4.mul(bb, i32x4.dot_i16x8_s(x, x)), i32x4.mul(aa, roomAtMidpoint));
    const q = i32x4.sub(i32x4.mul(bb, i32x4.dot_i16x8_s(midX, midX)), i32x4.mul(aa, roomAtRow));
    const isOut = i32x4.gt_s(i32x4.min_s(p, q), i32x4.splat(0));
    x = i32x4.add(x, i32x4.add(isOut, isOut));
  }
  return v128.bitselect(i32x4.splat(-FAR), x, isBeyond);
}
