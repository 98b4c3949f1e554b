import * as layout from "../../assembly/layout";

/** Beyond this, 32-bit floats are too coarse. */
const MAX_GENTLE_RADIUS = 1024;
/** A wider stroke has solid runs, which the polygon finds. */
const MAX_GENTLE_HALF_WIDTH = 2;

/** SMALL or GENTLE where one of these faster methods is accurate; else 0, for the polygon. */
export function coverageMethod(flags: number, rx: number, ry: number, halfWidth: number): number {
  const major = Math.max(rx, ry);
  const minor = Math.min(rx, ry);
  if (flags === layout.SMOOTH && major <= layout.SMALL_RADIUS) return layout.SMALL;
  const isGentle =
    !(flags & (layout.SWEEP | layout.HIDE_ANY)) &&
    major <= MAX_GENTLE_RADIUS &&
    halfWidth <= MAX_GENTLE_HALF_WIDTH &&
    // The tips bend most. Their radius must be twice the depth at which pixels are measured.
    (minor * minor) / major >= 2 * (halfWidth + layout.HALF_DIAGONAL);
  return isGentle ? layout.GENTLE : 0;
}
