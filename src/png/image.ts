// Turns what `encodePng` is given into the rows of a PNG.
import { Encoding } from "../../assembly/records/layout";
import { between, checkNumber, checkObject, findChoice, mustBe, objectWith } from "../core/check";
import type { Format, PixelImage, Surface } from "../core/types";
import { checkImage, encodingOf } from "../input/image";
import { checkPixels, type SurfacePixels } from "../input/surface-pixels";
import { CODECS, convertPlainly } from "../pixels/convert";
import { FORMATS } from "../pixels/formats";
import { copyRaster, packedRaster, type Raster } from "../pixels/raster";

export interface PngOptions {
  /** How hard to compress, from 0 to 9. Defaults to 4. */
  level?: number;
  /** 16 writes the whole numbers of a float32 surface as grey levels. Defaults to 8. */
  depth?: 8 | 16;
}

export type PngSource = SurfacePixels | PixelImage;

export interface Scanlines {
  width: number;
  height: number;
  depth: number;
  colorType: number;
  /** Each row starts with a zero, which says that it is not filtered. */
  rows: Uint8Array;
}

/** Level 3 is no faster on a busy plot, and makes a flat picture up to twice as large. */
const LEVEL = 4;
const LEVELS = between(0, 9, true);
const GRAYSCALE = 0;
const RGB = 2;
const RGBA = 6;
const checkFields = objectWith("options", ["level", "depth"]);

export function checkPngOptions(options: PngOptions | number | undefined): Required<PngOptions> {
  // As the callback of `map`, a function gets an index here.
  if (options === undefined || typeof options === "number") return { level: LEVEL, depth: 8 };
  checkFields(options);
  const { level = LEVEL, depth = 8 } = options;
  findChoice(depth, "depth", [8, 16]);
  return { level: checkNumber(level, "level", LEVELS), depth };
}

export function scanlinesOf(source: PngSource, depth: number): Scanlines {
  checkObject(source, "surface");
  if (isImage(source)) {
    if (depth === 16) throw new RangeError(mustBe("depth", "8 for an image", depth));
    return colorLines(checkImage(source));
  }
  const { width, height, pixels } = source;
  const format = FORMATS[source.format] ?? FORMATS.rgba8;
  checkPixels(source, format);
  if (depth === 16 && format === FORMATS.float32) return labelLines(source);
  if (depth === 16)
    throw new RangeError(mustBe("depth", `8 for a surface of format "${format.name}"`, depth));
  const encoding = encodingOf(format, "a PNG, unless it has labels for { depth: 16 }");
  // A surface converts with the kernel. Its fields alone, as sent from a worker, take the reference.
  const { toImageData } = source as Partial<Surface<Format>>;
  if (toImageData && pixels.BYTES_PER_ELEMENT > 1)
    return colorLines(packedRaster(width, height, Encoding.Rgba, toImageData.call(source).data));
  return colorLines(packedRaster(width, height, encoding, pixels));
}

function isImage(source: PngSource): source is PixelImage {
  return "data" in source && !("pixels" in source);
}

function colorLines(raster: Raster): Scanlines {
  const { width, height } = raster;
  const isGray = raster.encoding === Encoding.Gray;
  const encoding = isGray || raster.encoding === Encoding.Rgb ? raster.encoding : Encoding.Rgba;
  const stride = width * CODECS[encoding].bytes + 1;
  const rows = new Uint8Array(stride * height);
  copyRaster(raster, { bytes: rows.subarray(1), width, height, stride, encoding }, convertPlainly);
  const colorType = encoding === Encoding.Rgba ? RGBA : isGray ? GRAYSCALE : RGB;
  return { width, height, depth: 8, colorType, rows };
}

function labelLines({ width, height, pixels }: SurfacePixels): Scanlines {
  const rows = new Uint8Array((2 * width + 1) * height);
  for (let y = 0, at = 1; y < height; y++, at++) {
    for (let x = 0; x < width; x++, at += 2) {
      const label = pixels[y * width + x];
      if ((label & 0xffff) !== label)
        throw new RangeError(
          mustBe(
            `the pixel at x ${x}, y ${y}`,
            "a whole number from 0 to 65535 with depth 16",
            label,
          ),
        );
      rows[at] = label >> 8;
      rows[at + 1] = label;
    }
  }
  return { width, height, depth: 16, colorType: GRAYSCALE, rows };
}
