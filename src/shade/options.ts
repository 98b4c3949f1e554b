// Checks the arguments that `shade` and `legend` share.

import {
  between,
  checkChoice,
  checkNumber,
  checkObject,
  checkPair,
  findChoice,
  mustBe,
  objectWith,
} from "../core/check";
import type { Color, Surface } from "../core/types";
import { checkColor } from "../input/color";
import { checkRamp } from "../input/ramp";
import { checkPixels, type SurfacePixels } from "../input/surface-pixels";
import type { PixelFormat } from "../pixels/formats";
import { FORMATS } from "../pixels/formats";
import type { Interval } from "./bins";
import { SCALES, type Scale } from "./scales";
import { viridis } from "./viridis";

export interface ShadeOptions {
  /** A ramp from low to high, or a function from 0 to 1. Defaults to viridis. rgba32f has its own colours. */
  colors?: readonly Color[] | ((t: number) => Color);
  /** Defaults to `"equalize"`, which gives each colour about as many pixels. */
  scale?: Scale;
  /** The values at the ends of the ramp. Defaults to the least and the greatest that are shown. */
  range?: readonly [number, number];
  /** The value that is transparent, or `null` for none. Defaults to 0, or to `null` with a divisor. */
  empty?: number | null;
  /** Values of a smaller magnitude fade in proportion, and have no part in the range or the equalizing. */
  fadeBelow?: number;
  /** A float32 surface of the same size. A pixel's value is its own over the divisor's, and it is empty where that is 0. */
  divisor?: SurfacePixels;
  /** Goes under the picture. */
  background?: Color;
  /** An rgba8 surface of the same size, which gets the picture in place of a new one. */
  into?: Surface;
}

export interface Shading {
  /** RAMP_STEPS + 1 colours, as 0xRRGGBBAA. */
  readonly ramp: Uint32Array;
  readonly scale: Scale;
  readonly range: Interval | undefined;
  /** NaN for none. */
  readonly empty: number;
  readonly fadeBelow: number;
  readonly divisor: SurfacePixels | undefined;
  /** 0xRRGGBBAA, or 0 for none. */
  readonly background: number;
}

export const RAMP_STEPS = 1020;

/** The ramp of rgba32f gives only alpha. At its low end, a single point can still be seen. */
export const ALPHAS = [64, 255];
const { rgba8, float32 } = FORMATS;
const MAGNITUDE = between(0, float32.paints.max, false, "a finite number that is not negative");
const checkFields = objectWith("options", [
  "colors",
  "scale",
  "range",
  "empty",
  "fadeBelow",
  "divisor",
  "background",
  "into",
]);

export function checkShading(surface: SurfacePixels, options: ShadeOptions): Shading {
  checkObject(surface, "surface");
  const { format } = surface;
  if (format !== "float32" && format !== "gray8" && format !== "rgba32f")
    throw new TypeError(mustBe("surface.format", '"float32", "gray8" or "rgba32f"', format));
  checkPixels(surface, FORMATS[format]);
  checkFields(options);
  const {
    colors,
    scale,
    range,
    divisor,
    empty = divisor ? null : 0,
    fadeBelow = 0,
    background = 0,
    into,
  } = options;
  if (format === "rgba32f" && colors !== undefined)
    throw new TypeError(
      "colors cannot be given for rgba32f, whose pixels get the mean of their own colours",
    );
  if (format === "rgba32f" && divisor !== undefined)
    throw new TypeError("divisor cannot be given for rgba32f, whose colours are means already");
  if (divisor !== undefined) checkAlike(divisor, "divisor", float32, surface);
  if (into !== undefined) checkAlike(into, "into", rgba8, surface);
  return {
    ramp: checkRamp(
      format === "rgba32f" ? ALPHAS : (colors ?? viridis),
      "colors",
      RAMP_STEPS + 1,
      rgba8,
    ),
    scale: SCALES[checkChoice(scale, "scale", SCALES)],
    range: range === undefined ? undefined : checkRange(range),
    empty: empty === null ? NaN : Math.fround(checkEmpty(empty)),
    fadeBelow: Math.fround(checkNumber(fadeBelow, "fadeBelow", MAGNITUDE)),
    divisor,
    background: checkColor(background, "background", rgba8),
  };
}

function checkRange(range: unknown): Interval {
  const [low, high] = checkPair(range, "range", float32.paints);
  if (low > high) throw new RangeError(mustBe("range", `at least range[0], ${low}`, high, 1));
  return { low: Math.fround(low) + 0, high: Math.fround(high) + 0 };
}

function checkEmpty(empty: number): number {
  return empty === Infinity || empty === -Infinity
    ? empty
    : checkNumber(empty, "empty", float32.paints);
}

function checkAlike(
  other: SurfacePixels,
  name: string,
  format: PixelFormat,
  { width, height }: SurfacePixels,
): void {
  checkObject(other, name);
  findChoice(other.format, `${name}.format`, [format.name]);
  if (other.width !== width || other.height !== height)
    throw new RangeError(
      `${name} must be ${width} × ${height} pixels, like the surface, but is ${other.width} × ${other.height}`,
    );
  checkPixels(other, format);
}
