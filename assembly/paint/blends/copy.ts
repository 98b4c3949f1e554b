/** Pixels move all the way to the colour, alpha included. */
@unmanaged
export class Copy {
  @inline get keepsOpaque(): bool {
    return false;
  }

  @inline get replacingAlpha(): f32 {
    return 0;
  }

  @inline source<Format>(format: Format, color: i32, alpha: f32): v128 {
    return format.source(color, alpha);
  }

  @inline strength<Format>(format: Format, _alpha: f32): v128 {
    return format.strength(255);
  }

  @inline apply<Format>(format: Format, pixels: v128, source: v128, weight: v128): v128 {
    return format.mix(pixels, source, weight);
  }
}
