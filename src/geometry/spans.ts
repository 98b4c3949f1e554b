import { objectWith } from "../core/check";
import type { Box, Ellipse, SpanOptions } from "../core/types";
import { checkClip } from "../input/frame";
import type { CheckedEllipse } from "../input/single";
import { algorithmOf, checkListable, rasterize } from "./rasterize";
import { isWhole, wholeSpans } from "./whole-spans";

const checkOptions = objectWith("options", ["algorithm", "clip"]);

/** The hard-edged fill as y, firstX, lastX triples, top to bottom. An arc is filled as a pie. */
export function spans(ellipse: Ellipse, options?: SpanOptions): Int32Array;
// TypeScript uses the last signature for a callback, so this one lets `map` pass an index.
export function spans(ellipse: Ellipse): Int32Array;
export function spans(ellipse: Ellipse, options?: SpanOptions): Int32Array {
  const algorithm = algorithmOf(options, checkOptions);
  const clip = checkClip(options?.clip ?? null);
  const checked = checkListable(ellipse);
  if (isWhole(ellipse) && (!clip || holds(clip, checked)))
    return wholeSpans(checked, algorithm === "centers");
  const triples: number[] = [];
  rasterize(
    ellipse,
    { fill: 255, algorithm },
    (y, first, last) => triples.push(y, first, last),
    clip,
  );
  return new Int32Array(triples);
}

function holds({ x, y, width, height }: Box, { cx, cy, rx, ry }: CheckedEllipse): boolean {
  // Snapping moves an edge by less than a pixel.
  const reach = Math.max(rx, ry) + 1;
  return cx - reach >= x && cy - reach >= y && cx + reach < x + width && cy + reach < y + height;
}
