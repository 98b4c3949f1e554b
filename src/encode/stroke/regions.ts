// The regions that a stroke is made of. Each adds a positive winding, so together they are a union.

import { QUARTER_TURN } from "../../core/angles";
import type { Point } from "../../core/types";
import { Curve, moved, type Spot } from "./curve";
import type { Edges } from "./edges";
import { Offset, type Place } from "./offset";

/** A hard edge moves by this much, to put the pixels that lie exactly on it on one side. */
export const NUDGE = 1 / 256;

/** Cuts an interval at the axes, and `fold` before and after each tip. */
function piecesOf(start: number, end: number, fold: number): number[] {
  const cuts = [start];
  const add = (cut: number): void => {
    if (cut > cuts[cuts.length - 1] && cut < end) cuts.push(cut);
  };
  for (let tip = Math.floor(start / Math.PI) * Math.PI; tip < end; tip += Math.PI) {
    add(tip);
    add(tip + fold);
    add(tip + QUARTER_TURN);
    add(tip + Math.PI - fold);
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
  by: number,
  times = 1,
): [Spot, Spot] {
  const offset = new Offset(curve, by);
  const spots = piecesOf(start, end, 0).map((angle) => offset.at(angle));
  for (let piece = 1; piece < spots.length; piece++)
    edges.curve(offset, spots[piece - 1], spots[piece], times);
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
  const outside = new Offset(curve, outer);
  const inside = new Offset(curve, inner);
  const fold = curve.angleOfBend(-inner);
  const cuts = piecesOf(start, end, fold);
  let outerFrom = outside.at(start);
  let from = inside.towards(outerFrom.u, outerFrom.v);
  edges.line(from, outerFrom);
  for (let piece = 1; piece < cuts.length; piece++) {
    const outerTo = outside.at(cuts[piece]);
    const to = inside.towards(outerTo.u, outerTo.v);
    const isFolded = fold > 0 && curve.bendRadiusAt((cuts[piece - 1] + cuts[piece]) / 2) < -inner;
    edges.curve(outside, outerFrom, outerTo);
    edges.curve(inside, from, to, isFolded ? 1 : -1);
    if (isFolded) addFold(edges, new Offset(curve, inner, true), from, to);
    outerFrom = outerTo;
    from = to;
  }
  edges.line(outerFrom, from);
}

/** What lies beyond the pivots was swept backwards, and counts as −1. So it is added twice. */
function addFold(edges: Edges, pivots: Offset, from: Place, to: Place): void {
  const first = pivots.towards(from.u, from.v);
  const last = pivots.towards(to.u, to.v);
  edges.line(to, last, 2);
  edges.curve(pivots, first, last, -2);
  edges.line(first, from, 2);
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
  if (isRound) addSector(edges, spot, radius, direction * spot.nx, direction * spot.ny, Math.PI);
  else addBar(edges, spot, moved(spot, 0, reach), -reach, reach);
}

/** The gap that two stretches leave on the outside of their corner. `after` is the corner itself. */
export function addJoin(
  edges: Edges,
  before: Spot,
  after: Spot,
  radius: number,
  overlap: number,
): void {
  const sine = before.nx * after.ny - before.ny * after.nx;
  const angle = Math.atan2(Math.abs(sine), before.nx * after.nx + before.ny * after.ny);
  const [nx, ny] = sine >= 0 ? [before.nx, before.ny] : [-after.nx, -after.ny];
  const apex = moved(
    { ...after, nx, ny },
    -overlap * Math.cos(angle / 2),
    -overlap * Math.sin(angle / 2),
  );
  addSector(edges, apex, radius, nx, ny, angle);
}

/** Up to half of a disc, clockwise from the direction (dx, dy). */
function addSector(
  edges: Edges,
  centre: Spot,
  radius: number,
  dx: number,
  dy: number,
  angle: number,
): void {
  const rim = new Offset(new Curve(radius, radius, dx, dy), 0, false, centre);
  const first = rim.towards(1, 0);
  const middle = rim.at(angle / 2);
  const last = rim.at(angle);
  edges.line(centre, first);
  edges.curve(rim, first, middle);
  edges.curve(rim, middle, last);
  edges.line(last, centre);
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
