// The coverage of a path. If its polygons overlap, their union is found strip by strip.

import { Command } from "../../records/command";
import {
  EDGE_STEP_BITS,
  EDGE_STEPS,
  LINES_PER_ROW,
  Part,
  SECOND_WEIGHT,
} from "../../records/layout";
import { reserveView } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { cells } from "./cells";
import { BREAK, Polyline } from "./polyline";
import { addShown } from "./quadrants";
import { crossingAt, Scanner } from "./scanner";

const LINE_STEPS = EDGE_STEPS / LINES_PER_ROW;

const scanner = reserveView<Scanner>();
const edges = Polyline.reserve();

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
  edges.clear();
  for (let index = 0; index < command.payload.edgeCount; index++) {
    const edge = command.payload.edge(index);
    if (edge.weight > 0) edges.add(edge.x1 - left, edge.y1 - top);
    edges.add(edge.x0 - left, edge.y0 - top);
    if (edge.weight < 0) edges.add(edge.x1 - left, edge.y1 - top);
    edges.add(0, BREAK);
    if (edges.isFull) addShown(command, runs, edges);
  }
  addShown(command, runs, edges);
}

function addUnion(command: Command, left: i32, top: i32): void {
  const firstRow = top >> EDGE_STEP_BITS;
  scanner.begin(command.payload, firstRow, cells.rowCount);
  for (let line = firstRow * LINES_PER_ROW; line < (firstRow + cells.rowCount) * LINES_PER_ROW; ) {
    const from = line * LINE_STEPS - top;
    line = scanner.advance(line);
    const to = line * LINE_STEPS - top;
    for (let index = 0, winding = 0, wasIn = false; index < scanner.count; index++) {
      const crossing = crossingAt(index);
      winding += crossing.edge.weight;
      const isIn = winding !== 0 && abs(winding) < SECOND_WEIGHT / 2;
      if (isIn !== wasIn) cells.addUpright(crossing.x - left, from, to, isIn ? -1 : 1);
      wasIn = isIn;
    }
  }
}
