/**
 * Adding 1.5·2⁵² leaves the nearest integer in a float's low bits, halves going to the even one.
 * Wasm's own conversion is slower, as it must handle NaN.
 */
export function nearestInt(value: f64): i32 {
  return <i32>reinterpret<i64>(value + 6755399441055744.0);
}

/** The nearest integer to each lane, for sizes below 2²²: the same trick on 32-bit floats. */
export function nearestInts(values: v128): v128 {
  const shift = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(values, shift), shift);
}

/** V8 makes the mask of `f32x4.abs` anew in each turn of a loop, but keeps this one. */
export function magnitudes(values: v128): v128 {
  return v128.and(values, i32x4.splat(0x7fffffff));
}

/** The index of each lane's highest bit, for lanes below 2²⁴. It is negative for a lane of 0. */
export function highestBits(lanes: v128): v128 {
  return i32x4.sub(i32x4.shr_u(f32x4.convert_i32x4_s(lanes), 23), i32x4.splat(127));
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
