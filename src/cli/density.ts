// `render --density`: counts the ellipses over each pixel, and colours the counts.

import type { Surface } from "../core/types";
import { checkColor } from "../input/color";
import { FORMATS } from "../pixels/formats";
import type { ShadeOptions } from "../shade/options";
import { shade } from "../shade/shade";
import { createSurface } from "../surface/surface";
import { choicesOf, type SharedFlags } from "./fields";
import type { Chunk } from "./spool";

export interface DensityFlags extends SharedFlags, ShadeOptions {
  density?: boolean;
  weight?: string;
}

/** Refuses bad flags before a long file is read. */
export function checkDensityFlags(flags: DensityFlags): void {
  const given = (["weight", "scale", "colors", "range"] as const).find((name) => name in flags);
  if (given && !flags.density) throw new Error(`--${given} needs --density`);
  if (flags.density) shadeCounts(createSurface({ width: 1, height: 1, format: "float32" }), flags);
}

export function countChunk(counts: Surface<"float32">, chunk: Chunk, flags: DensityFlags): void {
  const { cx, cy, rx, ry, rotation, startAngle, endAngle, weight, opacity } = chunk;
  counts.drawMany(
    { cx, cy, rx, ry, rotation, startAngle, endAngle, quadrants: flags.quadrants },
    { ...choicesOf(flags), fill: weight, opacity, blend: "add" },
  );
}

/** The background shows where the count is zero. */
export function shadeCounts(counts: Surface<"float32">, flags: DensityFlags): Surface {
  const { scale, colors, range } = flags;
  const picture = shade(counts, { scale, colors, range });
  const background = checkColor(flags.background, "--background", FORMATS.rgba8);
  if (background === 0) return picture;
  const pixels = new DataView(picture.pixels.buffer, picture.pixels.byteOffset);
  for (let at = 0; at < counts.pixels.length; at++)
    if (counts.pixels[at] === 0) pixels.setUint32(4 * at, background);
  return picture;
}
