// Checks a surface's options, and the points and boxes of the API.

import { MAX_SURFACE_SIDE } from "../../assembly/records/layout";
import {
  between,
  checkChoice,
  checkNumber,
  checkObject,
  INTEGER,
  objectWith,
  type Range,
} from "../core/check";
import type { Box, Format, Point, SurfaceOptions } from "../core/types";
import { FORMATS, pixelBytes } from "../pixels/formats";
import type { Frame } from "../pixels/target";

const MAX_PIXELS = 2 ** 28;
/** The kernel finds a pixel by a signed 32-bit offset. */
const MAX_BYTES = 2 ** 31;
const SIDE = between(1, MAX_SURFACE_SIDE, true);
const CLIP_SIDE = between(0, INTEGER.max, true, "an integer that is not negative");

export const SURFACE_FIELDS = ["width", "height", "format", "backend", "origin"];

export function checkFrame(options: SurfaceOptions<Format>, fields: readonly string[]): Frame {
  objectWith("options", fields)(options);
  const width = checkNumber(options.width, "width", SIDE);
  const height = checkNumber(options.height, "height", SIDE);
  checkChoice(options.format, "format", Object.keys(FORMATS));
  checkChoice(options.backend, "backend", ["auto", "wasm", "js"]);
  const { format = "rgba8", origin = { x: 0, y: 0 } } = options;
  const most = Math.min(MAX_PIXELS, MAX_BYTES / pixelBytes(FORMATS[format]));
  if (width * height > most)
    throw new RangeError(
      `width × height must be at most ${most} pixels, but is ${width} × ${height}`,
    );
  return { width, height, format: FORMATS[format], origin: checkOrigin(origin) };
}

// Points and boxes may have other fields: a DOMPoint or a DOMRect will do.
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
