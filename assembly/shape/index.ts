import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { Command } from "../records/command";
import { Method } from "../records/layout";
import { Runs } from "../runs/runs";
import { hardSpans } from "./hard/index";
import { Cells } from "./smooth/cells";
import { distanceRuns } from "./smooth/distance";
import { smoothPathRuns } from "./smooth/path";
import { polygonRuns } from "./smooth/polygon";

const cells = Cells.reserve();

/** Lists the runs of a command in a band. The closed form gives a mask instead. */
export function listRuns(command: Command, band: Band, runs: Runs): void {
  runs.begin(band);
  runs.narrow(command.left, command.top, command.right + 1, command.bottom + 1);
  if (command.hasPayload) {
    countUse(Technique.Payload);
    const payload = command.payload;
    runs.narrow(payload.left, payload.top, payload.right, payload.bottom);
    if (runs.top >= runs.bottom) return;
  }
  if (!command.isSmooth) hardSpans(command, runs);
  else if (command.hasPayload) smoothPathRuns(command, runs, cells);
  else if (command.method === Method.Distance) distanceRuns(command, runs);
  else polygonRuns(command, runs, cells);
}
