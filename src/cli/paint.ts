// Draws a chunk of rows in their own colours.
import { NO_PAINT } from "../input/fields";
import type { Format, Surface } from "../surface/types";
import { choicesOf, type SharedFlags } from "./fields";
import { type Chunk, type Column, mapColumn } from "./spool";

const valueAt = (column: Column, row: number): number =>
  typeof column === "number" ? column : column[row];
const paintOf = (column: Column): Column | undefined =>
  valueAt(column, 0) === NO_PAINT ? undefined : column;

export function paintChunk(surface: Surface<Format>, chunk: Chunk, flags: SharedFlags): void {
  // A transparent paint draws nothing, unless it is copied. So it can replace a missing paint.
  const filled = (paint: Column): Column =>
    typeof paint === "number" ? paint : mapColumn(paint, (color) => Math.max(color, 0));
  const runs =
    flags.blend === "copy"
      ? runsOfSamePaints(chunk)
      : [{ ...chunk, fill: filled(chunk.fill), stroke: filled(chunk.stroke) }];
  for (const run of runs) {
    const { fill, stroke, strokeWidth, strokeDashOffset, opacity, weight: _, ...ellipses } = run;
    const paints = { fill: paintOf(fill), stroke: paintOf(stroke) };
    surface.drawMany(
      { ...ellipses, quadrants: flags.quadrants },
      { ...paints, strokeWidth, strokeDashOffset, opacity, ...choicesOf(flags) },
    );
  }
}

/** In one batch, all ellipses have a fill or none has; likewise a stroke. */
function* runsOfSamePaints(chunk: Chunk): Generator<Chunk> {
  const { length } = chunk.cx as Float64Array;
  const paintsAt = (row: number): number =>
    Number(valueAt(chunk.fill, row) === NO_PAINT) +
    2 * Number(valueAt(chunk.stroke, row) === NO_PAINT);
  for (let first = 0, end = 1; first < length; first = end++) {
    while (end < length && paintsAt(end) === paintsAt(first)) end++;
    const cut = (column: Column): Column =>
      typeof column === "number" ? column : column.subarray(first, end);
    yield Object.fromEntries(
      Object.entries(chunk).map(([name, column]) => [name, cut(column)]),
    ) as Chunk;
  }
}
