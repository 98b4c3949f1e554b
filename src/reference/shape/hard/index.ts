// The spans of a hard-edged ellipse in one band.

import { Method, Part } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, SpanSink } from "../../runs";
import { fillRows, holeRows } from "../rows";
import { cutting } from "./cut";
import { hardPathSpans } from "./path";
import { rotatedRows } from "./rotated";
import { uprightRows } from "./upright";
import { widenStroke } from "./wide";

export function hardSpans(command: Command, band: Band, painter: SpanSink): void {
  const { method, part } = command;
  // The tables have a row more at each end, as an outline depends on the rows beside it.
  const top = band.top - 1;
  const count = band.bottom + 1 - top;

  if (method === Method.Rotated) rotatedRows(command, top, count);
  else if (method === Method.Centers) givenRows(command, top, count);
  else uprightRows(command, top, count);
  if (part !== Part.Fill && method !== Method.Textbook) findInterior(count);
  if (part === Part.Stroke) widenStroke(command, band);
  if (part >= Part.Path) {
    hardPathSpans(command, band, painter);
    return;
  }

  const sink = command.cuts ? cutting(command, painter) : painter;
  for (let row = 1; row < count - 1; row++) {
    let first = fillRows.first[row];
    if (part !== Part.Fill && holeRows.first[row] <= holeRows.last[row]) {
      sink.addSpan(top + row, first, holeRows.first[row] - 1);
      first = holeRows.last[row] + 1;
    }
    sink.addSpan(top + row, first, fillRows.last[row]);
  }
}

function givenRows({ words, rows, windowTop, left }: Command, top: number, count: number): void {
  for (let row = 0, at = rows + 2 * (top + 1 - windowTop); row < count; row++, at += 2)
    fillRows.set(row, left + words[at], left + words[at + 1]);
}

/** The outline's hole: the pixels whose four neighbours are all in the fill. */
function findInterior(count: number): void {
  const { first, last } = fillRows;
  for (let row = 1; row < count - 1; row++) {
    holeRows.set(
      row,
      Math.max(first[row - 1], first[row] + 1, first[row + 1]),
      Math.min(last[row - 1], last[row] - 1, last[row + 1]),
    );
  }
}
