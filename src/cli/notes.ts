// Remarks on a picture that was drawn, but may not be the one that its owner wanted.

import type { Extent, Interval } from "./extent";
import type { Size } from "./fields";
import { isFitted, type PlacementFlags, rangesOf } from "./placement";

/** Centres within this share of the picture from its corner are probably not in pixels. */
const CORNER_SHARE = 1 / 100;
/** In a smaller picture, a few pixels are no corner. */
const MIN_SIDE = 10;

export function notesOnPlacement(
  flags: PlacementFlags,
  extent: Extent,
  size: Size,
  count: number,
): string[] {
  const { x, y, outside } = extent;
  if (isFitted(flags)) {
    const misses = (range: number[] | undefined, { min, max }: Interval): boolean =>
      range !== undefined && (max < Math.min(...range) || min > Math.max(...range));
    const [xRange, yRange] = rangesOf(flags);
    const [missed, data, isOnLog] = misses(xRange, x) ? ["x", x, flags.logX] : ["y", y, flags.logY];
    const [from, to] = [data.min, data.max].map((end) =>
      isOnLog ? Number((10 ** end).toPrecision(12)) : end,
    );
    return misses(xRange, x) || misses(yRange, y)
      ? [`No centre is within --${missed}-range. The data runs from ${from} to ${to}.`]
      : [];
  }
  if (outside > 0) {
    const which =
      outside === count ? "No ellipse is inside" : `${outside} of ${count} ellipses fell outside`;
    return [`${which} the picture. --fit scales them into it.`];
  }
  const side = Math.max(size.width, size.height);
  const corner = Math.max(CORNER_SHARE * side, 1);
  const areInCorner = Math.max(x.max, y.max) <= corner && (x.max > x.min || y.max > y.min);
  return areInCorner && side >= MIN_SIDE
    ? ["All the centres are in the picture's top left corner. --fit spreads them over it."]
    : [];
}
