// A batch is checked from end to end before any of it is drawn, then read a block at a time.

import type { EllipseColumns, StyleColumns } from "../surface/types";
import { checkNumber, mustBe, type Range } from "./check";
import { checkColor } from "./color";
import { BLOCK_ROWS, type Block, FIELD, FIELDS, type Field } from "./fields";
import type { PixelFormat } from "./formats";
import { checkSettings, type Settings } from "./settings";
import { checkTextbookRow } from "./textbook";

/** `Float64Array` stands for any typed array of numbers. */
type Values = Float64Array | unknown[];

export interface Batch {
  readonly count: number;
  readonly format: PixelFormat;
  readonly settings: Settings;
  /** For each of FIELDS, the caller's column, or one checked value for all. */
  readonly values: readonly (Values | number)[];
}

/** `block` is work space. */
export function checkBatch(
  block: Block,
  ellipse: EllipseColumns,
  style: StyleColumns,
  format: PixelFormat,
): Batch {
  const settings = checkSettings(ellipse, style);
  const values = FIELDS.map((field) => {
    const owner: Partial<EllipseColumns & StyleColumns> = field.owner === "style" ? style : ellipse;
    const given = field === FIELD.ry && ellipse.ry === undefined ? ellipse.rx : owner[field.name];
    if (given === undefined && field.fallback !== undefined) return field.fallback;
    return isColumn(given, field.name) ? given : checkValue(given, field, format);
  });
  const batch = { count: commonLength(values), format, settings, values };
  if (settings.isTextbook) loadConstants(block, batch);
  for (let first = 0; first < batch.count; first += BLOCK_ROWS) {
    const count = loadBlock(block, batch, first, true);
    for (let row = 0; settings.isTextbook && row < count; row++) {
      checkTextbookRow(block, row, first + row);
    }
  }
  return batch;
}

/** A batch that no longer depends on the caller's arrays. */
export function copyBatch(batch: Batch): Batch {
  const values = batch.values.map((column) => {
    if (typeof column === "number") return column;
    // Not slice(): that of a Node Buffer makes no copy.
    return Array.isArray(column) ? column.slice() : Uint8Array.prototype.slice.call(column);
  });
  return { ...batch, values: values as Values[] };
}

export function loadConstants(block: Block, { values, count }: Batch): void {
  const rows = Math.min(count, BLOCK_ROWS);
  FIELDS.forEach(({ at }, index) => {
    if (typeof values[index] === "number") block.fill(values[index], at, at + rows);
  });
}

/** Loads the columns from ellipse `first` on, and returns how many rows that filled. */
export function loadBlock(block: Block, batch: Batch, first: number, isUnchecked = false): number {
  const { format } = batch;
  const count = Math.min(BLOCK_ROWS, batch.count - first);
  for (let index = 0; index < FIELDS.length; index++) {
    const field = FIELDS[index];
    const values = batch.values[index];
    if (typeof values === "number") continue;
    const { at, name, range = format.paints } = field;
    if (Array.isArray(values)) {
      for (let row = 0; row < count; row++) {
        block[at + row] = checkValue(values[first + row], field, format, first + row);
      }
      continue;
    }
    // Any Uint32Array is a column of good colours.
    if (isUnchecked && range.max === 0xffffffff && values instanceof Uint32Array) continue;
    block.set(values.subarray(first, first + count), at);
    if (isUnchecked) {
      const row = firstOutOfRange(block, at, count, range);
      if (row < count) checkNumber(block[at + row], name, range, first + row);
    } else if (!field.range && format.fromNumber) {
      for (let row = 0; row < count; row++) block[at + row] = format.fromNumber(block[at + row]);
    }
  }
  return count;
}

function isColumn(values: unknown, name: string): values is Values {
  if (typeof values !== "object" || values === null) return false;
  if (Array.isArray(values)) return true;
  if (ArrayBuffer.isView(values) && "length" in values) {
    if (typeof (values as Float64Array)[0] !== "bigint") return true;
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

function checkValue(value: unknown, field: Field, format: PixelFormat, index?: number): number {
  return field.range
    ? checkNumber(value, field.name, field.range, index)
    : checkColor(value, field.name, format, index);
}

function firstOutOfRange(block: Block, start: number, count: number, range: Range): number {
  const min = +range.min;
  const max = +range.max;
  const end = start + count;
  let at = start;
  if (range.isInteger) while (at < end && block[at] >>> 0 === block[at] && block[at] <= max) at++;
  else while (at < end && block[at] >= min && block[at] <= max) at++;
  return at - start;
}
