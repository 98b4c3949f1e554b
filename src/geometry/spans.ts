import { checkClip } from "../core/boxes";
import { checkChoice, objectWith, optionsOf } from "../core/check";
import type { Box, Ellipse, SpanOptions } from "../core/types";
import type { CheckedEllipse } from "../input/ellipse";
import { CHOICES } from "../input/settings";
import { checkListable, checkRule, isWhole } from "./listable";
import { rasterizeOutline } from "./rasterize";
import { wholeSpans } from "./whole-spans";

const checkOptions = objectWith("options", ["algorithm", "clip", "arcFill"]);

/** The hard-edged fill as y, firstX, lastX triples, top to bottom. */
export function spans(ellipse: Ellipse, options?: SpanOptions): Int32Array;
export function spans(ellipse: Ellipse): Int32Array;
export function spans(ellipse: Ellipse, options?: SpanOptions): Int32Array {
  const { algorithm, arcFill, clip: given = null } = optionsOf(options, checkOptions);
  const clip = checkClip(given);
  const rule = checkRule(algorithm);
  checkChoice(arcFill, "arcFill", CHOICES.arcFill);
  const checked = checkListable(ellipse, rule);
  return isWhole(ellipse) && (!clip || holds(clip, checked))
    ? wholeSpans(checked, rule)
    : rasterizeOutline(ellipse, { fill: 0, algorithm, arcFill }, clip);
}

function holds({ x, y, width, height }: Box, { cx, cy, rx, ry }: CheckedEllipse): boolean {
  // Snapping moves an edge by less than a pixel.
  const reach = Math.max(rx, ry) + 1;
  return cx - reach >= x && cy - reach >= y && cx + reach < x + width && cy + reach < y + height;
}
