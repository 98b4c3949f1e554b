// Cuts hard-edged spans to the chosen quadrants and to the sweep.

import { FAR, SWEEP, Wedge } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { SpanSink } from "../../runs";

const { ceil, floor, max, min } = Math;

/** A sink that passes on what the command's cuts leave of each span. */
export function cutting(command: Command, sink: SpanSink, wedge: Wedge): SpanSink {
  function addSpan(y: number, from: number, to: number): void {
    const { cuts, left, cx } = command;
    const dy = y - command.top - command.cy;

    // A pixel on an axis is in both of its neighbouring quadrants.
    const showsLeft = command.shows(false, dy > 0) || command.shows(false, dy >= 0);
    const showsRight = command.shows(true, dy > 0) || command.shows(true, dy >= 0);
    if (!showsLeft && !showsRight) return;
    const first = showsLeft ? from : max(from, left + ceil(cx));
    const last = showsRight ? to : min(to, left + floor(cx));
    if (!(cuts & SWEEP) || wedge === Wedge.Ignored) {
      sink.addSpan(y, first, last);
      return;
    }

    // The lines of the two rays split the row in three, and each part is wholly in or out.
    const startCut = left + crossing(command, command.startX / command.startY, dy);
    const endCut = left + crossing(command, command.endX / command.endY, dy);
    const startPointsDown = command.startY > 0;
    const endPointsDown = command.endY > 0;
    let runStart = first;
    for (let x = first; x <= last; ) {
      const next = min(x < startCut ? startCut : FAR, x < endCut ? endCut : FAR, last + 1);
      const isInWedge = command.isInSweep(
        x < startCut === startPointsDown,
        x < endCut === endPointsDown,
      );
      if (isInWedge !== (wedge === Wedge.Kept)) {
        sink.addSpan(y, runStart, x - 1);
        runStart = next;
      }
      x = next;
    }
    sink.addSpan(y, runStart, last);
  }
  return { addSpan };
}

/** The first pixel of a row on or right of a ray's line. Slices that share a ray share this cut. */
function crossing({ cx, pivotX, pivotY }: Command, slope: number, dy: number): number {
  const dx = pivotX + slope * (dy - pivotY);
  // The whole part of cx is added last, as it would round away the pivot's tiny offset.
  return floor(cx) + ceil(min(max(cx - floor(cx) + dx, -FAR), FAR));
}
