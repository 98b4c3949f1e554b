// The spans of a hard-edged ellipse in the current band.
import { flagsOf, word } from "../command";
import { BOTTOM, HIDE_ANY, ROTATED, STROKE, SWEEP, TEXTBOOK, TOP, WIDE } from "../layout";
import { fillRows, holeRows } from "../memory";
import { addFourSpans } from "../runs";
import { bandBottom, bandTop } from "../target";
import { addCutSpan } from "./cut";
import { rotatedRows } from "./rotated";
import { firstOf, fourFirsts, fourLasts, lastOf, setFourRows } from "./rows";
import { uprightRows } from "./upright";
import { widenStroke } from "./wide";

const WHOLE_ROW = 0;
const LEFT_OF_HOLE = 1;
const RIGHT_OF_HOLE = 2;

export function hardSpans(command: usize): void {
  const flags = flagsOf(command);
  // The tables have a row more at each end, as an outline depends on the rows beside it.
  const top = max(word(command, TOP), bandTop) - 1;
  const count = min(word(command, BOTTOM) + 1, bandBottom) + 1 - top;

  if (flags & ROTATED) rotatedRows(command, top, count);
  else uprightRows(command, top, count);
  if (flags & STROKE && !(flags & TEXTBOOK)) findInterior(count);
  if (flags & WIDE) widenStroke(command, top, count);

  if (flags & (SWEEP | HIDE_ANY)) {
    addCutRows(command, top, count);
  } else if (flags & STROKE) {
    inline.always(addRows(LEFT_OF_HOLE, top, count));
    inline.always(addRows(RIGHT_OF_HOLE, top, count));
  } else {
    inline.always(addRows(WHOLE_ROW, top, count));
  }
}

/** The outline's hole: the pixels whose four neighbours are all in the fill. */
function findInterior(count: i32): void {
  const one = i32x4.splat(1);
  for (let row = 1; row < count - 1; row += 4) {
    const first = i32x4.max_s(fourFirsts(fillRows, row - 1), fourFirsts(fillRows, row + 1));
    const last = i32x4.min_s(fourLasts(fillRows, row - 1), fourLasts(fillRows, row + 1));
    setFourRows(
      holeRows,
      row,
      i32x4.max_s(first, i32x4.add(fourFirsts(fillRows, row), one)),
      i32x4.min_s(last, i32x4.sub(fourLasts(fillRows, row), one)),
    );
  }
}

/** A row with no hole counts as left of it. */
function addRows(part: i32, top: i32, count: i32): void {
  const one = i32x4.splat(1);
  for (let row = 1; row < count - 1; row += 4) {
    let first = fourFirsts(fillRows, row);
    let last = fourLasts(fillRows, row);
    const isSolid = i32x4.gt_s(fourFirsts(holeRows, row), fourLasts(holeRows, row));
    if (part === LEFT_OF_HOLE) {
      last = v128.bitselect(last, i32x4.sub(fourFirsts(holeRows, row), one), isSolid);
    } else if (part === RIGHT_OF_HOLE) {
      first = i32x4.add(v128.bitselect(last, fourLasts(holeRows, row), isSolid), one);
    }
    inline.always(addFourSpans(top + row, count - 1 - row, first, last));
  }
}

function addCutRows(command: usize, top: i32, count: i32): void {
  for (let row = 1; row < count - 1; row++) {
    let first = firstOf(fillRows, row);
    if (flagsOf(command) & STROKE && firstOf(holeRows, row) <= lastOf(holeRows, row)) {
      addCutSpan(command, top + row, first, firstOf(holeRows, row) - 1);
      first = lastOf(holeRows, row) + 1;
    }
    addCutSpan(command, top + row, first, lastOf(fillRows, row));
  }
}
