// Stores a pixel and its three mirror images straight into the framebuffer, for a paint that replaces pixels.
import { Band } from "../records/band";
import { Command } from "../records/command";

/** `Pixel` is an integer or a vector of a pixel's size. */
@unmanaged
export class Mirrors<Pixel> {
  source: v128;
  /** The clip's top left pixel, and its size. */
  corner: usize;
  width: u32;
  height: u32;
  rowBytes: i32;
  /** The middle pixels of the box, from the corner. A box of even size has two each way. */
  left: i32;
  right: i32;
  top: i32;
  bottom: i32;

  @inline set(band: Band, box: Command, source: v128): void {
    this.source = source;
    this.corner = band.addressOf(band.left, band.clipTop);
    this.width = band.right - band.left;
    this.height = band.clipBottom - band.clipTop;
    this.rowBytes = band.surfaceWidth << band.pixelShift;
    this.left = ((box.left + box.right) >> 1) - band.left;
    this.right = ((box.left + box.right + 1) >> 1) - band.left;
    this.top = ((box.top + box.bottom) >> 1) - band.clipTop;
    this.bottom = ((box.top + box.bottom + 1) >> 1) - band.clipTop;
  }

  /** It reads all that it needs first, as the engine would read each field again after a store. */
  @inline visit(x: i32, y: i32): void {
    const pixel = load<Pixel>(changetype<usize>(this));
    const left = <u32>(this.left - x);
    const right = <u32>(this.right + x);
    const top = <u32>(this.top - y);
    const bottom = <u32>(this.bottom + y);
    const width = this.width;
    const height = this.height;
    const above = this.corner + top * this.rowBytes;
    const below = this.corner + bottom * this.rowBytes;
    if (top < height) {
      if (left < width) store<Pixel>(above + left * sizeof<Pixel>(), pixel);
      if (right < width) store<Pixel>(above + right * sizeof<Pixel>(), pixel);
    }
    if (bottom < height) {
      if (left < width) store<Pixel>(below + left * sizeof<Pixel>(), pixel);
      if (right < width) store<Pixel>(below + right * sizeof<Pixel>(), pixel);
    }
  }
}
