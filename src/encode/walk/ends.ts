import { TURN } from "../../core/angles";
import type { Dashes } from "../track/dashes";
import type { Track } from "../track/track";

/** The pieces of this many ends fit one payload, even with overlapping caps. */
export const MAX_ENDS = 3072;

/** The angles at which the dashes of a walk end. An even one starts a dash, and an odd one ends it. */
export class Ends {
  count = 0;
  readonly angles = new Float64Array(MAX_ENDS);
  /** Whether the one dash is the whole ellipse, and so has no true ends. */
  isRing = false;

  /** Returns false if there are too many. */
  list(track: Track, dashes: Dashes): boolean {
    const { angles } = this;
    let count = 0;
    let isJoined = false;
    dashes.begin();
    while (dashes.next()) {
      if (count === MAX_ENDS) return false;
      angles[count++] = dashes.from;
      angles[count++] = dashes.to;
      isJoined = !dashes.hasEndCap;
    }
    // In a loop of their own, the processor works on several of these at once.
    for (let end = 0; end < count; end++) angles[end] = track.angleAt(angles[end]);
    this.isRing = isJoined && count === 2;
    if (isJoined && !this.isRing) {
      count -= 2;
      angles[0] = angles[count] - TURN;
    }
    this.count = count;
    return true;
  }
}
