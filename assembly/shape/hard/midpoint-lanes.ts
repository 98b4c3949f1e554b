// The tests of midpoint.ts on four grid lines at once.
// Each line estimates its crossing by a square root.
// That leaves one midpoint to test, and no branch to mispredict.

import { nearestInts } from "../../math";
import { FAR } from "../../records/layout";

/** Up to this doubled radius, F near the curve fits 32 bits. */
export const MAX_LANE_SIZE = 600;

/** Floats find a crossing to within one part in 2¹³ of a pixel. */
const FRACTION_BITS = 13;

/** The bits of the float 2²³. A caller can take them off its other terms, outside its loop. */
export const STEP_BIAS = 0x4b000000 >> FRACTION_BITS;

/**
 * For four rows, STEP_BIAS plus the steps from the middle pixel to the outermost with F(x − 1, y) ≤ 0.
 * Swapping the radii gives them for columns. `aspect` is a / b, and `y` holds floats.
 */
/* @inline */ export function fourCrossings(a: i32, b: i32, aspect: v128, y: v128): v128 {
  const room = f32x4.sub(f32x4.splat(<f32>(b * b)), f32x4.mul(y, y));
  const isEven = ~a & 1;
  // Adding 2²³ leaves the curve's place in a float's low bits. With two parts more, a curve that is
  // close to a midpoint is always just past it.
  const scale = f32x4.mul(aspect, f32x4.splat(<f32>(1 << (FRACTION_BITS - 1))));
  const shift = f32x4.splat(<f32>((1 << 23) + (isEven << (FRACTION_BITS - 1)) + 2));
  const place = f32x4.add(f32x4.mul(scale, f32x4.sqrt(room)), shift);
  const steps = i32x4.shr_u(place, FRACTION_BITS);
  const gap = v128.and(place, i32x4.splat((1 << FRACTION_BITS) - 4));
  // Only a close call needs the integer test, which is slow to answer.
  if (!i32x4.bitmask(i32x4.sub(gap, i32x4.splat(1)))) return steps;
  const doubled = i32x4.shl(i32x4.sub(steps, i32x4.splat(STEP_BIAS)), 1);
  const midpoint = i16x8.sub_sat_u(doubled, i32x4.splat(isEven));
  const level = i32x4.sub(
    i32x4.mul(i32x4.splat(b * b), i32x4.dot_i16x8_s(midpoint, midpoint)),
    i32x4.mul(i32x4.splat(a * a), nearestInts(room)),
  );
  return i32x4.add(steps, i32x4.gt_s(level, i32x4.splat(0)));
}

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
