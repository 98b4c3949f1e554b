// Finds where a path's edges cross a series of level lines, from top to bottom.

import { EDGE_STEPS, EDGE_WORDS } from "../../../assembly/records/layout";
import { nearestInt } from "../../pixels/floats";
import type { Command } from "../command";

interface Crossing {
  /** The index of the edge's first word. */
  readonly edge: number;
  /** In steps from the window's left side. */
  x: number;
}

export class Scanner {
  readonly #words: Int32Array;
  /** The edges that no line has reached yet, the highest last. */
  readonly #waiting: Crossing[] = [];
  readonly #active: Crossing[] = [];

  constructor({ words, edges, edgeCount }: Command) {
    this.#words = words;
    for (let index = 0; index < edgeCount; index++)
      this.#waiting.push({ edge: edges + index * EDGE_WORDS, x: 0 });
    this.#waiting.sort((a, b) => words[b.edge + 1] - words[a.edge + 1]);
  }

  /**
   * Calls `visit` for each stretch between two crossings of the line at y, in steps, with the sum of
   * the weights of the edges to its left.
   */
  scan(y: number, visit: (from: number, to: number, winding: number) => void): void {
    const words = this.#words;
    const waiting = this.#waiting;
    const active = this.#active;
    while (waiting.length > 0 && words[waiting[waiting.length - 1].edge + 1] <= y)
      active.push(waiting.pop() as Crossing);
    // An insertion sort, as the order hardly changes from line to line.
    let count = 0;
    for (const crossing of active) {
      const at = crossing.edge;
      if (words[at + 3] <= y) continue;
      const slope = (words[at + 2] - words[at]) / (words[at + 3] - words[at + 1]);
      crossing.x = words[at] + nearestInt(slope * (y - words[at + 1]));
      let place = count++;
      for (; place > 0 && active[place - 1].x > crossing.x; place--)
        active[place] = active[place - 1];
      active[place] = crossing;
    }
    if (count < active.length) active.length = count;
    for (let index = 1, winding = 0; index < active.length; index++) {
      winding += words[active[index - 1].edge + 4];
      if (active[index].x > active[index - 1].x)
        visit(active[index - 1].x, active[index].x, winding);
    }
  }
}

/** The first pixel whose centre is at or right of a place in steps. */
export function pixelFrom(steps: number): number {
  return Math.ceil(steps / EDGE_STEPS - 0.5);
}
