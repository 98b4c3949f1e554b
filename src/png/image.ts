import { checkObject } from "../core/check";
import type { Format, Surface } from "../core/types";
import { checkPixels, type SurfacePixels } from "../input/image";
import { FORMATS } from "../pixels/formats";
import type { Pixels } from "../pixels/store";

export interface Image {
  width: number;
  height: number;
  channels: number;
  data: Uint8ClampedArray;
}

/** A surface's pixels, as the bytes that its PNG holds. */
export function imageOf(surface: SurfacePixels & Partial<Surface<Format>>): Image {
  checkObject(surface, "surface");
  const { width, height, pixels } = surface;
  const format = FORMATS[surface.format] ?? FORMATS.rgba8;
  checkPixels(surface, format);
  const { channels } = format;
  if (format.PixelArray.BYTES_PER_ELEMENT === 1) {
    const data = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.byteLength);
    return { width, height, channels, data };
  }
  // A surface converts with the kernel. Its fields alone, as sent from a worker, take the reference.
  if (surface.toImageData) return { width, height, channels, data: surface.toImageData().data };
  const data = new Uint8ClampedArray(4 * width * height);
  new format.Store(pixels as Pixels).readRgba8(data);
  return { width, height, channels, data };
}
