// The rule of rotated.ts on four rows at once, in 32-bit floats. A row that ends too near a pixel to call is left to that file.
//
// A height is given by its depths below the ellipse's top and above its bottom. Each is a multiple of ½, which is
// exact, and a small rest. So a chord is as precise near the top as anywhere else.

import { FIRST_FOUR, FOUR, HALF, ROUNDING_SHIFT } from "../../floats";
import { constant, nearestInt } from "../../math";
import { reserveView } from "../../records/scratch";
import { FARS, Rows } from "../rows";
import { Chords } from "./chords";

/** Rounding moves a row's end by at most 15·2⁻²⁴ of the ellipse's reach. This is twice that. */
const DOUBT = 1.0 / 524288.0;
/** Beyond this reach, too many rows are close calls. */
const MAX_REACH = 4096;
/** A smaller rest could have another sign in 64-bit floats. */
const LEAST_REST = 1e-9;

/** Where each row starts and ends, in floats, from the ellipse's top. */
const ends = Rows.reserve();

/** It has four copies of each number. */
@unmanaged
export class RotatedLanes {
  /** The first row's depth and the ellipse's height, to the nearest ½, and the rests of the two depths. */
  private firstDepth: v128;
  private height: v128;
  private topRest: v128;
  private bottomRest: v128;
  /** The rightmost point's depths. Those of the leftmost are the other way round. */
  private rightmostBelow: v128;
  private rightmostAbove: v128;
  private shear: v128;
  private scale: v128;
  /** The ellipse's top, from the column of its centre. */
  private topX: v128;
  private doubt: v128;
  /** That column, less the bits that rounding adds. */
  private column: v128;

  /** Returns false if 32-bit floats will not do. */
  @inline set(chords: Chords): bool {
    const top = chords.cy - chords.reachY;
    const bottom = chords.cy + chords.reachY;
    const roundTop = nearest(2 * top) * 0.5;
    const roundBottom = nearest(2 * bottom) * 0.5;
    const reach = chords.reachX + chords.reachY;
    if (reach > MAX_REACH) return false;
    if (abs(top - roundTop) < LEAST_REST || abs(bottom - roundBottom) < LEAST_REST) return false;
    const column = floor(chords.cx);
    this.firstDepth = f32x4.splat(<f32>(<f64>chords.firstRow - roundTop));
    this.height = f32x4.splat(<f32>(roundBottom - roundTop));
    this.topRest = f32x4.splat(<f32>(roundTop - top));
    this.bottomRest = f32x4.splat(<f32>(bottom - roundBottom));
    this.rightmostBelow = f32x4.splat(<f32>abs(chords.reachY + chords.rightmostY));
    this.rightmostAbove = f32x4.splat(<f32>abs(chords.reachY - chords.rightmostY));
    this.shear = f32x4.splat(<f32>chords.shear);
    this.scale = f32x4.splat(<f32>chords.scale);
    this.topX = f32x4.splat(<f32>(chords.cx - column - chords.shear * chords.reachY));
    this.doubt = f32x4.splat(<f32>((chords.reachX + 1) * DOUBT));
    this.column = i32x4.sub(
      i32x4.splat(chords.left + nearestInt(column)),
      constant(ROUNDING_SHIFT),
    );
    return true;
  }

  /** Call before `roundRows`. In one loop, the chain would be too long to overlap. */
  @inline findEnds(count: i32): void {
    let below = f32x4.add(this.firstDepth, v128.load(FIRST_FOUR));
    for (let row = 0; row < count; row += 4, below = f32x4.add(below, constant(FOUR))) {
      const above = f32x4.sub(this.height, below);
      const half = constant(HALF);
      const leastBelow = f32x4.add(f32x4.sub(below, half), this.topRest);
      const mostBelow = f32x4.add(f32x4.add(below, half), this.topRest);
      const leastAbove = f32x4.add(f32x4.sub(above, half), this.bottomRest);
      const mostAbove = f32x4.add(f32x4.add(above, half), this.bottomRest);
      const right = held(this.rightmostBelow, leastBelow, mostBelow);
      const rightHalf = this.halfChords(right, held(this.rightmostAbove, leastAbove, mostAbove));
      const left = held(this.rightmostAbove, leastBelow, mostBelow);
      const leftHalf = this.halfChords(left, held(this.rightmostBelow, leastAbove, mostAbove));
      const centre = f32x4.add(below, this.topRest);
      const reach = f32x4.add(this.halfChords(centre, f32x4.add(above, this.bottomRest)), half);
      const middle = f32x4.mul(this.shear, centre);
      ends.setFour(
        row,
        f32x4.pmin(f32x4.sub(f32x4.mul(this.shear, left), leftHalf), f32x4.sub(middle, reach)),
        f32x4.pmax(f32x4.add(f32x4.mul(this.shear, right), rightHalf), f32x4.add(middle, reach)),
      );
    }
  }

  /** Fills in the rows from `first` on. Returns the first of four that are too close to call, or else at least `count`. */
  @inline roundRows(first: i32, count: i32, fill: Rows): i32 {
    let row = first;
    for (; row < count; row += 4) {
      const start = f32x4.add(this.topX, ends.fourFirsts(row));
      const end = f32x4.add(this.topX, ends.fourLasts(row));
      const firsts = f32x4.ceil(f32x4.sub(start, this.doubt));
      const lasts = f32x4.floor(f32x4.add(end, this.doubt));
      const room = f32x4.pmin(f32x4.sub(firsts, start), f32x4.sub(end, lasts));
      if (i32x4.bitmask(f32x4.lt(room, this.doubt))) break;
      const hasPixels = f32x4.le(firsts, lasts);
      fill.setFour(
        row,
        v128.bitselect(this.columnsOf(firsts), constant(FARS), hasPixels),
        v128.bitselect(this.columnsOf(lasts), constant(FARS + 4), hasPixels),
      );
    }
    return row;
  }

  @inline private halfChords(below: v128, above: v128): v128 {
    return f32x4.mul(this.scale, f32x4.sqrt(f32x4.mul(below, above)));
  }

  @inline private columnsOf(places: v128): v128 {
    return i32x4.add(f32x4.add(places, constant(ROUNDING_SHIFT)), this.column);
  }
}

export const rotatedLanes = reserveView<RotatedLanes>();

@inline
function held(value: v128, least: v128, most: v128): v128 {
  return f32x4.pmin(most, f32x4.pmax(least, value));
}
