// Cuts a stroke into the pieces that a pen draws. Their union is the stroke.

import type { Settings } from "../../input/settings";
import type { Spot } from "./curve";
import type { Dashes } from "./dashes";
import type { Side, Track } from "./track";
import type { Window } from "./window";
import { visibleRanges } from "./window";

export type Dash = Pick<Dashes, "from" | "to" | "hasStartCap" | "hasEndCap" | "isSolid">;

/** Draws pieces for one window of pixels. */
export interface Pen {
  /** How far it paints from the track. */
  readonly reach: number;
  /** Whether the pieces so far are too many for one payload. */
  readonly isFull: boolean;
  /** The part of a dash that lies on the arc, with its caps. */
  sweep(dash: Dash): void;
  /** The part of a side between two lengths from its start. */
  bar(side: Side, from: number, to: number, hasStartCap: boolean, hasEndCap: boolean): void;
  /** The corner at `after`, where the normal turns from that of `before`. */
  join(before: Spot, after: Spot): void;
}

export function trace(
  track: Track,
  dashes: Dashes,
  pen: Pen,
  window: Window,
  cap: Settings["cap"],
): void {
  const { arcLength, sides, sideCount } = track;
  const capReach = cap === "butt" && sideCount === 0 ? 0 : pen.reach;
  dashes.begin(dashes.isSolid ? undefined : visibleRanges(window, track, pen.reach, capReach));
  while (!pen.isFull && dashes.next()) {
    const { from, to, hasStartCap, hasEndCap } = dashes;
    if (from <= arcLength) pen.sweep(dashes);
    let corner = arcLength;
    for (let index = 0; index < sideCount && to > corner; index++) {
      const side = sides[index];
      const end = corner + side.length;
      const isLast = index === sideCount - 1;
      if (from <= corner) pen.join(index === 0 ? track.last : sides[0], side);
      if (from <= end) {
        const last = to >= end ? side.length : to - corner;
        const endsHere = hasEndCap && (to <= end || isLast);
        pen.bar(side, Math.max(from - corner, 0), last, hasStartCap && from > corner, endsHere);
      }
      corner = end;
    }
    if (sideCount > 0 && !hasEndCap) pen.join(sides[sideCount - 1], track.first);
  }
}
