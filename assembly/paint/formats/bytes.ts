// The arithmetic that the 8-bit formats share. Weights are from 0 to 255, in 16-bit lanes.
import { bothHalves, constant, nearestInts } from "../../math";

const LOW_BYTES = memory.data<u32>([0x00ff00ff]);
const HALVES = memory.data<u32>([0x00800080]);

@unmanaged
export class ByteFormat {
  /** The weight of a paint on whole pixels, for an alpha from 0 to 255. */
  @inline sourceAlpha(alpha: f32): v128 {
    return bothHalves(nearestInts(f32x4.splat(alpha)));
  }

  /** What `quad` takes, for four results of `weigh` that are each in both halves of a lane. */
  @inline ofQuad(_sourceAlpha: v128, weights: v128): v128 {
    return weights;
  }

  /** The weights of partly covered pixels: round(sourceAlpha · coverage / 255). */
  @inline weigh(sourceAlpha: v128, coverage: v128): v128 {
    return oddBytes(divideBy255(i16x8.add(i16x8.mul(coverage, sourceAlpha), constant(HALVES))));
  }
}

/** round((source·weight + pixel·(255 − weight)) / 255), for the even and the odd bytes apart. */
@inline
export function mixBytes(pixels: v128, source: v128, evenWeight: v128, oddWeight: v128): v128 {
  const low = constant(LOW_BYTES);
  const half = constant(HALVES);
  const even = i16x8.add(i16x8.mul(v128.and(source, low), evenWeight), half);
  const odd = i16x8.add(i16x8.mul(oddBytes(source), oddWeight), half);
  return addKept(pixels, even, odd, v128.xor(evenWeight, low), v128.xor(oddWeight, low), low);
}

@inline
export function addBytes(pixels: v128, source: v128, weight: v128): v128 {
  return i8x16.add_sat_u(pixels, scaleBytes(source, weight));
}

/** round(byte · weight / 255) */
@inline
export function scaleBytes(bytes: v128, weight: v128): v128 {
  const low = constant(LOW_BYTES);
  const half = constant(HALVES);
  const even = i16x8.add(i16x8.mul(v128.and(bytes, low), weight), half);
  return joinQuotients(even, i16x8.add(i16x8.mul(oddBytes(bytes), weight), half), low);
}

/** The source's part of `mixBytes`, for its even bytes if `shift` is 0, and its odd ones if 8. */
@inline
export function premultiply(source: v128, shift: i32, weight: v128): v128 {
  const levels = v128.and(i16x8.shr_u(source, shift), constant(LOW_BYTES));
  return i16x8.add(i16x8.mul(levels, weight), constant(HALVES));
}

/** 255 − weight */
export function restOf(weight: v128): v128 {
  return v128.xor(weight, constant(LOW_BYTES));
}

/** The bytes of `mixBytes`, from the results of `premultiply` and `restOf`. */
@inline
export function mixPremultiplied(pixels: v128, even: v128, odd: v128, rest: v128): v128 {
  return addKept(pixels, even, odd, rest, rest, constant(LOW_BYTES));
}

/** Adds what is kept of the pixels to the source's parts, and divides. `low` is LOW_BYTES. */
@inline
function addKept(
  pixels: v128,
  even: v128,
  odd: v128,
  evenRest: v128,
  oddRest: v128,
  low: v128,
): v128 {
  const evenSum = i16x8.add(i16x8.mul(v128.and(pixels, low), evenRest), even);
  return joinQuotients(evenSum, i16x8.add(i16x8.mul(oddBytes(pixels), oddRest), odd), low);
}

@inline
function joinQuotients(evenSum: v128, oddSum: v128, low: v128): v128 {
  return v128.or(oddBytes(divideBy255(evenSum)), v128.andnot(divideBy255(oddSum), low));
}

/** For t = n + 128, the high byte of t + (t >> 8) is exactly round(n / 255). */
function divideBy255(t: v128): v128 {
  return i16x8.add(t, oddBytes(t));
}

function oddBytes(bytes: v128): v128 {
  return i16x8.shr_u(bytes, 8);
}
