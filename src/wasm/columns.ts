// Copies a batch's columns into the kernel's memory, a chunk at a time. Floats keep their own
// type, as that is a plain copy of bytes.

import {
  COLUMN_BYTES,
  COLUMN_ROWS,
  COLUMNS_OFFSET,
  ColumnIndex,
  ColumnType,
  SEEN_ROWS_OFFSET,
} from "../../assembly/records/layout";
import type { Batch } from "../input/batch";
import { loadField } from "../input/chunks";
import { Column, rowsAt } from "../input/column";
import { mapShapes } from "../input/data-radii";
import { FIELD, type Field } from "../input/fields";
import type { Chunk, NumberArray } from "../input/sources/source";
import type { Kernel } from "./instance";
import { ARRAYS, residentAddress } from "./resident";

/** In the order of ColumnIndex. */
const KERNEL_FIELDS = (
  ["cx", "cy", "rx", "ry", "fill", "stroke", "strokeWidth", "opacity", "rotation"] as const
).map((name) => FIELD[name]);
const SHAPE_COLUMNS = [ColumnIndex.Rx, ColumnIndex.Ry, ColumnIndex.Rotation];
/** The kernel reads a constant as four copies. */
const FOUR_ROWS: Chunk = { picked: undefined, first: 0, count: 4 };

export class Columns {
  readonly #kernel: Kernel;
  /** By ColumnIndex, and then by ColumnType. */
  readonly #views: NumberArray[][];
  readonly #buffer: ArrayBuffer;
  readonly #picked: Uint32Array;

  constructor(kernel: Kernel, buffer: ArrayBuffer, area: number) {
    this.#kernel = kernel;
    this.#buffer = buffer;
    this.#picked = new Uint32Array(buffer, area + SEEN_ROWS_OFFSET, COLUMN_ROWS);
    this.#views = KERNEL_FIELDS.map((_, index) =>
      ARRAYS.map(
        (View) => new View(buffer, area + COLUMNS_OFFSET + index * COLUMN_BYTES, COLUMN_ROWS),
      ),
    );
  }

  /** Loads a chunk of a checked batch, in pixels. */
  load(batch: Batch, chunk: Chunk): void {
    const { transform, mapsRadii } = batch;
    const { count } = chunk;
    const rows = rowsAt(batch.rows, chunk);
    if (rows.picked) this.#picked.set(rows.picked.subarray(rows.first, rows.first + count));
    for (let index = 0, address = 0; index < KERNEL_FIELDS.length; index++) {
      const field = KERNEL_FIELDS[index];
      const values = batch.values[field.index];
      const isMapped = mapsRadii && SHAPE_COLUMNS.includes(index);
      const isConstant = typeof values === "number" && !isMapped;
      const isLog =
        index === ColumnIndex.Cx ? transform?.logX : index === ColumnIndex.Cy && transform?.logY;
      const isChanged = isMapped || isLog === true;
      const type = isChanged ? ColumnType.Float64 : typeFor(field, values, batch.isSnapped);
      const isRxAgain =
        index === ColumnIndex.Ry && values === batch.values[FIELD.rx.index] && !isMapped;
      if (!isRxAgain)
        address = this.#place(index, type, values, isConstant ? FOUR_ROWS : rows, isChanged);
      this.#kernel.describeColumn(index, address, type, isConstant);
      if (isLog) this.#kernel.takeLogarithms(index, isConstant ? FOUR_ROWS.count : count);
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

  /** Returns where the kernel finds the rows. Those that will be changed are always copied. */
  #place(
    index: ColumnIndex,
    type: ColumnType,
    values: Column | number,
    rows: Chunk,
    isChanged: boolean,
  ): number {
    const view = this.#views[index][type];
    const isPlain = typeof values !== "number" && values.constructor === Column && !isChanged;
    const resident = isPlain ? residentAddress(values.source, type, this.#buffer) : 0;
    if (resident && !rows.picked) return resident + rows.first * view.BYTES_PER_ELEMENT;
    if (resident)
      this.#kernel.gatherRows(resident, type, this.#picked.byteOffset, rows.count, view.byteOffset);
    else loadField(view, 0, values, rows);
    return view.byteOffset;
  }
}

/** The smallest type that holds a field's values, as the kernel reads them. */
export function typeFor(field: Field, column: Column | number, isSnapped: boolean): ColumnType {
  if (!field.range) return ColumnType.Uint32;
  if (typeof column === "number" || field === FIELD.opacity || field === FIELD.rotation)
    return ColumnType.Float64;
  if (isSnapped) return ColumnType.Uint16;
  return column.isNarrow ? ColumnType.Float32 : ColumnType.Float64;
}
