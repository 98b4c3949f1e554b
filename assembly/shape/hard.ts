// The spans of a hard-edged ellipse in the current band.
import { flagsOf, word } from "../command";
import { BOTTOM, HIDE_ANY, ROTATED, STROKE, SWEEP, TEXTBOOK, TOP, WIDE } from "../layout";
import { fillRows, holeRows } from "../memory";
import { addSpan } from "../runs";
import { bandBottom, bandTop } from "../target";
import { addCutSpan } from "./cut";
import { rotatedRows } from "./rotated";
import { firstOf, lastOf, setRow } from "./rows";
import { uprightRows } from "./upright";
import { widenStroke } from "./wide";

export function hardSpans(command: usize): void {
  const flags = flagsOf(command);
  // The tables have a row more at each end, as an outline depends on the rows beside it.
  const top = max(word(command, TOP), bandTop) - 1;
  const count = min(word(command, BOTTOM) + 1, bandBottom) + 1 - top;

  if (flags & ROTATED) rotatedRows(command, top, count);
  else uprightRows(command, top, count);
  if (flags & STROKE && !(flags & TEXTBOOK)) findInterior(count);
  if (flags & WIDE) widenStroke(command, top, count);

  const isCut = (flags & (SWEEP | HIDE_ANY)) !== 0;
  for (let row = 1; row < count - 1; row++) {
    let first = firstOf(fillRows, row);
    if (flags & STROKE && firstOf(holeRows, row) <= lastOf(holeRows, row)) {
      inline.always(emit(command, isCut, top + row, first, firstOf(holeRows, row) - 1));
      first = lastOf(holeRows, row) + 1;
    }
    inline.always(emit(command, isCut, top + row, first, lastOf(fillRows, row)));
  }
}

/** The outline's hole: the pixels whose four neighbours are all in the fill. */
function findInterior(count: i32): void {
  for (let row = 1; row < count - 1; row++) {
    const first = max(firstOf(fillRows, row - 1), firstOf(fillRows, row + 1));
    const last = min(lastOf(fillRows, row - 1), lastOf(fillRows, row + 1));
    setRow(
      holeRows,
      row,
      max(first, firstOf(fillRows, row) + 1),
      min(last, lastOf(fillRows, row) - 1),
    );
  }
}

function emit(command: usize, isCut: bool, y: i32, first: i32, last: i32): void {
  if (isCut) addCutSpan(command, y, first, last);
  else addSpan(y, first, last);
}
