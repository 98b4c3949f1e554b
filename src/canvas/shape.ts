// Decides whether the kernel can give a subpath the picture that the canvas would.

import { MAX_SURFACE_SIDE } from "../../assembly/records/layout";
import { TURN } from "../core/angles";
import { MAX_RADIUS } from "../core/limits";
import { MAX_DASH_LENGTHS } from "../input/dashes";
import type { Arc } from "./arc";
import type { Matrix } from "./matrix";
import type { Subpath } from "./path-record";
import type { State } from "./state";

/** How far, in pixels, a path may lie from the whole ellipse that is drawn for it. */
export const TOLERANCE = 1 / 32;

/** Sets `shape` to the subpath's arc on the canvas, if the kernel can paint that. A width of 0 means a fill. */
export function loadShape(
  shape: Arc,
  subpath: Subpath,
  matrix: Matrix,
  width: number,
  state: State,
): boolean {
  const isArea = width === 0 || isBorder(subpath, state);
  if (isArea ? subpath.fillShape === undefined : !subpath.isOnlyCurve) return false;
  if (subpath.error > 0 && !(subpath.error * matrix.largestScale <= TOLERANCE)) return false;
  shape.setTransformed(subpath.arc, matrix);
  const { x, y, rx, ry } = shape;
  if (!(shape.end > shape.start && rx > 0 && ry > 0 && Number.isFinite(x + y))) return false;
  if (rx > MAX_RADIUS || ry > MAX_RADIUS || width > MAX_RADIUS) return false;
  const isDashed = width > 0 && state.dashes !== undefined;
  // The kernel's dashes run clockwise.
  if (isDashed && subpath.arc.isAnticlockwise !== matrix.determinant < 0) return false;
  if (!isDashed && hidesGap(shape, subpath, width)) shape.makeWhole();
  if (width === 0) return true;
  // Chromium starts the dashes of a closed circle at 3 o'clock, wherever the arc starts.
  if (subpath.isClosed && isDashed) return false;
  if (subpath.isClosed && !isArea && !shape.isWhole) return false;
  // Canvas implementations differ on a pen that reaches past the centre.
  if (width > 2 * rx || width > 2 * ry) return false;
  // Where the ends of an ellipse meet, they may have caps, and square ones stick out.
  return !(shape.isWhole && state.lineCap === "square" && (isDashed || !subpath.isClosed));
}

/** Whether a stroke goes all around a pie or a chord, with the joins that the kernel has. */
export function isBorder({ isClosed, arc }: Subpath, { lineJoin }: State): boolean {
  return isClosed && !arc.isNearlyWhole && lineJoin === "round";
}

/** Whether the gap between the ends of an arc is too narrow to see. A chord across it lies very near the curve. */
function hidesGap(shape: Arc, subpath: Subpath, width: number): boolean {
  if (shape.isWhole) return true;
  if (!shape.isNearlyWhole) return false;
  const gap = TURN - shape.sweep;
  const hasChord = width === 0 ? subpath.fillShape === "chord" : subpath.isClosed;
  return (Math.max(shape.rx, shape.ry) + width) * (hasChord ? (gap * gap) / 8 : gap) <= TOLERANCE;
}

/** A canvas can be larger than a surface. */
export function isWithinSurface(
  { x, y, rx, ry }: Arc,
  width: number,
  canvas: HTMLCanvasElement,
): boolean {
  const far = 2 * (rx + ry) + width - MAX_SURFACE_SIDE;
  return (x + far < 0 && y + far < 0) || Math.max(canvas.width, canvas.height) <= MAX_SURFACE_SIDE;
}

/** Whether a pattern, which is to be scaled, is well within the kernel's limits. */
export function areOrdinaryDashes(dashes: number[], scale: number, width: number): boolean {
  const mean = (scale * dashes.reduce((sum, length) => sum + length)) / dashes.length;
  return (
    dashes.length <= MAX_DASH_LENGTHS && mean >= Math.max(0.5, width / 16) && mean <= MAX_RADIUS
  );
}
