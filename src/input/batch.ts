// The checked input of a `drawMany` call.
import type { Transform } from "../core/types";
import type { Column } from "./column";
import type { Field } from "./fields";
import { reading } from "./reentry";
import type { Settings } from "./settings";

export interface Batch {
  /** How many rows there are to draw, with those that are missing or cannot be seen. */
  count: number;
  settings: Settings;
  /** For each of FIELDS, a column or one checked value for all. */
  readonly values: (Column | number)[];
  /** The rows of the columns, in the order of drawing. By default, all of them in their own order. */
  rows: ArrayLike<number> | undefined;
  /** The transform also moves missing centres off the surface. */
  transform: Transform | undefined;
  /** Whether the transform is still to be applied to the radii and angles. */
  mapsRadii: boolean;
  /** The columns that have values missing, other than the centres. */
  gappy: Column[];
  /** If the batch was culled, the rows that may be seen. It can be read once. */
  seen: Iterable<Chunk> | undefined;
}

/** `count` places in a batch's order of drawing: those from `first` on, or those that `picked` has from there. */
export interface Chunk {
  picked: Uint32Array | undefined;
  first: number;
  count: number;
}

/** NaN for a column. */
export function constantOf({ values }: Batch, { index }: Field): number {
  return typeof values[index] === "number" ? values[index] : NaN;
}

/** Each column once, though `rx` may serve as `ry` too. */
export function columnsOf({ values }: Batch): Column[] {
  return values.filter(
    (column, index): column is Column => typeof column !== "number" && column !== values[index - 1],
  );
}

/** Makes a batch independent of the caller's arrays. */
export function detachBatch(batch: Batch): void {
  for (const column of columnsOf(batch)) reading(() => column.detach(batch.rows));
  batch.rows = undefined;
}
