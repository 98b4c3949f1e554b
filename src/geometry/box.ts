import { between } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { Box, Ellipse } from "../core/types";
import { checkBox } from "../input/frame";

const SIDE = between(1, 2 * MAX_RADIUS + 1, true);

/** The ellipse whose hard-edged pixels touch all four sides of a box, of odd or even size. */
export function fromBox(box: Box): Ellipse {
  const { x, y, width, height } = checkBox(box, "box", SIDE);
  const rx = (width - 1) / 2;
  const ry = (height - 1) / 2;
  return { cx: x + rx, cy: y + ry, rx, ry };
}
