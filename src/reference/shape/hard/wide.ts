// The ring of a wide stroke: the pixels whose centres lie between two offset curves. Those exactly on
// the outer curve are left out, as they would stick out alone on each axis.
// All tables hold the band's rows and their two neighbours.

import { Part, TIE_MARGIN } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band } from "../../runs";
import { Rows } from "../rows";
import { offsetRows } from "./offset";

const within = new Rows();

/** The pixels within an offset, with those of the fill. An outside stroke has the fill's neighbours too. */
export function findOuter(command: Command, band: Band, fill: Rows, outer: Rows): void {
  const count = band.bottom - band.top;
  const step = command.part === Part.OutsideStroke ? 1 : 0;
  const { first, last } = fill;
  offsetRows(command, command.halfWidth - TIE_MARGIN, band.top, count, within);
  for (let row = 1; row <= count; row++) {
    outer.set(
      row,
      Math.min(within.first[row - 1], first[row] - step, first[row - step], first[row + step]),
      Math.max(within.last[row - 1], last[row] + step, last[row - step], last[row + step]),
    );
  }
}

/** Shrinks the outline's hole to the pixels within an inward offset. */
export function narrowHole(command: Command, band: Band, hole: Rows): void {
  const count = band.bottom - band.top;
  offsetRows(command, -command.halfWidth - TIE_MARGIN, band.top, count, within);
  for (let row = 0; row < count; row++) hole.narrow(row + 1, within.first[row], within.last[row]);
}
