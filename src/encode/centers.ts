// The rows of the "centers" rule. They are found here, once for both backends, because only
// `locate`'s own test can settle the pixels that lie on the curve.

import { FAR } from "../../assembly/records/layout";
import { locator } from "../geometry/locate";
import type { Shape } from "./shape";

/**
 * Writes the first and last pixel of `count` rows from row `top`. All are measured from the top left
 * of the shape's box, which is the pixel (boxX, boxY) of the plane.
 */
export function writeCenterRows(
  words: Int32Array,
  firstWord: number,
  shape: Shape,
  ellipse: Parameters<typeof locator>[0],
  [boxX, boxY]: [number, number],
  top: number,
  count: number,
): void {
  const locate = locator(ellipse);
  const { cx, cy, rx, ry, cos, sin } = shape;
  const heightSquared = (rx * sin) ** 2 + (ry * cos) ** 2;
  const shear = ((rx - ry) * (rx + ry) * sin * cos) / heightSquared;
  const width = shape.right - shape.left;
  for (let row = 0; row < count; row++) {
    const y = top + row - cy;
    const isIn = (x: number): boolean => locate(boxX + x, boxY + top + row) === "inside";
    const half = ((rx * ry) / heightSquared) * Math.sqrt(Math.max(heightSquared - y * y, 0)) || 0;
    const middle = Math.min(Math.max(cx + (shear * y || 0), 0), width);
    let first = Math.ceil(middle - half);
    let last = Math.floor(middle + half);
    while (first > 0 && isIn(first - 1)) first--;
    while (last < width && isIn(last + 1)) last++;
    while (first <= last && !isIn(first)) first++;
    while (first < last && !isIn(last)) last--;
    words[firstWord + 2 * row] = first <= last ? first : FAR;
    words[firstWord + 2 * row + 1] = first <= last ? last : -FAR;
  }
}
