// `surveyBand` reads all of a band before it is painted. That pays if enough then gains, from the cache or from an opaque blend.

import { nearestInt } from "../math";
import { replacingAlpha } from "../paint/blends";
import { Band } from "../records/band";
import { Command } from "../records/command";
import { Part } from "../records/layout";

// Both are roughly in nanoseconds.
export const SURVEY_COST = 8000;
export const GAIN_PER_MARK = 32;

/** What a command gains in one band. */
@inline
export function gainOf(band: Band, command: Command): i32 {
  const height = command.bottom + 1 - command.top;
  const rows = min(height, 1 << band.rowShift);
  const replaces = command.alpha >= replacingAlpha(band.blend);
  // A processor goes on while its stores wait, unless they wait for main memory.
  if (replaces && !command.isSmooth) return band.staysInCache ? rows >> 1 : 8 * rows;
  // A longer command has more edges in a row.
  const atEdges = (band.staysInCache ? 2 : 8) * rows + (command.bytes >> 3);
  if (replaces || command.part !== Part.Fill) return atEdges;
  const geometry = command.geometry;
  const width = command.hasGeometry
    ? nearestInt((4 * geometry.rx * geometry.ry) / height)
    : command.right - command.left;
  return atEdges + ((rows * (min(width, band.right - band.left) << band.pixelShift)) >> 5);
}
