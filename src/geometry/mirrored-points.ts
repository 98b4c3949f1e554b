// The plain case of `points` is the midpoint loop for one quadrant, and its three mirror images.

import { snappedMiddle, snappedSpan } from "../encode/rounding";
import type { CheckedEllipse } from "../input/ellipse";
import { midpointSteps } from "../reference/shape/hard/midpoint";
import { textbookWalk } from "../reference/shape/hard/textbook";
import type { Rule } from "./listable";

/** A larger outline gains little, as most of its time goes to memory. */
const MAX_SPAN = 4096;

const steps = /* @__PURE__ */ new Int32Array(2 * MAX_SPAN + 2);
/** Once round from the top, with the first quadrant at the end. */
const path = /* @__PURE__ */ new Int32Array(12 * MAX_SPAN + 8);

/** Returns nothing unless the ellipse is upright, starts at angle 0, and has no tail that is one pixel wide. */
export function mirroredPoints(ellipse: CheckedEllipse, rule: Rule): Int32Array | undefined {
  const a = snappedSpan(ellipse.rx);
  const b = snappedSpan(ellipse.ry);
  const isPlain = rule !== "centers" && ellipse.rotation === 0 && ellipse.startAngle === 0;
  // A row that is a hair above the centre counts as being at angle 0.
  const isStartInDoubt =
    !Number.isInteger(ellipse.cy) && ellipse.cy - Math.floor(ellipse.cy) < 1e-3;
  if (!isPlain || isStartInDoubt || Math.min(a, b) < 4 || Math.max(a, b) > MAX_SPAN)
    return undefined;
  const end = rule === "textbook" ? textbookSteps(a / 2, b / 2) : midpointSteps(a, b, steps);
  // A box of odd size has one middle column or row, where two quadrants share a pixel.
  const sharedTop = 2 * (~a & 1);
  const sharedSide = 2 * (~b & 1);
  if ((sharedTop && steps[2] === 0) || (sharedSide && steps[end - 3] === 0)) return undefined;

  const left = snappedMiddle(ellipse.cx, a) | 0;
  const top = snappedMiddle(ellipse.cy, b) | 0;
  const right = left + (a & 1);
  const bottom = top + (b & 1);
  // Clockwise from the top, the right side ends at `bottomAt` and the left one starts at `half`.
  const bottomAt = 2 * end - sharedSide - 2;
  const half = bottomAt + 2 - sharedTop;
  for (let at = 0; at < end; at += 2) {
    const x = steps[at];
    const y = steps[at + 1];
    path[bottomAt - at] = path[2 * half + at] = right + x;
    path[half + at] = path[half + bottomAt - at] = left - x;
    path[half + bottomAt - at + 1] = path[2 * half + at + 1] = top - y;
    path[half + at + 1] = path[bottomAt - at + 1] = bottom + y;
  }
  // The list starts at the right tip, or in the next row if the tip is above the true centre.
  const start = top < ellipse.cy ? end : end - 2;
  path[end - 2] = right + steps[end - 2];
  path[end - 1] = top;
  return path.slice(start, start + 2 * half);
}

function textbookSteps(rx: number, ry: number): number {
  steps[0] = 0;
  steps[1] = ry;
  let end = 2;
  textbookWalk(rx, ry, (_region, _p, x, y) => {
    steps[end++] = x;
    steps[end++] = y;
  });
  return end;
}
