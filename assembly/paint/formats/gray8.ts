import { BlendCode } from "../../records/layout";
import { applyBlend } from "../blends";
import { addBytes, ByteFormat, mixBytes, scaleBytes } from "./bytes";

/** One byte a pixel, and no alpha. */
@unmanaged
export class Gray8 extends ByteFormat {
  @inline get pixelShift(): i32 {
    return 0;
  }

  @inline source(color: i32, _alpha: f32): v128 {
    return i8x16.splat(<i8>(color >>> 24));
  }

  @inline mix(pixels: v128, source: v128, weight: v128): v128 {
    return mixBytes(pixels, source, weight, weight);
  }

  @inline add(pixels: v128, source: v128, weight: v128): v128 {
    return addBytes(pixels, source, weight);
  }

  @inline max(pixels: v128, source: v128, weight: v128): v128 {
    return i8x16.max_u(pixels, scaleBytes(source, weight));
  }

  @inline quad(blend: BlendCode, at: usize, source: v128, weight: v128, _count: i32): void {
    const lanes = i32x4.extend_low_i16x8_u(v128.load8x8_u(at));
    const levels = v128.and(applyBlend(blend, this, lanes, source, weight), i32x4.splat(255));
    const halves = i16x8.narrow_i32x4_u(levels, levels);
    v128.store32_lane(at, i8x16.narrow_i16x8_u(halves, halves), 0);
  }
}
