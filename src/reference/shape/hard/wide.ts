// Widens an outline to the pixels whose centres lie between its two offset curves. Those exactly on
// the outer curve are left out, as they would stick out alone on each axis.

import { TIE_MARGIN } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band } from "../../runs";
import { traceContour } from "../contour";
import { Rows } from "../rows";

const { ceil, floor, max, min } = Math;

// The pixel rule lets a centre within 1/16 of a bound go either way.
const TOLERANCE = 1 / 20;

const offsetRows = new Rows();

/** Grows `fill` and shrinks `hole`, which hold the band's rows and their two neighbours. */
export function widenStroke(command: Command, band: Band, fill: Rows, hole: Rows): void {
  const count = band.bottom - band.top + 2;
  addOffsetCurve(command, band, command.halfWidth - TIE_MARGIN, fill);
  offsetRows.clear(count);
  addOffsetCurve(command, band, -command.halfWidth - TIE_MARGIN, offsetRows);
  for (let row = 0; row < count; row++) {
    hole.narrow(row, offsetRows.first[row], offsetRows.last[row]);
  }
}

function addOffsetCurve(command: Command, band: Band, distance: number, rows: Rows): void {
  const { cx, cy, left } = command;
  const firstRow = band.top - 1 - command.top;
  const vertices = traceContour(command, band, distance, TOLERANCE, false);

  for (let next = 2; next < vertices.length; next += 2) {
    const x0 = cx + vertices[next - 2];
    const y0 = cy + vertices[next - 1];
    const x1 = cx + vertices[next];
    const y1 = cy + vertices[next + 1];
    const lastY = min(floor(max(y0, y1)), band.bottom - command.top);
    for (let y = max(ceil(min(y0, y1)), firstRow); y <= lastY; y++) {
      const x = y0 === y1 ? x0 : x0 + ((y - y0) / (y1 - y0)) * (x1 - x0);
      rows.widen(y - firstRow, left + ceil(x), left + floor(x));
    }
  }
}
