// Copies a batch's columns into the kernel's memory, a chunk at a time. Floats keep their own
// type, as that is a plain copy of bytes.

import {
  COLUMN_BYTES,
  COLUMN_ROWS,
  COLUMNS_ADDRESS,
  ColumnIndex,
  ColumnType,
} from "../../assembly/records/layout";
import type { Batch } from "../input/batch";
import { loadField } from "../input/chunks";
import { type Column, rowsAt } from "../input/column";
import { mapShapes } from "../input/data-radii";
import { FIELD, type Field } from "../input/fields";
import type { Chunk, NumberArray } from "../input/sources/source";
import type { Kernel } from "./instance";

/** In the order of ColumnIndex. */
const KERNEL_FIELDS = (
  ["cx", "cy", "rx", "ry", "fill", "stroke", "strokeWidth", "opacity", "rotation"] as const
).map((name) => FIELD[name]);
const SHAPE_COLUMNS = [ColumnIndex.Rx, ColumnIndex.Ry, ColumnIndex.Rotation];
/** In the order of ColumnType. */
const ARRAYS = [Float32Array, Float64Array, Uint32Array];

/** The kernel reads a constant as four copies. */
const FOUR_ROWS: Chunk = { picked: undefined, first: 0, count: 4 };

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

  /** Loads a chunk of a checked batch, in pixels. */
  load(batch: Batch, chunk: Chunk): void {
    const { transform, mapsRadii } = batch;
    const { count } = chunk;
    const rows = rowsAt(batch.rows, chunk);
    for (let index = 0; index < KERNEL_FIELDS.length; index++) {
      const field = KERNEL_FIELDS[index];
      const values = batch.values[field.index];
      const isMapped = mapsRadii && SHAPE_COLUMNS.includes(index);
      const isConstant = typeof values === "number" && !isMapped;
      const isLog =
        index === ColumnIndex.Cx ? transform?.logX : index === ColumnIndex.Cy && transform?.logY;
      const type = isMapped || isLog ? ColumnType.Float64 : typeFor(field, values);
      const isRxAgain =
        index === ColumnIndex.Ry && values === batch.values[FIELD.rx.index] && !isMapped;
      this.#kernel.describeColumn(index, isRxAgain ? ColumnIndex.Rx : index, type, isConstant);

      const loaded = isConstant ? FOUR_ROWS : rows;
      if (!isRxAgain) loadField(this.#views[index][type], 0, values, loaded);
      if (isLog) this.#kernel.takeLogarithms(index, loaded.count);
      if (transform && index === ColumnIndex.Cx)
        this.#kernel.transformColumn(index, transform.scaleX, transform.translateX);
      if (transform && index === ColumnIndex.Cy)
        this.#kernel.transformColumn(index, transform.scaleY, transform.translateY);
    }
    if (transform && mapsRadii) {
      const shapes = SHAPE_COLUMNS.map((index) => this.#views[index][ColumnType.Float64]);
      mapShapes(shapes as Float64Array[], count, transform);
    }
  }
}

function typeFor(field: Field, column: Column | number): ColumnType {
  if (!field.range) return ColumnType.Uint32;
  if (typeof column === "number" || field === FIELD.opacity || field === FIELD.rotation)
    return ColumnType.Float64;
  return column.isNarrow ? ColumnType.Float32 : ColumnType.Float64;
}
