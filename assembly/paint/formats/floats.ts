// The arithmetic that the floating-point formats share. Weights are from 0 to 1.
import { ONE } from "../../floats";
import { constant } from "../../math";

const PER_LEVEL = memory.data<f32>([1.0 / 255.0]);

@unmanaged
export class FloatFormat {
  @inline sourceAlpha(alpha: f32): v128 {
    return f32x4.splat(alpha / 255);
  }

  /** The sourceAlpha does not fit a 16-bit lane, so `ofQuad` applies it instead. */
  @inline weigh(_sourceAlpha: v128, coverage: v128): v128 {
    return coverage;
  }

  @inline ofQuad(sourceAlpha: v128, coverage: v128): v128 {
    return sharesOf(sourceAlpha, f32x4.convert_i32x4_s(i32x4.shr_u(coverage, 16)));
  }

  /** A weight of 1 gives exactly the source. So does a pixel that already equals it. A weight of 0 keeps even −0. */
  @inline mix(pixels: v128, source: v128, weight: v128): v128 {
    const rest = f32x4.sub(constant(ONE), weight);
    const mixed = addKeepingZeros(f32x4.mul(pixels, rest), f32x4.mul(source, weight));
    const isWhole = f32x4.eq(weight, constant(ONE));
    return v128.bitselect(source, v128.bitselect(pixels, mixed, f32x4.eq(pixels, source)), isWhole);
  }

  @inline add(pixels: v128, source: v128, weight: v128): v128 {
    return addKeepingZeros(pixels, f32x4.mul(source, weight));
  }

  /** A negative pixel with no coverage must not rise to 0. */
  @inline max(pixels: v128, source: v128, weight: v128): v128 {
    const greater = f32x4.pmax(pixels, f32x4.mul(source, weight));
    return v128.bitselect(pixels, greater, f32x4.eq(weight, f32x4.splat(0)));
  }
}

/** A plain sum would turn a pixel of −0 into 0, in the lanes that a shape does not cover. */
@inline
function addKeepingZeros(pixels: v128, terms: v128): v128 {
  return f32x4.sub(pixels, f32x4.sub(f32x4.splat(0), terms));
}

/** The weights of four pixels. In 32-bit floats, 255 × (1 / 255) is exactly 1. */
@inline
export function sharesOf(sourceAlpha: v128, levels: v128): v128 {
  return f32x4.mul(sourceAlpha, f32x4.mul(levels, constant(PER_LEVEL)));
}

/** The red, green and blue of 0xRRGGBBxx, and then 255. */
@inline
export function channelsOf(color: i32): v128 {
  const bytes = i16x8.extend_low_i8x16_u(i32x4.splat(color | 255));
  const backwards = f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(bytes));
  return f32x4.shuffle(backwards, backwards, 3, 2, 1, 0);
}
