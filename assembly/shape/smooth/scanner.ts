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
/** The same for each line of the current row, and then a mark that ends a search. */
const lineStarts = reserve(4 * (LINES_PER_ROW + 1));
/** For each edge, the next that starts in the same row, or on the same line. */
const links = reserve(4 * (MAX_EDGES + 1));
const crossings = reserve(8 * MAX_EDGES);
const LINE_BITS = EDGE_STEP_BITS - ctz(LINES_PER_ROW);

/** An edge that has begun. */
@unmanaged
class Staircase {
  slope: f64;
  x0: i32;
  y0: i32;
  firstLine: i32;
  endLine: i32;
  /** The lines of a step, less one. */
  stepMask: i32;
  weight: i32;

  @inline set(edge: PathEdge): void {
    const slope = <f64>(edge.x1 - edge.x0) / (edge.y1 - edge.y0);
    const size = abs(slope);
    const flatness = <i32>(size > 0.5) + <i32>(size > 4) + <i32>(size > 16) + <i32>(size > 64);
    this.slope = slope;
    this.x0 = edge.x0;
    this.y0 = edge.y0;
    this.firstLine = lineOf(edge.y0);
    this.endLine = lineOf(edge.y1);
    this.stepMask = (MAX_STEP_LINES >> flatness) - 1;
    this.weight = edge.weight;
  }
}

const staircases = reserve(offsetof<Staircase>() * (MAX_EDGES + 1));

@unmanaged
class Crossing {
  x: i32;
  edge: Staircase = changetype<Staircase>(0);
}

/** The crossings of the current strip, from left to right. */
export function crossingAt(index: i32): Crossing {
  return changetype<Crossing>(crossings + (index << 3));
}

function lineOf(steps: i32): i32 {
  return (steps + (1 << (LINE_BITS - 1))) >> LINE_BITS;
}

@unmanaged
export class Scanner {
  count: i32;
  private payload: Payload = changetype<Payload>(0);
  private firstRow: i32;
  /** The next line of the row on which an edge starts. */
  private nextStart: i32;

  /** Rows count from the top of the path's window. */
  begin(payload: Payload, firstRow: i32, rows: i32): void {
    this.payload = payload;
    this.firstRow = firstRow;
    this.count = 0;
    memory.fill(starts, 0, 4 * rows);
    for (let number = payload.edgeCount; number > 0; number--) {
      const edge = payload.edge(number - 1);
      const row = max((lineOf(edge.y0) >> ctz(LINES_PER_ROW)) - firstRow, 0);
      if (row >= rows || lineOf(edge.y1) <= max(firstRow * LINES_PER_ROW, lineOf(edge.y0)))
        continue;
      setWord(links, number, wordAt(starts, row));
      setWord(starts, row, number);
    }
  }

  /** Moves to the strip that starts at a line, and returns the line at which it ends. */
  advance(line: i32): i32 {
    let candidates = this.count;
    const inRow = line & (LINES_PER_ROW - 1);
    if (inRow === 0) this.enterRow(line);
    if (inRow === this.nextStart) {
      for (let number = wordAt(lineStarts, inRow); number; number = wordAt(links, number)) {
        const edge = changetype<Staircase>(staircases + number * offsetof<Staircase>());
        edge.set(this.payload.edge(number - 1));
        crossingAt(candidates++).edge = edge;
      }
      setWord(lineStarts, inRow, 0);
      do this.nextStart++;
      while (!wordAt(lineStarts, this.nextStart));
    }

    // An insertion sort, as the order hardly changes from strip to strip.
    let count = 0;
    let end = line - inRow + this.nextStart;
    for (let index = 0; index < candidates; index++) {
      const edge = crossingAt(index).edge;
      if (edge.endLine <= line) continue;
      const until = min((line | edge.stepMask) + 1, edge.endLine);
      const middle = (max(line & ~edge.stepMask, edge.firstLine) + until) << (LINE_BITS - 1);
      const x = edge.x0 + nearestInt(edge.slope * (middle - edge.y0));
      end = min(end, until);
      let place = count++;
      for (; place > 0 && crossingAt(place - 1).x > x; place--)
        store<u64>(crossings + (place << 3), load<u64>(crossings + ((place - 1) << 3)));
      crossingAt(place).x = x;
      crossingAt(place).edge = edge;
    }
    this.count = count;
    return end;
  }

  private enterRow(line: i32): void {
    this.nextStart = 0;
    setWord(lineStarts, LINES_PER_ROW, 1);
    for (let number = wordAt(starts, line / LINES_PER_ROW - this.firstRow); number; ) {
      const next = wordAt(links, number);
      const inRow = max(lineOf(this.payload.edge(number - 1).y0) - line, 0);
      setWord(links, number, wordAt(lineStarts, inRow));
      setWord(lineStarts, inRow, number);
      number = next;
    }
  }
}
