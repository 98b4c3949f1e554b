// A batch is checked from end to end before any of it is drawn, then read a block at a time.
import { TEXTBOOK } from "../../assembly/layout";
import * as fields from "../commands/block";
import { BLOCK_SIZE, block, DEFAULTS, type Settings } from "../commands/block";
import type { EllipseColumns, StyleColumns } from "../types";
import { checkNumber, FINITE, FRACTION, LENGTH, mustBe, type Range } from "./check";
import { checkColor, GRAY_LEVEL, PACKED_COLOR, packGray } from "./color";
import { checkSettings } from "./settings";
import { checkTextbookRow } from "./textbook";

/** Stands for any typed array of numbers. */
type TypedArray = Float64Array;

interface Column {
  readonly name: string;
  readonly field: number;
  readonly range: Range;
  readonly values: TypedArray | unknown[];
}

export interface Batch {
  readonly count: number;
  readonly settings: Settings;
  readonly constants: readonly { field: number; value: number }[];
  readonly columns: readonly Column[];
}

export function checkBatch(ellipses: EllipseColumns, style: StyleColumns, isGray: boolean): Batch {
  const settings = checkSettings(ellipses, style);
  const constants: { field: number; value: number }[] = [];
  const columns: Column[] = [];
  const add = (
    name: string,
    field: number,
    range: Range,
    values: unknown,
    absent?: number,
  ): void => {
    if (values === undefined && absent !== undefined) constants.push({ field, value: absent });
    else if (isColumn(values, name)) columns.push({ name, field, range, values });
    else constants.push({ field, value: checkValue(values, name, range) });
  };
  const color = isGray ? GRAY_LEVEL : PACKED_COLOR;
  add("cx", fields.CX, FINITE, ellipses.cx);
  add("cy", fields.CY, FINITE, ellipses.cy);
  add("rx", fields.RX, LENGTH, ellipses.rx);
  add("ry", fields.RY, LENGTH, ellipses.ry === undefined ? ellipses.rx : ellipses.ry);
  add("rotation", fields.ROTATION, FINITE, ellipses.rotation, DEFAULTS.rotation);
  add("startAngle", fields.START_ANGLE, FINITE, ellipses.startAngle, DEFAULTS.startAngle);
  add("endAngle", fields.END_ANGLE, FINITE, ellipses.endAngle, DEFAULTS.endAngle);
  add("strokeWidth", fields.STROKE_WIDTH, LENGTH, style.strokeWidth, DEFAULTS.strokeWidth);
  add("opacity", fields.OPACITY, FRACTION, style.opacity, DEFAULTS.opacity);
  add("fill", fields.FILL, color, style.fill, DEFAULTS.fill);
  add("stroke", fields.STROKE, color, style.stroke, DEFAULTS.stroke);

  const batch = { count: commonLength(columns), settings, constants, columns };
  loadConstants(batch);
  for (let first = 0; first < batch.count; first += BLOCK_SIZE) {
    const count = Math.min(BLOCK_SIZE, batch.count - first);
    for (const column of columns) loadColumn(column, first, count, true);
    if (settings.flags & TEXTBOOK) {
      for (let row = 0; row < count; row++) checkTextbookRow(row, first + row);
    }
  }
  return batch;
}

/** A batch that no longer depends on the caller's arrays. */
export function copyBatch(batch: Batch): Batch {
  const columns = batch.columns.map((column) => ({
    ...column,
    // Not slice(): that of a Node Buffer makes no copy.
    values: Array.isArray(column.values)
      ? column.values.slice()
      : Uint8Array.prototype.slice.call(column.values),
  }));
  return { ...batch, columns: columns as Column[] };
}

export function loadConstants({ constants, count }: Batch): void {
  const rows = Math.min(count, BLOCK_SIZE);
  for (const { field, value } of constants) block.fill(value, field, field + rows);
}

/** Loads the columns from ellipse `first` on, and returns how many rows that filled. */
export function loadBlock(batch: Batch, first: number): number {
  const count = Math.min(BLOCK_SIZE, batch.count - first);
  for (const column of batch.columns) loadColumn(column, first, count, false);
  return count;
}

function isColumn(values: unknown, name: string): values is Column["values"] {
  if (typeof values !== "object" || values === null) return false;
  if (Array.isArray(values)) return true;
  if (ArrayBuffer.isView(values) && "length" in values) {
    if (typeof (values as TypedArray)[0] !== "bigint") return true;
  }
  throw new TypeError(mustBe(name, "one value, an array or a typed array of numbers", values));
}

/** A batch with no columns is one ellipse. */
function commonLength(columns: readonly Column[]): number {
  const count = columns.length > 0 ? columns[0].values.length : 1;
  for (const { name, values } of columns) {
    if (values.length !== count) {
      throw new RangeError(
        `${name} has ${values.length} values, but ${columns[0].name} has ${count}`,
      );
    }
  }
  return count;
}

function checkValue(value: unknown, name: string, range: Range, index?: number): number {
  return range === PACKED_COLOR || range === GRAY_LEVEL
    ? checkColor(value, name, range === GRAY_LEVEL, index)
    : checkNumber(value, name, range, index);
}

function loadColumn(column: Column, first: number, count: number, isUnchecked: boolean): void {
  const { name, field, range, values } = column;
  if (Array.isArray(values)) {
    for (let row = 0; row < count; row++) {
      block[field + row] = checkValue(values[first + row], name, range, first + row);
    }
    return;
  }
  // Any Uint32Array is a column of good colours.
  if (isUnchecked && range === PACKED_COLOR && values instanceof Uint32Array) return;
  block.set(values.subarray(first, first + count), field);
  if (isUnchecked) {
    const row = firstOutOfRange(field, count, range);
    if (row < count) checkNumber(block[field + row], name, range, first + row);
  } else if (range === GRAY_LEVEL) {
    for (let row = 0; row < count; row++) block[field + row] = packGray(block[field + row], 255);
  }
}

function firstOutOfRange(field: number, count: number, range: Range): number {
  const min = +range.min;
  const max = +range.max;
  const end = field + count;
  let at = field;
  if (range.isInteger) while (at < end && block[at] >>> 0 === block[at] && block[at] <= max) at++;
  else while (at < end && block[at] >= min && block[at] <= max) at++;
  return at - field;
}
