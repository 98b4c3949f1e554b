import type { Surface } from "../core/types";
import type { SurfacePixels } from "../input/surface-pixels";
import { paintOver } from "../pixels/over";
import { pixelOf, Rgba8 } from "../pixels/stores/rgba8";
import { createSurface } from "../surface/surface";
import { Bins } from "./bins";
import { type LegendStop, stopsOf } from "./legend";
import { checkShading, RAMP_STEPS, type ShadeOptions, type Shading } from "./options";
import { referencePasses } from "./reference-passes";
import { placesOf } from "./scales";
import { Shader } from "./shader";
import { wasmPasses } from "./wasm-passes";

export type ShadeSource = SurfacePixels;

/**
 * A float32, gray8 or rgba32f surface as an rgba8 one. Numbers get the colours of a ramp. A pixel of
 * rgba32f gets its mean colour, with an alpha that rises with its count.
 */
export function shade(surface: ShadeSource, options: ShadeOptions = {}): Surface {
  const shading = checkShading(surface, options);
  const { width, height } = surface;
  const picture = options.into ?? createSurface({ width, height });
  const { shader, bins, places } = survey(surface, shading, picture.backend);
  const pixels = Int32Array.from(shading.ramp, (color) => pixelOf(color, color & 255));
  for (let bin = 0; bin < bins.count; bin++)
    shader.table[bin] = pixels[(places[bin] * RAMP_STEPS + 0.5) | 0];
  const { buffer, byteOffset } = picture.pixels;
  const out = new Int32Array(buffer, byteOffset, width * height);
  const store = new Rgba8(picture.pixels);
  const { background } = shading;
  shader.color(bins, (colors, first, isSeen) => {
    if (background !== 0) {
      out.fill(pixelOf(background, background & 255), first, first + colors.length);
      if (isSeen) paintOver(store, first, colors);
    }
    // Pages that are never written cost neither time nor memory.
    else if (isSeen || options.into) out.set(colors, first);
  });
  return picture;
}

/** The stops of a colour bar for `shade` with the same arguments, from the low end of its range to the high. */
export function legend(surface: ShadeSource, options: ShadeOptions = {}): LegendStop[] {
  const shading = checkShading(surface, options);
  const { bins, places } = survey(surface, shading, "wasm");
  return stopsOf(shading, bins, places);
}

function survey(
  surface: ShadeSource,
  shading: Shading,
  backend: Surface["backend"],
): { shader: Shader; bins: Bins; places: Float32Array } {
  const isWasm = (surface as Surface).backend !== "js" && backend === "wasm";
  const shader = new Shader((isWasm && wasmPasses()) || referencePasses(), surface, shading);
  const bins = new Bins(shading.range ?? shader.range());
  return { shader, bins, places: placesOf(shading.scale, bins, () => shader.histogram(bins)) };
}
