// Finds where a path's edges cross each of a series of level strips, from top to bottom.
//
// Each edge is taken as a staircase, whose steps are lower where the edge is flatter. A strip ends
// wherever any step does. So an edge's pixels do not depend on the other edges, seen or unseen.
// Heights are in lines, LINES_PER_ROW to a pixel.

import { nearestInt } from "../../math";
import { PathEdge, Payload } from "../../records/command";
import {
  EDGE_STEP_BITS,
  LINES_PER_ROW,
  MAX_BAND_ROWS,
  MAX_EDGES,
  MAX_STEP_LINES,
} from "../../records/layout";
import { reserve, setWord, wordAt } from "../../records/scratch";

/** For each row, the number of an edge that starts there. Numbers count from 1. */
const starts = reserve(4 * MAX_BAND_ROWS);
/** For each edge, the next that starts in the same row. */
const links = reserve(4 * (MAX_EDGES + 1));
const crossings = reserve(16 * MAX_EDGES);
const LINE_BITS = EDGE_STEP_BITS - ctz(LINES_PER_ROW);

@unmanaged
class Crossing {
  x: i32;
  /** It is 0 until the edge has begun. */
  weight: i32;
  /** The line at which the current step ends. */
  until: i32;
  edge: PathEdge = changetype<PathEdge>(0);
}

/** The crossings of the current strip, from left to right. */
export function crossingAt(index: i32): Crossing {
  return changetype<Crossing>(crossings + (index << 4));
}

function lineOf(steps: i32): i32 {
  return (steps + (1 << (LINE_BITS - 1))) >> LINE_BITS;
}

@unmanaged
export class Scanner {
  count: i32;
  private payload: Payload = changetype<Payload>(0);
  private firstRow: i32;

  /** Rows count from the top of the path's window. */
  begin(payload: Payload, firstRow: i32, rows: i32): void {
    this.payload = payload;
    this.firstRow = firstRow;
    this.count = 0;
    memory.fill(starts, 0, 4 * rows);
    for (let number = payload.edgeCount; number > 0; number--) {
      const edge = payload.edge(number - 1);
      const row = max((lineOf(edge.y0) >> ctz(LINES_PER_ROW)) - firstRow, 0);
      if (row >= rows || lineOf(edge.y1) <= firstRow * LINES_PER_ROW) continue;
      setWord(links, number, wordAt(starts, row));
      setWord(starts, row, number);
    }
  }

  /** Moves to the strip that starts at a line, and returns the line at which it ends. */
  advance(line: i32): i32 {
    let candidates = this.count;
    if (line % LINES_PER_ROW === 0) {
      const first = wordAt(starts, line / LINES_PER_ROW - this.firstRow);
      for (let number = first; number; number = wordAt(links, number)) {
        const crossing = crossingAt(candidates++);
        crossing.edge = this.payload.edge(number - 1);
        crossing.x = crossing.edge.x0;
        crossing.weight = 0;
        crossing.until = lineOf(crossing.edge.y0);
      }
    }

    // An insertion sort, as the order hardly changes from strip to strip.
    let count = 0;
    let end = (line | (LINES_PER_ROW - 1)) + 1;
    for (let index = 0; index < candidates; index++) {
      const crossing = crossingAt(index);
      if (crossing.until <= line && !takeStep(crossing, line)) continue;
      end = min(end, crossing.until);
      const fields = v128.load(changetype<usize>(crossing));
      const x = crossing.x;
      let place = crossings + (count++ << 4);
      for (; place > crossings && load<i32>(place - 16) > x; place -= 16)
        v128.store(place, v128.load(place - 16));
      v128.store(place, fields);
    }
    this.count = count;
    return end;
  }
}

/** Moves a crossing to the step that has a line. Returns false if its edge has ended. */
@inline
function takeStep(crossing: Crossing, line: i32): bool {
  const edge = crossing.edge;
  const last = lineOf(edge.y1);
  if (last <= line) return false;
  const slope = <f64>(edge.x1 - edge.x0) / (edge.y1 - edge.y0);
  const flatness = abs(slope);
  const lines =
    MAX_STEP_LINES >>
    (<i32>(flatness > 0.25) + <i32>(flatness > 1) + <i32>(flatness > 4) + <i32>(flatness > 16));
  const until = min((line | (lines - 1)) + 1, last);
  const middle = (max(line & -lines, lineOf(edge.y0)) + until) << (LINE_BITS - 1);
  crossing.x = edge.x0 + nearestInt(slope * (min(max(middle, edge.y0), edge.y1) - edge.y0));
  crossing.weight = edge.weight;
  crossing.until = until;
  return true;
}
