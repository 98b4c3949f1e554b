// The rasterizer in plain TypeScript. It draws each command whole, in input order.
import { BAND_PIXELS, MAX_BAND_ROWS, Method } from "../../assembly/records/layout";
import { Staging } from "../encode/staging";
import { BLOCK_ROWS } from "../input/fields";
import type { Backend } from "../surface/backend";
import { byteLength, type Frame, type Target } from "../surface/target";
import { Command } from "./command";
import { Painter } from "./paint/painter";
import { hardSpans } from "./shape/hard/index";
import { closedFormRuns } from "./shape/smooth/closed-form";
import { distanceRuns } from "./shape/smooth/distance";
import { polygonRuns } from "./shape/smooth/polygon";

let sharedStaging: Staging | undefined;

export function createReferenceBackend(frame: Frame): Backend {
  sharedStaging ??= Staging.withRoomFor(BLOCK_ROWS);
  const staging = sharedStaging;
  const pixels = new Uint8ClampedArray(byteLength(frame));
  const painter = new Painter(new frame.format.Store(pixels));
  const command = new Command();
  return {
    name: "js",
    pixels,
    staging,
    draw(target, blend): void {
      painter.setTarget(target, blend);
      for (let index = 0; index < staging.commandCount; index++) {
        drawCommand(command.read(staging, index), target, painter);
      }
    },
  };
}

function drawCommand(command: Command, target: Target, painter: Painter): void {
  const left = Math.max(command.left, target.left);
  const right = Math.min(command.right + 1, target.right);
  const end = Math.min(command.bottom + 1, target.bottom);
  const bandRows = Math.min(Math.floor(BAND_PIXELS / (right - left)), MAX_BAND_ROWS);
  painter.setPaint(command.color, command.alpha);
  for (let top = Math.max(command.top, target.top); top < end; top += bandRows) {
    const band = { left, top, right, bottom: Math.min(top + bandRows, end) };
    if (command.method === Method.ClosedForm) closedFormRuns(command, band, painter);
    else if (command.method === Method.Distance) distanceRuns(command, band, painter);
    else if (command.method === Method.Polygon) polygonRuns(command, band, painter);
    else hardSpans(command, band, painter);
  }
}
