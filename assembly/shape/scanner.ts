// Finds where a path's edges cross a series of level lines, from top to bottom.

import { nearestInt } from "../math";
import { assertFits } from "../records/checks";
import { PathEdge, Payload } from "../records/command";
import { LINES_PER_ROW, MAX_BAND_ROWS, MAX_EDGES } from "../records/layout";
import { reserve, setWord, wordAt } from "../records/scratch";

const MAX_LINES = MAX_BAND_ROWS * LINES_PER_ROW;

/** For each line, the number of an edge that starts there. Numbers count from 1. */
const starts = reserve(4 * MAX_LINES);
/** For each edge, the next that starts on the same line. */
const links = reserve(4 * (MAX_EDGES + 1));
const crossings = reserve(8 * MAX_EDGES);

@unmanaged
class Crossing {
  x: i32;
  edge: PathEdge = changetype<PathEdge>(0);
}

/** The crossings of the current line, from left to right. */
export function crossingAt(index: i32): Crossing {
  return changetype<Crossing>(crossings + (index << 3));
}

@unmanaged
export class Scanner {
  /** How many edges cross the current line. */
  count: i32;
  private payload: Payload = changetype<Payload>(0);
  private line: i32;
  private firstY: i32;
  private shift: i32;

  /** The lines are at `firstY` and then every 2^shift steps. */
  begin(payload: Payload, firstY: i32, shift: i32, lines: i32): void {
    this.payload = payload;
    this.firstY = firstY;
    this.shift = shift;
    this.line = 0;
    this.count = 0;
    assertFits(starts + 4 * lines, starts, 4 * MAX_LINES);
    memory.fill(starts, 0, 4 * lines);
    for (let number = 1; number <= payload.edgeCount; number++) {
      const edge = payload.edge(number - 1);
      const line = max(edge.y0 - firstY + (1 << shift) - 1, 0) >> shift;
      if (line >= lines || edge.y1 <= firstY) continue;
      setWord(links, number, wordAt(starts, line));
      setWord(starts, line, number);
    }
  }

  /** Moves to the next line, and sorts its crossings from left to right. */
  advance(): void {
    const y = this.firstY + (this.line << this.shift);
    let candidates = this.count;
    for (let number = wordAt(starts, this.line++); number; number = wordAt(links, number))
      crossingAt(candidates++).edge = this.payload.edge(number - 1);
    // An insertion sort, as the order hardly changes from line to line.
    let count = 0;
    for (let index = 0; index < candidates; index++) {
      const edge = crossingAt(index).edge;
      if (edge.y1 <= y) continue;
      const x =
        edge.x0 + nearestInt((<f64>(edge.x1 - edge.x0) / (edge.y1 - edge.y0)) * (y - edge.y0));
      let place = count++;
      for (; place > 0 && crossingAt(place - 1).x > x; place--)
        store<u64>(crossings + (place << 3), load<u64>(crossings + ((place - 1) << 3)));
      crossingAt(place).x = x;
      crossingAt(place).edge = edge;
    }
    this.count = count;
  }
}
