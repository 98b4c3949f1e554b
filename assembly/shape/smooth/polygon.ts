// The runs of an anti-aliased ellipse in the current band: its contours, cut to the sweep and the
// quadrants, go into the cells.
import { countUse, Technique } from "../../records/checks";
import { Command } from "../../records/command";
import { HIDE_ANY, Part, SWEEP } from "../../records/layout";
import { Runs } from "../../runs/runs";
import { Contour, Edge, VERTEX_BYTES } from "../contour";
import { Cells } from "./cells";

const contour = Contour.reserve();

export function polygonRuns(command: Command, runs: Runs, cells: Cells): void {
  countUse(Technique.Polygon);
  cells.begin(command.left, command.top, runs);
  addContour(cells, command, runs, 1);
  if (command.part === Part.Stroke) addContour(cells, command, runs, -1);
  cells.resolve(runs);
}

/** `sign` is 1 for the outer edge, and −1 for a stroke's inner one. */
function addContour(cells: Cells, command: Command, runs: Runs, sign: i32): void {
  const halfWidth = command.geometry.halfWidth;
  const rx = command.geometry.rx;
  const ry = command.geometry.ry;
  const thickness = command.part === Part.Stroke ? halfWidth : min(rx, ry);
  // The polygon is off by a third of this. Thin shapes need less, to keep their weight even, and
  // so do large ones, where one edge's error would last for many pixels.
  const tolerance = min(max(thickness / 8, 1.0 / 512.0), max(rx, ry) < 100 ? 0.1 : 0.025);
  contour.trace(command, runs, halfWidth * sign, tolerance, true);
  cells.sign = sign;
  for (let at = contour.edges; at < contour.edgesEnd; at += VERTEX_BYTES) {
    const edge = changetype<Edge>(at);
    if (command.cuts & SWEEP) cutToSweep(cells, command, edge.x0, edge.y0, edge.x1, edge.y1);
    else cutToQuadrants(cells, command, edge.x0, edge.y0, edge.x1, edge.y1);
  }
}

/** Where the contour enters or leaves the sweep, an edge from or to the pivot closes it. */
function cutToSweep(cells: Cells, command: Command, x0: f64, y0: f64, x1: f64, y1: f64): void {
  const geometry = command.geometry;
  let isPastStart = geometry.pastStart(x0, y0) >= 0;
  let isPastEnd = geometry.pastEnd(x0, y0) >= 0;
  let startAt = signChange(geometry.pastStart(x0, y0), geometry.pastStart(x1, y1));
  let endAt = signChange(geometry.pastEnd(x0, y0), geometry.pastEnd(x1, y1));
  let isIn = command.isInSweep(isPastStart, isPastEnd);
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
    if (isIn === command.isInSweep(isPastStart, isPastEnd)) continue;
    const x = x0 + at * (x1 - x0);
    const y = y0 + at * (y1 - y0);
    if (isIn) {
      cutToQuadrants(cells, command, fromX, fromY, x, y);
      cutToQuadrants(cells, command, x, y, geometry.pivotX, geometry.pivotY);
    } else {
      cutToQuadrants(cells, command, geometry.pivotX, geometry.pivotY, x, y);
    }
    isIn = !isIn;
    fromX = x;
    fromY = y;
  }
  if (isIn) cutToQuadrants(cells, command, fromX, fromY, x1, y1);
}

/** How far along an edge a linear quantity changes sign. */
function signChange(from: f64, to: f64): f64 {
  return from >= 0 === to >= 0 ? Infinity : from / (from - to);
}

/** An edge in a hidden quadrant is pressed onto the vertical axis, where it bounds its neighbour. */
function cutToQuadrants(cells: Cells, command: Command, x0: f64, y0: f64, x1: f64, y1: f64): void {
  const cx = command.geometry.cx + 0.5;
  const cy = command.geometry.cy + 0.5;
  if (!(command.cuts & HIDE_ANY)) {
    cells.addEdge(cx + x0, cy + y0, cx + x1, cy + y1);
  } else if ((y0 < 0 && y1 > 0) || (y0 > 0 && y1 < 0)) {
    const x = x0 + signChange(y0, y1) * (x1 - x0);
    cutToQuadrants(cells, command, x0, y0, x, 0);
    cutToQuadrants(cells, command, x, 0, x1, y1);
  } else if ((x0 < 0 && x1 > 0) || (x0 > 0 && x1 < 0)) {
    const y = min(max(y0 + signChange(x0, x1) * (y1 - y0), min(y0, y1)), max(y0, y1));
    cutToQuadrants(cells, command, x0, y0, 0, y);
    cutToQuadrants(cells, command, 0, y, x1, y1);
  } else if (command.shows(x0 + x1 >= 0, y0 + y1 >= 0)) {
    cells.addEdge(cx + x0, cy + y0, cx + x1, cy + y1);
  } else {
    cells.addEdge(cx, cy + y0, cx, cy + y1);
  }
}
