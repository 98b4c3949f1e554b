// Decides whether the kernel encodes a batch itself, as marks. The wrapper encodes larger
// ellipses, as that is a small share of their time.

import {
  HAS_FILL,
  HAS_STROKE,
  MAX_CLOSED_FORM_RADIUS,
  MAX_STAMP_SIDE,
} from "../../assembly/records/layout";
import { sweepBetween, TURN } from "../core/angles";
import type { Batch } from "../input/batch";
import { FIELD, type Field, NO_PAINT } from "../input/fields";
import type { Target } from "../pixels/target";

/** For fewer rows, loading the columns costs more than encoding them in the wrapper. */
const MIN_ROWS = 16;
/** The kernel holds positions in 32 bits. */
const MAX_ORIGIN = 2 ** 22;
const SAMPLES = 32;
/** The wrapper encodes rows that are too large one at a time, which is slow if they are many. */
const MAX_LARGE_SAMPLES = 2;

/** Returns HAS_FILL and HAS_STROKE, or 0 if the wrapper should encode the batch. */
export function markParts({ count, settings, values }: Batch, target: Target): number {
  if (count < MIN_ROWS || settings.isTextbook || settings.isCenters || settings.hidden) return 0;
  if (Math.max(Math.abs(target.originX), Math.abs(target.originY)) > MAX_ORIGIN) return 0;
  const constant = ({ index }: Field): number =>
    typeof values[index] === "number" ? values[index] : NaN;
  const isWhole = sweepBetween(constant(FIELD.startAngle), constant(FIELD.endAngle)) === TURN;
  const areCircles = values[FIELD.rx.index] === values[FIELD.ry.index];
  if (!isWhole || (constant(FIELD.rotation) !== 0 && !areCircles)) return 0;
  const hasStroke = constant(FIELD.stroke) !== NO_PAINT && constant(FIELD.strokeWidth) !== 0;
  if (hasStroke && (settings.dashes || settings.align !== 0)) return 0;
  if (hasStroke && !settings.isSmooth && !(constant(FIELD.strokeWidth) <= 1)) return 0;

  let large = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const read = ({ index }: Field): number => {
      const column = values[index];
      return typeof column === "number"
        ? column
        : (column[Math.floor((sample * count) / SAMPLES)] as number);
    };
    const radius = Math.max(read(FIELD.rx), read(FIELD.ry));
    if (!settings.isSmooth) large += Number(2 * radius + 0.5 >= MAX_STAMP_SIDE);
    else if (hasStroke && read(FIELD.rx) !== read(FIELD.ry)) large++;
    else {
      const reach = radius + (hasStroke ? read(FIELD.strokeWidth) / 2 : 0);
      large += Number(reach > MAX_CLOSED_FORM_RADIUS - 0.01);
    }
    if (large > MAX_LARGE_SAMPLES) return 0;
  }
  return (constant(FIELD.fill) === NO_PAINT ? 0 : HAS_FILL) | (hasStroke ? HAS_STROKE : 0);
}
