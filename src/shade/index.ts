// The entry that turns counts into colours.
import { checkChoice, checkObject, checkPair, mustBe, objectWith } from "../core/check";
import type { Color, Surface } from "../core/types";
import { checkPixels, type SurfacePixels } from "../input/image";
import { FORMATS } from "../pixels/formats";
import { createSurface } from "../surface/surface";
import { Bins, type Interval } from "./bins";
import { RAMP_STEPS, rampOf, VIRIDIS } from "./ramp";
import { referencePasses } from "./reference-passes";
import { placesOf, SCALES, type Scale } from "./scales";
import { Shader } from "./shader";
import { wasmPasses } from "./wasm-passes";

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
  checkSource(surface);
  checkOptions(options);
  const ramp = rampOf(options.colors ?? VIRIDIS);
  const scale = SCALES[checkChoice(options.scale, "scale", SCALES)];
  const range = options.range === undefined ? undefined : checkRange(options.range);

  const { width, height, pixels, backend } = surface as Surface;
  const picture = createSurface({ width, height });
  const isWasm = backend !== "js" && picture.backend === "wasm";
  const shader = new Shader((isWasm && wasmPasses()) || referencePasses(), pixels);
  const bins = new Bins(range ?? shader.range());
  const places = placesOf(scale, bins, shader);
  for (let bin = 0; bin < bins.count; bin++)
    shader.table[bin] = ramp[(places[bin] * RAMP_STEPS + 0.5) | 0];
  const { buffer, byteOffset } = picture.pixels;
  shader.color(bins, new Int32Array(buffer, byteOffset, width * height));
  return picture;
}

function checkSource(surface: ShadeSource): void {
  checkObject(surface, "surface");
  const { format } = surface;
  if (format !== "float32" && format !== "gray8")
    throw new TypeError(mustBe("surface.format", '"float32" or "gray8"', format));
  checkPixels(surface, FORMATS[format]);
}

function checkRange(range: unknown): Interval {
  const [low, high] = checkPair(range, "range", FORMATS.float32.paints);
  if (low > high) throw new RangeError(mustBe("range", `at least range[0], ${low}`, high, 1));
  return { low: Math.fround(low), high: Math.fround(high) };
}
