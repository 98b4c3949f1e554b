// What each blend does. The functions take a BlendCode, and fold away where that is a constant.
import { Band } from "../records/band";
import { BlendCode } from "../records/layout";

/** Whether the source has the paint's alpha. If not, it is opaque, and is weighted by that alpha. */
@inline
export function storesAlpha(blend: BlendCode): bool {
  return blend === BlendCode.Copy;
}

/** Whether the source is zeros in place of the paint's colour. */
@inline
export function erases(blend: BlendCode): bool {
  return blend === BlendCode.Erase;
}

/** From this alpha on, a paint replaces the pixels that it wholly covers. */
@inline
export function replacingAlpha(blend: BlendCode): f32 {
  if (blend === BlendCode.Over || blend === BlendCode.Erase) return 255;
  return blend === BlendCode.Copy ? 0 : Infinity;
}

@inline
export function applyBlend<Format>(
  blend: BlendCode,
  format: Format,
  pixels: v128,
  source: v128,
  weight: v128,
): v128 {
  if (blend === BlendCode.Add) return format.add(pixels, source, weight);
  if (blend === BlendCode.Max) return format.max(pixels, source, weight);
  return format.mix(pixels, source, weight);
}

// A painter is compiled for one of these types. Each is a view of the band.

@unmanaged
export class Over {
  @inline get code(): BlendCode {
    return BlendCode.Over;
  }
}

@unmanaged
export class Add {
  @inline get code(): BlendCode {
    return BlendCode.Add;
  }
}

@unmanaged
export class AnyBlend {
  @inline get code(): BlendCode {
    return changetype<Band>(this).blend;
  }
}
