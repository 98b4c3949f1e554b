import { nearestInt, nearestInts } from "../../math";
import { BlendCode } from "../../records/layout";
import { applyBlend } from "../blends";
import { channelsOf } from "./floats";

const FULL: f64 = 32767;

/**
 * Four premultiplied channels from 0 to FULL. Weights are in 32768ths and negated, as a signed lane
 * holds −32768 but not 32768, and a whole weight must give exactly the source.
 */
@unmanaged
export class Rgba16 {
  @inline get pixelShift(): i32 {
    return 3;
  }

  @inline source(color: i32, alpha: f32): v128 {
    const levels = channelsOf(color);
    const scaled = nearestInts(f32x4.mul(levels, f32x4.splat(alpha * <f32>(FULL / 65025.0))));
    return i16x8.narrow_i32x4_s(scaled, scaled);
  }

  @inline sourceAlpha(alpha: f32): v128 {
    return i16x8.splat(<i16>-nearestInt(<f64>alpha * (32768.0 / 255.0)));
  }

  /** With sourceAlpha = 255·whole + rest, the weight is exact for a coverage of 0 and of 255. */
  @inline weigh(sourceAlpha: v128, coverage: v128): v128 {
    const next = i16x8.sub(i16x8.splat(1), sourceAlpha);
    const whole = i16x8.shr_u(i16x8.add(next, i16x8.shr_u(i16x8.neg(sourceAlpha), 8)), 8);
    const restAndOne = i16x8.sub(next, i16x8.mul(whole, i16x8.splat(255)));
    const fromRest = i16x8.shr_u(i16x8.mul(coverage, restAndOne), 8);
    return i16x8.sub(i16x8.mul(coverage, i16x8.neg(whole)), fromRest);
  }

  @inline ofQuad(_sourceAlpha: v128, weights: v128): v128 {
    return weights;
  }

  @inline mix(pixels: v128, source: v128, weight: v128): v128 {
    return i16x8.add(pixels, i16x8.q15mulr_sat_s(i16x8.sub(pixels, source), weight));
  }

  @inline add(pixels: v128, source: v128, weight: v128): v128 {
    return i16x8.add_sat_s(pixels, i16x8.q15mulr_sat_s(i16x8.neg(source), weight));
  }

  @inline max(pixels: v128, source: v128, weight: v128): v128 {
    return i16x8.max_s(pixels, i16x8.q15mulr_sat_s(i16x8.neg(source), weight));
  }

  @inline quad(blend: BlendCode, at: usize, source: v128, weight: v128, count: i32): void {
    const low = i32x4.shuffle(weight, weight, 0, 0, 1, 1);
    const high = i32x4.shuffle(weight, weight, 2, 2, 3, 3);
    v128.store(at, applyBlend(blend, this, v128.load(at), source, low));
    if (count > 2) v128.store(at, applyBlend(blend, this, v128.load(at, 16), source, high), 16);
  }
}
