import { TEXTBOOK } from "../../assembly/layout";
import { TURN } from "../commands/angles";
import * as fields from "../commands/block";
import { block, NO_PAINT, type Settings } from "../commands/block";
import type { Ellipse, Style } from "../types";
import { checkNumber, FINITE, FRACTION, LENGTH } from "./check";
import { checkColor } from "./color";
import { checkSettings } from "./settings";
import { checkTextbookRow } from "./textbook";

/** Checks one ellipse and its style, and puts them in the block's first row. */
export function loadSingle(ellipse: Ellipse, style: Style, isGray: boolean): Settings {
  const settings = checkSettings(ellipse, style);
  const { cx, cy, rx, ry = rx, rotation = 0, startAngle = 0, endAngle = TURN } = ellipse;
  const { fill, stroke, strokeWidth = 1, opacity = 1 } = style;
  block[fields.CX] = checkNumber(cx, "cx", FINITE);
  block[fields.CY] = checkNumber(cy, "cy", FINITE);
  block[fields.RX] = checkNumber(rx, "rx", LENGTH);
  block[fields.RY] = checkNumber(ry, "ry", LENGTH);
  block[fields.ROTATION] = checkNumber(rotation, "rotation", FINITE);
  block[fields.START_ANGLE] = checkNumber(startAngle, "startAngle", FINITE);
  block[fields.END_ANGLE] = checkNumber(endAngle, "endAngle", FINITE);
  block[fields.STROKE_WIDTH] = checkNumber(strokeWidth, "strokeWidth", LENGTH);
  block[fields.OPACITY] = checkNumber(opacity, "opacity", FRACTION);
  block[fields.FILL] = fill === undefined ? NO_PAINT : checkColor(fill, "fill", isGray);
  block[fields.STROKE] = stroke === undefined ? NO_PAINT : checkColor(stroke, "stroke", isGray);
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
