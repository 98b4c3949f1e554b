// One of the caller's columns: how it is checked, and how its rows are read.
import { COLUMN_ROWS } from "../../assembly/records/layout";
import type { Range } from "../core/check";
import { checkNumber } from "../core/check";
import type { Scanner, Summary } from "./scanner";
import { numbersIn } from "./sources/integers";
import type { Chunk, List, NumberArray } from "./sources/source";
import { FEW_ROWS, IndexedList, Numbers } from "./sources/source";

let spareNumbers: Float64Array | undefined;
let spareRows: Uint32Array | undefined;

export function isMissing(value: unknown): boolean {
  return typeof value === "number"
    ? !Number.isFinite(value)
    : value === null || value === undefined;
}

/** Up to COLUMN_ROWS places in the order of drawing, as rows of the columns. They are valid until the next call. */
export function rowsAt(rows: Column | undefined, places: Chunk): Chunk {
  if (!rows) return places;
  spareRows ??= new Uint32Array(COLUMN_ROWS);
  rows.load(spareRows, 0, places);
  return { picked: spareRows, first: 0, count: places.count };
}

export function rowIn({ picked, first }: Chunk, offset: number): number {
  return picked ? picked[first + offset] : first + offset;
}

/** A column of numbers. */
export class Column {
  /** The extremes of the checked values. */
  least = Infinity;
  most = -Infinity;
  hasFraction = false;
  #hasMissing = false;

  constructor(
    public source: List,
    readonly name: string,
    readonly range: Range,
    readonly skipsMissing: boolean,
  ) {}

  get length(): number {
    return this.source.length;
  }

  /** Whether a 32-bit float holds each value exactly. */
  get isNarrow(): boolean {
    return this.source instanceof Numbers && this.source.isNarrow;
  }

  /** Whether the check has met a row to skip. */
  get hasMissing(): boolean {
    return this.#hasMissing;
  }

  /** Throws at the first bad value, from place `first` on. With `rows`, which must have been checked, it looks only at those. */
  check(scanner: Scanner, rows?: Column, first = 0): void {
    const { source } = this;
    const { length } = rows ?? source;
    for (let from = first; from < length; from += COLUMN_ROWS) {
      const count = Math.min(length - from, COLUMN_ROWS);
      const chunk = rowsAt(rows, { picked: undefined, first: from, count });
      const isScanned = source instanceof Numbers && count > FEW_ROWS;
      if (isScanned && this.#accept(scanner.summarize(source, chunk))) continue;
      for (let offset = 0; offset < count; offset++) this.#checkRow(rowIn(chunk, offset));
    }
  }

  /** Loads up to COLUMN_ROWS checked rows, from an index of an array. */
  load(into: NumberArray, at: number, rows: Chunk): void {
    this.loadNumbers(into, at, rows);
  }

  /** Lists the offsets in a chunk of the rows that are not missing, and returns how many they are. */
  listPresent(rows: Chunk, offsets: Uint32Array): number {
    const numbers = this.numbersOf(rows);
    const least = this.leastPresent;
    let count = 0;
    for (let offset = 0; offset < rows.count; offset++) {
      offsets[count] = offset;
      count += +(numbers[offset] >= least) & +(numbers[offset] <= Number.MAX_VALUE);
    }
    return count;
  }

  /** Checks a row. A missing value is NaN, if that is allowed. */
  valueAt(row: number): number {
    const value = this.source.at(row);
    return this.skipsMissing && isMissing(value) ? NaN : this.checkValue(value, row);
  }

  /** Makes the column independent of the caller's buffers. With `rows`, it keeps only those, in that order. */
  detach(rows?: Column): void {
    const { source } = this;
    const { length } = rows ?? source;
    const numbers =
      source instanceof Numbers && new (source.isNarrow ? Float32Array : Float64Array)(length);
    const values: unknown[] = [];
    for (let first = 0; first < length; first += COLUMN_ROWS) {
      const chunk = rowsAt(rows, {
        picked: undefined,
        first,
        count: Math.min(length - first, COLUMN_ROWS),
      });
      if (numbers) source.load(numbers, first, chunk);
      else
        for (let offset = 0; offset < chunk.count; offset++)
          values.push(source.at(rowIn(chunk, offset)));
    }
    this.source = numbers ? numbersIn(numbers) : new IndexedList(values);
  }

  /** A lesser number is missing. */
  protected get leastPresent(): number {
    return -Number.MAX_VALUE;
  }

  protected checkValue(value: unknown, row: number): number {
    return checkNumber(value, this.name, this.range, row);
  }

  protected loadNumbers(into: NumberArray, at: number, rows: Chunk): void {
    const { source } = this;
    if (source instanceof Numbers) source.load(into, at, rows);
    else
      for (let offset = 0; offset < rows.count; offset++)
        into[at + offset] = this.valueAt(rowIn(rows, offset));
  }

  /** The array is valid until the next call, on any column. */
  protected numbersOf(rows: Chunk): Float64Array {
    spareNumbers ??= new Float64Array(COLUMN_ROWS);
    this.loadNumbers(spareNumbers, 0, rows);
    return spareNumbers;
  }

  #accept({ least, most, hasFraction, hasNonFinite }: Summary): boolean {
    const { min, max, isInteger } = this.range;
    if (
      least < min ||
      most > max ||
      (isInteger && hasFraction) ||
      (hasNonFinite && !this.skipsMissing)
    )
      return false;
    this.least = Math.min(this.least, least);
    this.most = Math.max(this.most, most);
    this.hasFraction ||= hasFraction;
    this.#hasMissing ||= hasNonFinite;
    return true;
  }

  #checkRow(row: number): void {
    const value = this.valueAt(row);
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
    if (Number.isNaN(value)) this.#hasMissing = true;
    else if (!Number.isInteger(value)) this.hasFraction = true;
  }
}
