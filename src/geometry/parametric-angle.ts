import { checkNumber, FINITE } from "../core/check";
import type { Ellipse } from "../core/types";
import { checkEllipse } from "../input/ellipse";

/**
 * The `startAngle` or `endAngle` of the point that lies in a direction from the centre. The direction
 * is measured from the ellipse's own x axis, and whole turns are kept.
 */
export function parametricAngle(ellipse: Ellipse, polarAngle: number): number {
  const { rx, ry } = checkEllipse(ellipse);
  const cos = Math.cos(checkNumber(polarAngle, "polarAngle", FINITE));
  const sin = Math.sin(polarAngle);
  // The two angles are always in the same quadrant, so their difference needs no wrapping.
  return polarAngle + Math.atan2((rx - ry) * sin * cos, ry * cos * cos + rx * sin * sin);
}
