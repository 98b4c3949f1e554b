import { checkClip } from "../core/boxes";
import { objectWith, optionsOf } from "../core/check";
import type { Ellipse, StrokeSpanOptions } from "../core/types";
import { HardStrokePlanner } from "../encode/hard-strokes";
import { checkField } from "../input/ellipse";
import { FIELD } from "../input/fields";
import { hardSpans } from "../reference/shape/hard/index";
import { checkListable, checkRule } from "./listable";
import { rasterizer } from "./rasterize";

const checkOptions = objectWith("options", [
  "algorithm",
  "clip",
  "arcFill",
  "strokeWidth",
  "strokeAlign",
  "strokeCap",
  "strokeDash",
  "strokeDashOffset",
  "arcStroke",
]);

const rasterize = /* @__PURE__ */ rasterizer(HardStrokePlanner, hardSpans);

/** The hard-edged stroke as y, firstX, lastX triples, top to bottom and left to right. No two of a row touch. */
export function strokeSpans(ellipse: Ellipse, options?: StrokeSpanOptions): Int32Array;
export function strokeSpans(ellipse: Ellipse): Int32Array;
export function strokeSpans(ellipse: Ellipse, options?: StrokeSpanOptions): Int32Array {
  const { clip = null, ...style } = optionsOf(options, checkOptions);
  const { strokeWidth = 1 } = style;
  checkListable(ellipse, checkRule(style.algorithm), checkField(FIELD.strokeWidth, strokeWidth));
  return rasterize(ellipse, { ...style, stroke: 0 }, checkClip(clip));
}
