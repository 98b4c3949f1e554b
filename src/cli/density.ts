// `render --density`: rows are added up in floats, and then shaded.

import type { Color, Format, StyleData, Surface } from "../core/types";
import { paintOver } from "../pixels/over";
import { Rgba8 } from "../pixels/stores/rgba8";
import type { ShadeOptions } from "../shade/options";
import { ALPHAS } from "../shade/options";
import { shade } from "../shade/shade";
import { createSurface } from "../surface/surface";
import type { Coloring } from "./color-by";
import type { Size } from "./fields";
import { choicesOf } from "./fields";
import type { Picture, PictureFlags } from "./picture";
import type { Chunk, Column } from "./spool";
import { mapColumn } from "./spool";

/** The edge of a soft ellipse should fade, and not end in the ramp's first colour. */
const FAINT_COUNT = 0.5;

/** `image` is the background, if that is a picture. */
export function densityPicture(
  flags: PictureFlags,
  size: Size,
  coloring: Coloring | undefined,
  image: Surface | undefined,
): Picture {
  const { aggregate, background } = flags;
  const ramp = coloring?.ramp;
  const values = createSurface<Format>({
    ...size,
    format: coloring && !ramp ? "rgba32f" : "float32",
  });
  const counts =
    ramp || aggregate === "mean" ? createSurface({ ...size, format: "float32" }) : undefined;
  if (aggregate === "max") values.clear(-Infinity);
  const paintOf = (chunk: Chunk): StyleData["fill"] =>
    ramp ? placesOnRamp(chunk.colorValue, ramp.range) : (coloring?.paintOf(chunk) ?? chunk.weight);
  return {
    draw(ellipses, chunk, options) {
      const style = {
        ...choicesOf(flags),
        opacity: chunk.opacity,
        blend: aggregate === "max" ? "max" : "add",
      } as const;
      values.drawMany(ellipses, { ...style, fill: paintOf(chunk) }, options);
      // A row with no value is not counted either.
      const fill = ramp
        ? mapColumn(chunk.colorValue, (value) => (Number.isNaN(value) ? NaN : 1))
        : 1;
      counts?.drawMany(ellipses, { ...style, fill }, options);
    },
    finish() {
      if (ramp && counts)
        return over(
          image ?? cleared(size, background),
          meanColors(values, counts, ramp.ramp, flags),
        );
      const shading = {
        ...shadingOf(flags),
        divisor: counts,
        empty: aggregate === "max" ? -Infinity : undefined,
      };
      return image
        ? over(image, shade(values, shading))
        : shade(values, { ...shading, background });
    },
  };
}

export function shadingOf({
  scale,
  colors,
  range,
  colorBy,
  falloff,
  weight,
}: PictureFlags): ShadeOptions {
  const fadeBelow = falloff === "gaussian" && weight === undefined ? FAINT_COUNT : 0;
  return {
    scale,
    colors: colorBy === undefined ? colors : undefined,
    range: range as ShadeOptions["range"],
    fadeBelow,
  };
}

/** From 0 to 1, which 32-bit floats hold well however large the values are. */
function placesOnRamp(values: Column, [low, high]: readonly [number, number]): Column {
  return mapColumn(values, (value) =>
    low === high ? value - low + 1 : (value / 2 - low / 2) / (high / 2 - low / 2),
  );
}

/** Each pixel has the ramp's colour for its mean, and an alpha that rises with its count. */
function meanColors(
  places: Surface<Format>,
  counts: Surface<Format>,
  colors: readonly Color[],
  flags: PictureFlags,
): Surface {
  const picture = shade(places, { divisor: counts, colors, scale: "linear", range: [0, 1] });
  const { pixels } = picture;
  const alphas = shade(counts, { ...shadingOf(flags), colors: ALPHAS }).pixels;
  for (let at = 3; at < pixels.length; at += 4) pixels[at] *= alphas[at] / 255;
  return picture;
}

function cleared(size: Size, color: Color): Surface {
  const surface = createSurface(size);
  surface.clear(color);
  return surface;
}

function over(under: Surface, { pixels }: Surface): Surface {
  paintOver(
    new Rgba8(under.pixels),
    0,
    new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4),
  );
  return under;
}
