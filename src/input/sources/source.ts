// Where a column's values lie. Each kind of source reads the caller's own buffers, a chunk of rows at a time.

import { copyValues } from "../../core/bytes";

export type NumberArray = Float32Array | Float64Array | Uint32Array | Uint16Array;
/** Stands for any typed array of numbers. */
export type TypedValues = Float64Array;

/** `count` rows: those from `first` on, or those that `picked` has from there. */
export interface Chunk {
  picked: Uint32Array | undefined;
  first: number;
  count: number;
}

/** Up to this many rows, a plain loop is done before the engine's own routines have started. */
export const FEW_ROWS = 32;

/** Values of any type, each of which must be checked. */
export interface List {
  readonly length: number;
  /** The value as the caller would see it, but with a number for a bigint. */
  at(row: number): unknown;
}

/** Values that are all numbers, with NaN for one that is missing. */
export abstract class Numbers implements List {
  /** Whether a 32-bit float holds each value exactly. */
  readonly isNarrow: boolean = false;

  /** `views` are the typed arrays that it reads. */
  constructor(
    readonly length: number,
    readonly views: readonly ArrayBufferView[] = [],
  ) {}

  abstract numberAt(row: number): number;

  at(row: number): unknown {
    return this.numberAt(row);
  }

  /** Loads a chunk from an index of an array. The chunk's rows count this source's first as `start`. */
  load(into: NumberArray, at: number, { picked, first, count }: Chunk, start = 0): void {
    for (let place = first; place < first + count; place++)
      into[at++] = this.numberAt((picked ? picked[place] : place) - start);
  }
}

export class TypedNumbers extends Numbers {
  override readonly isNarrow: boolean;

  constructor(readonly values: TypedValues) {
    super(values.length, [values]);
    const type: string = values[Symbol.toStringTag];
    this.isNarrow = values.BYTES_PER_ELEMENT < 4 || type === "Float32Array";
  }

  numberAt(row: number): number {
    return this.values[row];
  }

  override load(into: NumberArray, at: number, { picked, first, count }: Chunk, start = 0): void {
    const { values } = this;
    const from = first - start;
    if (picked)
      for (let row = 0; row < count; row++) into[at + row] = values[picked[first + row] - start];
    else if (count > FEW_ROWS) copyValues(into, at, values.subarray(from, from + count));
    else for (let row = 0; row < count; row++) into[at + row] = values[from + row];
  }
}

export class IndexedList implements List {
  readonly length: number;

  constructor(private readonly values: ArrayLike<unknown>) {
    this.length = values.length;
  }

  at(row: number): unknown {
    return withoutBigInt(this.values[row]);
  }
}

export function withoutBigInt(value: unknown): unknown {
  return typeof value === "bigint" ? Number(value) : value;
}
