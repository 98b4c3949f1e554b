// The three kinds of picture that `render` makes: painted, counted and shaded, or a mask of labels.

import type { StyleData, Surface } from "../core/types";
import { createSurface } from "../surface/surface";
import type { Coloring } from "./color-by";
import { densityPicture } from "./density";
import { choicesOf, type Size } from "./fields";
import { paintChunk } from "./paint";
import type { Picture, PictureFlags } from "./picture";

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

function maskPicture(flags: PictureFlags, size: Size): Picture {
  const labels = createSurface({ ...size, format: "float32" });
  return {
    draw: (ellipses, chunk, options) =>
      labels.drawMany(ellipses, { ...choicesOf(flags), fill: chunk.label }, options),
    finish: () => labels,
    png: { depth: 16 },
  };
}
