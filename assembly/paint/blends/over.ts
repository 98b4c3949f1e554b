/** Source-over: pixels move towards the opaque colour, by its alpha. */
@unmanaged
export class Over {
  /** Whether the source has the paint's alpha. If not, it is opaque, and alpha is the sourceAlpha. */
  @inline get storesAlpha(): bool {
    return false;
  }

  @inline get replacingAlpha(): f32 {
    return 255;
  }

  @inline apply<Format>(format: Format, pixels: v128, source: v128, weight: v128): v128 {
    return format.mix(pixels, source, weight);
  }
}
