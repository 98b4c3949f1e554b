// Draws a chunk of rows in their own colours.

import type { Ellipse, Format, Style, Surface } from "../core/types";
import { FIELDS, NO_PAINT } from "../input/fields";
import { choicesOf, type SharedFlags } from "./fields";
import { type Chunk, type Column, mapColumn } from "./spool";

const TRANSPARENT = 0;

export function paintChunk(surface: Surface<Format>, chunk: Chunk, flags: SharedFlags): void {
  const { fill, stroke, strokeWidth, strokeDashOffset, opacity, weight: _, ...ellipses } = chunk;
  const hasGaps = (paint: Column): boolean => typeof paint !== "number" && paint.includes(NO_PAINT);
  if (flags.blend === "copy" && (hasGaps(fill) || hasGaps(stroke))) {
    paintEachRow(surface, chunk, flags);
    return;
  }
  // In a batch, all ellipses have a paint or none has. Unless it is copied, a transparent paint
  // draws nothing, so it can take the place of a missing one.
  const paintOf = (paint: Column): Column | undefined =>
    paint === NO_PAINT
      ? undefined
      : mapColumn(paint, (color) => (color === NO_PAINT ? TRANSPARENT : color));
  const paints = { fill: paintOf(fill), stroke: paintOf(stroke) };
  const style = { ...paints, strokeWidth, strokeDashOffset, opacity, ...choicesOf(flags) };
  surface.drawMany({ ...ellipses, quadrants: flags.quadrants }, style);
}

function paintEachRow(surface: Surface<Format>, chunk: Chunk, flags: SharedFlags): void {
  const ellipse = { quadrants: flags.quadrants } as Ellipse;
  const style: Style = choicesOf(flags);
  for (let row = 0; row < (chunk.cx as Float64Array).length; row++) {
    for (const { name, owner, range } of FIELDS) {
      const column = chunk[name];
      const value = typeof column === "number" ? column : column[row];
      const fields: Partial<Ellipse & Style> = owner === "style" ? style : ellipse;
      fields[name] = !range && value === NO_PAINT ? undefined : value;
    }
    surface.draw(ellipse, style);
  }
}
