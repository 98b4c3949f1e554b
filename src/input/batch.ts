// The checked input of a `drawMany` call.

import type { Transform } from "../core/types";
import type { Column } from "./column";
import { largestScale } from "./data-radii";
import type { Field } from "./fields";
import { FIELD, NO_PAINT } from "./fields";
import { reading } from "./reentry";
import type { Settings } from "./settings";
import type { Chunk } from "./sources/source";

export interface Batch {
  /** How many rows there are to draw, with those that are missing or cannot be seen. */
  count: number;
  settings: Settings;
  /** For each of FIELDS, a column or one checked value for all. */
  readonly values: (Column | number)[];
  /** The rows of the columns, in the order of drawing. By default, all of them in their own order. */
  rows: Column | undefined;
  /** The transform also moves missing centres off the surface. */
  transform: Transform | undefined;
  /** Whether the transform is still to be applied to the radii and angles. */
  mapsRadii: boolean;
  /** Whether the centres are pixels of the surface, in Uint16Arrays. Only a thread's share of a batch has such. */
  isSnapped: boolean;
  /** The columns that have values missing, other than the centres. */
  gappy: Column[];
  /** Only a batch that was culled has them. */
  seen: SeenRows | undefined;
}

/** The places in a batch's order that may be seen. They can be read once. */
export interface SeenRows extends Iterable<Chunk> {
  /** Until they are read, they are at most this many. */
  readonly most: number;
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

export function largest({ values }: Batch, { index }: Field): number {
  const column = values[index];
  return typeof column === "number" ? column : column.most;
}

/** No ellipse has a longer radius, in pixels. */
export function longestRadius(batch: Batch): number {
  const scale = batch.transform && batch.mapsRadii ? largestScale(batch.transform) : 1;
  return scale * Math.max(largest(batch, FIELD.rx), largest(batch, FIELD.ry));
}

/** Whether each row is one pixel: a whole hard fill whose radii snap to 0. */
export function isPixels(batch: Batch): boolean {
  const { isOneUprightPaint, isSmooth, isSoft, hidden } = batch.settings;
  const isFill = constantOf(batch, FIELD.stroke) === NO_PAINT;
  return (
    isOneUprightPaint && isFill && !isSmooth && !isSoft && !hidden && longestRadius(batch) < 0.25
  );
}
