// What a worker runs. The build bundles this file into a string, so no bundler has a file to lose.
import type { Target } from "../commands/target";
import { aimKernel, type Kernel } from "../wasm/exports";
import { instantiate } from "../wasm/instance";

export interface Setup {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  stagingBase: number;
  scratchBase: number;
  /** The next band that no worker has taken. */
  nextBand: Int32Array;
}

export interface Job {
  address: number;
  target: Target;
  blend: number;
}

let kernel: Kernel;
let nextBand: Int32Array;

/** The first message is the setup. Each later one says that the bins are ready to be painted. */
export function handle(message: Setup | Job): void {
  if ("module" in message) {
    kernel = instantiate(message.module, message.memory);
    kernel.mapStaging(message.stagingBase);
    kernel.mapScratch(message.scratchBase);
    kernel.initScratch();
    nextBand = message.nextBand;
    return;
  }
  aimKernel(kernel, message.address, message.target, message.blend);
  const take = (): number => Atomics.add(nextBand, 0, 1);
  for (let band = take(); band < kernel.bandCount(); band = take()) kernel.drawBand(band);
}
