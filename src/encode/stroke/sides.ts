// The straight sides of a closed arc's stroke, and their joins.

import { Part, SECOND_WEIGHT } from "../../../assembly/records/layout";
import { QUARTER_TURN } from "../../core/angles";
import { moved, type Spot } from "./curve";
import type { Edges } from "./edges";
import { type Pen, TOLERANCE } from "./pen";
import { addBar, addCap, addJoin, addSweep, addThinLine, NUDGE } from "./regions";

/**
 * Draws what lies on the sides between two lengths of the track.
 * `ends` has the first and last spot of the stretch so far, and is brought up to date.
 */
export function drawSides(pen: Pen, edges: Edges, from: number, to: number, ends: Spot[]): void {
  const { arcLength } = pen;
  const [start, end] = pen.angles;
  const isThin = pen.part === Part.OutlineInPath;
  let passed = to === Infinity ? 0 : arcLength;
  for (const [index, { from: corner, length }] of pen.sides.entries()) {
    const first = moved(corner, 0, Math.max(from - passed, 0));
    const last = moved(corner, 0, Math.min(to - passed, length));
    if (to > passed && from <= passed + length) {
      if (isThin) drawThinLine(edges, first, last);
      else addBar(edges, first, last, pen.inner - pen.fillEdge, pen.outer - pen.fillEdge);
      if (!isThin && ends.length > 0) drawJoin(pen, edges, ends[1], corner, index === 1);
      if (!isThin && index === 0 && from <= passed) drawOverhang(pen, edges, first, end, -1);
      if (!isThin && index === pen.sides.length - 1 && to >= passed + length)
        drawOverhang(pen, edges, last, start, 1);
      ends[0] ??= first;
      ends[1] = last;
    }
    passed += length;
  }
}

function drawThinLine(edges: Edges, from: Spot, to: Spot): void {
  edges.weight = SECOND_WEIGHT;
  addThinLine(edges, from, to);
  edges.weight = 1;
}

/**
 * A hard fill reaches past the curve, so its straight side is longer than the true one.
 * This function strokes the extra length.
 */
function drawOverhang(pen: Pen, edges: Edges, corner: Spot, angle: number, way: number): void {
  if (pen.fillEdge === 0) return;
  const curve = pen.curve;
  const { nx, ny } = curve.at(angle);
  const sine = Math.abs(nx * corner.ny - ny * corner.nx);
  const length = Math.min(pen.fillEdge / sine, Math.sqrt(curve.bendRadiusAt(angle)) + 1);
  const tip = moved(corner, 0, way * length);
  const [from, to] = way > 0 ? [corner, tip] : [tip, corner];
  addBar(edges, from, to, pen.inner - pen.fillEdge, pen.outer - pen.fillEdge);
  drawJoin(pen, edges, tip, tip);
  if (nx * corner.nx + ny * corner.ny >= 0) return;
  // In a sharp corner, the fill's curved side goes on as well.
  const turned = Math.abs(curve.angleAt(curve.lengthTo(angle) - way * length) - angle);
  const beyond = angle - way * Math.min(turned, QUARTER_TURN);
  const [first, last] = way > 0 ? [beyond, angle] : [angle, beyond];
  addSweep(edges, curve, first, last, pen.inner, pen.outer);
}

/** Rounds a corner. A hard fill reaches half a pixel past the curve, but not past a pie's centre. */
export function drawJoin(
  pen: Pen,
  edges: Edges,
  before: Spot,
  corner: Spot,
  isCentre = false,
): void {
  const middle = pen.middle - (isCentre ? pen.fillEdge : 0);
  const { isSmooth, align, dashes } = pen.settings;
  // An inside or outside stroke has the pixels that are exactly its width from a pie's centre.
  const margin = isSmooth ? 0 : isCentre && align !== 0 ? 2 * TOLERANCE : -2 * NUDGE;
  const radius = Math.abs(middle) + pen.radius + margin;
  // A whole disc would stick out past the end of a dash that stops near the corner.
  if (dashes && align === 0) addJoin(edges, before, corner, radius, isSmooth ? 0 : 2 * NUDGE);
  else for (const way of [1, -1]) addCap(edges, corner, radius, way, true);
}
