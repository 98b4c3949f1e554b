// The exact rule for a rotated ellipse: a pixel is in when the ellipse touches its plus sign.
import { Command } from "../../records/command";
import { TIE_MARGIN } from "../../records/layout";
import { Rows } from "../rows";

/** Fills `fill` for `count` rows from `top`. */
export function rotatedRows(command: Command, top: i32, count: i32, fill: Rows): void {
  const cx = command.geometry.cx;
  const cy = command.geometry.cy;
  const rx = command.geometry.rx + TIE_MARGIN;
  const ry = command.geometry.ry + TIE_MARGIN;
  const cos = command.geometry.cos;
  const sin = command.geometry.sin;
  const left = command.left;
  const firstRow = top - command.top;

  // Each horizontal chord is centred on the line x = shear·y.
  const reachX = Math.sqrt(rx * rx * cos * cos + ry * ry * sin * sin);
  const reachY = Math.sqrt(rx * rx * sin * sin + ry * ry * cos * cos);
  const skew = (rx - ry) * (rx + ry) * sin * cos;
  const shear = skew / (reachY * reachY);
  const chordScale = (rx * ry) / (reachY * reachY);
  const rightmostY = skew / reachX;

  fill.clear(count);
  for (let row = 0; row < count; row++) {
    const y = <f64>(firstRow + row) - cy;
    const above = max(y - 0.5, -reachY);
    const below = min(y + 0.5, reachY);
    if (above > below) continue;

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
    if (firstX <= lastX) fill.widen(row, left + <i32>firstX, left + <i32>lastX);
  }

  // A centre on the border of two or four pixels is in them all.
  const lastRow = min(<i32>floor(cy + 0.5) - firstRow, count - 1);
  for (let row = max(<i32>ceil(cy - 0.5) - firstRow, 0); row <= lastRow; row++)
    fill.widen(row, left + <i32>ceil(cx - 0.5), left + <i32>floor(cx + 0.5));
}

function halfChord(reachY: f64, y: f64): f64 {
  return Math.sqrt((reachY - y) * (reachY + y));
}
