import type { Ellipse, PixelRuleOptions } from "../core/types";
import { algorithmOf, unclippedSpans } from "./unclipped";

/** The hard-edged fill as y, firstX, lastX triples, top to bottom. An arc is filled as a pie. */
export function spans(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array;
// TypeScript uses the last signature for a callback, so this one lets `map` pass an index.
export function spans(ellipse: Ellipse): Int32Array;
export function spans(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array {
  return unclippedSpans(ellipse, { fill: "black", algorithm: algorithmOf(options) });
}
