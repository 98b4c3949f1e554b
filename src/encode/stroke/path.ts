// Turns a stroke into a path: the edges of all that the pen covers, for either backend to fill.

import { Part } from "../../../assembly/records/layout";
import { isGapHidden, isOnTrack, periodOf } from "../dashes";
import { drawDot } from "./dots";
import type { Edges } from "./edges";
import { drawHidden } from "./hidden";
import type { Pen } from "./pen";
import { drawStretch } from "./stretch";
import { forEachDash, visibleStretches } from "./track";

export function drawPath(pen: Pen, edges: Edges): void {
  const { dashes, isSmooth } = pen.settings;
  const isOpen = !pen.isWhole && !pen.isClosed;
  if (dashes) drawDashes(pen, edges, dashes);
  else drawStretch(pen, edges, 0, Infinity, { start: isOpen, end: isOpen });
  if (isSmooth) drawHidden(pen, edges);
}

function drawDashes(pen: Pen, edges: Edges, dashes: readonly number[]): void {
  const curve = pen.curve;
  const total = pen.sides.reduce((sum, { length }) => sum + length, pen.arcLength);
  const cap = pen.settings.cap === "butt" && !pen.isClosed ? 0 : pen.reach;
  // On a closed track, a dash that runs through the start has no ends there.
  const isOn = (place: number): boolean => {
    let found = false;
    forEachDash(dashes, pen.dashOffset, [[place, place]], (from, to) => {
      found ||= from < to && (place === 0 ? to > 0 : from < place);
    });
    return found;
  };
  const isJoined = (pen.isWhole || pen.isClosed) && isOn(0) && isOn(total);
  const stretches = visibleStretches(edges, curve, pen.angles, pen.sides, pen.reach, cap);
  const draw = (from: number, to: number): void => {
    const caps = { start: !(isJoined && from <= 0), end: !(isJoined && to >= total) };
    drawStretch(pen, edges, Math.max(from, 0), Math.min(Math.max(to, 0), total), caps);
    if (pen.part === Part.OutlineInPath) drawDot(pen, edges, from, to);
  };
  // Many overlapping caps would be slow to fill.
  const isCrowded = periodOf(dashes) / dashes.length < pen.radius / 2;
  let waiting: [number, number] | undefined;
  forEachDash(dashes, pen.dashOffset, stretches, (from, to) => {
    if (edges.isFull || !isOnTrack(from, to, total)) return;
    if (waiting && isCrowded && hidesGap(pen, waiting[1], from)) waiting[1] = to;
    else {
      if (waiting) draw(...waiting);
      waiting = [from, to];
    }
  });
  if (waiting) draw(...waiting);
}

/** Whether two dashes can be drawn as one. */
function hidesGap(pen: Pen, from: number, to: number): boolean {
  const { curve, radius, startLength } = pen;
  if (pen.settings.cap !== "round" || pen.part === Part.OutlineInPath || to > pen.arcLength)
    return false;
  if (!isGapHidden(to - from, radius, Infinity)) return false;
  if (isGapHidden(to - from, radius, curve.bendRadiusAt(0))) return true;
  const [first, last] = [from, to].map((length) => curve.angleAt(startLength + length));
  const hasTip = Math.floor(first / Math.PI) !== Math.floor(last / Math.PI);
  const bendRadius = Math.min(curve.bendRadiusAt(first), curve.bendRadiusAt(last));
  return !hasTip && isGapHidden(to - from, radius, bendRadius);
}
