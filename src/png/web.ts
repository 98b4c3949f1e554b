// The PNG entry for everywhere but Node.
import { encode } from "fast-png";
import type { SurfacePixels } from "../input/image";
import { imageOf, type PngBytes } from "./image";

/** The surface as a PNG file: 8-bit grayscale for gray8, and straight 8-bit RGBA for the others. */
export function encodePng(surface: SurfacePixels): PngBytes {
  return encode({ ...imageOf(surface), depth: 8 }) as Uint8Array<ArrayBuffer>;
}
