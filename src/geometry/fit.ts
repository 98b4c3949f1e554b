import { checkPoint } from "../core/boxes";
import {
  between,
  checkChoice,
  checkNumber,
  checkObject,
  FINITE,
  mustBe,
  objectWith,
} from "../core/check";
import type { Box, Transform } from "../core/types";

/** The data values at the four edges of a picture. For y upward, `top` is the greater. */
export interface View {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const SIDE = between(Number.MIN_VALUE, Number.MAX_VALUE, false, "a finite number above 0");
const checkOptions = objectWith("options", ["keepAspect"]);

/**
 * The transform that puts a view on the outer edges of a box of pixels. With `keepAspect`, the view
 * is widened about its middle until both scales have the same size.
 */
export function fitTransform(
  view: View,
  box: Box,
  options: { keepAspect?: boolean } = {},
): Transform {
  checkObject(view, "view");
  const { x, y } = checkPoint(box, "box", FINITE);
  const width = checkNumber(box.width, "box.width", SIDE);
  const height = checkNumber(box.height, "box.height", SIDE);
  checkOptions(options);
  let scaleX = scaleOf(view, "left", "right", width);
  let scaleY = scaleOf(view, "top", "bottom", height);
  if (checkChoice(options.keepAspect, "keepAspect", [false, true])) {
    const size = Math.min(Math.abs(scaleX), Math.abs(scaleY));
    scaleX = Math.sign(scaleX) * size;
    scaleY = Math.sign(scaleY) * size;
  }
  // Whole coordinates are pixel centres, so the box's middle is half a pixel before x + width / 2.
  return {
    scaleX,
    scaleY,
    translateX: x + (width - 1) / 2 - scaleX * (view.left / 2 + view.right / 2),
    translateY: y + (height - 1) / 2 - scaleY * (view.top / 2 + view.bottom / 2),
  };
}

function scaleOf(view: View, first: keyof View, last: keyof View, pixels: number): number {
  const from = checkNumber(view[first], `view.${first}`, FINITE);
  const to = checkNumber(view[last], `view.${last}`, FINITE);
  // Halves stay finite even for the widest view.
  const scale = pixels / 2 / (to / 2 - from / 2);
  if (Number.isFinite(scale) && scale !== 0) return scale;
  throw new RangeError(mustBe(`view.${last}`, `apart from view.${first}, ${from}`, to));
}
