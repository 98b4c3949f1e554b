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
import { Cells } from "./cells";

const LINE_STEPS = EDGE_STEPS / LINES_PER_ROW;

export function smoothPathRuns(command: Command, band: Band, sink: RunSink): void {
  const { words, edges, window } = command;
  const cells = new Cells(window.left, window.top, band);
  if (command.part === Part.SimplePath) {
    for (let at = edges; at < edges + command.edgeCount * EDGE_WORDS; at += EDGE_WORDS) {
      cells.sign = -words[at + 4];
      cells.addEdgeInSteps(words[at], words[at + 1], words[at + 2], words[at + 3]);
    }
  } else {
    const scanner = new Scanner(command);
    const end = (band.bottom - window.top) * EDGE_STEPS;
    for (let y = (band.top - window.top) * EDGE_STEPS; y < end; y += LINE_STEPS) {
      scanner.scan(y + LINE_STEPS / 2, (from, to, winding) => {
        if (winding === 0 || Math.abs(winding) >= SECOND_WEIGHT / 2) return;
        cells.addEdgeInSteps(from, y + LINE_STEPS, from, y);
        cells.addEdgeInSteps(to, y, to, y + LINE_STEPS);
      });
    }
  }
  cells.resolve(sink);
}
