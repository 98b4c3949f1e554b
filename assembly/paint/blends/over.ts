/** Source-over: pixels move towards the opaque colour, by its alpha. */
@unmanaged
export class Over {
  @inline get keepsOpaque(): bool {
    return true;
  }

  @inline get replacingAlpha(): f32 {
    return 255;
  }

  @inline source<Format>(format: Format, color: i32, _alpha: f32): v128 {
    return format.source(color, 255);
  }

  @inline strength<Format>(format: Format, alpha: f32): v128 {
    return format.strength(alpha);
  }

  @inline apply<Format>(format: Format, pixels: v128, source: v128, weight: v128): v128 {
    return format.mix(pixels, source, weight);
  }
}
