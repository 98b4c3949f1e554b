// What lies under the ellipses: a colour, or a picture from a PNG file.
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import type { PixelImage, Surface } from "../core/types";
import { createSurface } from "../surface/surface";
import { fileError, withPicture } from "./errors";
import type { Size } from "./fields";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
/** Where the header has the width and then the height. */
const SIZE_AT = 16;

/** Returns the picture as a surface, which may then be drawn on. */
export function readBackground(path: string, wanted: Size | undefined): Surface {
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
      surface.copyFrom(decode(file));
      return surface;
    });
  } catch (error) {
    throw fileError("read", path, error);
  }
}

function decode(file: Buffer): PixelImage {
  try {
    return PNG.sync.read(file);
  } catch (error) {
    throw error instanceof RangeError
      ? error
      : new Error(`it is a damaged PNG file (${(error as Error).message})`);
  }
}
