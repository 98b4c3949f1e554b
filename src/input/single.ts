import { checkNumber, type Range } from "../core/check";
import type { Ellipse, Style } from "../core/types";
import type { PixelFormat } from "../pixels/formats";
import { checkColor } from "./color";
import { checkDashedWidth } from "./dashes";
import { type Block, createBlock, FIELD, type Field, NO_PAINT } from "./fields";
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
  const { fill, stroke, strokeWidth, strokeDashOffset, opacity } = style;
  loadEllipse(block, ellipse);
  block[FIELD.strokeWidth.at] = optional(FIELD.strokeWidth, strokeWidth);
  block[FIELD.strokeDashOffset.at] = optional(FIELD.strokeDashOffset, strokeDashOffset);
  block[FIELD.opacity.at] = optional(FIELD.opacity, opacity);
  block[FIELD.fill.at] = fill === undefined ? NO_PAINT : checkColor(fill, "fill", format);
  block[FIELD.stroke.at] = stroke === undefined ? NO_PAINT : checkColor(stroke, "stroke", format);
  if (settings.isTextbook) checkTextbookRow(block, 0);
  if (settings.isSoft) checkSoftRow(block, 0);
  if (settings.dashes) checkDashedWidth(block[FIELD.strokeWidth.at], settings.dashes);
}

function loadEllipse(block: Block, ellipse: Ellipse): void {
  const { cx, cy, rx, ry = rx, rotation, startAngle, endAngle } = ellipse;
  block[FIELD.cx.at] = checkField(FIELD.cx, cx);
  block[FIELD.cy.at] = checkField(FIELD.cy, cy);
  block[FIELD.rx.at] = checkField(FIELD.rx, rx);
  block[FIELD.ry.at] = checkField(FIELD.ry, ry);
  block[FIELD.rotation.at] = optional(FIELD.rotation, rotation);
  block[FIELD.startAngle.at] = optional(FIELD.startAngle, startAngle);
  block[FIELD.endAngle.at] = optional(FIELD.endAngle, endAngle);
}

let spareBlock: Block | undefined;

/** Checks an ellipse that is not being drawn, and fills in its defaults. */
export function checkEllipse(ellipse: Ellipse): CheckedEllipse {
  checkEllipseFields(ellipse);
  if (ellipse.quadrants !== undefined) hiddenQuadrants(ellipse.quadrants);
  spareBlock ??= createBlock();
  const block = spareBlock;
  loadEllipse(block, ellipse);
  return {
    cx: block[FIELD.cx.at],
    cy: block[FIELD.cy.at],
    rx: block[FIELD.rx.at],
    ry: block[FIELD.ry.at],
    rotation: block[FIELD.rotation.at],
    startAngle: block[FIELD.startAngle.at],
    endAngle: block[FIELD.endAngle.at],
  };
}

// `optional` and `checkField` are kept short so that engines always inline them, and box no number.
function optional(field: Field, value: unknown): number {
  return value === undefined ? (field.fallback as number) : checkField(field, value);
}

export function checkField(field: Field, value: unknown): number {
  return checkNumber(value, field.name, field.range as Range);
}
