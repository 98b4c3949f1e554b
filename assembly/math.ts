import { ROUNDING_SHIFT } from "./floats";

/**
 * Four copies of a word that `memory.data` has put in the module. Use it for a vector constant in a
 * hot loop: the V8 of Node 24 builds a written constant anew in each turn, in up to four instructions.
 */
@inline
export function constant(word: usize): v128 {
  return v128.load32_splat(word);
}

const ALL_BUT_SIGN = memory.data<u32>([0x7fffffff]);

/** Adding 1.5·2⁵² leaves the nearest integer in a float's low bits, halves going to the even one. */
export const WHOLE_SHIFT: f64 = 6755399441055744.0;

/** Wasm's own conversion is slower, as it must handle NaN. */
export function nearestInt(value: f64): i32 {
  return <i32>reinterpret<i64>(value + WHOLE_SHIFT);
}

const WHOLE_SHIFTS = memory.data<f64>([WHOLE_SHIFT]);

/** `nearestInt`, for two pairs. */
@inline
export function nearestOfPairs(low: v128, high: v128): v128 {
  const shift = v128.load64_splat(WHOLE_SHIFTS);
  return i32x4.shuffle(f64x2.add(low, shift), f64x2.add(high, shift), 0, 2, 4, 6);
}

/** The nearest integer to each lane, for sizes below 2²²: `nearestInt` on 32-bit floats. */
export function nearestInts(values: v128): v128 {
  const shift = constant(ROUNDING_SHIFT);
  return i32x4.sub(f32x4.add(values, shift), shift);
}

/** V8 builds the mask of `f32x4.abs` anew at each use, which is slower than this. */
export function magnitudes(values: v128): v128 {
  return v128.and(values, constant(ALL_BUT_SIGN));
}

/** Copies the low half of each lane to the high one, which must be zero. */
export function bothHalves(lanes: v128): v128 {
  return v128.or(lanes, i32x4.shl(lanes, 16));
}

export function fourFrom(first: i32): v128 {
  return i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
}

/** The words at four addresses. */
@inline
export function gather(addresses: v128): v128 {
  let words = v128.load32_zero(i32x4.extract_lane(addresses, 0));
  words = v128.load32_lane(i32x4.extract_lane(addresses, 1), words, 1);
  words = v128.load32_lane(i32x4.extract_lane(addresses, 2), words, 2);
  return v128.load32_lane(i32x4.extract_lane(addresses, 3), words, 3);
}

/** The same word of four records that are `bytes` long. */
@inline
export function fourWords(first: usize, bytes: i32, word: i32): v128 {
  const at = first + (word << 2);
  let words = v128.load32_zero(at);
  words = v128.load32_lane(at + bytes, words, 1);
  words = v128.load32_lane(at + 2 * bytes, words, 2);
  return v128.load32_lane(at + 3 * bytes, words, 3);
}

const ONES_THEN_ZEROS = memory.data<i64>([-1, -1, 0, 0], 32);

/** A mask of the first `count` bytes of a vector, from 0 to 16. */
@inline
export function firstBytes(count: i32): v128 {
  return v128.load(ONES_THEN_ZEROS + 16 - count);
}

/** For each mask of four bits, the numbers of the bits that are set, a byte each. */
const SET_BITS = memory.data<u32>([
  0, 0, 0x1, 0x100, 0x2, 0x200, 0x201, 0x20100, 0x3, 0x300, 0x301, 0x30100, 0x302, 0x30200, 0x30201,
  0x3020100,
]);

/** The numbers of the lanes whose bits are set, in the first lanes. */
@inline
export function lanesIn(bits: i32): v128 {
  return i32x4.extend_low_i16x8_u(v128.load8x8_u(SET_BITS + (bits << 2)));
}

const TRANSPOSE = memory.data<u32>([0x0c080400, 0x0d090501, 0x0e0a0602, 0x0f0b0703], 16);

/** Swaps the rows and the columns of four by four bytes. */
@inline
export function transposed(bytes: v128): v128 {
  return i8x16.swizzle(bytes, v128.load(TRANSPOSE));
}
