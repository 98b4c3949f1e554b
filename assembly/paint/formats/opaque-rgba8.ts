import { PlainBytes } from "./bytes";
import { Rgba8 } from "./rgba8";

/** Rgba8 where the pixels and the source are known to be opaque. It gives the same bytes. */
@unmanaged
export class OpaqueRgba8 extends PlainBytes {
  @inline get pixelShift(): i32 {
    return 2;
  }

  @inline source(color: i32, alpha: f32): v128 {
    return changetype<Rgba8>(0).source(color, alpha);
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
    v128.store(to, blend.apply<OpaqueRgba8>(this, v128.load(from), source, weight));
  }
}
