// Takes a shape's polyline to the cells, less the quadrants that are hidden. A segment in a hidden
// quadrant is pressed onto the upright axis, where it bounds the quadrant beside it.
import { nearestInt } from "../../math";
import { Command } from "../../records/command";
import { EDGE_STEPS, HIDE_ANY } from "../../records/layout";
import { Runs } from "../../runs/runs";
import { BREAK, Polyline, xAt, yAt } from "./polyline";
import { addSegments } from "./segments";

const shown = Polyline.reserve();

/** The ellipse's centre, as a vertex. */
@inline
export function centreX(command: Command, runs: Runs): i32 {
  return (
    nearestInt((command.geometry.cx + 0.5) * EDGE_STEPS) + (command.left - runs.left) * EDGE_STEPS
  );
}

@inline
export function centreY(command: Command, runs: Runs): i32 {
  return (
    nearestInt((command.geometry.cy + 0.5) * EDGE_STEPS) + (command.top - runs.top) * EDGE_STEPS
  );
}

/** Empties the polyline. */
export function addShown(command: Command, runs: Runs, line: Polyline): void {
  if (!(command.cuts & HIDE_ANY)) {
    addSegments(line);
    return;
  }
  const cx = centreX(command, runs);
  const cy = centreY(command, runs);
  shown.clear();
  shown.add(0, BREAK);
  for (let at = line.first + 4; at < line.end; at += 4) {
    if (min(yAt(at - 4), yAt(at)) === BREAK) continue;
    cut(command, cx, cy, xAt(at - 4) - cx, yAt(at - 4) - cy, xAt(at) - cx, yAt(at) - cy);
    if (!shown.isFull) continue;
    addSegments(shown);
    shown.add(0, BREAK);
  }
  addSegments(shown);
  line.clear();
}

/** The ends are measured from the centre. */
function cut(command: Command, cx: i32, cy: i32, x0: i32, y0: i32, x1: i32, y1: i32): void {
  if (min(y0, y1) < 0 && max(y0, y1) > 0) {
    const x = whereZero(y0, y1, x0, x1);
    cut(command, cx, cy, x0, y0, x, 0);
    cut(command, cx, cy, x, 0, x1, y1);
  } else if (min(x0, x1) < 0 && max(x0, x1) > 0) {
    const y = whereZero(x0, x1, y0, y1);
    cut(command, cx, cy, x0, y0, 0, y);
    cut(command, cx, cy, 0, y, x1, y1);
  } else {
    const kept = -(<i32>command.shows((x0 | x1) >= 0, (y0 | y1) >= 0));
    if (xAt(shown.end - 4) !== cx + (x0 & kept) || yAt(shown.end - 4) !== cy + y0) {
      shown.add(0, BREAK);
      shown.add(cx + (x0 & kept), cy + y0);
    }
    shown.add(cx + (x1 & kept), cy + y1);
  }
}

/** A segment's second coordinate, where its first is 0. */
function whereZero(first0: f64, first1: f64, second0: f64, second1: f64): i32 {
  return nearestInt(second0 + (first0 / (first0 - first1)) * (second1 - second0));
}
