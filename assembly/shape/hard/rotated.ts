// The exact rule for a rotated ellipse: a pixel is in when the ellipse touches its plus sign.

import { fourFrom, nearestOfPairs } from "../../math";
import { Command } from "../../records/command";
import { FAR } from "../../records/layout";
import { reserveView } from "../../records/scratch";
import { Rows } from "../rows";
import { Chords } from "./chords";
import { rotatedLanes } from "./rotated-lanes";

const chords = reserveView<Chords>();

/** Fills `fill` for `count` rows from `top`. */
export function rotatedRows(command: Command, top: i32, count: i32, fill: Rows): void {
  chords.set(command, top);
  if (rotatedLanes.set(chords)) {
    rotatedLanes.findEnds(count);
    for (let row = 0; row < count; row += 4) {
      row = rotatedLanes.roundRows(row, count, fill);
      if (row < count) exactRows(row, row + 4, fill);
    }
  } else exactRows(0, count, fill);

  // A centre on the border of two or four pixels is in them all.
  const cx = chords.cx;
  const cy = chords.cy;
  const lastRow = min(<i32>floor(cy + 0.5) - chords.firstRow, count - 1);
  for (let row = max(<i32>ceil(cy - 0.5) - chords.firstRow, 0); row <= lastRow; row++)
    fill.widen(row, command.left + <i32>ceil(cx - 0.5), command.left + <i32>floor(cx + 0.5));
}

function exactRows(from: i32, to: i32, fill: Rows): void {
  const cx = chords.cx;
  const cy = chords.cy;

  const firstRow = chords.firstRow;
  const reachY = chords.reachY;
  const rightmostY = chords.rightmostY;
  const half = f64x2.splat(0.5);
  const heights = f64x2.splat(reachY);
  const shears = f64x2.splat(chords.shear);
  const scales = f64x2.splat(chords.scale);
  for (let row = from; row < to; row += 2) {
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
    // The two firsts, and then the two lasts.
    const ends = v128.bitselect(
      i32x4.add(i32x4.splat(chords.left), nearestOfPairs(first, last)),
      i32x4(FAR, FAR, -FAR, -FAR),
      i32x4.shuffle(hasPixels, hasPixels, 0, 2, 0, 2),
    );
    fill.setFour(row, ends, i64x2.shuffle(ends, ends, 1, 1));
  }
}

@inline
function halfChords(scales: v128, heights: v128, y: v128): v128 {
  return f64x2.mul(scales, f64x2.sqrt(f64x2.mul(f64x2.sub(heights, y), f64x2.add(heights, y))));
}
