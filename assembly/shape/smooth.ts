// The runs of an anti-aliased ellipse in the current band: its contours, cut to the sweep and the
// quadrants, go into the cells.
import { flagsOf, geometry } from "../command";
import {
  CX,
  CY,
  HALF_WIDTH,
  HIDE_ANY,
  HIDE_BOTTOM_LEFT,
  HIDE_BOTTOM_RIGHT,
  HIDE_TOP_LEFT,
  HIDE_TOP_RIGHT,
  PIVOT_X,
  PIVOT_Y,
  RX,
  RY,
  STROKE,
  SWEEP,
} from "../layout";
import { vertexList } from "../memory";
import { addEdge, beginCells, resolveCells } from "./cells";
import { traceContour, VERTEX_BYTES, vertexX, vertexY, verticesEnd } from "./contour";
import { isInSweep, pastEnd, pastStart } from "./sweep";

let flags = 0;
let cx: f64 = 0;
let cy: f64 = 0;
let pivotX: f64 = 0;
let pivotY: f64 = 0;
let sign = 0;

export function smoothRuns(command: usize): void {
  flags = flagsOf(command);
  cx = geometry(command, CX) + 0.5;
  cy = geometry(command, CY) + 0.5;
  if (flags & SWEEP) {
    pivotX = geometry(command, PIVOT_X);
    pivotY = geometry(command, PIVOT_Y);
  }
  const halfWidth = geometry(command, HALF_WIDTH);
  const rx = geometry(command, RX);
  const ry = geometry(command, RY);
  const thickness = flags & STROKE ? halfWidth : min(rx, ry);
  // The polygon is off by a third of this. Thin shapes need less, to keep their weight even, and
  // so do large ones, where one edge's error would last for many pixels.
  const tolerance = min(max(thickness / 8, 1.0 / 512.0), max(rx, ry) < 100 ? 0.1 : 0.025);

  beginCells(command);
  sign = 1;
  addContour(command, halfWidth, tolerance);
  if (flags & STROKE) {
    sign = -1;
    addContour(command, -halfWidth, tolerance);
  }
  resolveCells();
}

function addContour(command: usize, distance: f64, tolerance: f64): void {
  traceContour(command, distance, tolerance, true);
  for (let next = vertexList + VERTEX_BYTES; next < verticesEnd; next += VERTEX_BYTES) {
    const x0 = vertexX(next - VERTEX_BYTES);
    const y0 = vertexY(next - VERTEX_BYTES);
    if (flags & SWEEP) cutToSweep(x0, y0, vertexX(next), vertexY(next));
    else cutToQuadrants(x0, y0, vertexX(next), vertexY(next));
  }
}

/** Where the contour enters or leaves the sweep, an edge from or to the pivot closes it. */
function cutToSweep(x0: f64, y0: f64, x1: f64, y1: f64): void {
  let isPastStart = pastStart(x0, y0) >= 0;
  let isPastEnd = pastEnd(x0, y0) >= 0;
  let startAt = signChange(pastStart(x0, y0), pastStart(x1, y1));
  let endAt = signChange(pastEnd(x0, y0), pastEnd(x1, y1));
  let isIn = isInSweep(isPastStart, isPastEnd);
  let fromX = x0;
  let fromY = y0;
  for (let at = min(startAt, endAt); at <= 1; at = min(startAt, endAt)) {
    if (at === startAt) {
      isPastStart = !isPastStart;
      startAt = Infinity;
    } else {
      isPastEnd = !isPastEnd;
      endAt = Infinity;
    }
    if (isIn === isInSweep(isPastStart, isPastEnd)) continue;
    const x = x0 + at * (x1 - x0);
    const y = y0 + at * (y1 - y0);
    if (isIn) {
      cutToQuadrants(fromX, fromY, x, y);
      cutToQuadrants(x, y, pivotX, pivotY);
    } else {
      cutToQuadrants(pivotX, pivotY, x, y);
    }
    isIn = !isIn;
    fromX = x;
    fromY = y;
  }
  if (isIn) cutToQuadrants(fromX, fromY, x1, y1);
}

/** How far along an edge a linear quantity changes sign. */
function signChange(from: f64, to: f64): f64 {
  return from >= 0 === to >= 0 ? Infinity : from / (from - to);
}

/** An edge in a hidden quadrant is pressed onto the vertical axis, where it bounds its neighbour. */
function cutToQuadrants(x0: f64, y0: f64, x1: f64, y1: f64): void {
  if (!(flags & HIDE_ANY)) {
    addEdge(cx + x0, cy + y0, cx + x1, cy + y1, sign);
  } else if ((y0 < 0 && y1 > 0) || (y0 > 0 && y1 < 0)) {
    const x = x0 + signChange(y0, y1) * (x1 - x0);
    cutToQuadrants(x0, y0, x, 0);
    cutToQuadrants(x, 0, x1, y1);
  } else if ((x0 < 0 && x1 > 0) || (x0 > 0 && x1 < 0)) {
    const y = min(max(y0 + signChange(x0, x1) * (y1 - y0), min(y0, y1)), max(y0, y1));
    cutToQuadrants(x0, y0, 0, y);
    cutToQuadrants(0, y, x1, y1);
  } else {
    const leftFlag = y0 + y1 < 0 ? HIDE_TOP_LEFT : HIDE_BOTTOM_LEFT;
    const rightFlag = y0 + y1 < 0 ? HIDE_TOP_RIGHT : HIDE_BOTTOM_RIGHT;
    if (flags & (x0 + x1 < 0 ? leftFlag : rightFlag)) addEdge(cx, cy + y0, cx, cy + y1, sign);
    else addEdge(cx + x0, cy + y0, cx + x1, cy + y1, sign);
  }
}
