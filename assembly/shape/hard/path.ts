// The pixels whose centres are in a path, combined with the rows of its ellipse.
import { Command } from "../../records/command";
import { EDGE_STEPS, Part, SECOND_WEIGHT, SWEEP, Wedge } from "../../records/layout";
import { reserveView } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { Rows } from "../rows";
import { crossingAt, Scanner } from "../scanner";
import { addCutSpan } from "./cut";

const scanner = reserveView<Scanner>();

/** The row tables start one row above the band. */
export function hardPathSpans(command: Command, runs: Runs, fill: Rows, hole: Rows): void {
  const payload = command.payload;
  const firstY = (runs.top - payload.top) * EDGE_STEPS + EDGE_STEPS / 2;
  scanner.begin(payload, firstY, ctz(EDGE_STEPS), runs.bottom - runs.top);
  for (let y = runs.top, row = 1; y < runs.bottom; y++, row++) {
    scanner.advance();
    for (let index = 1, winding = 0; index < scanner.count; index++) {
      winding += crossingAt(index - 1).edge.weight;
      const first = max(payload.left + pixelFrom(crossingAt(index - 1).x), runs.left);
      const last = min(payload.left + pixelFrom(crossingAt(index).x), runs.right) - 1;
      if (winding === 0 || first > last) continue;
      const fillFirst = max(first, fill.first(row));
      const fillLast = min(last, fill.last(row));
      if (command.part === Part.Path || winding >= SECOND_WEIGHT / 2) {
        addCutSpan(command, runs, y, first, last, Wedge.Ignored);
      } else if (command.part === Part.OutlineInPath) {
        addBeside(command, runs, y, fillFirst, fillLast, hole);
      } else if (command.part === Part.PathInFill) {
        addCutSpan(command, runs, y, fillFirst, fillLast, Wedge.Kept);
      } else {
        addBeside(command, runs, y, first, last, fill);
        if (command.cuts & SWEEP) addCutSpan(command, runs, y, fillFirst, fillLast, Wedge.Dropped);
      }
    }
  }
}

/** Adds the pixels from `first` to `last` that are not in a table's row. */
function addBeside(command: Command, runs: Runs, y: i32, first: i32, last: i32, rows: Rows): void {
  const row = y + 1 - runs.top;
  const isEmpty = rows.first(row) > rows.last(row);
  const before = isEmpty ? last : min(last, rows.first(row) - 1);
  addCutSpan(command, runs, y, first, before, Wedge.Ignored);
  if (!isEmpty) addCutSpan(command, runs, y, max(first, rows.last(row) + 1), last, Wedge.Ignored);
}

/** The first pixel whose centre is at or right of a place in steps. */
function pixelFrom(steps: i32): i32 {
  return (steps + EDGE_STEPS / 2 - 1) >> ctz(EDGE_STEPS);
}
