// What a worker runs. The build bundles this file into a string, so no bundler has a file to lose.
import { instantiate, type Kernel, type TargetArguments } from "../wasm/instance";

export interface Setup {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  scratchAddress: number;
  /** The next band that no worker has taken. */
  nextBand: Int32Array;
}

export interface Job {
  target: TargetArguments;
}

let kernel: Kernel;
let nextBand: Int32Array;

/** The first message is the setup. Each later one says that the bins are ready to be painted. */
export function handle(message: Setup | Job): void {
  if ("module" in message) {
    kernel = instantiate(message.module, message.memory, message.scratchAddress);
    nextBand = message.nextBand;
    return;
  }
  kernel.setTarget(...message.target);
  const take = (): number => Atomics.add(nextBand, 0, 1);
  const count = kernel.bandCount();
  // The even bands go first, and then the odd ones. A processor prefetches rows past the end of its
  // band, and would take them from a thread that is painting the next.
  for (let turn = take(); turn < count; turn = take())
    kernel.drawBand(2 * turn < count ? 2 * turn : (2 * turn - count) | 1);
}
