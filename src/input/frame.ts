// Checks a surface's options.

import { MAX_SURFACE_SIDE } from "../../assembly/records/layout";
import { checkOrigin } from "../core/boxes";
import { between, checkChoice, checkNumber, objectWith } from "../core/check";
import type { Format, SurfaceOptions } from "../core/types";
import { FORMATS, pixelBytes } from "../pixels/formats";
import type { Frame } from "../pixels/target";

const MAX_PIXELS = 2 ** 28;
/** The kernel finds a pixel by a signed 32-bit offset. */
const MAX_BYTES = 2 ** 31;
const SIDE = between(1, MAX_SURFACE_SIDE, true);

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
