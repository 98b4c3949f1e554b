// The rows of the "centers" rule. They are found here, once for both backends, because only
// `locate`'s own test can settle the pixels that lie on the curve.

import { FAR, PAYLOAD_BYTES } from "../../assembly/records/layout";
import { locator } from "../core/locator";
import { FIELD, type FieldName } from "../input/fields";
import type { Staging } from "./staging";

/**
 * Writes the first and last pixel of `count` rows from row `top`, as the next command's payload.
 * All are measured from the top left of the shape's box. `index` is the ellipse's row of the block.
 */
export function writeCenterRows(out: Staging, index: number, top: number, count: number): void {
  const { block, shape, target, words } = out;
  const read = (name: FieldName): number => block[FIELD[name].at + index];
  const locate = locator(read("cx"), read("cy"), read("rx"), read("ry"), read("rotation"));
  const firstWord = (out.bytes + PAYLOAD_BYTES) >> 2;
  const [boxX, boxY] = [target.originX + shape.left, target.originY + shape.top];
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
