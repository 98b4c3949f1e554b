// Takes a shape's segments to the cells, less the quadrants that are hidden. A segment in a hidden
// quadrant is pressed onto the upright axis, where it bounds the quadrant beside it.
import { EDGE_STEPS, HIDE_ANY } from "../../../../assembly/records/layout";
import { nearestInt } from "../../../pixels/floats";
import type { Command } from "../../command";
import type { Band } from "../../runs";
import { Cells } from "./cells";
import { addSegment } from "./segments";

const { max, min } = Math;

export class ShownCells extends Cells {
  /** The ellipse's centre, as a vertex. */
  readonly cx: number;
  readonly cy: number;
  readonly #command: Command;

  constructor(command: Command, band: Band) {
    super(band);
    this.#command = command;
    this.cx = nearestInt((command.cx + 0.5) * EDGE_STEPS) + (command.left - band.left) * EDGE_STEPS;
    this.cy = nearestInt((command.cy + 0.5) * EDGE_STEPS) + (command.top - band.top) * EDGE_STEPS;
  }

  addShown(x0: number, y0: number, x1: number, y1: number): void {
    const { cx, cy } = this;
    if (this.#command.cuts & HIDE_ANY) this.#cut(x0 - cx, y0 - cy, x1 - cx, y1 - cy);
    else addSegment(this, x0, y0, x1, y1);
  }

  /** The ends are measured from the centre. */
  #cut(x0: number, y0: number, x1: number, y1: number): void {
    if (min(y0, y1) < 0 && max(y0, y1) > 0) {
      const x = whereZero(y0, y1, x0, x1);
      this.#cut(x0, y0, x, 0);
      this.#cut(x, 0, x1, y1);
    } else if (min(x0, x1) < 0 && max(x0, x1) > 0) {
      const y = whereZero(x0, x1, y0, y1);
      this.#cut(x0, y0, 0, y);
      this.#cut(0, y, x1, y1);
    } else {
      const { cx, cy } = this;
      const kept = Number(this.#command.shows(min(x0, x1) >= 0, min(y0, y1) >= 0));
      addSegment(this, cx + kept * x0, cy + y0, cx + kept * x1, cy + y1);
    }
  }
}

/** A segment's second coordinate, where its first is 0. */
function whereZero(first0: number, first1: number, second0: number, second1: number): number {
  return nearestInt(second0 + (first0 / (first0 - first1)) * (second1 - second0));
}
