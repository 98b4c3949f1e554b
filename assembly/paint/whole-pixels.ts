// Blends pixels that a shape wholly covers. All of them have one weight, so on opaque bytes most of
// the blend is worked out before the loop, as two terms and a factor. Engines do not do that for us.
// On other formats, a term is simply the source and the factor its alpha.
import { BlendCode } from "../records/layout";
import { applyBlend } from "./blends";
import { AnyFormat } from "./formats/any";
import { mixPremultiplied, premultiply, restOf, scaleBytes } from "./formats/bytes";
import { Gray8 } from "./formats/gray8";
import { Opaque, Rgba8 } from "./formats/rgba8";

@inline
function isOpaqueBytes<Format>(format: Format): bool {
  return format instanceof Rgba8<Opaque> || format instanceof Gray8;
}

@inline
export function wholeTerm<Format>(
  blend: BlendCode,
  format: Format,
  source: v128,
  alpha: v128,
): v128 {
  if (!isOpaqueBytes(format)) return source;
  if (blend === BlendCode.Over) return premultiply(source, 0, alpha);
  return blend === BlendCode.Add ? scaleBytes(source, alpha) : source;
}

@inline
export function wholeOddTerm<Format>(
  blend: BlendCode,
  format: Format,
  source: v128,
  alpha: v128,
): v128 {
  return isOpaqueBytes(format) && blend === BlendCode.Over ? premultiply(source, 8, alpha) : source;
}

@inline
export function wholeFactor<Format>(blend: BlendCode, format: Format, alpha: v128): v128 {
  return isOpaqueBytes(format) && blend === BlendCode.Over ? restOf(alpha) : alpha;
}

@inline
export function blendWhole<Format>(
  blend: BlendCode,
  format: Format,
  pixels: v128,
  term: v128,
  oddTerm: v128,
  factor: v128,
): v128 {
  if (format instanceof AnyFormat) return format.blend(blend, pixels, term, factor);
  if (isOpaqueBytes(format) && blend === BlendCode.Over)
    return mixPremultiplied(pixels, term, oddTerm, factor);
  if (isOpaqueBytes(format) && blend === BlendCode.Add) return i8x16.add_sat_u(pixels, term);
  return applyBlend(blend, format, pixels, term, factor);
}
