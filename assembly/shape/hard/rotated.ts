// The exact rule for a rotated ellipse: a pixel is in when the ellipse touches its plus sign.
import { fourFrom, WHOLE_SHIFT } from "../../math";
import { Command } from "../../records/command";
import { FAR, TIE_MARGIN } from "../../records/layout";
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

  const half = f64x2.splat(0.5);
  const heights = f64x2.splat(reachY);
  const shears = f64x2.splat(shear);
  const scales = f64x2.splat(chordScale);
  for (let row = 0; row < count; row += 2) {
    const y = f64x2.sub(f64x2.convert_low_i32x4_s(fourFrom(firstRow + row)), f64x2.splat(cy));
    const above = f64x2.pmax(f64x2.sub(y, half), f64x2.splat(-reachY));
    const below = f64x2.pmin(f64x2.add(y, half), heights);

    // The upright bar of the plus sign meets whatever the ellipse has between above and below.
    const rightY = f64x2.pmin(f64x2.pmax(f64x2.splat(rightmostY), above), below);
    const leftY = f64x2.pmin(f64x2.pmax(f64x2.splat(-rightmostY), above), below);
    let last = f64x2.add(f64x2.mul(shears, rightY), halfChords(scales, heights, rightY));
    let first = f64x2.sub(f64x2.mul(shears, leftY), halfChords(scales, heights, leftY));
    // The level bar meets the chord through the row's centres from half a pixel away.
    // A row with no such chord gives NaN, which the minimum and the maximum pass over.
    const reach = f64x2.add(halfChords(scales, heights, y), half);
    first = f64x2.pmin(first, f64x2.sub(f64x2.mul(shears, y), reach));
    last = f64x2.pmax(last, f64x2.add(f64x2.mul(shears, y), reach));
    first = f64x2.ceil(f64x2.add(f64x2.splat(cx), first));
    last = f64x2.floor(f64x2.add(f64x2.splat(cx), last));
    const hasPixels = v128.and(f64x2.le(above, below), f64x2.le(first, last));
    fill.setFour(
      row,
      columnsOf(left, first, hasPixels, FAR),
      columnsOf(left, last, hasPixels, -FAR),
    );
  }

  // A centre on the border of two or four pixels is in them all.
  const lastRow = min(<i32>floor(cy + 0.5) - firstRow, count - 1);
  for (let row = max(<i32>ceil(cy - 0.5) - firstRow, 0); row <= lastRow; row++)
    fill.widen(row, left + <i32>ceil(cx - 0.5), left + <i32>floor(cx + 0.5));
}

@inline
function halfChords(scales: v128, heights: v128, y: v128): v128 {
  return f64x2.mul(scales, f64x2.sqrt(f64x2.mul(f64x2.sub(heights, y), f64x2.add(heights, y))));
}

/** Two whole numbers as integers in the low lanes. The addition is that of `nearestInt`. */
@inline
function columnsOf(left: i32, places: v128, hasPixels: v128, otherwise: i32): v128 {
  const columns = f64x2.add(places, f64x2.splat(WHOLE_SHIFT + left));
  const chosen = v128.bitselect(columns, i32x4.splat(otherwise), hasPixels);
  return i32x4.shuffle(chosen, chosen, 0, 2, 0, 2);
}
