// Lists the runs of any command in the current band.
import { flagsOf } from "../command";
import { GENTLE, SMALL, SMOOTH, SWEEP } from "../layout";
import { clearRuns } from "../runs";
import { gentleRuns } from "./gentle";
import { hardSpans } from "./hard";
import { smallRuns } from "./small";
import { smoothRuns } from "./smooth";
import { loadSweep } from "./sweep";

export function listRuns(command: usize): void {
  const flags = flagsOf(command);
  clearRuns();
  if (flags & SWEEP) loadSweep(command);
  if (flags & SMALL) smallRuns(command);
  else if (flags & GENTLE) gentleRuns(command);
  else if (flags & SMOOTH) smoothRuns(command);
  else hardSpans(command);
}
