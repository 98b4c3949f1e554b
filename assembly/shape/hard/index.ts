// The spans of a hard-edged ellipse in the current band.

import { Command } from "../../records/command";
import { Method, Part, Wedge } from "../../records/layout";
import { wordAt } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { Rows } from "../rows";
import { addCutSpan } from "./cut";
import { regionSpans } from "./regions";
import { rotatedRows } from "./rotated";
import { ruledSpans } from "./ruled";
import { uprightRows } from "./upright";
import { findOuter, narrowHole } from "./wide";

/** The fill, the outer edge of a wide stroke, and what a stroke leaves open. */
const fill = Rows.reserve();
const widened = Rows.reserve();
const interior = Rows.reserve();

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
  else uprightRows(command, top, count, fill);
  if (!isFill) findInterior(count);
  const part = <Part>command.part;
  const outer = part === Part.Stroke || part === Part.OutsideStroke ? widened : fill;
  if (outer === widened) findOuter(command, runs, fill, widened);
  if (part === Part.Stroke || part === Part.InsideStroke) narrowHole(command, runs, interior);
  const hole = part === Part.OutsideStroke ? fill : interior;

  if (part === Part.RuledOutline) {
    ruledSpans(command, runs, fill, interior);
  } else if (command.hasPayload && command.payload.pieceBytes > 0) {
    regionSpans(command, runs, fill, outer, interior);
  } else if (command.cuts) {
    addCutRows(command, runs, outer, hole);
  } else if (isFill) {
    addRows(WHOLE_ROW, runs, outer, hole);
  } else {
    addRows(LEFT_OF_HOLE, runs, outer, hole);
    addRows(RIGHT_OF_HOLE, runs, outer, hole);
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
    interior.setFour(
      row,
      i32x4.max_s(first, i32x4.add(fill.fourFirsts(row), one)),
      i32x4.min_s(last, i32x4.sub(fill.fourLasts(row), one)),
    );
  }
}

/** If a row has no hole, all of it counts as left of the hole. */
@inline
function addRows(side: i32, runs: Runs, outer: Rows, hole: Rows): void {
  const top = runs.top - 1;
  const count = runs.bottom + 1 - top;
  const one = i32x4.splat(1);
  let row = 1;
  do {
    let first = outer.fourFirsts(row);
    let last = outer.fourLasts(row);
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

function addCutRows(command: Command, runs: Runs, outer: Rows, hole: Rows): void {
  const top = runs.top - 1;
  const count = runs.bottom + 1 - top;
  for (let row = 1; row < count - 1; row++) {
    let first = outer.first(row);
    if (command.part !== Part.Fill && hole.first(row) <= hole.last(row)) {
      addCutSpan(command, runs, top + row, first, hole.first(row) - 1, Wedge.Kept);
      first = hole.last(row) + 1;
    }
    addCutSpan(command, runs, top + row, first, outer.last(row), Wedge.Kept);
  }
}
