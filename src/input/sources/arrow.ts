// apache-arrow's Vector and flechette's Column. Both keep the buffers and the type numbers of the Arrow
// format, so neither library is needed to read them.

import { Decimals, Multiples, numbersIn, Quotients } from "./integers";
import type { Chunk, List, NumberArray } from "./source";
import { Numbers, withoutBigInt } from "./source";

/** The numbers of the Arrow format. */
export enum TypeId {
  Dictionary = -1,
  Int = 2,
  Float = 3,
  Utf8 = 5,
  Decimal = 7,
  Date = 8,
  Time = 9,
  Timestamp = 10,
  Duration = 18,
}

const NESTED_TYPES: Record<number, string> = {
  12: "List",
  13: "Struct",
  14: "Union",
  16: "FixedSizeList",
  17: "Map",
  21: "LargeList",
  25: "ListView",
  26: "LargeListView",
};
const HALF_PRECISION = 0;
const DAYS = 0;
const MS_PER_DAY = 86_400_000;

interface ArrowType {
  typeId: number;
  precision: number;
  unit: number;
  bitWidth: number;
  scale: number;
}

/** Where two names stand, the first is apache-arrow's and the second flechette's. */
export interface ArrowBatch {
  length: number;
  nullCount: number;
  values: ArrayBufferView;
  /** A bit for each row that is not null. */
  nullBitmap?: Uint8Array;
  validity?: Uint8Array | null;
  /** The first row's bit. `values` and `valueOffsets` start at that row already. */
  offset?: number;
  valueOffsets?: Int32Array;
  offsets: Int32Array;
  dictionary: Arrow;
}

export interface Arrow {
  length: number;
  type: ArrowType;
  data: ArrowBatch[];
  get(row: number): unknown;
}

export function isArrow(given: object): given is Arrow {
  const { data, type, get } = given as Arrow;
  return Array.isArray(data) && typeof type?.typeId === "number" && typeof get === "function";
}

/** Numbers are read from their buffers. Any other type is left to the library, a row at a time. */
export function arrowSource(arrow: Arrow, name: string): List {
  const nested = NESTED_TYPES[arrow.type.typeId];
  if (nested)
    throw new TypeError(
      `${name} must have one value in each row, but is an Arrow column of type ${nested}`,
    );
  const read = readerOf(arrow.type);
  return read ? new Batches(arrow, ({ values }) => read(values)) : new ArrowList(arrow);
}

/** Dates and timestamps become milliseconds, as they do in both libraries. */
function readerOf(type: ArrowType): ((values: ArrayBufferView) => Numbers) | undefined {
  const { typeId, precision, unit, bitWidth, scale } = type;
  if (typeId === TypeId.Float) return precision === HALF_PRECISION ? undefined : numbersIn;
  if (typeId === TypeId.Decimal) return (values) => new Decimals(values, bitWidth, scale);
  if (typeId === TypeId.Date && unit === DAYS)
    return (values) => new Multiples(numbersIn(values), MS_PER_DAY);
  // The units are seconds, milliseconds, microseconds and nanoseconds.
  if (typeId === TypeId.Timestamp && unit === 0)
    return (values) => new Multiples(numbersIn(values), 1000);
  if (typeId === TypeId.Timestamp && unit > 1)
    return (values) => new Quotients(values, 1000 ** (unit - 1));
  const plain = [TypeId.Int, TypeId.Date, TypeId.Time, TypeId.Timestamp, TypeId.Duration];
  return plain.includes(typeId) ? numbersIn : undefined;
}

export class ArrowList implements List {
  readonly length: number;

  constructor(readonly arrow: Arrow) {
    this.length = arrow.length;
  }

  at(row: number): unknown {
    return withoutBigInt(this.arrow.get(row));
  }
}

interface Part {
  numbers: Numbers;
  /** Its rows of the whole column. */
  start: number;
  end: number;
  /** A batch with no nulls has none. A row's bit is `bitShift` on from its number in the column. */
  validity: Uint8Array | undefined;
  bitShift: number;
}

/** The batches of a column, end to end, with NaN for their nulls. */
export class Batches extends Numbers {
  override readonly isNarrow: boolean;
  override readonly views: readonly ArrayBufferView[];
  readonly #parts: Part[] = [];

  constructor(
    private readonly arrow: Arrow,
    read: (batch: ArrowBatch) => Numbers,
  ) {
    super(arrow.length);
    let start = 0;
    for (const batch of arrow.data) {
      if (batch.length === 0) continue;
      const validity =
        batch.nullCount > 0 ? (batch.nullBitmap ?? batch.validity ?? undefined) : undefined;
      const bitShift = (batch.offset ?? 0) - start;
      this.#parts.push({
        numbers: read(batch),
        start,
        end: start + batch.length,
        validity,
        bitShift,
      });
      start += batch.length;
    }
    this.isNarrow = this.#parts.every(({ numbers }) => numbers.isNarrow);
    this.views = this.#parts.flatMap(({ numbers }) => numbers.views);
  }

  numberAt(row: number): number {
    const { numbers, start, validity, bitShift } = this.#partWith(row);
    return validity && isNull(validity, row + bitShift) ? NaN : numbers.numberAt(row - start);
  }

  /** A value that is no number is the library's to tell, as a null or a name. */
  override at(row: number): unknown {
    const number = this.numberAt(row);
    return Number.isNaN(number) ? this.arrow.get(row) : number;
  }

  override load(into: NumberArray, at: number, { picked, first, count }: Chunk): void {
    const last = first + count;
    for (let from = first, to = first; from < last; from = to) {
      const part = this.#partWith(picked ? picked[from] : from);
      const { start, end } = part;
      if (picked) while (to < last && picked[to] >= start && picked[to] < end) to++;
      else to = Math.min(last, end);
      const chunk = { picked, first: from, count: to - from };
      part.numbers.load(into, at + from - first, chunk, start);
      if (part.validity) markNulls(into, at + from - first, chunk, part.validity, part.bitShift);
    }
  }

  #partWith(row: number): Part {
    const parts = this.#parts;
    let low = 0;
    for (let high = parts.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (row < parts[middle].end) high = middle;
      else low = middle + 1;
    }
    return parts[low];
  }
}

function isNull(validity: Uint8Array, bit: number): boolean {
  return ((validity[bit >>> 3] >> (bit & 7)) & 1) === 0;
}

function markNulls(
  into: NumberArray,
  at: number,
  { picked, first, count }: Chunk,
  validity: Uint8Array,
  bitShift: number,
): void {
  for (let row = 0; row < count; row++) {
    const bit = (picked ? picked[first + row] : first + row) + bitShift;
    // Most bytes have no null.
    if (!picked && validity[bit >>> 3] === 255) row += 7 - (bit & 7);
    else if (isNull(validity, bit)) into[at + row] = NaN;
  }
}
