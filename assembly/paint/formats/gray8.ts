import { addBytes, byteStrength, mixBytes, weigh } from "./bytes";

/** One byte a pixel, and no alpha. */
@unmanaged
export class Gray8 {
  @inline get pixelShift(): i32 {
    return 0;
  }

  @inline source(color: i32, _alpha: f32): v128 {
    return i8x16.splat(<i8>(color >>> 24));
  }

  @inline strength(alpha: f32): v128 {
    return byteStrength(alpha);
  }

  @inline weigh(strength: v128, coverage: v128): v128 {
    return weigh(strength, coverage);
  }

  @inline mix(pixels: v128, source: v128, weight: v128): v128 {
    return mixBytes(pixels, source, weight, weight);
  }

  @inline add(pixels: v128, source: v128, weight: v128): v128 {
    return addBytes(pixels, source, weight);
  }

  @inline blendQuad<Blend>(
    blend: Blend,
    from: usize,
    to: usize,
    source: v128,
    _strength: v128,
    weight: v128,
    _count: i32,
  ): void {
    const lanes = i32x4.extend_low_i16x8_u(v128.load8x8_u(from));
    const levels = v128.and(blend.apply<Gray8>(this, lanes, source, weight), i32x4.splat(255));
    const halves = i16x8.narrow_i32x4_u(levels, levels);
    v128.store32_lane(to, i8x16.narrow_i16x8_u(halves, halves), 0);
  }
}
