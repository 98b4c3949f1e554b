// npm run bench:canvas

import { measureCanvasCalls } from "./canvas-calls";
import { createNodeCanvas } from "./node-canvas";
import { printCanvasTable, printMachine } from "./report";

printMachine(["@napi-rs/canvas"]);
printCanvasTable(await measureCanvasCalls(createNodeCanvas));
