import { Band } from "../records/band";
import { Command } from "../records/command";
import { Method } from "../records/layout";
import { Runs } from "../runs/runs";
import { hardSpans } from "./hard/index";
import { distanceRuns } from "./smooth/distance";
import { polygonRuns } from "./smooth/polygon";

/** Lists the runs of a command in a band. The closed form gives a mask instead. */
export function listRuns(command: Command, band: Band, runs: Runs): void {
  runs.clear();
  if (command.method === Method.Distance) distanceRuns(command, band, runs);
  else if (command.method === Method.Polygon) polygonRuns(command, band, runs);
  else hardSpans(command, band, runs);
}
