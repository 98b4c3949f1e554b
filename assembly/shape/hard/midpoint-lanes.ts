// The tests of midpoint.ts on four grid lines at once.
// Each line estimates its crossing by a square root.
// That leaves one midpoint to test, and no branch to mispredict.

import { nearestInts } from "../../math";
import { FAR } from "../../records/layout";

/** Up to this doubled radius, F near the curve fits 32 bits. */
export const MAX_LANE_SIZE = 600;

/** The outermost x of four rows, or −FAR where a row is beyond the ellipse. */
/* @inline */ export function fourReaches(a: i32, b: i32, y: v128): v128 {
  const one = i32x4.splat(1);
  const aa = i32x4.splat(a * a);
  const bb = i32x4.splat(b * b);
  const midY = i32x4.max_s(i32x4.sub(y, one), i32x4.splat(0));
  const roomAtRow = i32x4.sub(bb, i32x4.dot_i16x8_s(y, y));
  const roomAtMidpoint = i32x4.sub(bb, i32x4.dot_i16x8_s(midY, midY));

  // The pixel nearest to the curve's reach is the row's last, or the one after it.
  const scale = f32x4.splat(<f32>a / <f32>b);
  const atRow = f32x4.mul(scale, f32x4.sqrt(f32x4.convert_i32x4_s(roomAtRow)));
  const atMidpoint = f32x4.mul(scale, f32x4.sqrt(f32x4.convert_i32x4_s(roomAtMidpoint)));
  const reach = f32x4.pmax(f32x4.add(atRow, f32x4.splat(1)), atMidpoint);
  const x = i32x4.add(
    v128.and(i32x4.sub(nearestInts(reach), i32x4.splat((a & 1) - 1)), i32x4.splat(-2)),
    i32x4.splat(a & 1),
  );
  const midX = i32x4.sub(x, one);

  const p = i32x4.sub(i32x4.mul(bb, i32x4.dot_i16x8_s(x, x)), i32x4.mul(aa, roomAtMidpoint));
  const q = i32x4.sub(i32x4.mul(bb, i32x4.dot_i16x8_s(midX, midX)), i32x4.mul(aa, roomAtRow));
  const isOut = i32x4.gt_s(i32x4.min_s(p, q), i32x4.splat(0));
  const last = i32x4.min_s(i32x4.add(x, i32x4.add(isOut, isOut)), i32x4.splat(a));
  return v128.bitselect(i32x4.splat(-FAR), last, i32x4.gt_s(y, i32x4.splat(b)));
}
