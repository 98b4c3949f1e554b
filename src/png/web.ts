// The PNG entry for everywhere but Node.
import { type ZlibOptions, zlibSync } from "fflate";
import { type Deflate, type PngBytes, pngFile } from "./file";
import type { PngOptions, PngSource } from "./image";

export type { PngOptions };

const deflate: Deflate = (bytes, level) => zlibSync(bytes, { level } as ZlibOptions);

/** A surface or an image as a PNG file. Grey and RGB pixels stay so, and all others become RGBA. */
export function encodePng(source: PngSource, options?: PngOptions): PngBytes;
// TypeScript uses the last signature for a callback, so this one lets `map` pass an index.
export function encodePng(source: PngSource): PngBytes;
export function encodePng(source: PngSource, options?: PngOptions): PngBytes {
  return pngFile(source, options, deflate);
}
