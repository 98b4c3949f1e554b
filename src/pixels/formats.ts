// The one table of pixel formats.

import { Encoding, FormatCode } from "../../assembly/records/layout";
import { between, type Range } from "../core/check";
import type { Format } from "../core/types";
import { nearestInt } from "./floats";
import type { PixelStore, Pixels } from "./store";
import { bitsOf, Float32, numberOf, Rgba32f } from "./stores/floats";
import { Gray8 } from "./stores/gray8";
import { Rgba8 } from "./stores/rgba8";
import { Rgba16 } from "./stores/rgba16";

export interface PixelFormat {
  readonly name: Format;
  readonly code: FormatCode;
  /** It is undefined if the pixels are no colours. */
  readonly encoding?: Encoding;
  readonly PixelArray: {
    new (buffer: ArrayBuffer, byteOffset?: number, length?: number): Pixels;
    readonly BYTES_PER_ELEMENT: number;
  };
  readonly channels: number;
  /** Whether alpha × opacity is rounded to a whole level. */
  readonly roundsAlpha: boolean;
  /** 255 where a colour's last byte is not its alpha, and else 0. */
  readonly impliedAlpha: number;
  /** The numbers that a paint may be. */
  readonly paints: Range;
  /** A command's colour for a paint given as a number. By default, the number is the colour. */
  readonly fromNumber?: (paint: number) => number;
  /** A command's colour for a CSS colour, given as 0xRRGGBBAA. It is undefined if the format takes no colours. */
  readonly fromCss: (color: number) => number | undefined;
  /** The command's colour that is a share of the way from one to another. */
  readonly interpolate: (from: number, to: number, share: number) => number;
  readonly Store: new (pixels: Pixels) => PixelStore;
}

const COLORS = between(
  0,
  0xffffffff,
  true,
  "a CSS colour or an integer 0xRRGGBBAA from 0 to 0xffffffff",
);

const MAX_FLOAT32 = 3.4028234663852886e38;

const gray = (level: number, alpha: number): number => level * 0x01010100 + alpha;

/** With the weights of Rec. 709, which CSS's grayscale() uses too. */
function luma(color: number): number {
  return Math.round(
    0.2126 * (color >>> 24) + 0.7152 * ((color >>> 16) & 255) + 0.0722 * ((color >>> 8) & 255),
  );
}

/** Colours are weighted by their alphas, as in a CSS gradient. */
function interpolateColors(from: number, to: number, share: number): number {
  const fromAlpha = (from & 255) * (1 - share);
  const toAlpha = (to & 255) * share;
  let color = nearestInt(fromAlpha + toAlpha);
  for (let shift = 8; shift < 32; shift += 8) {
    const sum = ((from >>> shift) & 255) * fromAlpha + ((to >>> shift) & 255) * toAlpha;
    color |= nearestInt(sum / (fromAlpha + toAlpha || 1)) << shift;
  }
  return color;
}

export const FORMATS: Readonly<Record<Format, PixelFormat>> = {
  rgba8: {
    name: "rgba8",
    code: FormatCode.Rgba8,
    encoding: Encoding.Rgba,
    PixelArray: Uint8ClampedArray,
    channels: 4,
    roundsAlpha: true,
    impliedAlpha: 0,
    paints: COLORS,
    fromCss: (color) => color,
    interpolate: interpolateColors,
    Store: Rgba8,
  },
  gray8: {
    name: "gray8",
    code: FormatCode.Gray8,
    encoding: Encoding.Gray,
    PixelArray: Uint8ClampedArray,
    channels: 1,
    roundsAlpha: true,
    impliedAlpha: 0,
    paints: between(0, 255, true, "a CSS colour or, on gray8, an integer from 0 to 255"),
    fromNumber: (level) => gray(level, 255),
    fromCss: (color) => gray(luma(color), color & 255),
    interpolate: interpolateColors,
    Store: Gray8,
  },
  rgba16: {
    name: "rgba16",
    code: FormatCode.Rgba16,
    encoding: Encoding.Rgba16,
    PixelArray: Uint16Array,
    channels: 4,
    roundsAlpha: false,
    impliedAlpha: 0,
    paints: COLORS,
    fromCss: (color) => color,
    interpolate: interpolateColors,
    Store: Rgba16,
  },
  float32: {
    name: "float32",
    code: FormatCode.Float32,
    PixelArray: Float32Array,
    channels: 1,
    roundsAlpha: false,
    impliedAlpha: 255,
    paints: between(-MAX_FLOAT32, MAX_FLOAT32, false, "a finite number that fits in float32"),
    fromNumber: bitsOf,
    fromCss: () => undefined,
    interpolate: (from, to, share) => bitsOf(numberOf(from) * (1 - share) + numberOf(to) * share),
    Store: Float32,
  },
  rgba32f: {
    name: "rgba32f",
    code: FormatCode.Rgba32f,
    encoding: Encoding.Rgba32f,
    PixelArray: Float32Array,
    channels: 4,
    roundsAlpha: false,
    impliedAlpha: 0,
    paints: COLORS,
    fromCss: (color) => color,
    interpolate: interpolateColors,
    Store: Rgba32f,
  },
};

export function pixelBytes({ channels, PixelArray }: PixelFormat): number {
  return channels * PixelArray.BYTES_PER_ELEMENT;
}

export function byteLength({
  width,
  height,
  format,
}: {
  width: number;
  height: number;
  format: PixelFormat;
}): number {
  return width * height * pixelBytes(format);
}
