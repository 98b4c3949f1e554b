// A band gains from `surveyBand`, which reads all of it first, if its painters would wait for many cache lines.

import { replacingAlpha } from "../paint/blends";
import { Band } from "../records/band";
import { Command } from "../records/command";
import { Part } from "../records/layout";

/** A bin that waits for fewer cache lines would not gain back the time of a survey. */
export const MIN_SURVEYED_LINES = 2000;
export const LINES_PER_MARK = 8;

/** About how many cache lines a command waits for in one band. */
@inline
export function linesAwaited(band: Band, command: Command): i32 {
  const rows = min(command.bottom + 1 - command.top, 1 << band.rowShift);
  if (command.alpha < replacingAlpha(band.blend) && command.part === Part.Fill)
    return (
      rows * (2 + ((min(command.right - command.left, band.surfaceWidth) << band.pixelShift) >> 6))
    );
  // A processor goes on while its stores wait, unless they wait for main memory.
  const onlyStores = command.alpha >= replacingAlpha(band.blend) && !command.isSmooth;
  return onlyStores && band.staysInCache ? rows >> 2 : 2 * rows;
}
