// The coverage of a path. If its regions overlap, their union is found along many lines in each row.

import {
  EDGE_STEPS,
  EDGE_WORDS,
  LINES_PER_ROW,
  Part,
  SECOND_WEIGHT,
} from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { Scanner } from "../scanner";
import { ShownCells } from "./quadrants";

const LINE_STEPS = EDGE_STEPS / LINES_PER_ROW;

export function smoothPathRuns(command: Command, band: Band, sink: RunSink): void {
  const { words, edges, window } = command;
  const cells = new ShownCells(command, band);
  const left = (band.left - window.left) * EDGE_STEPS;
  const top = (band.top - window.top) * EDGE_STEPS;
  if (command.part === Part.SimplePath) {
    for (let at = edges; at < edges + command.edgeCount * EDGE_WORDS; at += EDGE_WORDS) {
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
    for (let y = 0; y < cells.rowCount * EDGE_STEPS; y += LINE_STEPS) {
      scanner.scan(top + y + LINE_STEPS / 2, (from, to, winding) => {
        if (winding === 0 || Math.abs(winding) >= SECOND_WEIGHT / 2) return;
        cells.addUpright(from - left, y, -LINE_STEPS);
        cells.addUpright(to - left, y, LINE_STEPS);
      });
    }
  }
  cells.resolve(sink);
}
