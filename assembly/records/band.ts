import { BAND_PIXELS, BlendCode, FormatCode, MAX_BAND_ROWS } from "./layout";

const CACHED_BYTES = 16 << 20;

/** A framebuffer, its clip, and the rows being painted. Right and bottom bounds are exclusive. */
@unmanaged
export class Band {
  pixels: usize;
  surfaceWidth: i32;
  format: FormatCode;
  /** log2 of the bytes in a pixel. */
  pixelShift: i32;
  blend: BlendCode;
  left: i32;
  right: i32;
  clipTop: i32;
  clipBottom: i32;
  /** log2 of the rows in a band. */
  rowShift: i32;
  top: i32;
  bottom: i32;
  /** The address after the band. */
  end: usize;
  /** Whether every pixel of the band is known to be opaque. */
  isOpaque: bool;

  setClip(left: i32, top: i32, right: i32, bottom: i32): void {
    this.left = left;
    this.right = right;
    this.clipTop = top;
    this.clipBottom = bottom;
    // Pixels of more than four bytes get fewer rows, so that the band still fits the cache.
    const pixelBits = ctz(BAND_PIXELS) - max(this.pixelShift - 2, 0);
    const fitting = pixelBits - (32 - clz(right - left - 1));
    this.rowShift = min(max(fitting, 2), ctz(MAX_BAND_ROWS));
  }

  /** The number of the band that holds row `y`, or is nearest to it. */
  @inline indexOf(y: i32): i32 {
    return (min(max(y, this.clipTop), this.clipBottom - 1) - this.clipTop) >> this.rowShift;
  }

  /** Moves to the band that starts at row `top`. */
  @inline enter(top: i32): void {
    this.top = top;
    this.bottom = min(top + (1 << this.rowShift), this.clipBottom);
    this.end = this.addressOf(0, this.bottom);
    this.isOpaque = false;
  }

  /** Whether the clip's rows mostly stay in the last level of cache. */
  @inline get staysInCache(): bool {
    return (this.clipBottom - this.clipTop) * this.surfaceWidth <= CACHED_BYTES >> this.pixelShift;
  }

  /** A stamp cannot be clipped at the sides, and its last vector must end within the row. */
  @inline get lastStampColumn(): i32 {
    return min(this.right - 1, this.surfaceWidth - (16 >> this.pixelShift));
  }

  @inline addressOf(x: i32, y: i32): usize {
    return this.pixels + ((y * this.surfaceWidth + x) << this.pixelShift);
  }

  /**
   * Another thread may own the next band, so a painter must not write there,
   * even to put back what it read.
   */
  @inline assertOwns(address: usize, bytes: i32): void {
    if (ASC_NO_ASSERT) return;
    assert(
      address >= this.addressOf(0, this.top) && address + bytes <= this.end,
      "a painter stored outside its band",
    );
  }
}
