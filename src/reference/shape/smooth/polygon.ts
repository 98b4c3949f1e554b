// The runs of an anti-aliased ellipse in one band: its contours, cut to the sweep and the
// quadrants, go into the cells.

import { HIDE_ANY, Part, SWEEP } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { traceContour } from "../contour";
import { Cells } from "./cells";

const { max, min } = Math;

type AddEdge = (x0: number, y0: number, x1: number, y1: number) => void;

export function polygonRuns(command: Command, band: Band, sink: RunSink): void {
  const { part, rx, ry, halfWidth } = command;
  const thickness = part === Part.Stroke ? halfWidth : min(rx, ry);
  // The polygon is off by a third of this. Thin shapes need less, to keep their weight even, and
  // so do large ones, where one edge's error would last for many pixels.
  const tolerance = min(max(thickness / 8, 1 / 512), max(rx, ry) < 100 ? 0.1 : 0.025);

  const cells = new Cells(command.left, command.top, band);
  const addShown = cuttingToQuadrants(command, cells);
  const add = command.cuts & SWEEP ? cuttingToSweep(command, addShown) : addShown;
  for (const sign of part === Part.Stroke ? [1, -1] : [1]) {
    const vertices = traceContour(command, band, sign * halfWidth, tolerance, true);
    cells.sign = sign;
    for (let at = 0; at + 2 < vertices.length; at += 2)
      add(vertices[at], vertices[at + 1], vertices[at + 2], vertices[at + 3]);
  }
  cells.resolve(sink);
}

/** Where the contour enters or leaves the sweep, an edge from or to the pivot closes it. */
function cuttingToSweep(command: Command, add: AddEdge): AddEdge {
  return (x0, y0, x1, y1) => {
    let isPastStart = command.pastStart(x0, y0) >= 0;
    let isPastEnd = command.pastEnd(x0, y0) >= 0;
    let startAt = signChange(command.pastStart(x0, y0), command.pastStart(x1, y1));
    let endAt = signChange(command.pastEnd(x0, y0), command.pastEnd(x1, y1));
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
        add(fromX, fromY, x, y);
        add(x, y, command.pivotX, command.pivotY);
      } else {
        add(command.pivotX, command.pivotY, x, y);
      }
      isIn = !isIn;
      fromX = x;
      fromY = y;
    }
    if (isIn) add(fromX, fromY, x1, y1);
  };
}

/** How far along an edge a linear quantity changes sign. */
function signChange(from: number, to: number): number {
  return from >= 0 === to >= 0 ? Infinity : from / (from - to);
}

/** An edge in a hidden quadrant is pressed onto the vertical axis, where it bounds its neighbour. */
function cuttingToQuadrants(command: Command, cells: Cells): AddEdge {
  const cx = command.cx + 0.5;
  const cy = command.cy + 0.5;
  return function add(x0, y0, x1, y1) {
    if (!(command.cuts & HIDE_ANY)) {
      cells.addEdge(cx + x0, cy + y0, cx + x1, cy + y1);
    } else if ((y0 < 0 && y1 > 0) || (y0 > 0 && y1 < 0)) {
      const x = x0 + signChange(y0, y1) * (x1 - x0);
      add(x0, y0, x, 0);
      add(x, 0, x1, y1);
    } else if ((x0 < 0 && x1 > 0) || (x0 > 0 && x1 < 0)) {
      const y = min(max(y0 + signChange(x0, x1) * (y1 - y0), min(y0, y1)), max(y0, y1));
      add(x0, y0, 0, y);
      add(0, y, x1, y1);
    } else if (command.shows(x0 + x1 >= 0, y0 + y1 >= 0)) {
      cells.addEdge(cx + x0, cy + y0, cx + x1, cy + y1);
    } else {
      cells.addEdge(cx, cy + y0, cx, cy + y1);
    }
  };
}
