// The coverage of a path. If its regions overlap, their union is found along many lines in each row.
import { Command } from "../../records/command";
import { EDGE_STEPS, LINES_PER_ROW, Part, SECOND_WEIGHT } from "../../records/layout";
import { reserveView } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { crossingAt, Scanner } from "../scanner";
import { cells } from "./cells";
import { BREAK, Polyline } from "./polyline";
import { addShown } from "./quadrants";

const LINE_STEPS = EDGE_STEPS / LINES_PER_ROW;

const scanner = reserveView<Scanner>();
const line = Polyline.reserve();

export function smoothPathRuns(command: Command, runs: Runs): void {
  const payload = command.payload;
  const left = (runs.left - payload.left) * EDGE_STEPS;
  const top = (runs.top - payload.top) * EDGE_STEPS;
  cells.begin(runs);
  if (command.part === Part.SimplePath) addEdges(command, runs, left, top);
  else addUnion(command, left, top);
  cells.resolve(runs);
}

/** (left, top) is where the cells start in the path's window. */
function addEdges(command: Command, runs: Runs, left: i32, top: i32): void {
  line.clear();
  for (let index = 0; index < command.payload.edgeCount; index++) {
    const edge = command.payload.edge(index);
    if (edge.weight > 0) line.add(edge.x1 - left, edge.y1 - top);
    line.add(edge.x0 - left, edge.y0 - top);
    if (edge.weight < 0) line.add(edge.x1 - left, edge.y1 - top);
    line.add(0, BREAK);
    if (line.isFull) addShown(command, runs, line);
  }
  addShown(command, runs, line);
}

function addUnion(command: Command, left: i32, top: i32): void {
  const lines = cells.rowCount * LINES_PER_ROW;
  scanner.begin(command.payload, top + LINE_STEPS / 2, ctz(LINE_STEPS), lines);
  for (let y = 0; y < lines * LINE_STEPS; y += LINE_STEPS) {
    scanner.advance();
    for (let index = 0, winding = 0, wasIn = false; index < scanner.count; index++) {
      const crossing = crossingAt(index);
      winding += crossing.edge.weight;
      const isIn = winding !== 0 && abs(winding) < SECOND_WEIGHT / 2;
      if (isIn !== wasIn) cells.addUpright(crossing.x - left, y, isIn ? -LINE_STEPS : LINE_STEPS);
      wasIn = isIn;
    }
  }
}
