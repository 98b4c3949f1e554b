// The regions that a stroke is made of. Each adds a positive winding, so together they are a union.

import type { Point } from "../../surface/types";
import { QUARTER_TURN } from "../angles";
import { Curve, moved, type Spot } from "./curve";
import type { Edges, Offset } from "./edges";

/** A hard edge moves by this much, to put the pixels that lie exactly on it on one side. */
export const NUDGE = 1 / 256;

const ORIGIN = { x: 0, y: 0 };

function offsetOf(curve: Curve, by: number, stopsAtPivot = false, centre: Point = ORIGIN): Offset {
  return { curve, centre, by, stopsAtPivot };
}

/** Cuts an interval at the axes, and `fold` before and after each tip. */
function piecesOf(start: number, end: number, fold: number): number[] {
  const cuts = [start];
  for (let tip = Math.floor(start / Math.PI) * Math.PI; tip < end; tip += Math.PI) {
    for (const cut of [tip, tip + fold, tip + QUARTER_TURN, tip + Math.PI - fold])
      if (cut > cuts[cuts.length - 1] && cut < end) cuts.push(cut);
  }
  cuts.push(end);
  return cuts;
}

/** Draws the curve at an offset, and returns its two ends. */
export function addOffsetCurve(
  edges: Edges,
  curve: Curve,
  start: number,
  end: number,
  offset: number,
  times = 1,
): [Spot, Spot] {
  const at = (angle: number): Spot => moved(curve.at(angle), offset);
  const cuts = piecesOf(start, end, 0);
  const spots = cuts.map(at);
  for (let piece = 1; piece < cuts.length; piece++)
    edges.curve(
      offsetOf(curve, offset),
      cuts[piece - 1],
      cuts[piece],
      spots[piece - 1],
      spots[piece],
      times,
    );
  return [spots[0], spots[spots.length - 1]];
}

/**
 * All that the normal sweeps over between two offsets. Where the curve bends tighter than the inner
 * one, the normal pivots about the centre of the bend, and its far end sweeps backwards.
 */
export function addSweep(
  edges: Edges,
  curve: Curve,
  start: number,
  end: number,
  inner: number,
  outer: number,
): void {
  const innerAt = (angle: number): Spot => moved(curve.at(angle), inner);
  const pivotAt = (angle: number): Spot =>
    moved(curve.at(angle), Math.max(inner, -curve.bendRadiusAt(angle)));
  const [outerStart, outerEnd] = addOffsetCurve(edges, curve, start, end, outer);
  const cuts = piecesOf(start, end, curve.angleOfBend(-inner));
  let from = innerAt(start);
  edges.line(from, outerStart);
  for (let piece = 1; piece < cuts.length; piece++) {
    const [first, last] = [cuts[piece - 1], cuts[piece]];
    const to = innerAt(last);
    const isFolded = curve.bendRadiusAt((first + last) / 2) < -inner;
    edges.curve(offsetOf(curve, inner), first, last, from, to, isFolded ? 1 : -1);
    // The fold was counted backwards, so it is added twice.
    if (isFolded) {
      const [firstPivot, lastPivot] = [pivotAt(first), pivotAt(last)];
      edges.line(to, lastPivot, 2);
      edges.curve(offsetOf(curve, inner, true), first, last, firstPivot, lastPivot, -2);
      edges.line(firstPivot, from, 2);
    }
    from = to;
  }
  edges.line(outerEnd, from);
}

/**
 * The points near the curve whose nearest point on it is between two angles. The normals that bound
 * them end on the long axis. A point on that axis is as near to one side as to the other, so a sliver
 * along it belongs to both.
 */
export function addNearest(edges: Edges, curve: Curve, start: number, end: number): void {
  const { a, b, cos, sin } = curve;
  const along = (angle: number): number => (a - (b * b) / a) * Math.cos(angle);
  const onAxis = (place: number, aside = 0): Point => ({
    x: place * cos - aside * sin,
    y: place * sin + aside * cos,
  });
  const [from, to] = addOffsetCurve(edges, curve, start, end, 2);
  edges.line(to, onAxis(along(end)));
  edges.line(onAxis(along(end)), onAxis(along(start)));
  edges.line(onAxis(along(start)), from);
  const places = piecesOf(start, end, 0).map(along);
  const [low, high] = [Math.min(...places) - 2 * NUDGE, Math.max(...places) + 2 * NUDGE];
  edges.polygon([
    onAxis(low, -NUDGE),
    onAxis(high, -NUDGE),
    onAxis(high, NUDGE),
    onAxis(low, NUDGE),
  ]);
}

/** Half of a disc or of a square, ahead of a spot if `direction` is 1, and behind it if −1. */
export function addCap(
  edges: Edges,
  spot: Spot,
  radius: number,
  direction: number,
  isRound: boolean,
): void {
  if (!edges.isNear(spot, spot, 1.5 * radius)) return;
  const reach = direction * radius;
  const [first, last] = [moved(spot, reach), moved(spot, -reach)];
  if (!isRound) {
    edges.polygon([first, moved(spot, reach, reach), moved(spot, -reach, reach), last]);
    return;
  }
  const rim = new Curve(radius, radius, direction * spot.nx, direction * spot.ny);
  const offset = offsetOf(rim, 0, false, spot);
  const tip = moved(spot, 0, reach);
  edges.curve(offset, 0, QUARTER_TURN, first, tip);
  edges.curve(offset, QUARTER_TURN, Math.PI, tip, last);
  edges.line(last, first);
}

/** A straight stretch between two offsets. Both spots have the same normal. */
export function addBar(edges: Edges, from: Spot, to: Spot, inner: number, outer: number): void {
  edges.polygon([moved(from, outer), moved(to, outer), moved(to, inner), moved(from, inner)]);
}

/** A line one pixel thick: it has one pixel in each row or column, whichever are more. */
export function addThinLine(edges: Edges, from: Spot, to: Spot): void {
  const isSteep = Math.abs(from.nx) > Math.abs(from.ny);
  const normal = isSteep ? { nx: Math.sign(from.nx), ny: 0 } : { nx: 0, ny: Math.sign(from.ny) };
  const extended = (spot: Spot, way: number): Spot => {
    const { x, y } = moved(spot, 0, (way * 0.5) / Math.max(Math.abs(from.nx), Math.abs(from.ny)));
    return { x, y, ...normal };
  };
  addBar(edges, extended(from, -1), extended(to, 1), -0.5 - NUDGE, 0.5 - NUDGE);
}
