import { checkPoint } from "../core/boxes";
import {
  between,
  checkNumber,
  checkObject,
  checkSwitch,
  FINITE,
  mustBe,
  objectWith,
} from "../core/check";
import { log10 } from "../core/logarithm";
import type { Box, Transform } from "../core/types";

/** The data values at the four edges of a picture. For y upward, `top` is the greater. */
export interface View {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export type LogAxes = Pick<Transform, "logX" | "logY">;

const POSITIVE = between(Number.MIN_VALUE, Number.MAX_VALUE, false, "a finite number above 0");
const checkOptions = objectWith("options", ["keepAspect", "logX", "logY"]);

/**
 * The transform that puts a view on the outer edges of a box of pixels. With `keepAspect`, the view
 * is widened about its middle until both scales have the same size.
 */
export function fitTransform(
  view: View,
  box: Box,
  options: LogAxes & { keepAspect?: boolean } = {},
): Transform {
  checkObject(view, "view");
  const { x, y } = checkPoint(box, "box", FINITE);
  const width = checkNumber(box.width, "box.width", POSITIVE);
  const height = checkNumber(box.height, "box.height", POSITIVE);
  checkOptions(options);
  const logX = checkSwitch(options.logX, "logX");
  const logY = checkSwitch(options.logY, "logY");
  let [scaleX, middleX] = axisBetween(view, "left", "right", width, logX);
  let [scaleY, middleY] = axisBetween(view, "top", "bottom", height, logY);
  if (checkSwitch(options.keepAspect, "keepAspect")) {
    if (logX || logY) throw new RangeError(mustBe("keepAspect", "false with a log axis", true));
    const size = Math.min(Math.abs(scaleX), Math.abs(scaleY));
    scaleX = Math.sign(scaleX) * size;
    scaleY = Math.sign(scaleY) * size;
  }
  // Whole coordinates are pixel centres, so the box's middle is half a pixel before x + width / 2.
  return {
    scaleX,
    scaleY,
    translateX: x + (width - 1) / 2 - scaleX * middleX,
    translateY: y + (height - 1) / 2 - scaleY * middleY,
    ...(logX && { logX }),
    ...(logY && { logY }),
  };
}

/** The pixels to a unit of an axis, and the place in its middle. */
function axisBetween(
  view: View,
  first: keyof View,
  last: keyof View,
  pixels: number,
  isLog: boolean,
): number[] {
  const [from, to] = [first, last].map((side) => {
    const value = checkNumber(view[side], `view.${side}`, isLog ? POSITIVE : FINITE);
    return isLog ? log10(value) : value;
  });
  // Halves stay finite even for the widest view.
  const scale = pixels / 2 / (to / 2 - from / 2);
  if (Number.isFinite(scale) && scale !== 0) return [scale, from / 2 + to / 2];
  throw new RangeError(
    mustBe(`view.${last}`, `apart from view.${first}, ${view[first]}`, view[last]),
  );
}
