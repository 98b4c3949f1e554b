// Widens an outline to the pixels whose centres lie between its two offset curves. Those exactly on
// the outer curve are left out, as they would stick out alone on each axis.

import { TIE_MARGIN } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band } from "../../runs";
import { Rows } from "../rows";
import { offsetRows } from "./offset";

const within = new Rows();

/** Grows `fill` and shrinks `hole`, which hold the band's rows and their two neighbours. */
export function widenStroke(command: Command, band: Band, fill: Rows, hole: Rows): void {
  const count = band.bottom - band.top;
  offsetRows(command, command.halfWidth - TIE_MARGIN, band.top, count, within);
  for (let row = 0; row < count; row++) fill.widen(row + 1, within.first[row], within.last[row]);
  offsetRows(command, -command.halfWidth - TIE_MARGIN, band.top, count, within);
  for (let row = 0; row < count; row++) hole.narrow(row + 1, within.first[row], within.last[row]);
}

/** The fill becomes the hole, and the rows of an outside stroke take its place. */
export function surroundFill(command: Command, band: Band, fill: Rows, hole: Rows): void {
  const count = band.bottom - band.top;
  offsetRows(command, command.halfWidth - TIE_MARGIN, band.top, count, within);
  for (let row = 0; row < count; row++) {
    hole.set(row + 1, fill.first[row + 1], fill.last[row + 1]);
    fill.set(row + 1, within.first[row], within.last[row]);
  }
}
