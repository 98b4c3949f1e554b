import type { Ellipse, PixelRuleOptions } from "../core/types";
import { algorithmOf, checkListable, rasterize } from "./rasterize";
import { isWhole, wholeSpans } from "./whole-spans";

/** The hard-edged fill as y, firstX, lastX triples, top to bottom. An arc is filled as a pie. */
export function spans(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array;
// TypeScript uses the last signature for a callback, so this one lets `map` pass an index.
export function spans(ellipse: Ellipse): Int32Array;
export function spans(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array {
  const algorithm = algorithmOf(options);
  const checked = checkListable(ellipse);
  if (isWhole(ellipse)) return wholeSpans(checked, algorithm === "centers");
  const triples: number[] = [];
  rasterize(ellipse, { fill: 255, algorithm }, (y, first, last) => triples.push(y, first, last));
  return new Int32Array(triples);
}
