// By the "centers" rule, an ellipse of round numbers often passes exactly through pixels. Those are
// too close to call in 32-bit floats. 64-bit ones settle nearly all of them, as `locate` would.

import { nearestInt } from "../math";
import { ColumnIndex } from "../records/layout";
import { Mark, SHORT_MARK_BYTES } from "../records/mark";
import { reserveView } from "../records/scratch";
import { columnOf } from "./columns";
import { Marks } from "./marks";

/** `locate` allows a rotated ellipse this share of its coordinates for rounding. */
const SLACK = 4 * f64.EPSILON;
/** Our own sine and rounding may move a pixel by this share of the longer radius. */
const DOUBT = 6 * f64.EPSILON;
/** π / 2, as a part that has few bits and the rest. */
const QUARTER_HIGH = 1.5707963267341256;
const QUARTER_LOW = 6.077100506506192e-11;
const MAX_ROTATION: f64 = 1024;

@unmanaged
class Ellipse {
  cx: f64;
  cy: f64;
  rx: f64;
  ry: f64;
  cos: f64;
  sin: f64;
  isExact: bool;
  /** Whether a pixel was too close to call even so. */
  isInDoubt: bool;

  /** Taylor's series, on what is left after the nearest quarter turn. */
  turnBy(rotation: f64): void {
    const turns = nearest(rotation / QUARTER_HIGH);
    const rest = rotation - turns * QUARTER_HIGH - turns * QUARTER_LOW;
    let cos: f64 = 1;
    let sin: f64 = 1;
    for (let power = 18; power > 0; power -= 2) {
      cos = 1 - cos * ((rest * rest) / (power * (power - 1)));
      sin = 1 - sin * ((rest * rest) / (power * (power + 1)));
    }
    // Half a turn leaves an ellipse as it is.
    const isOdd = nearestInt(turns) & 1;
    this.cos = isOdd ? -sin * rest : cos;
    this.sin = isOdd ? cos : sin * rest;
  }

  @inline private level(u: f64, v: f64): f64 {
    const rx = this.rx;
    const ry = this.ry;
    return ry * u * (ry * u) + rx * v * (rx * v) - rx * ry * (rx * ry);
  }

  holds(x: f64, y: f64): bool {
    const u = abs((x - this.cx) * this.cos + (y - this.cy) * this.sin);
    const v = abs((y - this.cy) * this.cos - (x - this.cx) * this.sin);
    if (this.isExact) return this.level(u, v) < 0;
    const longer = max(this.rx, this.ry);
    const slack = SLACK * (max(abs(x), abs(y)) + longer);
    const doubt = DOUBT * longer;
    if (this.level(u + slack + doubt, v + slack + doubt) < 0) return true;
    if (this.level(max(u + slack - doubt, 0), max(v + slack - doubt, 0)) < 0) this.isInDoubt = true;
    return false;
  }
}

const ellipse = reserveView<Ellipse>();

/** Trims the rows of a mark that may be too long. Returns false if the wrapper must decide. */
export function settleTies(marks: Marks, mark: Mark, row: i32, isUpright: bool): bool {
  ellipse.cx = columnOf(ColumnIndex.Cx).value(row);
  ellipse.cy = columnOf(ColumnIndex.Cy).value(row);
  ellipse.rx = columnOf(ColumnIndex.Rx).value(row);
  ellipse.ry = columnOf(ColumnIndex.Ry).value(row);
  const rotation = isUpright ? 0 : columnOf(ColumnIndex.Rotation).value(row);
  ellipse.turnBy(rotation);
  ellipse.isExact = isUpright;
  ellipse.isInDoubt = false;
  // `locate` is exact for an upright ellipse, and 64-bit floats are exact in multiples of 1/256.
  const isRound =
    isInSteps(ellipse.cx) &&
    isInSteps(ellipse.cy) &&
    isInSteps(ellipse.rx) &&
    isInSteps(ellipse.ry);
  if (isUpright ? !isRound : abs(ellipse.cos * ellipse.sin) < 1e-9 || abs(rotation) > MAX_ROTATION)
    return false;

  const x = <f64>(marks.originX + mark.x);
  let y = <f64>(marks.originY + mark.y);
  const firsts = changetype<usize>(mark) + SHORT_MARK_BYTES;
  for (let at = firsts; at <= firsts + mark.detailY; at++, y++) {
    let first = <i32>load<i8>(at);
    let last = <i32>load<i8>(at + mark.rowTableBytes);
    while (first <= last && !ellipse.holds(x + first, y)) first++;
    while (first < last && !ellipse.holds(x + last, y)) last--;
    store<i8>(at, first);
    store<i8>(at + mark.rowTableBytes, last);
  }
  return !ellipse.isInDoubt;
}

function isInSteps(value: f64): bool {
  return floor(value * 256) === value * 256;
}
