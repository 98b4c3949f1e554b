// A checked batch as any thread can draw it. Its columns come through a ring of slots, a wave of rows in each.

import type { ColumnType } from "../../assembly/records/layout";
import { COLUMN_ROWS } from "../../assembly/records/layout";
import { FINITE } from "../core/check";
import type { Batch } from "../input/batch";
import { columnsOf, isPixels } from "../input/batch";
import { Column } from "../input/column";
import { FIELDS } from "../input/fields";
import type { NumberArray, TypedValues } from "../input/sources/source";
import { TypedNumbers } from "../input/sources/source";
import type { Target } from "../pixels/target";
import { typeFor } from "../wasm/columns";
import { ARRAYS, residentAddress } from "../wasm/resident";
import { SLOTS } from "./board";

const SLOT_BYTES = 8 << 20;
/** Each thread takes about 1.5 MB. More than these use half of each slot, so that a call on 16 stays under 64 MB. */
const FEW_THREADS = 8;
const MAX_ROWS = 1 << 20;
const MAX_PIXEL_ROWS = 1 << 18;
/** The ring starts with a hold, for whole columns. */
export const HOLD_BYTES = 8 << 20;
export const RING_BYTES = HOLD_BYTES + SLOTS * SLOT_BYTES;

/** It lies in the kernel's memory, where every thread reads it in place. */
export type Ring = Uint8Array<ArrayBuffer>;

/** Where a column lies in each slot, or else whole in the hold, and the most that its check found. */
interface RingColumn {
  type: ColumnType;
  isHeld: boolean;
  offset: number;
  most: number;
}

/** It is plain data, for a message. */
export interface Job extends Pick<Batch, "settings" | "transform" | "mapsRadii" | "isSnapped"> {
  target: Omit<Target, "format">;
  /** For each of FIELDS. A column that serves two is the same object. */
  values: (RingColumn | number)[];
  /** How many rows a slot holds. */
  capacity: number;
}

/** With `isSnapped`, the ring has the pixels of the centres, from the surface's corner. */
export function jobOf(
  batch: Batch,
  given: Target,
  ring: Ring,
  isSnapped: boolean,
  threads: number,
): Job {
  const { format: _, ...target } = isSnapped ? { ...given, originX: 0, originY: 0 } : given;
  const typeOf = (column: Column): ColumnType =>
    typeFor(FIELDS[batch.values.indexOf(column)], column, isSnapped);
  const bytesOf = (column: Column): number => ARRAYS[typeOf(column)].BYTES_PER_ELEMENT;
  const columns = columnsOf(batch);
  const rowBytes = columns.reduce((sum, column) => sum + bytesOf(column), 0);
  // Pixels gain nothing from a long wave, and short ones let drawing start sooner.
  const mostRows = isPixels(batch) ? MAX_PIXEL_ROWS : MAX_ROWS;
  const waveBytes = threads > FEW_THREADS ? SLOT_BYTES / 2 : SLOT_BYTES;
  const capacity = Math.floor(Math.min(waveBytes / rowBytes, mostRows) / COLUMN_ROWS) * COLUMN_ROWS;
  let end = HOLD_BYTES;
  const places = columns.map((column) => {
    const type = typeOf(column);
    const held = residentAddress(column.source, type, ring.buffer);
    const offset = held ? held - ring.byteOffset : end;
    end += capacity * bytesOf(column);
    return { type, isHeld: held > 0, offset, most: column.most };
  });
  const values = batch.values.map((value) =>
    typeof value === "number" ? value : places[columns.indexOf(value)],
  );
  const { settings, mapsRadii } = batch;
  const transform = isSnapped ? undefined : batch.transform;
  return { target, settings, transform, mapsRadii, isSnapped, values, capacity };
}

/** The arrays of a wave's slot, in the order of `columnsOf`. */
export function arraysOf(
  { values, capacity }: Job,
  ring: Ring,
  wave: number,
  count: number,
): NumberArray[] {
  return ringColumnsIn(values).map(({ type, isHeld, offset }) => {
    const before = isHeld
      ? wave * capacity * ARRAYS[type].BYTES_PER_ELEMENT
      : (wave % SLOTS) * SLOT_BYTES;
    return new ARRAYS[type](ring.buffer, ring.byteOffset + offset + before, count);
  });
}

/** A wave's rows as a batch of their own. They have been checked, and their paints are colours already. */
export function batchOf(job: Job, ring: Ring, wave: number, count: number): Batch {
  const { settings, transform, mapsRadii, isSnapped } = job;
  const places = ringColumnsIn(job.values);
  const columns = arraysOf(job, ring, wave, count).map((array, at) => {
    const column = new Column(new TypedNumbers(array as TypedValues), "", FINITE, false);
    column.most = places[at].most;
    return column;
  });
  const values = job.values.map((value) =>
    typeof value === "number" ? value : columns[places.indexOf(value)],
  );
  return {
    count,
    settings,
    values,
    rows: undefined,
    transform,
    mapsRadii,
    isSnapped,
    gappy: [],
    seen: undefined,
  };
}

export function ringColumnsIn(values: Job["values"]): RingColumn[] {
  return [...new Set(values)].filter((value) => typeof value !== "number");
}
