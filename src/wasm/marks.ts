// Decides whether the kernel encodes a batch itself, as marks. The wrapper encodes larger
// ellipses, as that is a smaller share of their time.

import * as layout from "../../assembly/records/layout";
import { HAS_FILL, HAS_STROKE, MarkStyle } from "../../assembly/records/layout";
import { sweepBetween, TURN } from "../core/angles";
import { snappedSpan } from "../encode/rounding";
import { stageChunk } from "../encode/stage";
import type { Staging } from "../encode/staging";
import { type Batch, constantOf, isPixels } from "../input/batch";
import { FIELD, type Field, NO_PAINT } from "../input/fields";
import type { Target } from "../pixels/target";

/** For fewer rows, loading the columns costs more than encoding them in the wrapper. */
const MIN_ROWS = 16;
/** The kernel holds positions in 32 bits. */
const MAX_ORIGIN = 2 ** 22;

export interface MarkPlan {
  /** HAS_FILL and HAS_STROKE. */
  readonly parts: number;
  readonly style: MarkStyle;
  /** How far the template's box reaches past the fill's, or −1 if there is no template. */
  readonly margin: number;
}

/** Returns nothing if the wrapper should encode the batch. A template is left in the staging area. */
export function planMarks(batch: Batch, target: Target, staging: Staging): MarkPlan | undefined {
  const { count, settings, values } = batch;
  if (count < MIN_ROWS || settings.isTextbook || settings.isSoft || settings.hidden)
    return undefined;
  if (isFar(target)) return undefined;
  const constant = (field: Field): number => constantOf(batch, field);
  if (sweepBetween(constant(FIELD.startAngle), constant(FIELD.endAngle)) !== TURN) return undefined;
  const hasStroke = constant(FIELD.stroke) !== NO_PAINT && constant(FIELD.strokeWidth) !== 0;
  const parts = (constant(FIELD.fill) === NO_PAINT ? 0 : HAS_FILL) | (hasStroke ? HAS_STROKE : 0);
  const isUpright =
    constant(FIELD.rotation) === 0 || values[FIELD.rx.index] === values[FIELD.ry.index];
  const hasPen = hasStroke && (settings.dashes !== undefined || settings.align !== 0);

  let style = isUpright ? MarkStyle.Upright : MarkStyle.Rotated;
  if (settings.isCenters) style = MarkStyle.Centers;
  if (settings.isSmooth) style = MarkStyle.Smooth;
  if (isPixels(batch)) style = MarkStyle.Pixels;
  if (parts === 0 || (hasStroke && style >= MarkStyle.Rotated)) return undefined;
  if (settings.isSmooth && hasPen) return undefined;
  if (!settings.isSmooth && (hasPen || (hasStroke && !(constant(FIELD.strokeWidth) <= 1)))) {
    const margin = stageTemplate(batch, target, staging);
    return margin === undefined ? undefined : { parts, style, margin };
  }
  return { parts, style, margin: -1 };
}

/** Whether a batch is pixels that differ only in their places, which the kernel can then find by themselves. */
export function canSnap(batch: Batch, target: Target): boolean {
  const isCentre = (index: number): boolean => index === FIELD.cx.index || index === FIELD.cy.index;
  const areOnlyCentresColumns = batch.values.every(
    (values, index) => (typeof values !== "number") === isCentre(index),
  );
  return areOnlyCentresColumns && isPixels(batch) && !batch.settings.isTextbook && !isFar(target);
}

function isFar({ originX, originY }: Target): boolean {
  return Math.max(Math.abs(originX), Math.abs(originY)) > MAX_ORIGIN;
}

/** Stages the stroke alone, if all rows have the same one and it fits a stamp. Returns its margin. */
function stageTemplate(batch: Batch, target: Target, staging: Staging): number | undefined {
  const { rx, ry, strokeWidth, rotation, strokeDashOffset } = FIELD;
  const shared = [rx, ry, strokeWidth, rotation, strokeDashOffset];
  if (shared.some((field) => Number.isNaN(constantOf(batch, field)))) return undefined;
  const span = snappedSpan(Math.max(constantOf(batch, rx), constantOf(batch, ry)));
  if (span + constantOf(batch, strokeWidth) >= layout.MAX_STAMP_SIDE) return undefined;
  const values = [...batch.values];
  values[FIELD.cx.index] = values[FIELD.cy.index] = 64;
  values[FIELD.fill.index] = NO_PAINT;
  values[FIELD.stroke.index] = 255;
  values[FIELD.opacity.index] = 1;
  const around = { ...target, originX: 0, originY: 0, left: 0, top: 0, right: 128, bottom: 128 };
  const alone = { ...batch, values, rows: undefined, transform: undefined };
  stageChunk(staging, around, alone, { picked: undefined, first: 0, count: 1 });
  const { words, bytes } = staging;
  const isOneCommand = !staging.rest && bytes === words[layout.BYTES];
  const margin =
    (words[layout.RIGHT] - words[layout.LEFT] - snappedSpan(constantOf(batch, rx))) / 2;
  const fits = bytes <= layout.MAX_TEMPLATE_BYTES && span + 2 * margin < layout.MAX_STAMP_SIDE;
  return isOneCommand && fits ? margin : undefined;
}
