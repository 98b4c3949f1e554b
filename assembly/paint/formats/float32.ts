import { BlendCode } from "../../records/layout";
import { applyBlend } from "../blends";

/** One number a pixel. A colour is that number's bits, and weights are from 0 to 1. */
@unmanaged
export class Float32 {
  @inline get pixelShift(): i32 {
    return 2;
  }

  @inline source(color: i32, _alpha: f32): v128 {
    return i32x4.splat(color);
  }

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

  @inline quad(
    blend: BlendCode,
    at: usize,
    source: v128,
    sourceAlpha: v128,
    weight: v128,
    _count: i32,
  ): void {
    const coverage = f32x4.convert_i32x4_s(i32x4.shr_u(weight, 16));
    // In 32-bit floats, 255 × (1 / 255) is exactly 1.
    const share = f32x4.mul(sourceAlpha, f32x4.mul(coverage, f32x4.splat(1.0 / 255.0)));
    v128.store(at, applyBlend(blend, this, v128.load(at), source, share));
  }
}
