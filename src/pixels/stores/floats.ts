// The floating-point formats. Weights are from 0 to 1.

import type { PixelStore, Pixels } from "../store";

const { fround } = Math;
const value = new Float32Array(1);
const bits = new Uint32Array(value.buffer);

/** Adding 0 turns a paint of −0 into 0. */
export function bitsOf(number: number): number {
  value[0] = fround(number) + 0;
  return bits[0];
}

export function numberOf(color: number): number {
  bits[0] = color;
  return value[0];
}

/** As in the kernel, a term of 0 leaves a pixel of −0 as it is. */
function addKeepingZeros(pixel: number, term: number): number {
  return pixel - (0 - fround(term));
}

abstract class FloatStore implements PixelStore {
  /** A value for each channel. Their number is a power of two. */
  protected abstract readonly source: Float32Array;
  protected sourceAlpha = 0;

  constructor(protected readonly values: Pixels) {}

  abstract setPaint(color: number, alpha: number, sourceAlpha: number): void;

  fill(start: number, end: number): void {
    const { values, source } = this;
    const { length } = source;
    if (source.every((channel) => channel === source[0]))
      values.fill(source[0], length * start, length * end);
    else
      for (let at = length * start; at < length * end; at++) values[at] = source[at & (length - 1)];
  }

  mix(start: number, end: number, coverage: number): void {
    const { values, source } = this;
    const { length } = source;
    const weight = this.weigh(coverage);
    const rest = fround(1 - weight);
    for (let at = length * start; at < length * end; at++) {
      const channel = source[at & (length - 1)];
      if (weight === 1) values[at] = channel;
      else if (values[at] !== channel)
        values[at] = addKeepingZeros(fround(values[at] * rest), channel * weight);
    }
  }

  add(start: number, end: number, coverage: number): void {
    const { values, source } = this;
    const { length } = source;
    const weight = this.weigh(coverage);
    for (let at = length * start; at < length * end; at++)
      values[at] = addKeepingZeros(values[at], source[at & (length - 1)] * weight);
  }

  max(start: number, end: number, coverage: number): void {
    const { values, source } = this;
    const { length } = source;
    const weight = this.weigh(coverage);
    for (let at = length * start; weight > 0 && at < length * end; at++) {
      const light = fround(source[at & (length - 1)] * weight);
      if (values[at] < light) values[at] = light;
    }
  }

  private weigh(coverage: number): number {
    return fround(fround(this.sourceAlpha / 255) * fround(coverage * fround(1 / 255)));
  }
}

/** One number a pixel. A colour is that number's bits. */
export class Float32 extends FloatStore {
  protected readonly source = new Float32Array(1);

  setPaint(color: number, _alpha: number, sourceAlpha: number): void {
    this.source[0] = numberOf(color);
    this.sourceAlpha = sourceAlpha;
  }
}

/** Four premultiplied channels, of which opaque white has 1 each. */
export class Rgba32f extends FloatStore {
  protected readonly source = new Float32Array(4);

  setPaint(color: number, alpha: number, sourceAlpha: number): void {
    for (let channel = 0; channel < 4; channel++)
      this.source[channel] = fround((((color | 255) >>> (24 - 8 * channel)) & 255) * alpha) / 65025;
    this.sourceAlpha = sourceAlpha;
  }
}
