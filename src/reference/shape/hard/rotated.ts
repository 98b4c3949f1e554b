// The exact rule for a rotated ellipse: a pixel is in when the ellipse touches its plus sign.

import { FAR, TIE_MARGIN } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Rows } from "../rows";

/** The encoder's Shape has these fields too. */
type PlacedEllipse = Pick<Command, "left" | "top" | "cx" | "cy" | "rx" | "ry" | "cos" | "sin">;

const { abs, ceil, floor, max, min, sqrt } = Math;

/** Fills `fill` for `count` rows from `top`. */
export function rotatedRows(command: PlacedEllipse, top: number, count: number, fill: Rows): void {
  const { cx, cy, cos, sin, left } = command;
  const rx = command.rx + TIE_MARGIN;
  const ry = command.ry + TIE_MARGIN;
  const firstRow = top - command.top;

  // Each horizontal chord is centred on the line x = shear·y.
  const reachX = sqrt(rx * rx * cos * cos + ry * ry * sin * sin);
  const reachY = sqrt(rx * rx * sin * sin + ry * ry * cos * cos);
  const skew = (rx - ry) * (rx + ry) * sin * cos;
  const shear = skew / (reachY * reachY);
  const chordScale = (rx * ry) / (reachY * reachY);
  const rightmostY = skew / reachX;

  for (let row = 0; row < count; row++) {
    const y = firstRow + row - cy;
    const above = max(y - 0.5, -reachY);
    const below = min(y + 0.5, reachY);
    if (above > below) {
      fill.set(row, FAR, -FAR);
      continue;
    }

    // The upright bar of the plus sign meets whatever the ellipse has between above and below.
    const rightY = min(max(rightmostY, above), below);
    const leftY = min(max(-rightmostY, above), below);
    let last = shear * rightY + chordScale * halfChord(reachY, rightY);
    let first = shear * leftY - chordScale * halfChord(reachY, leftY);
    // The level bar meets the chord through the row's centres from half a pixel away.
    if (abs(y) <= reachY) {
      const reach = chordScale * halfChord(reachY, y) + 0.5;
      first = min(first, shear * y - reach);
      last = max(last, shear * y + reach);
    }
    const firstX = ceil(cx + first);
    const lastX = floor(cx + last);
    if (firstX <= lastX) fill.set(row, left + firstX, left + lastX);
    else fill.set(row, FAR, -FAR);
  }

  // A centre on the border of two or four pixels is in them all.
  const lastRow = min(floor(cy + 0.5) - firstRow, count - 1);
  for (let row = max(ceil(cy - 0.5) - firstRow, 0); row <= lastRow; row++)
    fill.widen(row, left + ceil(cx - 0.5), left + floor(cx + 0.5));
}

function halfChord(reachY: number, y: number): number {
  return sqrt((reachY - y) * (reachY + y));
}
