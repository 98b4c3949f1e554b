import { TEXTBOOK } from "../../assembly/layout";
import * as fields from "../commands/block";
import { block, DEFAULTS, type Settings } from "../commands/block";
import type { Ellipse, Style } from "../types";
import { checkNumber, FINITE, FRACTION, LENGTH } from "./check";
import { checkColor } from "./color";
import { checkSettings } from "./settings";
import { checkTextbookRow } from "./textbook";

/** Checks one ellipse and its style, and puts them in the block's first row. */
export function loadSingle(ellipse: Ellipse, style: Style, isGray: boolean): Settings {
  const settings = checkSettings(ellipse, style);
  const { cx, cy, rx, ry, rotation, startAngle, endAngle } = ellipse;
  const { fill, stroke, strokeWidth, opacity } = style;
  block[fields.CX] = checkNumber(cx, "cx", FINITE);
  block[fields.CY] = checkNumber(cy, "cy", FINITE);
  block[fields.RX] = checkNumber(rx, "rx", LENGTH);
  block[fields.RY] = ry === undefined ? rx : checkNumber(ry, "ry", LENGTH);
  block[fields.ROTATION] =
    rotation === undefined ? DEFAULTS.rotation : checkNumber(rotation, "rotation", FINITE);
  block[fields.START_ANGLE] =
    startAngle === undefined ? DEFAULTS.startAngle : checkNumber(startAngle, "startAngle", FINITE);
  block[fields.END_ANGLE] =
    endAngle === undefined ? DEFAULTS.endAngle : checkNumber(endAngle, "endAngle", FINITE);
  block[fields.STROKE_WIDTH] =
    strokeWidth === undefined
      ? DEFAULTS.strokeWidth
      : checkNumber(strokeWidth, "strokeWidth", LENGTH);
  block[fields.OPACITY] =
    opacity === undefined ? DEFAULTS.opacity : checkNumber(opacity, "opacity", FRACTION);
  block[fields.FILL] = fill === undefined ? DEFAULTS.fill : checkColor(fill, "fill", isGray);
  block[fields.STROKE] =
    stroke === undefined ? DEFAULTS.stroke : checkColor(stroke, "stroke", isGray);
  if (settings.flags & TEXTBOOK) checkTextbookRow(0);
  return settings;
}

/** Checks an ellipse that is not being drawn, and fills in its defaults. */
export function checkEllipse(ellipse: Ellipse): Required<Omit<Ellipse, "quadrants">> {
  loadSingle(ellipse, { fill: 0 }, false);
  return {
    cx: block[fields.CX],
    cy: block[fields.CY],
    rx: block[fields.RX],
    ry: block[fields.RY],
    rotation: block[fields.ROTATION],
    startAngle: block[fields.START_ANGLE],
    endAngle: block[fields.END_ANGLE],
  };
}
