// npm run bench:canvas
import { createCanvas } from "@napi-rs/canvas";
import { measureAdapter } from "./adapter.js";
import { printAdapterTable, printMachine } from "./report.js";

printMachine(["@napi-rs/canvas"]);
printAdapterTable(await measureAdapter(createCanvas));
