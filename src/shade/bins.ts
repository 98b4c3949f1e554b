// Groups values by their leading bits, so that a scale is worked out once a bin, and not once a pixel.

export interface Interval {
  low: number;
  high: number;
}

const BIN_BITS = 16;
const MAGNITUDE = 0x7fffffff;
const INFINITE = 0x7f800000;

const float = new Float32Array(1);
const word = new Int32Array(float.buffer);

/** A float's bits as an integer that sorts as the float does. It is its own inverse. */
const ordered = (bits: number): number => bits ^ ((bits >> 31) >>> 1);

function keyOf(value: number): number {
  float[0] = value;
  return ordered(word[0]);
}

function valueAt(key: number): number {
  word[0] = ordered(key);
  return float[0];
}

const bitsOf = ({ buffer, byteOffset, length }: Float32Array): Int32Array =>
  new Int32Array(buffer, byteOffset, length);

/** The least and greatest value that is finite and not zero. */
export function rangeOf(values: Float32Array): Interval {
  const words = bitsOf(values);
  let low = MAGNITUDE;
  let high = ~MAGNITUDE;
  for (let at = 0; at < words.length; at++) {
    const key = ordered(words[at]);
    if (key >= low && key <= high) continue;
    const magnitude = words[at] & MAGNITUDE;
    if (magnitude === 0 || magnitude >= INFINITE) continue;
    if (key < low) low = key;
    if (key > high) high = key;
  }
  return low > high ? { low: 1, high: 1 } : { low: valueAt(low), high: valueAt(high) };
}

/** Bin 0 has all that is below the range, and the last bin its top and all above. */
export class Bins {
  readonly count: number;
  readonly #lowKey: number;
  readonly #highKey: number;
  readonly #shift: number;

  constructor(readonly range: Interval) {
    this.#lowKey = keyOf(range.low);
    this.#highKey = keyOf(range.high);
    const span = this.#highKey - this.#lowKey;
    this.#shift = Math.max(32 - Math.clz32(span) - BIN_BITS, 0);
    this.count = (span >>> this.#shift) + 3;
  }

  /** The value in the middle of a bin. */
  valueIn(bin: number): number {
    const key = this.#lowKey + (bin - 1) * (1 << this.#shift) + ((1 << this.#shift) >> 1);
    return bin <= 1 ? this.range.low : valueAt(Math.min(key, this.#highKey));
  }

  histogram(values: Float32Array): Int32Array {
    const words = bitsOf(values);
    const counts = new Int32Array(this.count);
    const [low, high, shift, last] = [this.#lowKey, this.#highKey, this.#shift, this.count - 1];
    for (let at = 0; at < words.length; at++)
      if (isShown(words[at])) counts[binOf(words[at], low, high, shift, last)]++;
    return counts;
  }

  /** Gives each value the entry of its bin. Zeros are left alone. */
  lookUp(values: Float32Array, table: Int32Array, out: Int32Array): void {
    const words = bitsOf(values);
    const [low, high, shift, last] = [this.#lowKey, this.#highKey, this.#shift, this.count - 1];
    for (let at = 0; at < words.length; at++)
      if (isShown(words[at])) out[at] = table[binOf(words[at], low, high, shift, last)];
  }
}

/** Neither zero nor NaN. */
const isShown = (bits: number): boolean => (((bits & MAGNITUDE) - 1) & MAGNITUDE) < INFINITE;

function binOf(bits: number, low: number, high: number, shift: number, last: number): number {
  const key = ordered(bits);
  return key >= high ? last : key < low ? 0 : (((key - low) >>> shift) + 1) | 0;
}
