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
import { addEdgeInSteps, beginCells, resolveCells } from "./cells";

const LINE_STEPS = EDGE_STEPS / LINES_PER_ROW;

export function smoothPathRuns(command: Command, band: Band, sink: RunSink): void {
  const { words, edges, windowLeft, windowTop } = command;
  beginCells(windowLeft, windowTop, band);
  if (command.part === Part.SimplePath) {
    for (let at = edges; at < edges + command.edgeCount * EDGE_WORDS; at += EDGE_WORDS)
      addEdgeInSteps(words[at], words[at + 1], words[at + 2], words[at + 3], -words[at + 4]);
  } else {
    const scanner = new Scanner(command);
    const end = (band.bottom - windowTop) * EDGE_STEPS;
    for (let y = (band.top - windowTop) * EDGE_STEPS; y < end; y += LINE_STEPS) {
      scanner.scan(y + LINE_STEPS / 2, (from, to, winding) => {
        if (winding === 0 || Math.abs(winding) >= SECOND_WEIGHT / 2) return;
        addEdgeInSteps(from, y, from, y + LINE_STEPS, -1);
        addEdgeInSteps(to, y, to, y + LINE_STEPS, 1);
      });
    }
  }
  resolveCells(band, sink);
}
