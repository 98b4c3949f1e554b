// Checks the points and boxes of the API. They may have other fields: a DOMPoint or a DOMRect will do.

import type { Range } from "./check";
import { between, checkNumber, checkObject, INTEGER } from "./check";
import type { Box, Point } from "./types";

const CLIP_SIDE = between(0, INTEGER.max, true, "an integer that is not negative");
export function checkPoint(point: Point, name: string, range: Range): Point {
  checkObject(point, name);
  return {
    x: checkNumber(point.x, `${name}.x`, range),
    y: checkNumber(point.y, `${name}.y`, range),
  };
}

export function checkBox(box: Box, name: string, side: Range): Box {
  return {
    ...checkPoint(box, name, INTEGER),
    width: checkNumber(box.width, `${name}.width`, side),
    height: checkNumber(box.height, `${name}.height`, side),
  };
}

// These copies are frozen, as a change to one of their fields would go unnoticed.
export function checkOrigin(origin: Point): Point {
  return Object.freeze(checkPoint(origin, "origin", INTEGER));
}

export function checkClip(clip: Box | null): Box | null {
  return clip === null ? null : Object.freeze(checkBox(clip, "clip", CLIP_SIDE));
}
