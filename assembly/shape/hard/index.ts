// The spans of a hard-edged ellipse in the current band.
import { Command } from "../../records/command";
import { Method, Part, Wedge } from "../../records/layout";
import { wordAt } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { Rows } from "../rows";
import { addCutSpan } from "./cut";
import { hardPathSpans } from "./path";
import { rotatedRows } from "./rotated";
import { uprightRows } from "./upright";
import { surroundFill, widenStroke } from "./wide";

/** The shape, and what its stroke leaves open. */
const fill = Rows.reserve();
const hole = Rows.reserve();

const WHOLE_ROW = 0;
const LEFT_OF_HOLE = 1;
const RIGHT_OF_HOLE = 2;

export function hardSpans(command: Command, runs: Runs): void {
  const isFill = command.part === Part.Fill;
  // The tables have a row more at each end, as an outline depends on the rows beside it.
  const top = runs.top - 1;
  const count = runs.bottom + 1 - top;

  if (command.method === Method.Rotated) rotatedRows(command, top, count, fill);
  else if (command.method === Method.Centers) givenRows(command, top, count);
  else uprightRows(command, top, count, fill, hole);
  if (!isFill && command.method !== Method.Textbook) findInterior(count);
  if (command.part === Part.Stroke) widenStroke(command, runs, fill, hole);
  if (command.part === Part.OutsideStroke) surroundFill(command, runs, fill, hole);

  if (<Part>command.part >= Part.Path) {
    hardPathSpans(command, runs, fill, hole);
  } else if (command.cuts) {
    addCutRows(command, runs, top, count);
  } else if (isFill) {
    addRows(WHOLE_ROW, runs, top, count);
  } else {
    addRows(LEFT_OF_HOLE, runs, top, count);
    addRows(RIGHT_OF_HOLE, runs, top, count);
  }
}

function givenRows(command: Command, top: i32, count: i32): void {
  const rows = command.payload.rows + 8 * (top + 1 - command.payload.top);
  for (let row = 0; row < count; row++)
    fill.set(row, command.left + wordAt(rows, 2 * row), command.left + wordAt(rows, 2 * row + 1));
}

/** The outline's hole: the pixels whose four neighbours are all in the fill. */
function findInterior(count: i32): void {
  const one = i32x4.splat(1);
  for (let row = 1; row < count - 1; row += 4) {
    const first = i32x4.max_s(fill.fourFirsts(row - 1), fill.fourFirsts(row + 1));
    const last = i32x4.min_s(fill.fourLasts(row - 1), fill.fourLasts(row + 1));
    hole.setFour(
      row,
      i32x4.max_s(first, i32x4.add(fill.fourFirsts(row), one)),
      i32x4.min_s(last, i32x4.sub(fill.fourLasts(row), one)),
    );
  }
}

/** If a row has no hole, all of it counts as left of the hole. */
@inline
function addRows(side: i32, runs: Runs, top: i32, count: i32): void {
  const one = i32x4.splat(1);
  let row = 1;
  do {
    let first = fill.fourFirsts(row);
    let last = fill.fourLasts(row);
    const isSolid = i32x4.gt_s(hole.fourFirsts(row), hole.fourLasts(row));
    if (side === LEFT_OF_HOLE) {
      last = v128.bitselect(last, i32x4.sub(hole.fourFirsts(row), one), isSolid);
    } else if (side === RIGHT_OF_HOLE) {
      first = i32x4.add(v128.bitselect(last, hole.fourLasts(row), isSolid), one);
    }
    runs.addFourSpans(top + row, count - 1 - row, first, last);
    row += 4;
  } while (row < count - 1);
}

function addCutRows(command: Command, runs: Runs, top: i32, count: i32): void {
  for (let row = 1; row < count - 1; row++) {
    let first = fill.first(row);
    if (command.part !== Part.Fill && hole.first(row) <= hole.last(row)) {
      addCutSpan(command, runs, top + row, first, hole.first(row) - 1, Wedge.Kept);
      first = hole.last(row) + 1;
    }
    addCutSpan(command, runs, top + row, first, fill.last(row), Wedge.Kept);
  }
}
