// One number a pixel. A colour is that number's bits, and weights are from 0 to 1.

import type { PixelStore, Pixels } from "../store";

const { fround } = Math;
const value = new Float32Array(1);
const bits = new Uint32Array(value.buffer);

/** Adding 0 turns −0 into 0. The kernel blends whole vectors, and would not keep a stored −0. */
export function bitsOf(number: number): number {
  value[0] = fround(number) + 0;
  return bits[0];
}

export function numberOf(color: number): number {
  bits[0] = color;
  return value[0];
}

export class Float32 implements PixelStore {
  private source = 0.5;
  private sourceAlpha = 0.5;

  constructor(private readonly values: Pixels) {}

  setPaint(color: number, _alpha: number, sourceAlpha: number): void {
    this.source = numberOf(color);
    this.sourceAlpha = fround(sourceAlpha / 255);
  }

  fill(start: number, end: number): void {
    this.values.fill(this.source, start, end);
  }

  mix(start: number, end: number, coverage: number): void {
    const { values, source } = this;
    const weight = this.weigh(coverage);
    const rest = fround(1 - weight);
    for (let at = start; at < end; at++) {
      const isSource = rest === 0 || values[at] === source;
      values[at] = isSource ? source : fround(values[at] * rest) + fround(source * weight);
    }
  }

  add(start: number, end: number, coverage: number): void {
    const amount = fround(this.source * this.weigh(coverage));
    for (let at = start; at < end; at++) this.values[at] += amount;
  }

  private weigh(coverage: number): number {
    return fround(this.sourceAlpha * fround(coverage * fround(1 / 255)));
  }
}
