// The PNG entry for everywhere but Node.
import { type ZlibOptions, zlibSync } from "fflate";
import type { SurfacePixels } from "../input/image";
import { type Deflate, type PngBytes, pngFile } from "./file";
import { imageOf } from "./image";

const deflate: Deflate = (bytes, level) => zlibSync(bytes, { level } as ZlibOptions);

/** The surface as a PNG file: 8-bit grayscale for gray8, and straight 8-bit RGBA for the others. */
export function encodePng(surface: SurfacePixels): PngBytes {
  return pngFile(imageOf(surface), deflate);
}
