// How far an ellipse and its stroke reach from its centre.

/** By the exact rule, a hard fill reaches about this far past the curve. Aligned strokes start there. */
export const FILL_EDGE = 0.5;

/** Half of the width of a rotated ellipse's box. Swap `cos` and `sin` for half of its height. */
export function halfSide(rx: number, ry: number, cos: number, sin: number): number {
  return Math.sqrt(rx * cos * (rx * cos) + ry * sin * (ry * sin));
}

/**
 * How far a stroke paints outside its curve. `align` is −1 for inside, 0 for centred and 1 for outside.
 * A square cap's corner lies farther out than the pen's end.
 */
export function penReach(
  width: number,
  align: number,
  hasSquareCaps: boolean,
  fillEdge: number,
): number {
  if (align < 0) return 0;
  const outer = align > 0 ? fillEdge + width : width / 2;
  return hasSquareCaps ? Math.sqrt(outer * outer + (width * width) / 4) : outer;
}

/** Snapping moves a hard edge by up to a pixel, and the sides of a closed arc may pass its corners. */
export const HARD_MARGIN = 2;

/** No ellipse of this size paints farther from its centre, whatever its rotation and its style. */
export function farthestReach(longerRadius: number, strokeWidth: number): number {
  return longerRadius + penReach(strokeWidth, 1, true, FILL_EDGE) + 3 * HARD_MARGIN;
}
