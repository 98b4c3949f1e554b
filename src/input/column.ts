// One of the caller's arrays: how it is checked, and how its rows are read.
import { COLUMN_ROWS } from "../../assembly/records/layout";
import { checkNumber, type Range } from "../core/check";
import { plainScanner, type Scanner, type Summary, type TypedValues } from "./scanner";

export type Values = TypedValues | ArrayLike<unknown>;
export type NumberArray = Float32Array | Float64Array | Uint32Array;

/** Up to this many rows, a plain loop is done before the engine's own routines have started. */
export const FEW_ROWS = 32;

let gathered: Float64Array | undefined;

export function isTyped(values: unknown): values is TypedValues {
  return ArrayBuffer.isView(values);
}

export function isColumn(values: unknown): values is Values {
  if (typeof values !== "object" || values === null) return false;
  const { length } = values as Values;
  const isBig = isTyped(values) && typeof values[0] === "bigint";
  return Number.isInteger(length) && length >= 0 && !isBig;
}

export function isMissing(value: unknown): boolean {
  return typeof value === "number"
    ? !Number.isFinite(value)
    : value === null || value === undefined;
}

/** A column of numbers. */
export class Column {
  /** The extremes of the checked values. */
  least = Infinity;
  most = -Infinity;
  hasFraction = false;
  #hasMissing = false;

  constructor(
    public values: Values,
    readonly name: string,
    readonly range: Range,
    readonly skipsMissing: boolean,
  ) {}

  /** Throws at the first bad value, from row `first` on. */
  check(scanner: Scanner, first = 0): void {
    const { values } = this;
    if (!isTyped(values)) {
      for (let row = first; row < values.length; row++) this.#checkRow(row);
      return;
    }
    for (let from = first; from < values.length; from += COLUMN_ROWS) {
      const count = Math.min(values.length - from, COLUMN_ROWS);
      const summary = (count > FEW_ROWS ? scanner : plainScanner).summarize(values, from, count);
      if (!this.#accept(summary))
        for (let row = from; row < from + count; row++) this.#checkRow(row);
    }
  }

  /** `check` for only those rows. They must have been checked themselves. */
  checkRows(scanner: Scanner, rows: ArrayLike<number>): void {
    const { values } = this;
    for (let from = 0; from < rows.length; from += COLUMN_ROWS) {
      const count = Math.min(rows.length - from, COLUMN_ROWS);
      // A loop that only gathers has many cache misses under way at once.
      if (isTyped(values) && count > FEW_ROWS) {
        gathered ??= new Float64Array(COLUMN_ROWS);
        for (let at = 0; at < count; at++) gathered[at] = values[rows[from + at]];
        if (this.#accept(scanner.summarize(gathered, 0, count))) continue;
      }
      for (let at = from; at < from + count; at++) this.#checkRow(rows[at]);
    }
  }

  /** Whether the check has met a row to skip. */
  get hasMissing(): boolean {
    return this.#hasMissing;
  }

  isMissingAt(row: number): boolean {
    return isMissing(this.values[row]);
  }

  /** Loads `count` checked rows: those of `rows`, or else those from row `first`. */
  load(
    into: NumberArray,
    at: number,
    rows: Uint32Array | undefined,
    first: number,
    count: number,
  ): void {
    const { values } = this;
    if (!isTyped(values))
      for (let row = 0; row < count; row++)
        into[at + row] = this.valueAt(rows ? rows[row] : first + row);
    else if (rows) for (let row = 0; row < count; row++) into[at + row] = values[rows[row]];
    else if (count > FEW_ROWS) into.set(values.subarray(first, first + count), at);
    else for (let row = 0; row < count; row++) into[at + row] = values[first + row];
  }

  /** Checks a row. A missing value is NaN, if that is allowed. */
  valueAt(row: number): number {
    if (this.skipsMissing && this.isMissingAt(row)) return NaN;
    return this.checkValue(this.values[row], row);
  }

  /** Makes the column independent of the caller's array. With `rows`, it keeps only those, in that order. */
  detach(rows?: ArrayLike<number>): void {
    const { values } = this;
    if (!rows) {
      // Not values.slice(): that of a Node Buffer makes no copy.
      this.values = isTyped(values) ? Uint8Array.prototype.slice.call(values) : Array.from(values);
      return;
    }
    const kept: unknown[] | Float64Array = isTyped(values) ? new Float64Array(rows.length) : [];
    for (let at = 0; at < rows.length; at++) kept[at] = values[rows[at]];
    this.values = kept;
  }

  protected checkValue(value: unknown, row: number): number {
    return checkNumber(value, this.name, this.range, row);
  }

  #allows({ least, most, hasFraction }: Summary): boolean {
    const { min, max, isInteger } = this.range;
    return least >= min && most <= max && !(isInteger && hasFraction);
  }

  #accept(summary: Summary): boolean {
    if (!this.#allows(summary) || (summary.hasNonFinite && !this.skipsMissing)) return false;
    this.least = Math.min(this.least, summary.least);
    this.most = Math.max(this.most, summary.most);
    this.hasFraction ||= summary.hasFraction;
    this.#hasMissing ||= summary.hasNonFinite;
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
