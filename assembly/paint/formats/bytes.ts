// The arithmetic that the 8-bit formats share. Weights are from 0 to 255, in 16-bit lanes.
import { bothHalves, nearestInts } from "../../math";

@unmanaged
export class ByteFormat {
  /** The weight of a paint on whole pixels, for an alpha from 0 to 255. */
  @inline sourceAlpha(alpha: f32): v128 {
    return bothHalves(nearestInts(f32x4.splat(alpha)));
  }

  /** Its weights on partly covered ones: round(sourceAlpha · coverage / 255). */
  @inline weigh(sourceAlpha: v128, coverage: v128): v128 {
    const product = i16x8.add(i16x8.mul(coverage, sourceAlpha), i16x8.splat(128));
    return oddBytes(i16x8.add(product, oddBytes(product)));
  }
}

/** round((source·weight + pixel·(255 − weight)) / 255), for the even and the odd bytes apart. */
@inline
export function mixBytes(pixels: v128, source: v128, evenWeight: v128, oddWeight: v128): v128 {
  const odd = mixTimes256(oddBytes(pixels), oddBytes(source), oddWeight);
  return v128.or(mixEvenBytes(pixels, source, evenWeight), v128.and(odd, i16x8.splat(-256)));
}

@inline
export function mixEvenBytes(pixels: v128, source: v128, weight: v128): v128 {
  return oddBytes(mixTimes256(evenBytes(pixels), evenBytes(source), weight));
}

@inline
export function addBytes(pixels: v128, source: v128, weight: v128): v128 {
  return i8x16.add_sat_u(pixels, mixBytes(i32x4.splat(0), source, weight, weight));
}

/** For t = n + 128, the high byte of t + (t >> 8) is exactly round(n / 255). */
@inline
function mixTimes256(levels: v128, source: v128, weight: v128): v128 {
  const fromSource = i16x8.add(i16x8.mul(source, weight), i16x8.splat(128));
  const sum = i16x8.add(i16x8.mul(levels, v128.xor(weight, i16x8.splat(255))), fromSource);
  return i16x8.add(sum, oddBytes(sum));
}

function evenBytes(bytes: v128): v128 {
  return v128.and(bytes, i16x8.splat(255));
}

function oddBytes(bytes: v128): v128 {
  return i16x8.shr_u(bytes, 8);
}
