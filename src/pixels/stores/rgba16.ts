// Four premultiplied channels from 0 to FULL. Weights are in 32768ths.

import { nearestInt, nearestInt32 } from "../floats";
import type { PixelStore, Pixels } from "../store";

const { fround, max, min } = Math;
const FULL = 32767;

export class Rgba16 implements PixelStore {
  private readonly source = new Uint16Array(4);
  private readonly sourcePixel = new BigUint64Array(this.source.buffer);
  private readonly pixels: BigUint64Array;
  private readonly channels: Uint16Array;
  // The sourceAlpha is 255·whole + rest.
  private whole = 0;
  private rest = 0;

  constructor({ buffer, byteOffset, length }: Pixels) {
    this.channels = new Uint16Array(buffer, byteOffset, length);
    this.pixels = new BigUint64Array(buffer, byteOffset, length / 4);
  }

  setPaint(color: number, alpha: number, sourceAlpha: number): void {
    const scale = fround(alpha * fround(FULL / 65025));
    for (let channel = 0; channel < 4; channel++) {
      const level = ((color | 255) >>> (24 - 8 * channel)) & 255;
      this.source[channel] = nearestInt32(level * scale);
    }
    const weight = nearestInt(sourceAlpha * (32768 / 255));
    this.whole = (weight / 255) | 0;
    this.rest = weight % 255;
  }

  fill(start: number, end: number): void {
    this.pixels.fill(this.sourcePixel[0], start, end);
  }

  mix(start: number, end: number, coverage: number): void {
    const { channels, source } = this;
    const weight = this.weigh(coverage);
    for (let at = 4 * start; at < 4 * end; at++)
      channels[at] += ((source[at & 3] - channels[at]) * weight + 16384) >> 15;
  }

  add(start: number, end: number, coverage: number): void {
    const { channels, source } = this;
    const weight = this.weigh(coverage);
    for (let at = 4 * start; at < 4 * end; at++)
      channels[at] = min(channels[at] + ((source[at & 3] * weight + 16384) >> 15), FULL);
  }

  max(start: number, end: number, coverage: number): void {
    const { channels, source } = this;
    const weight = this.weigh(coverage);
    for (let at = 4 * start; at < 4 * end; at++)
      channels[at] = max(channels[at], (source[at & 3] * weight + 16384) >> 15);
  }

  private weigh(coverage: number): number {
    return coverage * this.whole + ((coverage * (this.rest + 1)) >> 8);
  }
}
