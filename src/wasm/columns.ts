// Copies a batch's columns into the kernel's memory, a stretch at a time. Floats keep their own
// type, as that is a plain copy of bytes.

import {
  COLUMN_BYTES,
  COLUMN_ROWS,
  COLUMNS_ADDRESS,
  ColumnIndex,
  ColumnType,
} from "../../assembly/records/layout";
import type { Range } from "../core/check";
import {
  type Batch,
  loadField,
  type NumberArray,
  type TypedValues,
  type Values,
} from "../input/batch";
import { FIELD, type Field } from "../input/fields";
import type { Kernel } from "./instance";

/** In the order of ColumnIndex. */
const KERNEL_FIELDS = (
  ["cx", "cy", "rx", "ry", "fill", "stroke", "strokeWidth", "opacity", "rotation"] as const
).map((name) => FIELD[name]);
/** In the order of ColumnType. */
const ARRAYS = [Float32Array, Float64Array, Uint32Array];

export class Columns {
  readonly #kernel: Kernel;
  /** By ColumnIndex, and then by ColumnType. */
  readonly #views: NumberArray[][];

  constructor(kernel: Kernel, buffer: ArrayBuffer) {
    this.#kernel = kernel;
    this.#views = KERNEL_FIELDS.map((_, index) =>
      ARRAYS.map((View) => new View(buffer, COLUMNS_ADDRESS + index * COLUMN_BYTES, COLUMN_ROWS)),
    );
  }

  firstOutOfRange(values: TypedValues, { min, max, isInteger }: Range): number {
    const type = floatTypeOf(values);
    for (let first = 0; first < values.length; first += COLUMN_ROWS) {
      const part = values.subarray(first, first + COLUMN_ROWS);
      this.#views[0][type].set(part);
      const row = this.#kernel.firstOutOfRange(type, part.length, min, max, isInteger);
      if (row < part.length) return first + row;
    }
    return values.length;
  }

  /** Loads `count` rows of a checked batch, from row `first`. */
  load(batch: Batch, first: number, count: number): void {
    for (let index = 0; index < KERNEL_FIELDS.length; index++) {
      const field = KERNEL_FIELDS[index];
      const values = batch.values[field.index];
      const type = typeFor(field, values);
      const isRxAgain = index === ColumnIndex.Ry && values === batch.values[FIELD.rx.index];
      const place = isRxAgain ? ColumnIndex.Rx : index;
      this.#kernel.describeColumn(index, place, type, typeof values === "number");
      // The kernel reads a constant as four copies.
      const rows = typeof values === "number" ? 4 : count;
      if (!isRxAgain) loadField(this.#views[index][type], 0, batch, field, first, rows);
    }
  }
}

function typeFor(field: Field, values: Values | number): ColumnType {
  if (!field.range) return ColumnType.Uint32;
  const isTyped = typeof values !== "number" && !Array.isArray(values);
  return isTyped && field !== FIELD.opacity && field !== FIELD.rotation
    ? floatTypeOf(values)
    : ColumnType.Float64;
}

/** The smallest type that holds every value exactly. */
function floatTypeOf(values: TypedValues): ColumnType {
  const type: string = values[Symbol.toStringTag];
  const fits = values.BYTES_PER_ELEMENT < 4 || type === "Float32Array";
  return fits ? ColumnType.Float32 : ColumnType.Float64;
}
