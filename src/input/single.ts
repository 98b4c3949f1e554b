import { checkNumber, type Range } from "../core/check";
import type { Ellipse, Style } from "../core/types";
import type { PixelFormat } from "../pixels/formats";
import { checkColor } from "./color";
import { checkDashedWidth } from "./dashes";
import { type Block, FIELD, type Field, NO_PAINT } from "./fields";
import { checkEllipseFields, checkSettings, hiddenQuadrants } from "./settings";
import { checkSoftRow } from "./soft";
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
  block[FIELD.cx.at] = check(FIELD.cx, cx);
  block[FIELD.cy.at] = check(FIELD.cy, cy);
  block[FIELD.rx.at] = check(FIELD.rx, rx);
  block[FIELD.ry.at] = check(FIELD.ry, ry);
  block[FIELD.rotation.at] = optional(FIELD.rotation, rotation);
  block[FIELD.startAngle.at] = optional(FIELD.startAngle, startAngle);
  block[FIELD.endAngle.at] = optional(FIELD.endAngle, endAngle);
  block[FIELD.strokeWidth.at] = optional(FIELD.strokeWidth, strokeWidth);
  block[FIELD.strokeDashOffset.at] = optional(FIELD.strokeDashOffset, strokeDashOffset);
  block[FIELD.opacity.at] = optional(FIELD.opacity, opacity);
  block[FIELD.fill.at] = fill === undefined ? NO_PAINT : checkColor(fill, "fill", format);
  block[FIELD.stroke.at] = stroke === undefined ? NO_PAINT : checkColor(stroke, "stroke", format);
  if (settings.isTextbook) checkTextbookRow(block, 0);
  if (settings.isSoft) checkSoftRow(block, 0);
  if (settings.dashes) checkDashedWidth(block[FIELD.strokeWidth.at], settings.dashes);
}

/** Checks an ellipse that is not being drawn, and fills in its defaults. */
export function checkEllipse(ellipse: Ellipse): CheckedEllipse {
  checkEllipseFields(ellipse);
  if (ellipse.quadrants !== undefined) hiddenQuadrants(ellipse.quadrants);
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

// `optional` and `check` are kept short so that engines always inline them, and box no number.
function optional(field: Field, value: unknown): number {
  return value === undefined ? (field.fallback as number) : check(field, value);
}

function check(field: Field, value: unknown): number {
  return checkNumber(value, field.name, field.range as Range);
}
