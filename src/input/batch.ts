// A batch is checked from end to end before any of it is drawn, then read a stretch at a time.
import { BLOCK_ROWS } from "../../assembly/records/layout";
import { checkNumber, isInRange, mustBe, type Range } from "../core/check";
import type { EllipseColumns, StyleColumns } from "../core/types";
import type { PixelFormat } from "../pixels/formats";
import { checkColor } from "./color";
import { checkDashedWidth } from "./dashes";
import { type Block, createBlock, FIELD, FIELDS, type Field } from "./fields";
import { checkSettings, type Settings } from "./settings";
import { checkTextbookRow } from "./textbook";

/** Stands for any typed array of numbers. */
export type TypedValues = Float64Array;
export type NumberArray = Float32Array | Float64Array | Uint32Array;
export type Values = TypedValues | unknown[];

export interface Batch {
  readonly count: number;
  readonly format: PixelFormat;
  readonly settings: Settings;
  /** For each of FIELDS, the caller's column, or one checked value for all. */
  readonly values: (Values | number)[];
}

export interface ColumnChecker {
  /** The first row that is not in the range, or the length. */
  firstOutOfRange(values: TypedValues, range: Range): number;
}

/** Up to this many rows, a plain loop is done before the engine's own routines have started. */
const FEW_ROWS = 32;

export function checkBatch(
  ellipse: EllipseColumns,
  style: StyleColumns,
  format: PixelFormat,
  checker: ColumnChecker,
): Batch {
  const settings = checkSettings(ellipse, style);
  const values = FIELDS.map((field): Values | number => {
    const owner: Partial<EllipseColumns & StyleColumns> = field.owner === "style" ? style : ellipse;
    const given = field === FIELD.ry && ellipse.ry === undefined ? ellipse.rx : owner[field.name];
    if (given === undefined && field.fallback !== undefined) return field.fallback;
    return isColumn(given, field.name) ? given : checkValue(given, field, format);
  });
  const batch = { count: commonLength(values), format, settings, values };
  for (const field of FIELDS) {
    const column = values[field.index];
    if (typeof column === "number" || (field === FIELD.ry && column === ellipse.rx)) continue;
    checkColumn(column, field, format, checker);
  }
  // Data often has a column of angles that are all 0. As constants, they allow the quicker methods.
  for (const { index } of [FIELD.rotation, FIELD.startAngle, FIELD.endAngle])
    values[index] = constantIfEven(values[index]);
  if (values[FIELD.rotation.index] === 0 && ellipse.rotation !== undefined)
    batch.settings = checkSettings({ ...ellipse, rotation: undefined }, style);
  if (settings.isTextbook) checkTextbookRows(batch);
  const widths = values[FIELD.strokeWidth.index];
  if (settings.dashes && typeof widths === "number") checkDashedWidth(widths, settings.dashes);
  else if (settings.dashes)
    for (let row = 0; row < batch.count; row++)
      checkDashedWidth((widths as TypedValues)[row], settings.dashes, row);
  return batch;
}

function constantIfEven(values: Values | number): Values | number {
  if (typeof values === "number" || values.length === 0) return values;
  for (let row = 1; row < values.length; row++) if (values[row] !== values[0]) return values;
  return values[0] as number;
}

/** Makes a batch independent of the caller's arrays. */
export function copyColumns({ values }: Batch): void {
  values.forEach((column, index) => {
    if (typeof column === "number") return;
    // Not slice(): that of a Node Buffer makes no copy.
    const copy = Array.isArray(column) ? column.slice() : Uint8Array.prototype.slice.call(column);
    // A column that serves two fields is copied once.
    for (let other = index; other < values.length; other++)
      if (values[other] === column) values[other] = copy as Values;
  });
}

/** Loads `count` rows from row `first` into a block. */
export function loadBlock(block: Block, batch: Batch, first: number, count: number): void {
  for (const field of FIELDS) loadField(block, field.at, batch, field, first, count);
}

/** Loads one field of those rows into an array, from its index `at`. */
export function loadField(
  into: NumberArray,
  at: number,
  batch: Batch,
  field: Field,
  first: number,
  count: number,
): void {
  const values = batch.values[field.index];
  const convert = !field.range && batch.format.fromNumber;
  if (typeof values === "number") {
    if (count > FEW_ROWS) into.fill(values, at, at + count);
    else for (let row = 0; row < count; row++) into[at + row] = values;
  } else if (Array.isArray(values))
    for (let row = 0; row < count; row++)
      into[at + row] = checkValue(values[first + row], field, batch.format, first + row);
  else if (convert)
    for (let row = 0; row < count; row++) into[at + row] = convert(values[first + row]);
  else if (count > FEW_ROWS) into.set(values.subarray(first, first + count), at);
  else for (let row = 0; row < count; row++) into[at + row] = values[first + row];
}

function checkValue(value: unknown, field: Field, format: PixelFormat, index?: number): number {
  return field.range
    ? checkNumber(value, field.name, field.range, index)
    : checkColor(value, field.name, format, index);
}

export function firstOutOfRange(values: TypedValues, range: Range): number {
  let row = 0;
  while (row < values.length && isInRange(values[row], range)) row++;
  return row;
}

function checkColumn(values: Values, field: Field, format: PixelFormat, by: ColumnChecker): void {
  const { range = format.paints } = field;
  if (Array.isArray(values)) {
    for (let row = 0; row < values.length; row++) checkValue(values[row], field, format, row);
    return;
  }
  // An unsigned array needs no check if the range holds all its values,
  // as with colours in a Uint32Array.
  const isUnsigned = values[Symbol.toStringTag][0] === "U";
  if (isUnsigned && range.max >= -1 >>> (32 - 8 * values.BYTES_PER_ELEMENT)) return;
  const row =
    values.length > FEW_ROWS ? by.firstOutOfRange(values, range) : firstOutOfRange(values, range);
  if (row < values.length) checkNumber(values[row], field.name, range, row);
}

function checkTextbookRows(batch: Batch): void {
  const block = createBlock();
  for (let first = 0; first < batch.count; first += BLOCK_ROWS) {
    const count = Math.min(BLOCK_ROWS, batch.count - first);
    loadBlock(block, batch, first, count);
    for (let row = 0; row < count; row++) checkTextbookRow(block, row, first + row);
  }
}

function isColumn(values: unknown, name: string): values is Values {
  if (typeof values !== "object" || values === null) return false;
  if (Array.isArray(values)) return true;
  if (ArrayBuffer.isView(values) && "length" in values) {
    if (typeof (values as TypedValues)[0] !== "bigint") return true;
  }
  throw new TypeError(mustBe(name, "one value, an array or a typed array of numbers", values));
}

/** A batch with no columns is one ellipse. */
function commonLength(values: Batch["values"]): number {
  const first = values.findIndex((column) => typeof column !== "number");
  const count = first < 0 ? 1 : (values[first] as Values).length;
  values.forEach((column, index) => {
    if (typeof column === "number" || column.length === count) return;
    throw new RangeError(
      `${FIELDS[index].name} has ${column.length} values, but ${FIELDS[first].name} has ${count}`,
    );
  });
  return count;
}
