// Groups values by their leading bits, so that a scale is worked out once a bin, and not once a pixel.
import { BIN_BITS, EXTRA_BINS } from "../../assembly/shade/layout";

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
  count: number;
  /** Once crowded bins have been split, this has a word for each former bin. The layout explains it. */
  splits: Uint32Array | undefined;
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

  /**
   * One far value makes the bins so wide that all others share a few. So this gives each bin parts in proportion
   * to its count. Returns false if no bin is crowded enough to hide a step of a ramp.
   */
  split(counts: Int32Array): boolean {
    const inner = counts.subarray(1, this.count - 1);
    let total = 0;
    for (let bin = 0; bin < this.count; bin++) total += counts[bin];
    if (!inner.some((count) => count > 1 && 256 * count > total)) return false;
    const splits = new Uint32Array(this.count);
    let first = 0;
    for (let bin = 0; bin < splits.length; bin++) {
      const further = Math.min(
        Math.floor(((inner[bin - 1] ?? 0) / total) * (EXTRA_BINS - 1)),
        (1 << this.shift) - 1,
      );
      splits[bin] = first * EXTRA_BINS + further;
      first += further + 1;
    }
    this.splits = splits;
    this.count = first;
    return true;
  }

  /** The value in the middle of a bin. The bins must not be split. */
  valueIn(bin: number): number {
    const key = this.lowKey + (bin - 1) * (1 << this.shift) + ((1 << this.shift) >> 1);
    return bin <= 1 ? this.range.low : valueAt(Math.min(key, this.highKey));
  }

  /** The value in a bin that has the fewest digits in binary. A count is then a whole number. */
  roundestIn(given: number): number {
    const { splits } = this;
    const bin = splits ? splits.findLastIndex((split) => split < (given + 1) * EXTRA_BINS) : given;
    const parts = splits ? (splits[bin] % EXTRA_BINS) + 1 : 1;
    const part = splits ? given - Math.floor(splits[bin] / EXTRA_BINS) : 0;
    const startOf = (index: number): number =>
      this.lowKey + Math.ceil((bin - 1 + index / parts) * (1 << this.shift));
    return valueAt(
      roundestKey(
        Math.min(startOf(part), this.highKey),
        Math.min(startOf(part + 1) - 1, this.highKey),
      ),
    );
  }
}

function roundestKey(first: number, last: number): number {
  // A negative float's key has its bits flipped.
  if (last < 0) return ~roundestKey(~last, ~first);
  if (first <= 0) return 0;
  const shift = 31 - Math.clz32((first - 1) ^ last);
  return (last >> shift) << shift;
}
