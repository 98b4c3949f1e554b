/** The colour is added, scaled by its alpha. */
@unmanaged
export class Add {
  @inline get keepsOpaque(): bool {
    return true;
  }

  @inline get replacingAlpha(): f32 {
    return Infinity;
  }

  @inline source<Format>(format: Format, color: i32, _alpha: f32): v128 {
    return format.source(color, 255);
  }

  @inline strength<Format>(format: Format, alpha: f32): v128 {
    return format.strength(alpha);
  }

  @inline apply<Format>(format: Format, pixels: v128, source: v128, weight: v128): v128 {
    return format.add(pixels, source, weight);
  }
}
