import { checkNumber, FINITE } from "../core/check";
import { locator, type Place } from "../core/locator";
import type { Ellipse } from "../core/types";
import { checkEllipse } from "../input/ellipse";

/**
 * Where a point lies against the whole true curve: nothing is snapped, and arcs and quadrants play
 * no part. Exact for an upright ellipse; for a rotated one, "on" allows for rounding.
 */
export function locate(ellipse: Ellipse, x: number, y: number): Place {
  const { cx, cy, rx, ry, rotation } = checkEllipse(ellipse);
  const placeOf = locator(cx, cy, rx, ry, rotation);
  return placeOf(checkNumber(x, "x", FINITE), checkNumber(y, "y", FINITE));
}
