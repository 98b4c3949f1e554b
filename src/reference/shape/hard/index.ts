// The spans of a hard-edged ellipse in one band.

import { Method, Part, Wedge } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, SpanSink } from "../../runs";
import { Rows } from "../rows";
import { cutting } from "./cut";
import { regionSpans } from "./regions";
import { rotatedRows } from "./rotated";
import { ruling } from "./ruled";
import { uprightRows } from "./upright";
import { findOuter, narrowHole } from "./wide";

/** The fill, the outer edge of a wide stroke, and what a stroke leaves open. */
const fill = new Rows();
const widened = new Rows();
const interior = new Rows();

export function hardSpans(command: Command, band: Band, painter: SpanSink): void {
  const { method, part } = command;
  // The tables have a row more at each end, as an outline depends on the rows beside it.
  const top = band.top - 1;
  const count = band.bottom + 1 - top;

  if (method === Method.Rotated) rotatedRows(command, top, count, fill);
  else if (method === Method.Centers) givenRows(command, top, count);
  else uprightRows(command, top, count, fill);
  if (part !== Part.Fill) findInterior(count);
  const outer = part === Part.Stroke || part === Part.OutsideStroke ? widened : fill;
  if (outer === widened) findOuter(command, band, fill, widened);
  if (part === Part.Stroke || part === Part.InsideStroke) narrowHole(command, band, interior);
  const hole = part === Part.OutsideStroke ? fill : interior;

  const isRuled = part === Part.RuledOutline;
  if (command.rows > command.pieces && !isRuled) {
    regionSpans(command, band, painter, fill, outer, interior);
    return;
  }

  let sink = command.cuts ? cutting(command, painter, Wedge.Kept) : painter;
  if (isRuled) sink = ruling(command, band, sink);
  for (let row = 1; row < count - 1; row++) {
    let first = outer.first[row];
    if (part !== Part.Fill && hole.first[row] <= hole.last[row]) {
      sink.addSpan(top + row, first, hole.first[row] - 1);
      first = hole.last[row] + 1;
    }
    sink.addSpan(top + row, first, outer.last[row]);
  }
}

function givenRows({ words, rows, window, left }: Command, top: number, count: number): void {
  for (let row = 0, at = rows + 2 * (top + 1 - window.top); row < count; row++, at += 2)
    fill.set(row, left + words[at], left + words[at + 1]);
}

/** The outline's hole: the pixels whose four neighbours are all in the fill. */
function findInterior(count: number): void {
  const { first, last } = fill;
  for (let row = 1; row < count - 1; row++) {
    interior.set(
      row,
      Math.max(first[row - 1], first[row] + 1, first[row + 1]),
      Math.min(last[row - 1], last[row] - 1, last[row + 1]),
    );
  }
}
