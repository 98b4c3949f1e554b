import { Band } from "../records/band";
import { countPath, Path } from "../records/checks";
import { Command } from "../records/command";
import { Method } from "../records/layout";
import { reserveView } from "../records/scratch";
import { Runs } from "../runs/runs";
import { hardSpans } from "./hard/index";
import { Cells } from "./smooth/cells";
import { distanceRuns } from "./smooth/distance";
import { smoothPathRuns } from "./smooth/path";
import { polygonRuns } from "./smooth/polygon";

const cells = Cells.reserve();
/** The part of a band that a payload is for. */
const window = reserveView<Band>();

/** Lists the runs of a command in a band. The closed form gives a mask instead. */
export function listRuns(command: Command, band: Band, runs: Runs): void {
  runs.clear();
  if (command.hasPayload) listInWindow(command, band, runs);
  else if (command.method === Method.Distance) distanceRuns(command, band, runs);
  else if (command.method === Method.Polygon) polygonRuns(command, band, runs, cells);
  else hardSpans(command, band, runs);
}

function listInWindow(command: Command, band: Band, runs: Runs): void {
  countPath(Path.Payload);
  const payload = command.payload;
  window.surfaceWidth = band.surfaceWidth;
  window.left = max(band.left, payload.left);
  window.top = max(band.top, payload.top);
  window.right = min(band.right, payload.right);
  window.bottom = min(band.bottom, payload.bottom);
  if (window.top >= window.bottom) return;
  if (command.isSmooth) smoothPathRuns(command, window, runs, cells);
  else hardSpans(command, window, runs);
}
