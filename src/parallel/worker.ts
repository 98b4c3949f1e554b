// What a worker runs. The build bundles this file into a string, so no bundler has a file to lose.

import type { Format } from "../core/types";
import { FORMATS } from "../pixels/formats";
import { WasmBackend } from "../wasm/backend";
import { WorkArea } from "../wasm/work-area";
import { Board } from "./board";
import type { Job } from "./job";
import { RING_BYTES } from "./job";
import { StripePainter } from "./painter";

export interface Setup {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  /** From 1 to `threads`. */
  index: number;
  threads: number;
  frame: { address: number; width: number; height: number; format: Format };
  words: Int32Array;
  ringAddress: number;
}

let board: Board;
let painter: StripePainter;
/** The last worker stands in for the caller, so that no more threads are busy than were asked for. */
let isStandIn = false;

/** The first message is the setup. Each later one is a call, which this works on until no stripe is left. */
export function handle(message: Setup | Job): void {
  if ("module" in message) {
    setUp(message);
    return;
  }
  for (let { signal } = board; !board.isOver; signal = board.signal) {
    const rests = isStandIn && !board.isCallerAway;
    if (rests || !painter.drawNext(message)) board.wait(signal);
  }
}

function setUp({ module, memory, index, threads, frame, words, ringAddress }: Setup): void {
  const format = FORMATS[frame.format];
  const area = new WorkArea(module, memory, index, threads);
  board = new Board(words);
  painter = new StripePainter(
    new WasmBackend(area, frame.address, { ...frame, format }),
    format,
    board,
    new Uint8Array(area.buffer, ringAddress, RING_BYTES),
  );
  isStandIn = index === threads;
}
