// Finds where a path's edges cross each of a series of level strips, from top to bottom.
// The kernel's file of this name explains the staircases. Heights are in lines, LINES_PER_ROW to a pixel.

import {
  EDGE_STEPS,
  EDGE_WORDS,
  FAR,
  LINES_PER_ROW,
  MAX_STEP_LINES,
} from "../../../../assembly/records/layout";
import { nearestInt } from "../../../pixels/floats";
import type { Command } from "../../command";

const { abs, max, min } = Math;
const LINE_STEPS = EDGE_STEPS / LINES_PER_ROW;

export interface Crossing {
  /** The index of the edge's first word. */
  readonly edge: number;
  /** In steps from the window's left side. */
  x: number;
  /** The line at which the current step ends. */
  until: number;
}

const lineOf = (steps: number): number => Math.floor(steps / LINE_STEPS + 0.5);

export class Scanner {
  /** The crossings of the current strip, from left to right. */
  readonly crossings: Crossing[] = [];
  readonly #words: Int32Array;
  /** The edges that no strip has reached yet, the highest last. */
  readonly #waiting: Crossing[] = [];

  constructor({ words, pieces, rows }: Command) {
    this.#words = words;
    for (let edge = pieces; edge < rows; edge += EDGE_WORDS)
      this.#waiting.push({ edge, x: 0, until: lineOf(words[edge + 1]) });
    this.#waiting.sort((a, b) => b.until - a.until);
  }

  /** Moves to the strip that starts at a line, and returns the line at which it ends. */
  advance(line: number): number {
    const { crossings } = this;
    const waiting = this.#waiting;
    while (waiting.length > 0 && waiting[waiting.length - 1].until <= line)
      crossings.push(waiting.pop() as Crossing);

    // An insertion sort, as the order hardly changes from strip to strip.
    let count = 0;
    let end = min((line | (LINES_PER_ROW - 1)) + 1, waiting.at(-1)?.until ?? FAR);
    for (const crossing of crossings) {
      if (crossing.until <= line && !this.#takeStep(crossing, line)) continue;
      end = min(end, crossing.until);
      let place = count++;
      for (; place > 0 && crossings[place - 1].x > crossing.x; place--)
        crossings[place] = crossings[place - 1];
      crossings[place] = crossing;
    }
    if (count < crossings.length) crossings.length = count;
    return end;
  }

  /** Moves a crossing to the step that has a line. Returns false if its edge has ended. */
  #takeStep(crossing: Crossing, line: number): boolean {
    const words = this.#words;
    const { edge } = crossing;
    const [x0, y0, y1] = [words[edge], words[edge + 1], words[edge + 3]];
    if (lineOf(y1) <= line) return false;
    const slope = (words[edge + 2] - x0) / (y1 - y0);
    const size = abs(slope);
    const lines = MAX_STEP_LINES >> (+(size > 0.5) + +(size > 4) + +(size > 16) + +(size > 64));
    crossing.until = min((line | (lines - 1)) + 1, lineOf(y1));
    const middle = ((max(line & -lines, lineOf(y0)) + crossing.until) * LINE_STEPS) / 2;
    crossing.x = x0 + nearestInt(slope * (middle - y0));
    return true;
  }
}
