// Groups values by their leading bits, so that a scale is worked out once a bin, and not once a pixel.
import { BIN_BITS } from "../../assembly/shade/layout";

export interface Interval {
  low: number;
  high: number;
}

const float = new Float32Array(1);
const word = new Int32Array(float.buffer);

/** It is its own inverse. */
const ordered = (bits: number): number => bits ^ ((bits >> 31) >>> 1);

/** A float's bits as an integer that sorts as the float does. */
export function keyOf(value: number): number {
  float[0] = value;
  return ordered(word[0]);
}

function valueAt(key: number): number {
  word[0] = ordered(key);
  return float[0];
}

/** Bin 0 has all that is below the range, and the last bin its top and all above. */
export class Bins {
  readonly count: number;
  readonly lowKey: number;
  readonly highKey: number;
  /** log2 of the keys in a bin. */
  readonly shift: number;

  constructor(readonly range: Interval) {
    this.lowKey = keyOf(range.low);
    this.highKey = keyOf(range.high);
    const span = this.highKey - this.lowKey;
    this.shift = Math.max(32 - Math.clz32(span) - BIN_BITS, 0);
    this.count = (span >>> this.shift) + 3;
  }

  /** The value in the middle of a bin. */
  valueIn(bin: number): number {
    const key = this.lowKey + (bin - 1) * (1 << this.shift) + ((1 << this.shift) >> 1);
    return bin <= 1 ? this.range.low : valueAt(Math.min(key, this.highKey));
  }

  /** The value in a bin that has the fewest digits in binary. A count is then a whole number. */
  roundestIn(bin: number): number {
    const lastKey = this.lowKey + bin * (1 << this.shift) - 1;
    const key = (lastKey >> this.shift) << this.shift;
    // A negative float's key has its low bits flipped.
    const roundest = key >= 0 ? key : (lastKey + 1 - (1 << this.shift)) | ((1 << this.shift) - 1);
    return valueAt(Math.min(roundest, this.highKey));
  }
}
