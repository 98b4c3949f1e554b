import type { Ellipse, Style } from "../surface/types";
import { checkNumber, type Range } from "./check";
import { checkColor } from "./color";
import { checkDashedWidth } from "./dashes";
import {
  type Block,
  CX,
  CY,
  END_ANGLE,
  FIELD,
  FILL,
  type Field,
  NO_PAINT,
  OPACITY,
  ROTATION,
  RX,
  RY,
  START_ANGLE,
  STROKE,
  STROKE_DASH_OFFSET,
  STROKE_WIDTH,
} from "./fields";
import type { PixelFormat } from "./formats";
import { checkSettings } from "./settings";
import { checkTextbookRow } from "./textbook";

export type CheckedEllipse = Required<Omit<Ellipse, "quadrants">>;

/**
 * Checks one ellipse and its style, and puts them in a block's first row. Each field is read by its
 * name, as engines make that much faster than a loop over the table.
 */
export function loadSingle(
  block: Block,
  ellipse: Ellipse,
  style: Style,
  format: PixelFormat,
  settings = checkSettings(ellipse, style),
): void {
  const { cx, cy, rx, ry = rx, rotation, startAngle, endAngle } = ellipse;
  const { fill, stroke, strokeWidth, strokeDashOffset, opacity } = style;
  block[CX] = check(FIELD.cx, cx);
  block[CY] = check(FIELD.cy, cy);
  block[RX] = check(FIELD.rx, rx);
  block[RY] = check(FIELD.ry, ry);
  block[ROTATION] = optional(FIELD.rotation, rotation);
  block[START_ANGLE] = optional(FIELD.startAngle, startAngle);
  block[END_ANGLE] = optional(FIELD.endAngle, endAngle);
  block[STROKE_WIDTH] = optional(FIELD.strokeWidth, strokeWidth);
  block[STROKE_DASH_OFFSET] = optional(FIELD.strokeDashOffset, strokeDashOffset);
  block[OPACITY] = optional(FIELD.opacity, opacity);
  block[FILL] = fill === undefined ? NO_PAINT : checkColor(fill, "fill", format);
  block[STROKE] = stroke === undefined ? NO_PAINT : checkColor(stroke, "stroke", format);
  if (settings.isTextbook) checkTextbookRow(block, 0);
  if (settings.dashes) checkDashedWidth(block[STROKE_WIDTH], settings.dashes);
}

/** Checks an ellipse that is not being drawn, and fills in its defaults. */
export function checkEllipse(ellipse: Ellipse): CheckedEllipse {
  checkSettings(ellipse, { fill: 0 });
  const { cx, cy, rx, ry = rx, rotation, startAngle, endAngle } = ellipse;
  return {
    cx: check(FIELD.cx, cx),
    cy: check(FIELD.cy, cy),
    rx: check(FIELD.rx, rx),
    ry: check(FIELD.ry, ry),
    rotation: optional(FIELD.rotation, rotation),
    startAngle: optional(FIELD.startAngle, startAngle),
    endAngle: optional(FIELD.endAngle, endAngle),
  };
}

// Both are kept this short so that engines always inline them, and box no number.
function optional(field: Field, value: unknown): number {
  return value === undefined ? (field.fallback as number) : check(field, value);
}

function check(field: Field, value: unknown): number {
  return checkNumber(value, field.name, field.range as Range);
}
