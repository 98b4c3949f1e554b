// The format of the general painter, which serves the rare pairs of format and blend. Each step
// branches to the band's own format, so a new format or blend adds no copy of the painter's loops.
import { Band } from "../../records/band";
import { BlendCode, FormatCode } from "../../records/layout";
import { applyBlend } from "../blends";
import { Float32 } from "./float32";
import { Gray8 } from "./gray8";
import { AnyAlpha, Rgba8 } from "./rgba8";
import { Rgba16 } from "./rgba16";
import { Rgba32f } from "./rgba32f";

// Formats have no state, so any address will do.
const rgba8 = changetype<Rgba8<AnyAlpha>>(0);
const gray8 = changetype<Gray8>(0);
const rgba16 = changetype<Rgba16>(0);
const float32 = changetype<Float32>(0);
const rgba32f = changetype<Rgba32f>(0);

/** A view of the band. */
@unmanaged
export class AnyFormat {
  @inline get pixelShift(): i32 {
    return changetype<Band>(this).pixelShift;
  }

  @inline private get code(): FormatCode {
    return changetype<Band>(this).format;
  }

  source(color: i32, alpha: f32): v128 {
    if (this.code === FormatCode.Rgba8) return rgba8.source(color, alpha);
    if (this.code === FormatCode.Gray8) return gray8.source(color, alpha);
    if (this.code === FormatCode.Rgba16) return rgba16.source(color, alpha);
    if (this.code === FormatCode.Rgba32f) return rgba32f.source(color, alpha);
    return float32.source(color, alpha);
  }

  sourceAlpha(alpha: f32): v128 {
    if (this.code === FormatCode.Rgba16) return rgba16.sourceAlpha(alpha);
    if (this.code >= FormatCode.Float32) return float32.sourceAlpha(alpha);
    return rgba8.sourceAlpha(alpha);
  }

  weigh(sourceAlpha: v128, coverage: v128): v128 {
    if (this.code === FormatCode.Rgba16) return rgba16.weigh(sourceAlpha, coverage);
    if (this.code >= FormatCode.Float32) return float32.weigh(sourceAlpha, coverage);
    return rgba8.weigh(sourceAlpha, coverage);
  }

  blend(blend: BlendCode, pixels: v128, source: v128, weight: v128): v128 {
    if (this.code === FormatCode.Rgba8) return applyBlend(blend, rgba8, pixels, source, weight);
    if (this.code === FormatCode.Gray8) return applyBlend(blend, gray8, pixels, source, weight);
    if (this.code === FormatCode.Rgba16) return applyBlend(blend, rgba16, pixels, source, weight);
    return applyBlend(blend, float32, pixels, source, weight);
  }

  ofQuad(sourceAlpha: v128, weights: v128): v128 {
    return this.code >= FormatCode.Float32 ? float32.ofQuad(sourceAlpha, weights) : weights;
  }

  quad(blend: BlendCode, at: usize, source: v128, weight: v128, count: i32): void {
    if (this.code === FormatCode.Rgba8) rgba8.quad(blend, at, source, weight, count);
    else if (this.code === FormatCode.Gray8) gray8.quad(blend, at, source, weight, count);
    else if (this.code === FormatCode.Rgba16) rgba16.quad(blend, at, source, weight, count);
    else if (this.code === FormatCode.Rgba32f) rgba32f.quad(blend, at, source, weight, count);
    else float32.quad(blend, at, source, weight, count);
  }
}
