// Cuts hard-edged spans to the chosen quadrants and to the sweep.
import { flagsOf, geometry, word } from "../command";
import {
  BOTTOM,
  CX,
  CY,
  END_X,
  END_Y,
  HAS_GEOMETRY,
  HIDE_BOTTOM_LEFT,
  HIDE_BOTTOM_RIGHT,
  HIDE_TOP_LEFT,
  HIDE_TOP_RIGHT,
  LEFT,
  PIVOT_X,
  PIVOT_Y,
  RIGHT,
  START_X,
  START_Y,
  SWEEP,
  TOP,
} from "../layout";
import { addSpan } from "../runs";
import { FAR } from "./rows";
import { isInSweep } from "./sweep";

export function addCutSpan(command: usize, y: i32, from: i32, to: i32): void {
  const flags = flagsOf(command);
  const left = word(command, LEFT);
  const top = word(command, TOP);
  const cx = flags & HAS_GEOMETRY ? geometry(command, CX) : <f64>(word(command, RIGHT) - left) / 2;
  const cy = flags & HAS_GEOMETRY ? geometry(command, CY) : <f64>(word(command, BOTTOM) - top) / 2;
  const dy = <f64>(y - top) - cy;

  // A pixel on an axis is in both of its neighbouring quadrants.
  const showsLeft =
    (dy <= 0 && !(flags & HIDE_TOP_LEFT)) || (dy >= 0 && !(flags & HIDE_BOTTOM_LEFT));
  const showsRight =
    (dy <= 0 && !(flags & HIDE_TOP_RIGHT)) || (dy >= 0 && !(flags & HIDE_BOTTOM_RIGHT));
  if (!showsLeft && !showsRight) return;
  const first = showsLeft ? from : max(from, left + <i32>ceil(cx));
  const last = showsRight ? to : min(to, left + <i32>floor(cx));
  if (!(flags & SWEEP)) {
    addSpan(y, first, last);
    return;
  }

  // The lines of the two rays split the row in three, and each part is wholly in or out.
  const startCut = left + crossing(command, START_X, START_Y, cx, dy);
  const endCut = left + crossing(command, END_X, END_Y, cx, dy);
  const startPointsDown = geometry(command, START_Y) > 0;
  const endPointsDown = geometry(command, END_Y) > 0;
  let runStart = first;
  for (let x = first; x <= last; ) {
    const next = min(min(x < startCut ? startCut : FAR, x < endCut ? endCut : FAR), last + 1);
    if (!isInSweep(x < startCut === startPointsDown, x < endCut === endPointsDown)) {
      addSpan(y, runStart, x - 1);
      runStart = next;
    }
    x = next;
  }
  addSpan(y, runStart, last);
}

/** The first pixel of a row on or right of a ray's line. Slices that share a ray share this cut. */
function crossing(command: usize, rayX: i32, rayY: i32, cx: f64, dy: f64): i32 {
  const slope = geometry(command, rayX) / geometry(command, rayY);
  const dx = geometry(command, PIVOT_X) + slope * (dy - geometry(command, PIVOT_Y));
  // The whole part of cx stays apart, or it would swallow the pivot's tiny offset.
  return <i32>floor(cx) + <i32>ceil(min(max(cx - floor(cx) + dx, <f64>-FAR), <f64>FAR));
}
