// Widens an outline to the pixels whose centres lie between its two offset curves. Those exactly on
// the outer curve are left out, as they would stick out alone on each axis.
import { Command } from "../../records/command";
import { TIE_MARGIN } from "../../records/layout";
import { Runs } from "../../runs/runs";
import { Rows } from "../rows";
import { offsetRows } from "./offset";

const within = Rows.reserve();

/** Grows `fill` and shrinks `hole`, which hold the rows of `runs` and their two neighbours. */
export function widenStroke(command: Command, runs: Runs, fill: Rows, hole: Rows): void {
  const count = runs.bottom - runs.top;
  const halfWidth = command.geometry.halfWidth;
  offsetRows(command, halfWidth - TIE_MARGIN, runs.top, count, within);
  for (let row = 0; row < count; row += 4) {
    const first = i32x4.min_s(fill.fourFirsts(row + 1), within.fourFirsts(row));
    fill.setFour(row + 1, first, i32x4.max_s(fill.fourLasts(row + 1), within.fourLasts(row)));
  }
  offsetRows(command, -halfWidth - TIE_MARGIN, runs.top, count, within);
  for (let row = 0; row < count; row += 4) {
    const first = i32x4.max_s(hole.fourFirsts(row + 1), within.fourFirsts(row));
    hole.setFour(row + 1, first, i32x4.min_s(hole.fourLasts(row + 1), within.fourLasts(row)));
  }
}

/** The fill becomes the hole, and the rows of an outside stroke take its place. */
export function surroundFill(command: Command, runs: Runs, fill: Rows, hole: Rows): void {
  const count = runs.bottom - runs.top;
  offsetRows(command, command.geometry.halfWidth - TIE_MARGIN, runs.top, count, within);
  for (let row = 0; row < count; row += 4) {
    hole.setFour(row + 1, fill.fourFirsts(row + 1), fill.fourLasts(row + 1));
    fill.setFour(row + 1, within.fourFirsts(row), within.fourLasts(row));
  }
}
