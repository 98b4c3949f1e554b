// Cuts hard-edged spans to the chosen quadrants and to the sweep.
import { Command, Geometry } from "../../records/command";
import { FAR, SWEEP, Wedge } from "../../records/layout";
import { Runs } from "../../runs/runs";

export function addCutSpan(
  command: Command,
  runs: Runs,
  y: i32,
  from: i32,
  to: i32,
  wedge: Wedge,
): void {
  const geometry = command.geometry;
  const left = command.left;
  const top = command.top;
  const cx = command.hasGeometry ? geometry.cx : <f64>(command.right - left) / 2;
  const cy = command.hasGeometry ? geometry.cy : <f64>(command.bottom - top) / 2;
  const dy = <f64>(y - top) - cy;

  // A pixel on an axis is in both of its neighbouring quadrants.
  const showsLeft = command.shows(false, dy > 0) || command.shows(false, dy >= 0);
  const showsRight = command.shows(true, dy > 0) || command.shows(true, dy >= 0);
  if (!showsLeft && !showsRight) return;
  const first = showsLeft ? from : max(from, left + <i32>ceil(cx));
  const last = showsRight ? to : min(to, left + <i32>floor(cx));
  if (!(command.cuts & SWEEP) || wedge === Wedge.Ignored) {
    runs.addSpan(y, first, last);
    return;
  }

  // The lines of the two rays split the row in three, and each part is wholly in or out.
  const startCut = left + crossing(geometry, geometry.startX / geometry.startY, cx, dy);
  const endCut = left + crossing(geometry, geometry.endX / geometry.endY, cx, dy);
  const startPointsDown = geometry.startY > 0;
  const endPointsDown = geometry.endY > 0;
  let runStart = first;
  for (let x = first; x <= last; ) {
    const next = min(min(x < startCut ? startCut : FAR, x < endCut ? endCut : FAR), last + 1);
    const isInWedge = command.isInSweep(
      x < startCut === startPointsDown,
      x < endCut === endPointsDown,
    );
    if (isInWedge !== (wedge === Wedge.Kept)) {
      runs.addSpan(y, runStart, x - 1);
      runStart = next;
    }
    x = next;
  }
  runs.addSpan(y, runStart, last);
}

/** The first pixel of a row on or right of a ray's line. Slices that share a ray share this cut. */
function crossing(geometry: Geometry, slope: f64, cx: f64, dy: f64): i32 {
  const dx = geometry.pivotX + slope * (dy - geometry.pivotY);
  // The whole part of cx is added last, as it would round away the pivot's tiny offset.
  return <i32>floor(cx) + <i32>ceil(min(max(cx - floor(cx) + dx, <f64>-FAR), <f64>FAR));
}
