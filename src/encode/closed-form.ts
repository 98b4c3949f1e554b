// Smooth markers come in great numbers, and their encoding is work that threads cannot share.
import * as layout from "../../assembly/records/layout";
import { MAX_CLOSED_FORM_RADIUS, Method, Part } from "../../assembly/records/layout";
import { CX, CY, FILL, OPACITY, RX, RY } from "../input/fields";
import { misses, type Target } from "../surface/target";
import { MIN_SMOOTH_REACH } from "./method";
import { alphaOf } from "./rounding";
import { type Staging, shapeWord } from "./staging";

const SHAPE_WORD = shapeWord(Method.ClosedForm, Part.Fill, 0);

/** Stages a smooth, upright, uncut fill that `fitsClosedForm`. A quarter turn swaps its radii. */
export function encodeClosedForm(
  row: number,
  isSwapped: boolean,
  target: Target,
  out: Staging,
): void {
  const { block } = out;
  const rx = block[(isSwapped ? RY : RX) + row];
  const ry = block[(isSwapped ? RX : RY) + row];
  const wholeX = Math.floor(block[CX + row]);
  const wholeY = Math.floor(block[CY + row]);
  // Counted from well left of and above the centre, so that truncating rounds down.
  const cx = block[CX + row] - wholeX + 2 * MAX_CLOSED_FORM_RADIUS;
  const cy = block[CY + row] - wholeY + 2 * MAX_CLOSED_FORM_RADIUS;
  const boxX = (cx - rx + 0.5) | 0;
  const boxY = (cy - ry + 0.5) | 0;
  const left = wholeX - target.originX + (boxX - 2 * MAX_CLOSED_FORM_RADIUS);
  const top = wholeY - target.originY + (boxY - 2 * MAX_CLOSED_FORM_RADIUS);
  const right = left + (((cx + rx + 0.5) | 0) - boxX);
  const bottom = top + (((cy + ry + 0.5) | 0) - boxY);
  if (misses(target, left, top, right, bottom)) return;
  if (rx < MIN_SMOOTH_REACH || ry < MIN_SMOOTH_REACH) return;

  const { numbers, numberCount: at } = out;
  numbers[at + layout.CENTRE_X] = cx - boxX;
  numbers[at + layout.CENTRE_Y] = cy - boxY;
  numbers[at + layout.RADIUS_X] = rx;
  numbers[at + layout.RADIUS_Y] = ry;
  out.numberCount += layout.CLOSED_FORM_NUMBERS;
  const color = block[FILL + row] | 0;
  const alpha = alphaOf(color, block[OPACITY + row]);
  out.add(left | 0, top | 0, right | 0, bottom | 0, color, alpha, SHAPE_WORD, at);
}
