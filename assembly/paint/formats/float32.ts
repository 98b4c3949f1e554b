import { BlendCode } from "../../records/layout";
import { applyBlend } from "../blends";
import { FloatFormat } from "./floats";

/** One number a pixel. A colour is that number's bits. */
@unmanaged
export class Float32 extends FloatFormat {
  @inline get pixelShift(): i32 {
    return 2;
  }

  @inline source(color: i32, _alpha: f32): v128 {
    return i32x4.splat(color);
  }

  @inline quad(blend: BlendCode, at: usize, source: v128, shares: v128, _count: i32): void {
    v128.store(at, applyBlend(blend, this, v128.load(at), source, shares));
  }
}
