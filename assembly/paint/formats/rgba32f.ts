import { BlendCode } from "../../records/layout";
import { applyBlend } from "../blends";
import { channelsOf, FloatFormat } from "./floats";

/** Four premultiplied channels, of which opaque white has 1 each. A vector is one pixel. */
@unmanaged
export class Rgba32f extends FloatFormat {
  @inline get pixelShift(): i32 {
    return 4;
  }

  @inline source(color: i32, alpha: f32): v128 {
    const levels = channelsOf(color);
    return f32x4.div(f32x4.mul(levels, f32x4.splat(alpha)), f32x4.splat(65025));
  }

  @inline quad(blend: BlendCode, at: usize, source: v128, weights: v128, count: i32): void {
    let shares = weights;
    for (let pixel = at; pixel < at + (min(count, 4) << 4); pixel += 16) {
      const share = f32x4.shuffle(shares, shares, 0, 0, 0, 0);
      v128.store(pixel, applyBlend(blend, this, v128.load(pixel), source, share));
      shares = f32x4.shuffle(shares, shares, 1, 2, 3, 0);
    }
  }
}
