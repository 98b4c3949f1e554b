// The rasterizer in plain TypeScript. It draws each command whole, in input order.
import {
  BAND_PIXELS,
  BLOCK_ROWS,
  type BlendCode,
  MAX_BAND_ROWS,
  Method,
  Part,
} from "../../assembly/records/layout";
import type { Backend } from "../encode/backend";
import { stageRows } from "../encode/stage";
import { Staging } from "../encode/staging";
import { type Batch, firstOutOfRange } from "../input/batch";
import { byteLength, type Frame, type Target } from "../pixels/target";
import { Command } from "./command";
import { Painter } from "./painter";
import { hardSpans } from "./shape/hard/index";
import { closedFormRuns } from "./shape/smooth/closed-form";
import { distanceRuns } from "./shape/smooth/distance";
import { smoothPathRuns } from "./shape/smooth/path";
import { walkRuns } from "./shape/smooth/walk";

let sharedStaging: Staging | undefined;

export function createReferenceBackend(frame: Frame): Backend {
  sharedStaging ??= new Staging();
  const staging = sharedStaging;
  const pixels = new frame.format.PixelArray(new ArrayBuffer(byteLength(frame)));
  const store = new frame.format.Store(pixels);
  const painter = new Painter(store);
  const command = new Command();

  function draw(target: Target, blend: BlendCode): void {
    painter.setTarget(target, blend);
    do {
      for (let offset = 0; offset < staging.bytes; offset += command.bytes) {
        drawCommand(command.read(staging, offset), target, painter);
      }
    } while (staging.advance());
  }

  function drawBatch(target: Target, batch: Batch): void {
    for (let first = 0; first < batch.count; first += BLOCK_ROWS) {
      stageRows(staging, target, batch, first, Math.min(BLOCK_ROWS, batch.count - first));
      draw(target, batch.settings.blend);
    }
  }

  const readRgba8 = (bytes: Uint8ClampedArray): void => store.readRgba8(bytes);
  return { name: "js", pixels, staging, firstOutOfRange, draw, drawBatch, readRgba8 };
}

function drawCommand(command: Command, target: Target, painter: Painter): void {
  const left = Math.max(command.window.left, target.left);
  const right = Math.min(command.window.right, target.right);
  const end = Math.min(command.window.bottom, target.bottom);
  const bandRows = Math.min(Math.floor(BAND_PIXELS / (right - left)), MAX_BAND_ROWS);
  painter.setPaint(command.color, command.alpha);
  for (let top = Math.max(command.window.top, target.top); top < end; top += bandRows) {
    const band = { left, top, right, bottom: Math.min(top + bandRows, end) };
    if (command.method === Method.ClosedForm) closedFormRuns(command, band, painter);
    else if (command.method === Method.Distance) distanceRuns(command, band, painter);
    else if (command.method !== Method.Walk) hardSpans(command, band, painter);
    else if (command.part < Part.Path) walkRuns(command, band, painter);
    else smoothPathRuns(command, band, painter);
  }
}
