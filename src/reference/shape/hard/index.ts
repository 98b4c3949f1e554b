// The spans of any hard-edged ellipse in one band.

import { Part } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, SpanSink } from "../../runs";
import { Rows } from "../rows";
import { fill, findRows, interior, ringSpans } from "./outline";
import { ruling } from "./ruled";
import { findOuter, narrowHole } from "./wide";

/** The outer edge of a wide stroke. */
const widened = new Rows();

export function hardSpans(command: Command, band: Band, painter: SpanSink): void {
  const { part } = command;
  findRows(command, band);
  const outer = part === Part.Stroke || part === Part.OutsideStroke ? widened : fill;
  if (outer === widened) findOuter(command, band, fill, widened);
  if (part === Part.Stroke || part === Part.InsideStroke) narrowHole(command, band, interior);
  const sink = part === Part.RuledOutline ? ruling(command, band, painter) : painter;
  ringSpans(command, band, sink, outer, part === Part.OutsideStroke ? fill : interior);
}
