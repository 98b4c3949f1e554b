import { TURN } from "../../core/angles";
import { isGapHidden, isOnTrack, periodOf, phaseOf, slackOf } from "../dashes";
import type { Axes } from "./axes";
import { Lengths } from "./lengths";

/** The pieces of this many stretches fit one payload, even with overlapping caps. */
export const MAX_STRETCHES = 1536;

/** The parts of an arc that a stroke covers: its dashes, or all of it. */
export class Stretches {
  count = 0;
  /** The first and last angle of each. */
  readonly angles = new Float64Array(2 * MAX_STRETCHES);
  readonly #lengths = new Lengths();

  /** Whether the one stretch is the whole ellipse, and so has no ends. */
  isRing = false;

  setSolid(start: number, sweep: number): void {
    this.count = 1;
    this.angles[0] = start;
    this.angles[1] = start + sweep;
    this.isRing = sweep === TURN;
  }

  /** `capRadius` is 0 unless the caps are round. Returns false if there are too many dashes. */
  setDashed(
    axes: Axes,
    sweep: number,
    pattern: readonly number[],
    offset: number,
    capRadius: number,
  ): boolean {
    const { a, b, start } = axes;
    const lengths = this.#lengths;
    lengths.measure(a, b);
    const origin = lengths.lengthTo(start);
    const total = lengths.lengthTo(start + sweep) - origin;
    if (!this.#listDashes(total, pattern, offset, capRadius, (b * b) / a)) return false;

    const { angles } = this;
    const last = 2 * this.count - 1;
    const slack = slackOf(total);
    // On a whole ellipse, a dash that runs through the start has no ends there.
    const startsOn = last > 0 && angles[0] <= slack && angles[1] > slack;
    const isJoined = sweep === TURN && startsOn && angles[last] >= total - slack;
    for (let end = 0; end <= last; end++) angles[end] = lengths.angleAt(origin + angles[end]);
    this.isRing = isJoined && this.count === 1;
    if (isJoined && !this.isRing) angles[0] = angles[2 * --this.count] - TURN;
    return true;
  }

  /** Lists the dashes by their lengths from the arc's start. */
  #listDashes(
    total: number,
    pattern: readonly number[],
    offset: number,
    capRadius: number,
    bendRadius: number,
  ): boolean {
    const { angles: ends } = this;
    const period = periodOf(pattern);
    let end = 0;
    for (let from = -phaseOf(offset, period), index = 0; from < total; ) {
      const to = from + pattern[index];
      if (isOnTrack(from, to, total)) {
        if (end > 0 && isGapHidden(from - ends[end - 1], capRadius, bendRadius)) end--;
        else if (end === ends.length) return false;
        else ends[end++] = Math.max(from, 0);
        ends[end++] = Math.min(Math.max(to, 0), total);
      }
      from = to + pattern[index + 1];
      index = index + 2 < pattern.length ? index + 2 : 0;
    }
    this.count = end >> 1;
    return true;
  }
}
