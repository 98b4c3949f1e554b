// Finds the places of pixels along the curve, four at a time, and the dashes that they lie on.
//
// A pixel lies on the line from the centre through a point of the curve, whose length from the tip
// comes from a table. The pixel is a short way from that point, along the tangent and across it.

import { HALF, ONE } from "../floats";
import { constant, magnitudes, nearestInts } from "../math";
import {
  RULER_A,
  RULER_B,
  RULER_DASH_COUNT,
  RULER_DASHES,
  RULER_LENGTH,
  RULER_MAP,
  RULER_ORIGIN,
  RULER_PANEL_COUNT,
  RULER_PANELS,
  RULER_PERIMETER,
  RULER_PERIOD,
} from "../records/layout";
import { wordAt } from "../records/scratch";

/** Four pixels, and what a ruler finds of them. Each of its steps takes a loop over many, so that roots and divisions overlap. */
@unmanaged
export class Reading {
  /** From the ellipse's centre. */
  x: v128;
  y: v128;
  /** The length from the stroke's start. */
  place: v128;
  /** How many times as long as the curve a parallel through the pixel is. */
  spread: v128;
  /** How far the place is past the start of its nearest dash, and short of that dash's end. */
  behind: v128;
  ahead: v128;
}

@unmanaged
export class Ruler {
  @inline number(word: i32): v128 {
    return v128.load32_splat(changetype<usize>(this) + (word << 2));
  }

  @inline get dashCount(): i32 {
    return wordAt(changetype<usize>(this), RULER_DASH_COUNT);
  }

  /** Sets the spreads, and the places, which are from −1 to a perimeter less 1. */
  @inline findPlaces(reading: Reading): void {
    const x = reading.x;
    const y = reading.y;
    const one = constant(ONE);
    const u = f32x4.add(
      f32x4.mul(x, this.number(RULER_MAP)),
      f32x4.mul(y, this.number(RULER_MAP + 1)),
    );
    const v = f32x4.add(
      f32x4.mul(x, this.number(RULER_MAP + 2)),
      f32x4.mul(y, this.number(RULER_MAP + 3)),
    );
    const square = f32x4.add(f32x4.mul(u, u), f32x4.mul(v, v));
    const beyond = f32x4.sub(f32x4.sqrt(square), one);
    const a = this.number(RULER_A);
    const b = this.number(RULER_B);
    const av = f32x4.mul(a, v);
    const bu = f32x4.mul(b, u);
    const speedSquared = f32x4.add(f32x4.mul(av, av), f32x4.mul(bu, bu));
    const turning = f32x4.div(f32x4.mul(f32x4.mul(a, b), square), speedSquared);
    const spread = f32x4.add(one, f32x4.mul(beyond, f32x4.mul(turning, turning)));
    const lean = f32x4.sub(f32x4.mul(bu, f32x4.mul(b, v)), f32x4.mul(av, f32x4.mul(a, u)));
    const ahead = f32x4.div(
      f32x4.mul(beyond, lean),
      f32x4.mul(f32x4.sqrt(f32x4.mul(speedSquared, square)), spread),
    );
    reading.spread = spread;

    const perimeter = this.number(RULER_PERIMETER);
    const inQuadrant = this.lengthInQuadrant(magnitudes(u), magnitudes(v));
    const mirrored = f32x4.sub(f32x4.mul(perimeter, constant(HALF)), inQuadrant);
    const inHalf = v128.bitselect(mirrored, inQuadrant, f32x4.lt(u, f32x4.splat(0)));
    const length = v128.bitselect(f32x4.neg(inHalf), inHalf, f32x4.lt(v, f32x4.splat(0)));
    const place = f32x4.sub(f32x4.add(length, ahead), this.number(RULER_ORIGIN));
    reading.place = f32x4.sub(
      place,
      f32x4.mul(perimeter, f32x4.floor(f32x4.div(f32x4.add(place, one), perimeter))),
    );
  }

  @inline private lengthInQuadrant(u: v128, v: v128): v128 {
    const count = this.number(RULER_PANEL_COUNT);
    const steps = f32x4.mul(f32x4.div(v, f32x4.add(u, v)), f32x4.convert_i32x4_s(count));
    // Spare lanes may hold NaN, and must still get a panel.
    const panels = i32x4.min_u(nearestInts(f32x4.floor(steps)), i32x4.sub(count, i32x4.splat(1)));
    const share = f32x4.sub(steps, f32x4.convert_i32x4_s(panels));
    const table = changetype<usize>(this) + 4 * RULER_PANELS;
    const first = v128.load(table + (i32x4.extract_lane(panels, 0) << 4));
    const second = v128.load(table + (i32x4.extract_lane(panels, 1) << 4));
    const third = v128.load(table + (i32x4.extract_lane(panels, 2) << 4));
    const fourth = v128.load(table + (i32x4.extract_lane(panels, 3) << 4));
    const lowFirst = i32x4.shuffle(first, second, 0, 4, 1, 5);
    const lowLast = i32x4.shuffle(third, fourth, 0, 4, 1, 5);
    const highFirst = i32x4.shuffle(first, second, 2, 6, 3, 7);
    const highLast = i32x4.shuffle(third, fourth, 2, 6, 3, 7);
    let sum = f32x4.add(
      f32x4.mul(i64x2.shuffle(highFirst, highLast, 1, 3), share),
      i64x2.shuffle(highFirst, highLast, 0, 2),
    );
    sum = f32x4.add(f32x4.mul(sum, share), i64x2.shuffle(lowFirst, lowLast, 1, 3));
    return f32x4.add(f32x4.mul(sum, share), i64x2.shuffle(lowFirst, lowLast, 0, 2));
  }

  @inline findEnds(reading: Reading): void {
    const places = reading.place;
    const period = this.number(RULER_PERIOD);
    let behind = f32x4.splat(-Infinity);
    let ahead = behind;
    for (let word = RULER_DASHES; word < RULER_DASHES + 2 * this.dashCount; word += 2) {
      const away = f32x4.sub(places, this.number(word));
      const past = f32x4.sub(away, f32x4.mul(period, f32x4.nearest(f32x4.div(away, period))));
      const half = this.number(word + 1);
      const isNearer = f32x4.gt(f32x4.sub(half, magnitudes(past)), f32x4.pmin(behind, ahead));
      behind = v128.bitselect(f32x4.add(half, past), behind, isNearer);
      ahead = v128.bitselect(f32x4.sub(half, past), ahead, isNearer);
    }
    reading.behind = f32x4.pmin(behind, places);
    reading.ahead = f32x4.pmin(ahead, f32x4.sub(this.number(RULER_LENGTH), places));
  }
}
