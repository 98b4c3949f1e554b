// The coverage of a path. If its regions overlap, their union is found along many lines in each row.
import { Command } from "../../records/command";
import { EDGE_STEPS, LINES_PER_ROW, Part, SECOND_WEIGHT } from "../../records/layout";
import { reserveView } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { crossingAt, Scanner } from "../scanner";
import { Cells } from "./cells";

const LINE_STEPS = EDGE_STEPS / LINES_PER_ROW;

const scanner = reserveView<Scanner>();

export function smoothPathRuns(command: Command, runs: Runs, cells: Cells): void {
  const payload = command.payload;
  cells.begin(payload.left, payload.top, runs);
  if (command.part === Part.SimplePath) {
    for (let index = 0; index < payload.edgeCount; index++) {
      const edge = payload.edge(index);
      cells.sign = -edge.weight;
      cells.addEdgeInSteps(edge.x0, edge.y0, edge.x1, edge.y1);
    }
  } else {
    const top = (runs.top - payload.top) * EDGE_STEPS;
    const lines = (runs.bottom - runs.top) * LINES_PER_ROW;
    scanner.begin(payload, top + LINE_STEPS / 2, ctz(LINE_STEPS), lines);
    for (let y = top; y < top + lines * LINE_STEPS; y += LINE_STEPS) {
      scanner.advance();
      for (let index = 0, winding = 0, wasIn = false; index < scanner.count; index++) {
        const crossing = crossingAt(index);
        winding += crossing.edge.weight;
        const isIn = winding !== 0 && abs(winding) < SECOND_WEIGHT / 2;
        if (isIn !== wasIn) cells.addUpright(crossing.x, y, isIn ? LINE_STEPS : -LINE_STEPS);
        wasIn = isIn;
      }
    }
  }
  cells.resolve(runs);
}
