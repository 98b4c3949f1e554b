// The three kinds of picture that `render` makes: painted, counted and shaded, or a mask of labels.

import type { DrawOptions, EllipseData, Format, StyleData, Surface } from "../core/types";
import { paintOver } from "../pixels/over";
import { Rgba8 } from "../pixels/stores/rgba8";
import type { PngOptions } from "../png/image";
import type { ShadeOptions } from "../shade/options";
import { shade } from "../shade/shade";
import { createSurface } from "../surface/surface";
import type { ColorFlags, Coloring } from "./color-by";
import { choicesOf, type SharedFlags, type Size } from "./fields";
import { paintChunk } from "./paint";
import type { Chunk } from "./spool";

export interface PictureFlags extends SharedFlags, ColorFlags, Pick<ShadeOptions, "scale"> {
  colorStroke?: boolean;
  mask?: boolean;
  weight?: string;
}

export interface Picture {
  draw(ellipses: EllipseData, chunk: Chunk, options: DrawOptions): void;
  finish(): Surface<Format>;
  png?: PngOptions;
}

/** The edge of a soft ellipse should fade, and not end in the ramp's first colour. */
const FAINT_COUNT = 0.5;

/** `image` is the background, if that is a picture. */
export function createPicture(
  flags: PictureFlags,
  size: Size,
  image: Surface | undefined,
  coloring: Coloring | undefined,
): Picture {
  if (flags.mask) return maskPicture(flags, size);
  if (flags.density) return densityPicture(flags, size, coloring, image);
  const surface = image ?? createSurface(size);
  if (!image) surface.clear(flags.background);
  return paintedPicture(flags, surface, coloring);
}

function paintedPicture(
  flags: PictureFlags,
  surface: Surface,
  coloring: Coloring | undefined,
): Picture {
  const part = flags.colorStroke ? "stroke" : "fill";
  return {
    draw(ellipses, chunk, options) {
      const style: StyleData = {
        ...choicesOf(flags),
        ...(coloring && { [part]: coloring.paintOf(chunk) }),
      };
      paintChunk(surface, ellipses, chunk, style, options);
    },
    finish: () => surface,
  };
}

function densityPicture(
  flags: PictureFlags,
  size: Size,
  coloring: Coloring | undefined,
  image: Surface | undefined,
): Picture {
  const sums = createSurface<Format>({ ...size, format: coloring ? "rgba32f" : "float32" });
  return {
    draw(ellipses, chunk, options) {
      const fill = coloring?.paintOf(chunk) ?? chunk.weight;
      sums.drawMany(
        ellipses,
        { ...choicesOf(flags), fill, opacity: chunk.opacity, blend: "add" },
        options,
      );
    },
    finish() {
      if (!image) return shade(sums, { ...shadingOf(flags), background: flags.background });
      const { buffer, byteOffset, length } = shade(sums, shadingOf(flags)).pixels;
      paintOver(new Rgba8(image.pixels), 0, new Int32Array(buffer, byteOffset, length / 4));
      return image;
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

function maskPicture(flags: PictureFlags, size: Size): Picture {
  const labels = createSurface({ ...size, format: "float32" });
  return {
    draw: (ellipses, chunk, options) =>
      labels.drawMany(ellipses, { ...choicesOf(flags), fill: chunk.label }, options),
    finish: () => labels,
    png: { depth: 16 },
  };
}
