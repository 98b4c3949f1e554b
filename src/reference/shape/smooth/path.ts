// The coverage of a path. If its polygons overlap, their union is found strip by strip.

import {
  EDGE_STEPS,
  EDGE_WORDS,
  LINES_PER_ROW,
  Part,
  SECOND_WEIGHT,
} from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { ShownCells } from "./quadrants";
import { Scanner } from "./scanner";

const LINE_STEPS = EDGE_STEPS / LINES_PER_ROW;

export function smoothPathRuns(command: Command, band: Band, sink: RunSink): void {
  const { words, window } = command;
  const cells = new ShownCells(command, band);
  const left = (band.left - window.left) * EDGE_STEPS;
  const top = (band.top - window.top) * EDGE_STEPS;
  if (command.part === Part.SimplePath) {
    for (let at = command.pieces; at < command.rows; at += EDGE_WORDS) {
      const [from, to] = words[at + 4] > 0 ? [at + 2, at] : [at, at + 2];
      cells.addShown(
        words[from] - left,
        words[from + 1] - top,
        words[to] - left,
        words[to + 1] - top,
      );
    }
  } else {
    const scanner = new Scanner(command);
    for (let from = 0; from < cells.rowCount * EDGE_STEPS; ) {
      const to = scanner.advance((top + from) / LINE_STEPS) * LINE_STEPS - top;
      let winding = 0;
      let wasIn = false;
      for (const { edge, x } of scanner.crossings) {
        winding += words[edge + 4];
        const isIn = winding !== 0 && Math.abs(winding) < SECOND_WEIGHT / 2;
        if (isIn !== wasIn) cells.addUpright(x - left, from, to, isIn ? -1 : 1);
        wasIn = isIn;
      }
      from = to;
    }
  }
  cells.resolve(sink);
}
