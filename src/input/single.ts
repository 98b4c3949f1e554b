import type { Ellipse, Style } from "../core/types";
import type { PixelFormat } from "../pixels/formats";
import { checkColor } from "./color";
import type { Block } from "./fields";
import { FIELD, NO_PAINT } from "./fields";
import { checkSettings } from "./settings";
import { loadUnpainted } from "./unpainted";

/** Checks one ellipse and its style, and puts them in a block's first row. */
export function loadSingle(
  block: Block,
  ellipse: Ellipse,
  style: Style,
  format: PixelFormat,
  settings = checkSettings(ellipse, style),
): void {
  const { fill, stroke } = style;
  block[FIELD.fill.at] = fill === undefined ? NO_PAINT : checkColor(fill, "fill", format);
  block[FIELD.stroke.at] = stroke === undefined ? NO_PAINT : checkColor(stroke, "stroke", format);
  loadUnpainted(block, ellipse, style, settings);
}
