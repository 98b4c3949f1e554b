// Picks the height of a batch's bands. Shorter ones fit a nearer cache, but cut more shapes in two.

import { BandHeight, HAS_FILL } from "../../assembly/records/layout";
import { alphaOf } from "../encode/rounding";
import { type Batch, loadField } from "../input/batch";
import { FIELD, NO_PAINT } from "../input/fields";

/** `parts` is from `markParts`. */
export function bandHeightFor(batch: Batch, parts: number, hasWorkers: boolean): BandHeight {
  if (parts === HAS_FILL && waitsOnPixels(batch)) return BandHeight.Short;
  // A large stroke has few pixels for each band that it is worked out in, so it gains from
  // fewer bands. Workers need many to share.
  const areLargeStrokes = !parts && batch.values[FIELD.fill.index] === NO_PAINT;
  return areLargeStrokes && !hasWorkers ? BandHeight.Tall : BandHeight.Usual;
}

/** Marks that are blended from kept stamps or masks spend most of their time in reading pixels. */
function waitsOnPixels(batch: Batch): boolean {
  if (batch.settings.isSmooth) return typeof batch.values[FIELD.rx.index] === "number";
  const firstPaint = new Float64Array(2);
  loadField(firstPaint, 0, batch, FIELD.fill, 0, 1);
  loadField(firstPaint, 1, batch, FIELD.opacity, 0, 1);
  return alphaOf(firstPaint[0], firstPaint[1], batch.format) < 255;
}
