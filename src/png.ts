import { encode } from "fast-png";
import { checkObject, mustBe } from "./input/check";
import { FORMATS } from "./input/formats";
import type { Surface } from "./surface/types";

/** The surface as a PNG file: 8-bit RGBA for rgba8, 8-bit grayscale for gray8. */
export function encodePng(
  surface: Pick<Surface, "width" | "height" | "format" | "pixels">,
): Uint8Array<ArrayBuffer> {
  checkObject(surface, "surface");
  const { width, height, format, pixels } = surface;
  const channels = (FORMATS[format] ?? FORMATS.rgba8).pixelBytes;
  if (!ArrayBuffer.isView(pixels) || pixels.byteLength !== width * height * channels) {
    throw new TypeError(mustBe("surface.pixels", "the pixels of a surface", pixels));
  }
  return encode({ width, height, channels, depth: 8, data: pixels }) as Uint8Array<ArrayBuffer>;
}
