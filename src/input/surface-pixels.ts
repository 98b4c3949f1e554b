// Checks a surface that is given as an argument.
import { mustBe } from "../core/check";
import type { Format, Surface } from "../core/types";
import { type PixelFormat, pixelBytes } from "../pixels/formats";

/** A surface, or only these fields of one, as a worker would send them. */
export type SurfacePixels = Pick<Surface<Format>, "width" | "height" | "format" | "pixels">;

export function checkPixels({ width, height, pixels }: SurfacePixels, format: PixelFormat): void {
  if (!ArrayBuffer.isView(pixels) || pixels.byteLength !== width * height * pixelBytes(format))
    throw new TypeError(mustBe("surface.pixels", "the pixels of a surface", pixels));
}
