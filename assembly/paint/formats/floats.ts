// The arithmetic that the floating-point formats share. Weights are from 0 to 1.
import { constant } from "../../math";

const PER_LEVEL = memory.data<f32>([1.0 / 255.0]);

@unmanaged
export class FloatFormat {
  @inline sourceAlpha(alpha: f32): v128 {
    return f32x4.splat(alpha / 255);
  }

  /** The sourceAlpha does not fit a 16-bit lane, so `quad` applies it instead. */
  @inline weigh(_sourceAlpha: v128, coverage: v128): v128 {
    return coverage;
  }

  /** A weight of 1 gives exactly the source. So does a pixel that already equals it. */
  @inline mix(pixels: v128, source: v128, weight: v128): v128 {
    const rest = f32x4.sub(f32x4.splat(1), weight);
    const mixed = f32x4.add(f32x4.mul(pixels, rest), f32x4.mul(source, weight));
    const isSource = v128.or(f32x4.eq(rest, f32x4.splat(0)), f32x4.eq(pixels, source));
    return v128.bitselect(source, mixed, isSource);
  }

  @inline add(pixels: v128, source: v128, weight: v128): v128 {
    return f32x4.add(pixels, f32x4.mul(source, weight));
  }

  /** A negative pixel with no coverage must not rise to 0. */
  @inline max(pixels: v128, source: v128, weight: v128): v128 {
    const greater = f32x4.pmax(pixels, f32x4.mul(source, weight));
    return v128.bitselect(pixels, greater, f32x4.eq(weight, f32x4.splat(0)));
  }
}

/** The weights of a quad's four pixels. In 32-bit floats, 255 × (1 / 255) is exactly 1. */
@inline
export function sharesOf(sourceAlpha: v128, coverage: v128): v128 {
  const levels = f32x4.convert_i32x4_s(i32x4.shr_u(coverage, 16));
  return f32x4.mul(sourceAlpha, f32x4.mul(levels, constant(PER_LEVEL)));
}
