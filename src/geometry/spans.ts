import type { Ellipse } from "../surface/types";
import { unclippedSpans } from "./unclipped";

/** The hard-edged fill as y, firstX, lastX triples, top to bottom. An arc is filled as a pie. */
export function spans(ellipse: Ellipse): Int32Array {
  return unclippedSpans(ellipse, { fill: "black" });
}
