// The entry that turns counts into colours.
import { checkChoice, checkNumber, checkObject, mustBe, objectWith } from "../input/check";
import { FORMATS } from "../input/formats";
import { checkPixels, type SurfacePixels } from "../input/image";
import { createSurface } from "../surface/surface";
import type { Color, Surface } from "../surface/types";
import { Bins, type Interval, rangeOf } from "./bins";
import { RAMP_STEPS, rampOf, VIRIDIS } from "./ramp";
import { placesOf, SCALES, type Scale } from "./scales";

export interface ShadeOptions {
  /** A ramp from low to high. Defaults to viridis. */
  colors?: readonly Color[];
  /** Defaults to `"equalize"`, which gives each colour about as many pixels. */
  scale?: Scale;
  /** The values at the ends of the ramp. Defaults to the least and the greatest that are not zero. */
  range?: readonly [number, number];
}

export type ShadeSource = SurfacePixels;

const checkOptions = objectWith("options", ["colors", "scale", "range"]);

/** A float32 or gray8 surface as a new rgba8 one. Zero is transparent. */
export function shade(surface: ShadeSource, options: ShadeOptions = {}): Surface {
  const values = valuesOf(surface);
  checkOptions(options);
  const ramp = rampOf(options.colors ?? VIRIDIS);
  const scale = SCALES[checkChoice(options.scale, "scale", SCALES)];
  const range = options.range === undefined ? rangeOf(values) : checkRange(options.range);

  const bins = new Bins(range);
  const places = placesOf(scale, bins, values);
  const colors = new Int32Array(places.length);
  for (let bin = 0; bin < colors.length; bin++)
    colors[bin] = ramp[(places[bin] * RAMP_STEPS + 0.5) | 0];
  const picture = createSurface({ width: surface.width, height: surface.height });
  const { buffer, byteOffset } = picture.pixels;
  bins.lookUp(values, colors, new Int32Array(buffer, byteOffset, values.length));
  return picture;
}

function valuesOf(surface: ShadeSource): Float32Array {
  checkObject(surface, "surface");
  const { format, pixels } = surface;
  if (format !== "float32" && format !== "gray8")
    throw new TypeError(mustBe("surface.format", '"float32" or "gray8"', format));
  checkPixels(surface, FORMATS[format]);
  return format === "gray8" ? new Float32Array(pixels) : (pixels as Float32Array);
}

function checkRange(range: unknown): Interval {
  if (!Array.isArray(range) || range.length !== 2)
    throw new TypeError(mustBe("range", "an array of two numbers", range));
  const [low, high] = [0, 1].map((end) =>
    checkNumber(range[end], "range", FORMATS.float32.paints, end),
  );
  if (low > high) throw new RangeError(mustBe("range", `at least range[0], ${low}`, high, 1));
  return { low: Math.fround(low), high: Math.fround(high) };
}
