// Draws a chunk of rows in their own colours.
import type { DrawOptions, EllipseData, Format, StyleData, Surface } from "../core/types";
import { NO_PAINT } from "../input/fields";
import { type Chunk, type Column, mapColumn } from "./spool";

const TRANSPARENT = 0;

/** `style` has the choices, and any paint that takes the place of the rows' own. */
export function paintChunk(
  surface: Surface<Format>,
  ellipses: EllipseData,
  chunk: Chunk,
  style: StyleData,
  options: DrawOptions,
): void {
  const { fill, stroke, strokeWidth, strokeDashOffset, opacity } = chunk;
  // In a batch, all ellipses have a paint or none has. Unless it is copied, a transparent paint
  // draws nothing, so it can take the place of a missing one.
  const paintOf = (paint: Column): Column | undefined =>
    paint === NO_PAINT
      ? undefined
      : mapColumn(paint, (color) => (color === NO_PAINT ? TRANSPARENT : color));
  const all = {
    fill: paintOf(fill),
    stroke: paintOf(stroke),
    strokeWidth,
    strokeDashOffset,
    opacity,
    ...style,
  };
  const hasGaps = (paint: Column): boolean => typeof paint !== "number" && paint.includes(NO_PAINT);
  if (style.blend !== "copy" || !(hasGaps(fill) || hasGaps(stroke))) {
    surface.drawMany(ellipses, all, options);
    return;
  }
  const has = (name: "fill" | "stroke", row: number): boolean => {
    const paint = chunk[name];
    return name in style || (typeof paint === "number" ? paint : paint[row]) !== NO_PAINT;
  };
  for (let row = 0; row < (chunk.cx as Float64Array).length; row++) {
    const paints = {
      fill: has("fill", row) ? all.fill : undefined,
      stroke: has("stroke", row) ? all.stroke : undefined,
    };
    surface.drawMany(ellipses, { ...all, ...paints }, { ...options, rows: [row] });
  }
}
