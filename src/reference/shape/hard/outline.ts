// The spans of a hard fill or outline in one band.

import { Method, Part, Wedge } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, SpanSink } from "../../runs";
import { Rows } from "../rows";
import { cutting } from "./cut";
import { regionSpans } from "./regions";
import { rotatedRows } from "./rotated";
import { uprightRows } from "./upright";

/** Each table starts one row above the band, and ends one below it, as an outline depends on the rows beside it. */
export const fill = new Rows();
/** What a stroke leaves open. */
export const interior = new Rows();

export function outlineSpans(command: Command, band: Band, painter: SpanSink): void {
  findRows(command, band);
  ringSpans(command, band, painter, fill, interior);
}

/** Fills in both tables, for the outline. */
export function findRows(command: Command, band: Band): void {
  const top = band.top - 1;
  const count = band.bottom + 1 - top;
  if (command.method === Method.Rotated) rotatedRows(command, top, count, fill);
  else if (command.method === Method.Centers) givenRows(command, top, count);
  else uprightRows(command, top, count, fill);
  if (command.part !== Part.Fill) findInterior(count);
}

/** The pixels of `outer` that are not in `hole`, or what the command's regions and cuts make of them. */
export function ringSpans(
  command: Command,
  band: Band,
  painter: SpanSink,
  outer: Rows,
  hole: Rows,
): void {
  const { part } = command;
  if (command.rows > command.pieces && part !== Part.RuledOutline) {
    regionSpans(command, band, painter, fill, outer, interior);
    return;
  }
  const sink = command.cuts ? cutting(command, painter, Wedge.Kept) : painter;
  for (let y = band.top, row = 1; y < band.bottom; y++, row++) {
    let first = outer.first[row];
    if (part !== Part.Fill && hole.first[row] <= hole.last[row]) {
      sink.addSpan(y, first, hole.first[row] - 1);
      first = hole.last[row] + 1;
    }
    sink.addSpan(y, first, outer.last[row]);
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
