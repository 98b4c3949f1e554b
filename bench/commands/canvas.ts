// The Canvas entry beside the native context of @napi-rs/canvas.
import { measureCanvasCalls } from "../canvas-calls";
import { createNodeCanvas } from "../node-canvas";
import { printCanvasTable, printMachine } from "../report";

export async function run(): Promise<void> {
  printMachine(["@napi-rs/canvas"]);
  printCanvasTable(await measureCanvasCalls(createNodeCanvas));
}
