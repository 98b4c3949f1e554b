// The ring of a wide stroke: the pixels whose centres lie between two offset curves. Those exactly on
// the outer curve are left out, as they would stick out alone on each axis.
// All tables hold the rows of `runs` and their two neighbours.
import { Command } from "../../records/command";
import { Part, TIE_MARGIN } from "../../records/layout";
import { Runs } from "../../runs/runs";
import { Rows } from "../rows";
import { offsetRows } from "./offset";

const within = Rows.reserve();

/** The pixels within an offset, with those of the fill. An outside stroke has the fill's neighbours too. */
export function findOuter(command: Command, runs: Runs, fill: Rows, outer: Rows): void {
  const count = runs.bottom - runs.top;
  const step = <i32>(command.part === Part.OutsideStroke);
  offsetRows(command, command.geometry.halfWidth - TIE_MARGIN, runs.top, count, within);
  for (let row = 1; row <= count; row += 4) {
    let first = i32x4.min_s(
      within.fourFirsts(row - 1),
      i32x4.sub(fill.fourFirsts(row), i32x4.splat(step)),
    );
    let last = i32x4.max_s(
      within.fourLasts(row - 1),
      i32x4.add(fill.fourLasts(row), i32x4.splat(step)),
    );
    first = i32x4.min_s(
      first,
      i32x4.min_s(fill.fourFirsts(row - step), fill.fourFirsts(row + step)),
    );
    last = i32x4.max_s(last, i32x4.max_s(fill.fourLasts(row - step), fill.fourLasts(row + step)));
    outer.setFour(row, first, last);
  }
}

/** Shrinks the outline's hole to the pixels within an inward offset. */
export function narrowHole(command: Command, runs: Runs, hole: Rows): void {
  const count = runs.bottom - runs.top;
  offsetRows(command, -command.geometry.halfWidth - TIE_MARGIN, runs.top, count, within);
  for (let row = 0; row < count; row += 4) {
    const first = i32x4.max_s(hole.fourFirsts(row + 1), within.fourFirsts(row));
    hole.setFour(row + 1, first, i32x4.min_s(hole.fourLasts(row + 1), within.fourLasts(row)));
  }
}
