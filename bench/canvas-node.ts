// npm run bench:canvas

import { measureAdapter } from "./adapter";
import { createNodeCanvas } from "./node-canvas";
import { printAdapterTable, printMachine } from "./report";

printMachine(["@napi-rs/canvas"]);
printAdapterTable(await measureAdapter(createNodeCanvas));
