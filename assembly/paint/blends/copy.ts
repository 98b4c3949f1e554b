/** Pixels move all the way to the colour, alpha included. */
@unmanaged
export class Copy {
  @inline get storesAlpha(): bool {
    return true;
  }

  @inline get replacingAlpha(): f32 {
    return 0;
  }

  @inline apply<Format>(format: Format, pixels: v128, source: v128, weight: v128): v128 {
    return format.mix(pixels, source, weight);
  }
}
