// What lies under the ellipses: a colour, or a picture from a PNG file.

import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import type { PixelImage, Surface } from "../core/types";
import { createSurface } from "../surface/surface";
import { fileError, isOutOfMemory, withPicture } from "./errors";
import type { Size } from "./fields";
import type { PngChunk } from "./png-chunks";
import { checkPixelData, chunksIn, unappliedIn } from "./png-chunks";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
/** Where the header has the width and then the height. */
const SIZE_AT = 16;

/** Returns the picture as a surface, which may then be drawn on. */
export function readBackground(
  path: string,
  wanted: Size | undefined,
): { surface: Surface; notes: string[] } {
  try {
    const file = readFileSync(path);
    if (file.length < SIZE_AT + 8 || !file.subarray(0, SIGNATURE.length).equals(SIGNATURE))
      throw new Error("it is not a PNG file; convert it to one first");
    const size = { width: file.readUInt32BE(SIZE_AT), height: file.readUInt32BE(SIZE_AT + 4) };
    if (wanted && (wanted.width !== size.width || wanted.height !== size.height))
      throw new Error(
        `it is ${size.width}x${size.height}, but --size is ${wanted.width}x${wanted.height}`,
      );
    return withPicture(size, () => {
      // The surface comes first, as it refuses a size that is too large to decode.
      const surface = createSurface(size);
      const chunks = chunksIn(file);
      surface.copyFrom(decode(file, chunks));
      const unapplied = unappliedIn(chunks).join(" and ");
      const note = `The pixels of ${path} are used as they are stored, without its ${unapplied}.`;
      return { surface, notes: unapplied ? [note] : [] };
    });
  } catch (error) {
    throw fileError("read", path, error);
  }
}

function decode(file: Buffer, chunks: PngChunk[]): PixelImage {
  try {
    checkPixelData(chunks);
    return PNG.sync.read(file.subarray(0, chunks[chunks.length - 1].end));
  } catch (error) {
    throw isOutOfMemory(error)
      ? error
      : new Error(`it is a damaged PNG file (${(error as Error).message})`);
  }
}
