// The rasterizer in plain TypeScript. It draws each command whole, in input order.
import { BAND_PIXELS, GENTLE, MAX_BAND_ROWS, SMALL, SMOOTH } from "../../assembly/layout";
import type { Backend } from "../backend";
import { BLOCK_SIZE } from "../commands/block";
import { Staging } from "../commands/staging";
import type { Target } from "../commands/target";
import { Command } from "./command";
import { Painter } from "./paint/painter";
import { gentleRuns } from "./shape/gentle";
import { hardSpans } from "./shape/hard";
import { smallRuns } from "./shape/small";
import { smoothRuns } from "./shape/smooth";

let sharedStaging: Staging | undefined;
const command = new Command();

export function createReferenceBackend(bytes: number): Backend {
  sharedStaging ??= Staging.withRoomFor(BLOCK_SIZE);
  const staging = sharedStaging;
  const pixels = new Uint8ClampedArray(bytes);
  const painter = new Painter(pixels);
  return {
    name: "js",
    pixels,
    staging,
    draw(target: Target, blend: number): void {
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
  painter.setPaint(command.color);
  for (let top = Math.max(command.top, target.top); top < end; top += bandRows) {
    const band = { left, top, right, bottom: Math.min(top + bandRows, end) };
    if (command.flags & SMALL) smallRuns(command, band, painter);
    else if (command.flags & GENTLE) gentleRuns(command, band, painter);
    else if (command.flags & SMOOTH) smoothRuns(command, band, painter);
    else hardSpans(command, band, painter);
  }
}
