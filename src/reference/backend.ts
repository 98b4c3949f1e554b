// The rasterizer in plain TypeScript. It draws each command whole, in input order.

import {
  BAND_PIXELS,
  type BlendCode,
  FormatCode,
  MAX_BAND_ROWS,
  Method,
  Part,
} from "../../assembly/records/layout";
import type { Backend } from "../encode/backend";
import { drawUnsorted } from "../encode/stage";
import { Staging } from "../encode/staging";
import type { Batch } from "../input/batch";
import { plainScanner } from "../input/scanner";
import { convertPlainly } from "../pixels/convert";
import { byteLength } from "../pixels/formats";
import type { Frame, Target } from "../pixels/target";
import { Command } from "./command";
import { Painter } from "./painter";
import { hardSpans } from "./shape/hard/index";
import { closedFormRuns } from "./shape/smooth/closed-form";
import { distanceRuns } from "./shape/smooth/distance";
import { gaussianRuns } from "./shape/smooth/gaussian";
import { smoothPathRuns } from "./shape/smooth/path";
import { ribbonRuns } from "./shape/smooth/ribbon";
import { ringRuns, walkRuns } from "./shape/smooth/walk";

let sharedStaging: Staging | undefined;

export function createReferenceBackend(frame: Frame): Backend {
  sharedStaging ??= new Staging();
  const staging = sharedStaging;
  const pixels = new frame.format.PixelArray(new ArrayBuffer(byteLength(frame)));
  const painter = new Painter(new frame.format.Store(pixels));
  const command = new Command();

  function draw(target: Target, blend: BlendCode): void {
    painter.setTarget(target, blend);
    do {
      for (let offset = 0; offset < staging.bytes; offset += command.bytes) {
        drawCommand(command.read(staging, offset), target, painter);
      }
    } while (staging.advance());
  }

  const drawBatch = (target: Target, batch: Batch): void =>
    drawUnsorted({ staging, draw }, target, batch);
  return {
    name: "js",
    pixels,
    staging,
    scanner: plainScanner,
    convert: convertPlainly,
    draw,
    drawBatch,
  };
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
    else if (command.method === Method.Gaussian)
      gaussianRuns(command, band, painter, target.format.code >= FormatCode.Float32);
    else if (command.method !== Method.Walk) hardSpans(command, band, painter);
    else if (command.part === Part.Ring) ringRuns(command, band, painter);
    else if (command.part === Part.Ribbon) ribbonRuns(command, band, painter);
    else if (command.part >= Part.Path) smoothPathRuns(command, band, painter);
    else walkRuns(command, band, painter, command.pieces, command.rows);
  }
}
