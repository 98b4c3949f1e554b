// The pixels whose centres are in a path, combined with the rows of its ellipse.

import { EDGE_STEPS, Part, SECOND_WEIGHT, SWEEP, Wedge } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, SpanSink } from "../../runs";
import type { Rows } from "../rows";
import { pixelFrom, Scanner } from "../scanner";
import { cutting } from "./cut";

const { max, min } = Math;

/** The row tables start one row above the band. */
export function hardPathSpans(
  command: Command,
  band: Band,
  sink: SpanSink,
  fill: Rows,
  hole: Rows,
): void {
  const { part, window } = command;
  const inWedge = cutting(command, sink, Wedge.Kept);
  const besideWedge = cutting(command, sink, Wedge.Dropped);
  const anywhere = cutting(command, sink, Wedge.Ignored);
  const scanner = new Scanner(command);
  for (let y = band.top, row = 1; y < band.bottom; y++, row++) {
    scanner.scan((y - window.top + 0.5) * EDGE_STEPS, (from, to, winding) => {
      const first = max(window.left + pixelFrom(from), band.left);
      const last = min(window.left + pixelFrom(to), band.right) - 1;
      if (winding === 0 || first > last) return;
      const add = (low: number, high: number, cut: SpanSink): void =>
        cut.addSpan(y, max(low, first), min(high, last));
      const addBeside = (low: number, high: number, rows: Rows): void => {
        const isEmpty = rows.first[row] > rows.last[row];
        add(low, isEmpty ? high : min(high, rows.first[row] - 1), anywhere);
        if (!isEmpty) add(max(low, rows.last[row] + 1), high, anywhere);
      };
      const [fillFirst, fillLast] = [fill.first[row], fill.last[row]];

      if (part === Part.Path || winding >= SECOND_WEIGHT / 2) add(first, last, anywhere);
      else if (part === Part.OutlineInPath) addBeside(fillFirst, fillLast, hole);
      else if (part === Part.PathInFill) add(fillFirst, fillLast, inWedge);
      else {
        addBeside(first, last, fill);
        if (command.cuts & SWEEP) add(fillFirst, fillLast, besideWedge);
      }
    });
  }
}
