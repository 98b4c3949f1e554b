// The caps at the ends of a walk's dashes.

import { QUARTER_TURN, TURN } from "../../core/angles";
import type { Curve } from "../track/curve";
import { Spot, squareBetween } from "../track/curve";
import type { Ends } from "./ends";
import type { Pieces } from "./pieces";

const { max, min, PI, sqrt } = Math;

/** Ends are numbered as in `Ends`. */
export class Caps {
  /** For each end: the middle of the pen, and the normal, times the pen's radius, that points along the cap's first edge. */
  readonly #caps: Spot[] = [];
  #radius = 0;

  constructor(private readonly dashEnds: Ends) {}

  /** `middle` is the offset of the pen's middle from the curve. */
  place(curve: Curve, middle: number, radius: number): void {
    const { angles, count } = this.dashEnds;
    this.#radius = radius;
    for (let end = 0; end < count; end++) {
      if (end === this.#caps.length) this.#caps.push(new Spot());
      const cap = curve.at(angles[end], this.#caps[end]);
      const way = end & 1 ? radius : -radius;
      cap.x += middle * cap.nx;
      cap.y += middle * cap.ny;
      cap.nx *= way;
      cap.ny *= way;
    }
  }

  /** Whether the two ends at any gap are nearer than a distance. */
  areAnyWithin(distance: number): boolean {
    for (let end = 1; end < this.dashEnds.count; end += 2)
      if (this.#distanceAcrossGap(end) < distance) return true;
    return false;
  }

  addSquare(pieces: Pieces, end: number): void {
    const { x, y, nx: outX, ny: outY } = this.#caps[end];
    pieces.point(x + outX, y + outY);
    pieces.point(x + outX - outY, y + outY + outX);
    pieces.point(x - outX - outY, y - outY + outX);
    pieces.point(x - outX, y - outY);
  }

  /** Two round caps that overlap are both cut along their common chord, so that their areas can be added. */
  addRound(pieces: Pieces, end: number): void {
    const { x, y, nx: outX, ny: outY } = this.#caps[end];
    const distance = this.#distanceAcrossGap(end);
    if (distance >= 2 * this.#radius) {
      pieces.circle(x, y, outX, outY, 0, PI);
      return;
    }
    const other = this.#caps[this.#otherEnd(end)];
    const lean = (other.x - x) * outX + (other.y - y) * outY;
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
    const other = this.#otherEnd(end);
    const apart = Math.abs(angles[other] - angles[end]);
    if ((end === 0 || other === 0 ? TURN - apart : apart) >= PI) return Infinity;
    return sqrt(squareBetween(this.#caps[end], this.#caps[other]));
  }
}
