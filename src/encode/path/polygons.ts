// The polygons that a stroke is made of. Each adds a positive winding, so together they are a union.

import { QUARTER_TURN } from "../../core/angles";
import { MIN_RADIUS } from "../../core/limits";
import type { Spot } from "../track/curve";
import { angleFromTip, Curve } from "../track/curve";
import type { Edges } from "./edges";
import { Offset } from "./offset";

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
 * Without folds, it stops on the long axis before that.
 */
export function addSweep(
  edges: Edges,
  curve: Curve,
  start: number,
  end: number,
  inner: number,
  outer: number,
  hasFolds: boolean,
): void {
  const outside = new Offset(curve, outer);
  const fold = hasFolds ? curve.bendAngle(-inner) : curve.foldAngle(-inner);
  const inside = new Offset(curve, inner, hasFolds || fold === 0 ? "never" : "axis");
  const cuts = piecesOf(start, end, fold);
  let outerFrom = outside.at(start);
  let from = inside.towards(outerFrom.u, outerFrom.v);
  edges.line(from, outerFrom);
  for (let piece = 1; piece < cuts.length; piece++) {
    const outerTo = outside.at(cuts[piece]);
    const to = inside.towards(outerTo.u, outerTo.v);
    const isFolded = hasFolds && angleFromTip((cuts[piece - 1] + cuts[piece]) / 2) < fold;
    edges.curve(outside, outerFrom, outerTo);
    edges.curve(inside, from, to, isFolded ? 1 : -1);
    if (isFolded) addFold(edges, new Offset(curve, inner, "pivot"), from, to);
    outerFrom = outerTo;
    from = to;
  }
  edges.line(outerFrom, from);
}

/** What lies beyond the pivots was swept backwards, and counts as −1. So it is added twice. */
function addFold(edges: Edges, pivots: Offset, from: Spot, to: Spot): void {
  const first = pivots.towards(from.u, from.v);
  const last = pivots.towards(to.u, to.v);
  edges.line(to, last, 2);
  edges.curve(pivots, first, last, -2);
  edges.line(first, from, 2);
}

/** Half of a disc or of a square, at an offset from a spot: ahead of it if `way` is 1, and behind it if −1. */
export function addCap(
  edges: Edges,
  spot: Spot,
  offset: number,
  radius: number,
  way: number,
  isRound: boolean,
): void {
  const middle = moved(spot, offset);
  if (!edges.window.isNear(middle, middle, 1.5 * radius)) return;
  if (isRound) addSector(edges, middle, radius, way * spot.nx, way * spot.ny, Math.PI);
  else addBar(edges, middle, moved(middle, 0, way * radius), -way * radius, way * radius);
}

/** The gap that two legs leave on the outside of their corner. `after` is the corner itself. */
export function addJoin(edges: Edges, before: Spot, after: Spot, radius: number): void {
  const sine = before.nx * after.ny - before.ny * after.nx;
  const angle = Math.atan2(Math.abs(sine), before.nx * after.nx + before.ny * after.ny);
  const [nx, ny] = sine >= 0 ? [before.nx, before.ny] : [-after.nx, -after.ny];
  addSector(edges, after, radius, nx, ny, angle);
}

const rimCurve = new Curve();

/** Up to half of a disc, clockwise from the direction (dx, dy). */
function addSector(
  edges: Edges,
  centre: Spot,
  radius: number,
  dx: number,
  dy: number,
  angle: number,
): void {
  // Edges cut the rim short, and a pixel may hold many small caps. So the rim moves out by what they lose on average.
  const push = Math.min(0.35 * edges.tolerance, radius / 20);
  const rim = new Offset(rimCurve.set(radius, radius, dx, dy, MIN_RADIUS), push, "never", centre);
  const first = rim.towards(1, 0);
  const middle = rim.at(angle / 2);
  const last = rim.at(angle);
  edges.line(centre, first);
  edges.curve(rim, first, middle);
  edges.curve(rim, middle, last);
  edges.line(last, centre);
}

/** A rectangle between two offsets. Both spots have the same normal. */
export function addBar(edges: Edges, from: Spot, to: Spot, inner: number, outer: number): void {
  edges.polygon([moved(from, outer), moved(to, outer), moved(to, inner), moved(from, inner)]);
}

/** The spot moved along its normal, and then along the curve's direction. */
function moved({ x, y, nx, ny, u, v, speed }: Spot, out: number, ahead = 0): Spot {
  return { x: x + out * nx - ahead * ny, y: y + out * ny + ahead * nx, nx, ny, u, v, speed };
}
