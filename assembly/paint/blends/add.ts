/** The colour is added, scaled by its alpha. */
@unmanaged
export class Add {
  @inline get storesAlpha(): bool {
    return false;
  }

  @inline get replacingAlpha(): f32 {
    return Infinity;
  }

  @inline apply<Format>(format: Format, pixels: v128, source: v128, weight: v128): v128 {
    return format.add(pixels, source, weight);
  }
}
