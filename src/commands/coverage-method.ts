import * as layout from "../../assembly/layout";

/** A smooth shape that reaches no farther than this covers less than half a level of any pixel. */
export const MIN_SMOOTH_REACH = 1 / 4096;

/** Beyond this, 32-bit floats are too coarse. */
const MAX_GENTLE_RADIUS = 1024;
/** A wider stroke has solid runs, which the polygon finds. */
const MAX_GENTLE_HALF_WIDTH = 2;

/** Whether the distance to the curve gives a smooth shape's coverage accurately. */
export function isGentle(flags: number, rx: number, ry: number, halfWidth: number): boolean {
  const major = Math.max(rx, ry);
  const minor = Math.min(rx, ry);
  return (
    !(flags & (layout.SWEEP | layout.HIDE_ANY)) &&
    major <= MAX_GENTLE_RADIUS &&
    halfWidth <= MAX_GENTLE_HALF_WIDTH &&
    // The tips bend most. Their radius must be twice the depth at which pixels are measured.
    (minor * minor) / major >= 2 * (halfWidth + layout.HALF_DIAGONAL)
  );
}
