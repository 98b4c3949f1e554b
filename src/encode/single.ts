import { BOX_BYTES, Method, Part } from "../../assembly/records/layout";
import { MAX_RADIUS } from "../core/limits";
import type { Ellipse, Style } from "../core/types";
import { checkColor } from "../input/color";
import { checkSingleSettings, type Settings, USUAL_SETTINGS } from "../input/settings";
import { loadSingle } from "../input/single";
import { isEmpty, misses, type Target } from "../pixels/target";
import { snappedMiddle, snappedSpan } from "./rounding";
import { stageBlock } from "./stage";
import { type Staging, shapeWord } from "./staging";

const FILL_SHAPE = shapeWord(Method.Midpoint, Part.Fill, 0);
const OUTLINE_SHAPE = shapeWord(Method.Midpoint, Part.Outline, 0);

/** Checks and stages one call, and returns its settings. */
export function stageSingle(
  out: Staging,
  target: Target,
  ellipse: Ellipse,
  style: Style,
): Settings {
  const settings = checkSingleSettings(ellipse, style);
  if (settings !== USUAL_SETTINGS || !stageBox(out, target, ellipse, style)) {
    loadSingle(out.block, ellipse, style, target.format, settings);
    stageBlock(out, target, settings, 1);
  }
  return settings;
}

/**
 * A hard, upright ellipse is only a box and a colour, which can come straight from the caller's
 * objects. That makes `draw` about a fifth faster. Returns false if the style needs the longer way,
 * or a number is bad, which that way then refuses.
 */
function stageBox(out: Staging, target: Target, ellipse: Ellipse, style: Style): boolean {
  const { cx, cy, rx, ry = rx } = ellipse;
  const { fill, stroke } = style;
  if (
    style.opacity !== undefined ||
    (style.strokeWidth !== undefined && style.strokeWidth !== 1) ||
    style.strokeDashOffset !== undefined
  )
    return false;
  if (!(Number.isFinite(cx) && Number.isFinite(cy) && isRadius(rx) && isRadius(ry))) return false;
  const isFill = fill !== undefined;
  const color = checkColor(isFill ? fill : stroke, isFill ? "fill" : "stroke", target.format) | 0;
  const spanX = snappedSpan(rx);
  const spanY = snappedSpan(ry);
  const x = snappedMiddle(cx, spanX) - target.originX - (spanX >> 1);
  const y = snappedMiddle(cy, spanY) - target.originY - (spanY >> 1);
  out.clear();
  if (isEmpty(target) || misses(target, x, y, x + spanX, y + spanY)) return true;
  const shape = isFill ? FILL_SHAPE : OUTLINE_SHAPE;
  // With no opacity there is nothing to round, and `alphaOf` makes a call 4% slower.
  const alpha = (color | target.format.impliedAlpha) & 255;
  out.add(x | 0, y | 0, (x | 0) + spanX, (y | 0) + spanY, color, alpha, shape, BOX_BYTES);
  return true;
}

/** Unlike `checkField`, four of these leave an engine room to inline the rest of a call. */
function isRadius(value: number): boolean {
  return typeof value === "number" && value >= 0 && value <= MAX_RADIUS;
}
