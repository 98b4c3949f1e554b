// One stretch of a stroke, with its caps: a dash, or all of a solid stroke.

import { Part } from "../../../assembly/records/layout";
import { TURN } from "../../core/angles";
import { moved, type Spot } from "./curve";
import type { Edges } from "./edges";
import type { Pen } from "./pen";
import { addCap, addNearest, addSweep, NUDGE } from "./regions";
import { drawJoin, drawSides } from "./sides";

/** Which ends of a stretch get a cap. */
type Caps = { start: boolean; end: boolean };

/** Draws the track between two lengths. For all of it, `to` is infinite. */
export function drawStretch(pen: Pen, edges: Edges, from: number, to: number, caps: Caps): void {
  const curve = pen.curve;
  const arcLength = pen.arcLength;
  const [start, end] = pen.angles;
  const angleAt = (length: number): number =>
    length <= 0 ? start : length >= arcLength ? end : curve.angleAt(pen.startLength + length);
  const isThin = pen.part === Part.OutlineInPath;
  const { cap, isSmooth } = pen.settings;
  const ends: Spot[] = [];
  if (from <= arcLength) {
    const first = angleAt(from);
    const last = angleAt(to);
    // A stretch that goes on along a side must leave no sliver before that side.
    const sweepEnd = pen.isClosed && to > arcLength ? last : led(pen, last);
    if (isThin) drawThinArc(pen, edges, first, last, caps);
    else if (last > first) addSweep(edges, curve, led(pen, first), sweepEnd, pen.inner, pen.outer);
    // All of a circle's normals meet at its centre, where the edges alone could leave a hard pixel out.
    if (
      !isSmooth &&
      !isThin &&
      last > first &&
      curve.a === curve.b &&
      -pen.inner > curve.a + 2 * NUDGE
    )
      edges.box(-NUDGE, -NUDGE, NUDGE, NUDGE);
    if (cap === "butt" && !pen.isClosed) return;
    ends.push(curve.at(first), curve.at(last));
  }

  drawSides(pen, edges, from, to, ends);
  if (isThin || ends.length === 0) return;
  if (pen.isClosed && !caps.end) drawJoin(pen, edges, ends[1], curve.at(start));
  if (cap === "butt") return;
  // A hard cap starts a little inside the stroke, so that no pixel falls between the two.
  const inset = isSmooth ? 0 : 2 * NUDGE;
  const radius = pen.radius - inset / 2;
  const capAt = (spot: Spot, way: number): void =>
    addCap(edges, moved(spot, pen.middle, -way * inset), radius, way, cap === "round");
  if (caps.start) capAt(ends[0], -1);
  if (caps.end) capAt(ends[1], 1);
}

/**
 * Turns an end back a little,
 * so that a hard stretch has the pixels on its first normal, and not its last.
 */
function led(pen: Pen, angle: number): number {
  return pen.settings.isSmooth
    ? angle
    : angle - Math.min(NUDGE / pen.curve.speedAt(angle), NUDGE / 2);
}

/** A cap on a thin stroke makes it half a pixel longer. */
function drawThinArc(pen: Pen, edges: Edges, first: number, last: number, caps: Caps): void {
  const curve = pen.curve;
  const longer = (angle: number, by: number): number =>
    led(
      pen,
      by === 0 || pen.settings.cap === "butt" ? angle : curve.angleAt(curve.lengthTo(angle) + by),
    );
  const start = longer(first, caps.start ? -0.5 : 0);
  const end = Math.min(longer(last, caps.end ? 0.5 : 0), start + 2 * TURN);
  if (end > start) addNearest(edges, curve, start, end);
}
