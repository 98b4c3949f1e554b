import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { Command } from "../records/command";
import { Method, Part } from "../records/layout";
import { Runs } from "../runs/runs";
import { hardSpans } from "./hard/index";
import { distanceRuns } from "./smooth/distance";
import { smoothPathRuns } from "./smooth/path";
import { ribbonRuns } from "./smooth/ribbon";
import { ringRuns } from "./smooth/ring";
import { walkRuns } from "./smooth/walk";

/** Lists the runs of a command in a band. The closed form gives a mask instead. */
export function listRuns(command: Command, band: Band, runs: Runs, mayRepeat: bool = false): void {
  runs.begin(band);
  runs.mayRepeat = mayRepeat;
  runs.narrow(command.left, command.top, command.right + 1, command.bottom + 1);
  if (command.hasPayload) {
    countUse(Technique.Payload);
    const payload = command.payload;
    runs.narrow(payload.left, payload.top, payload.right, payload.bottom);
  }
  if (runs.top >= runs.bottom || runs.left >= runs.right) return;
  if (!command.isSmooth) hardSpans(command, runs);
  else if (command.method === Method.Distance) distanceRuns(command, runs);
  else if (command.part === Part.Ring) ringRuns(command, runs);
  else if (command.part === Part.Ribbon) ribbonRuns(command, runs);
  else if (<Part>command.part >= Part.Path) smoothPathRuns(command, runs);
  else walkRuns(command, runs, command.payload.pieces, command.payload.rows);
}
