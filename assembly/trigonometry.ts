// Sines and cosines of four angles, in half turns. Take `restOf` and `signOf` once for both.
import { ROUNDING_SHIFT } from "./floats";
import { constant } from "./math";
import { COS_0, COS_1, COS_2, COS_3, COS_4, SIN_0, SIN_1, SIN_2, SIN_3 } from "./records/fits";

const SIN = memory.data<f32>([<f32>SIN_0, <f32>SIN_1, <f32>SIN_2, <f32>SIN_3]);
const COS = memory.data<f32>([<f32>COS_0, <f32>COS_1, <f32>COS_2, <f32>COS_3, <f32>COS_4]);

/** What is left after the nearest whole number of half turns. */
@inline
export function restOf(angles: v128): v128 {
  return f32x4.sub(angles, f32x4.nearest(angles));
}

/** The sign bit of a float, where that number of half turns is odd. */
@inline
export function signOf(angles: v128): v128 {
  return i32x4.shl(f32x4.add(angles, constant(ROUNDING_SHIFT)), 31);
}

@inline
export function sinOf(rest: v128, sign: v128): v128 {
  const square = f32x4.mul(rest, rest);
  let sum = f32x4.add(f32x4.mul(constant(SIN + 12), square), constant(SIN + 8));
  sum = f32x4.add(f32x4.mul(sum, square), constant(SIN + 4));
  sum = f32x4.add(f32x4.mul(sum, square), constant(SIN));
  return f32x4.mul(sum, v128.xor(rest, sign));
}

@inline
export function cosOf(rest: v128, sign: v128): v128 {
  const square = f32x4.mul(rest, rest);
  let sum = f32x4.add(f32x4.mul(constant(COS + 16), square), constant(COS + 12));
  sum = f32x4.add(f32x4.mul(sum, square), constant(COS + 8));
  sum = f32x4.add(f32x4.mul(sum, square), constant(COS + 4));
  sum = f32x4.add(f32x4.mul(sum, square), constant(COS));
  return v128.xor(sum, sign);
}
