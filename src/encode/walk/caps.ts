// The caps at the ends of a walk's dashes.

import { QUARTER_TURN, TURN } from "../../core/angles";
import type { Curve } from "../track/curve";
import { Spot } from "../track/curve";
import type { Ends } from "./ends";
import { MAX_ENDS } from "./ends";
import type { Pieces } from "./pieces";

const { max, min, PI, sqrt } = Math;

// For each end, on the screen: the middle of the pen, and the normal times the pen's radius.
const X = 0;
const Y = 1;
const OUT_X = 2;
const OUT_Y = 3;

/** Ends are numbered as in `Ends`. */
export class Caps {
  readonly #ends = new Float64Array(4 * MAX_ENDS);
  readonly #spot = new Spot();
  #radius = 0;

  constructor(private readonly dashEnds: Ends) {}

  /** `middle` is the offset of the pen's middle from the curve. */
  place(curve: Curve, middle: number, radius: number): void {
    const { angles, count } = this.dashEnds;
    const ends = this.#ends;
    this.#radius = radius;
    for (let end = 0; end < count; end++) {
      const { x, y, nx, ny } = curve.at(angles[end], this.#spot);
      ends[4 * end + X] = x + middle * nx;
      ends[4 * end + Y] = y + middle * ny;
      ends[4 * end + OUT_X] = radius * nx;
      ends[4 * end + OUT_Y] = radius * ny;
    }
  }

  /** Whether the two ends at any gap are nearer than a distance. */
  areAnyWithin(distance: number): boolean {
    for (let end = 1; end < this.dashEnds.count; end += 2)
      if (this.#distanceAcrossGap(end) < distance) return true;
    return false;
  }

  addSquare(pieces: Pieces, end: number): void {
    const ends = this.#ends;
    const way = end & 1 ? 1 : -1;
    const x = ends[4 * end + X];
    const y = ends[4 * end + Y];
    const outX = way * ends[4 * end + OUT_X];
    const outY = way * ends[4 * end + OUT_Y];
    pieces.point(x + outX, y + outY);
    pieces.point(x + outX - outY, y + outY + outX);
    pieces.point(x - outX - outY, y - outY + outX);
    pieces.point(x - outX, y - outY);
  }

  /** Two round caps that overlap are both cut along their common chord, so that their areas can be added. */
  addRound(pieces: Pieces, end: number): void {
    const ends = this.#ends;
    const way = end & 1 ? 1 : -1;
    const x = ends[4 * end + X];
    const y = ends[4 * end + Y];
    const outX = way * ends[4 * end + OUT_X];
    const outY = way * ends[4 * end + OUT_Y];
    const distance = this.#distanceAcrossGap(end);
    if (distance >= 2 * this.#radius) {
      pieces.circle(x, y, outX, outY, 0, PI);
      return;
    }
    const other = this.#otherEnd(end);
    const lean = (ends[4 * other + X] - x) * outX + (ends[4 * other + Y] - y) * outY;
    const towards =
      distance > 1e-6 ? Math.acos(max(min(lean / (distance * this.#radius), 1), -1)) : QUARTER_TURN;
    const spread = Math.acos(distance / (2 * this.#radius));
    const before = max(towards - spread, 0);
    const after = min(towards + spread, PI);
    pieces.circle(x, y, outX, outY, 0, before);
    // A piece of no length is one vertex that is not pushed out, so the two chords meet exactly.
    pieces.circle(x, y, outX, outY, before, before);
    pieces.circle(x, y, outX, outY, after, after);
    pieces.circle(x, y, outX, outY, after, PI);
  }

  /** The end on the other side of the gap. The gap after the last dash leads to the first. */
  #otherEnd(end: number): number {
    const last = this.dashEnds.count - 1;
    if (end & 1) return end === last ? 0 : end + 1;
    return end === 0 ? last : end - 1;
  }

  /** It is infinite for a gap of half a turn or more, as the caps then face away from each other. */
  #distanceAcrossGap(end: number): number {
    const { angles } = this.dashEnds;
    const ends = this.#ends;
    const other = this.#otherEnd(end);
    const apart = Math.abs(angles[other] - angles[end]);
    if ((end === 0 || other === 0 ? TURN - apart : apart) >= PI) return Infinity;
    return sqrt(
      (ends[4 * other + X] - ends[4 * end + X]) ** 2 +
        (ends[4 * other + Y] - ends[4 * end + Y]) ** 2,
    );
  }
}
