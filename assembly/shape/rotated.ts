// The exact rule for a rotated ellipse: a pixel is in when the ellipse touches its plus sign.
import { geometry, word } from "../command";
import { COS, CX, CY, LEFT, RX, RY, SIN, TOP } from "../layout";
import { fillRows } from "../memory";
import { clearRows, widenRow } from "./rows";

/** Fills `fillRows` for `count` rows from `top`. */
export function rotatedRows(command: usize, top: i32, count: i32): void {
  const cx = geometry(command, CX);
  const cy = geometry(command, CY);
  const rx = geometry(command, RX);
  const ry = geometry(command, RY);
  const cos = geometry(command, COS);
  const sin = geometry(command, SIN);
  const left = word(command, LEFT);
  const firstRow = top - word(command, TOP);

  // Each horizontal chord is centred on the line x = shear·y.
  const reachX = Math.sqrt(rx * rx * cos * cos + ry * ry * sin * sin);
  const reachY = Math.sqrt(rx * rx * sin * sin + ry * ry * cos * cos);
  const skew = (rx - ry) * (rx + ry) * sin * cos;
  const shear = skew / (reachY * reachY);
  const chordScale = (rx * ry) / (reachY * reachY);
  const rightmostY = skew / reachX;

  clearRows(fillRows, count);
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
    // Compared as floats: a speck too small to square gives NaN, and keeps only its centre's pixel.
    const firstX = ceil(cx + first);
    const lastX = floor(cx + last);
    if (firstX <= lastX) widenRow(fillRows, row, left + <i32>firstX, left + <i32>lastX);
  }

  const centreRow = <i32>floor(cy + 0.5) - firstRow;
  const centreX = left + <i32>floor(cx + 0.5);
  if (centreRow >= 0 && centreRow < count) widenRow(fillRows, centreRow, centreX, centreX);
}

function halfChord(reachY: f64, y: f64): f64 {
  return Math.sqrt((reachY - y) * (reachY + y));
}
