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
import { checkColors, sampleRamp } from "../input/ramp";
import { checkPixels, type SurfacePixels } from "../input/surface-pixels";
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
  /** The value that is transparent: 0 by default, or `null` for none. */
  empty?: number | null;
  /** Values of a smaller magnitude fade in proportion, and have no part in the range or the equalizing. */
  fadeBelow?: number;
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
}

export const RAMP_STEPS = 1020;

/** The ramp of rgba32f gives only alpha. At its low end, a single point can still be seen. */
const ALPHAS = [64, 255];
const { rgba8, float32 } = FORMATS;
const MAGNITUDE = between(0, float32.paints.max, false, "a finite number that is not negative");
const checkFields = objectWith("options", [
  "colors",
  "scale",
  "range",
  "empty",
  "fadeBelow",
  "into",
]);

export function checkShading(surface: SurfacePixels, options: ShadeOptions): Shading {
  checkObject(surface, "surface");
  const { format } = surface;
  if (format !== "float32" && format !== "gray8" && format !== "rgba32f")
    throw new TypeError(mustBe("surface.format", '"float32", "gray8" or "rgba32f"', format));
  checkPixels(surface, FORMATS[format]);
  checkFields(options);
  const { colors, scale, range, empty = 0, fadeBelow = 0, into } = options;
  if (format === "rgba32f" && colors !== undefined)
    throw new TypeError(
      "colors cannot be given for rgba32f, whose pixels get the mean of their own colours",
    );
  if (into !== undefined) checkInto(into, surface);
  return {
    ramp: rampOf(format === "rgba32f" ? ALPHAS : (colors ?? viridis)),
    scale: SCALES[checkChoice(scale, "scale", SCALES)],
    range: range === undefined ? undefined : checkRange(range),
    empty: empty === null ? NaN : Math.fround(checkNumber(empty, "empty", float32.paints)),
    fadeBelow: Math.fround(checkNumber(fadeBelow, "fadeBelow", MAGNITUDE)),
  };
}

function rampOf(colors: NonNullable<ShadeOptions["colors"]>): Uint32Array {
  if (typeof colors !== "function")
    return sampleRamp(checkColors(colors, "colors", rgba8), RAMP_STEPS + 1, rgba8);
  return new Uint32Array(RAMP_STEPS + 1).map((_, step) =>
    checkColor(colors(step / RAMP_STEPS), `colors(${step / RAMP_STEPS})`, rgba8),
  );
}

function checkRange(range: unknown): Interval {
  const [low, high] = checkPair(range, "range", float32.paints);
  if (low > high) throw new RangeError(mustBe("range", `at least range[0], ${low}`, high, 1));
  return { low: Math.fround(low) + 0, high: Math.fround(high) + 0 };
}

function checkInto(into: Surface, { width, height }: SurfacePixels): void {
  checkObject(into, "into");
  findChoice(into.format, "into.format", ["rgba8"]);
  if (into.width !== width || into.height !== height)
    throw new RangeError(
      `into must be ${width} × ${height} pixels, like the surface, but is ${into.width} × ${into.height}`,
    );
  checkPixels(into, rgba8);
}
