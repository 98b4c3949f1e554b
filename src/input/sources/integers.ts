// Integers of more than 32 bits. They are read as words, since making a bigint for each is slow.
import type { Chunk, NumberArray, TypedValues } from "./source";
import { Numbers, TypedNumbers } from "./source";

const WORD = 2 ** 32;

function wordsOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Int32Array {
  return new Int32Array(buffer, byteOffset, byteLength >>> 2);
}

export function isBig(values: ArrayBufferView): values is BigInt64Array {
  return (values as BigInt64Array)[Symbol.toStringTag]?.startsWith("Big") === true;
}

/** A typed array of any type. */
export function numbersIn(values: ArrayBufferView): Numbers {
  return isBig(values) ? new Int64Numbers(values) : new TypedNumbers(values as TypedValues);
}

/** Each value is the float that is nearest to its integer. */
class Int64Numbers extends Numbers {
  readonly #words: Int32Array;
  readonly #isSigned: boolean;

  constructor(values: BigInt64Array) {
    super(values.length, [values]);
    this.#words = wordsOf(values);
    this.#isSigned = values[Symbol.toStringTag] === "BigInt64Array";
  }

  numberAt(row: number): number {
    return joined(this.#words, row, this.#isSigned);
  }

  override load(into: NumberArray, at: number, { picked, first, count }: Chunk, start = 0): void {
    const words = this.#words;
    const isSigned = this.#isSigned;
    for (let place = first; place < first + count; place++)
      into[at++] = joined(words, (picked ? picked[place] : place) - start, isSigned);
  }
}

function joined(words: Int32Array, row: number, isSigned: boolean): number {
  const high = words[2 * row + 1];
  return (isSigned ? high : high >>> 0) * WORD + (words[2 * row] >>> 0);
}

export class Multiples extends Numbers {
  constructor(
    private readonly numbers: Numbers,
    private readonly factor: number,
  ) {
    super(numbers.length, numbers.views);
  }

  numberAt(row: number): number {
    return this.factor * this.numbers.numberAt(row);
  }
}

/** Signed 64-bit integers over a divisor of up to a million. The whole part and the rest are found apart, so neither loses a digit. */
export class Quotients extends Numbers {
  readonly #words: Int32Array;

  constructor(
    values: ArrayBufferView,
    private readonly divisor: number,
  ) {
    super(values.byteLength / 8, [values]);
    this.#words = wordsOf(values);
  }

  numberAt(row: number): number {
    const { divisor } = this;
    const high = this.#words[2 * row + 1];
    const upper = Math.floor(high / divisor);
    const lower = (high - upper * divisor) * WORD + (this.#words[2 * row] >>> 0);
    // A negative quotient is rounded up, towards 0.
    const whole = high < 0 ? Math.ceil(lower / divisor) : Math.floor(lower / divisor);
    return upper * WORD + whole + (lower - whole * divisor) / divisor;
  }
}

/** Signed integers of `bits` bits, of which the last `scale` digits are the fraction. */
export class Decimals extends Numbers {
  readonly #words: Int32Array;
  readonly #size: number;
  readonly #unit: bigint;

  constructor(
    values: ArrayBufferView,
    bits: number,
    private readonly scale: number,
  ) {
    super(Math.floor((8 * values.byteLength) / bits), [values]);
    this.#words = wordsOf(values);
    this.#size = bits / 32;
    this.#unit = 10n ** BigInt(Math.abs(scale));
  }

  numberAt(row: number): number {
    const unit = this.#unit;
    let at = (row + 1) * this.#size - 1;
    let integer = BigInt(this.#words[at]);
    while (at > row * this.#size) integer = (integer << 32n) + BigInt(this.#words[--at] >>> 0);
    if (this.scale < 0) return Number(integer * unit);
    if (this.#size === 1) return Number(integer) / Number(unit);
    return Number(integer / unit) + Number(integer % unit) / Number(unit);
  }
}
