// The PNG entry for Node. Nearly all of the work is deflating, and Node's zlib does that about
// three times as fast as a library in JavaScript.
import { deflateSync } from "node:zlib";
import { type Deflate, type PngBytes, pngFile } from "./file";
import type { PngOptions, PngSource } from "./image";

const deflate: Deflate = (bytes, level) => deflateSync(bytes, { level, chunkSize: 2 ** 18 });

export function encodePng(source: PngSource, options?: PngOptions): PngBytes {
  return pngFile(source, options, deflate);
}
