// One command in one band: from shape to runs to pixels.
import { flagsOf, word } from "./command";
import { COLOR, SMALL, SMOOTH, SWEEP } from "./layout";
import { paintRuns } from "./paint/painter";
import { clearRuns } from "./runs";
import { hardSpans } from "./shape/hard";
import { smallRuns } from "./shape/small";
import { smoothRuns } from "./shape/smooth";
import { loadSweep } from "./shape/sweep";

export function listRuns(command: usize): void {
  const flags = flagsOf(command);
  clearRuns();
  if (flags & SWEEP) loadSweep(command);
  if (flags & SMALL) smallRuns(command);
  else if (flags & SMOOTH) smoothRuns(command);
  else hardSpans(command);
}

export function drawInBand(command: usize): void {
  listRuns(command);
  paintRuns(word(command, COLOR));
}
