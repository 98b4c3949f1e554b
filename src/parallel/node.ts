// The parallel entry for Node.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { ByteFormat, FamilyOf, Format } from "../core/types";
import { workerSource } from "../generated/worker";
import type { Platform } from "./pool";
import { createOn } from "./surface";
import type { ParallelSurface, ParallelSurfaceOptions } from "./types";

const SCRIPT = `${workerSource}
const { parentPort } = require("node:worker_threads");
parentPort.on("message", (message) => parentPort.postMessage(painter.handle(message)));`;

const platform: Platform = {
  cores: availableParallelism(),
  canShareMemory: true,
  canSleep: true,
  spawn(onReply, onDeath) {
    // The program's own flags, such as --input-type, do not suit this script.
    // By default, each worker's garbage could take tens of megabytes before it is collected.
    const resourceLimits = { maxYoungGenerationSizeMb: 2 };
    const worker = new Worker(SCRIPT, { eval: true, execArgv: [], resourceLimits });
    worker.on("message", onReply);
    worker.on("error", onDeath);
    worker.on("exit", (code) => onDeath(`exit code ${code}`));
    return {
      post: (message) => worker.postMessage(message),
      hold: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
      stop: () => worker.terminate(),
    };
  },
};

export function createParallelSurface<F extends Format = ByteFormat>(
  options: ParallelSurfaceOptions<F>,
): Promise<ParallelSurface<FamilyOf<F>>>;
export function createParallelSurface(options: ParallelSurfaceOptions): Promise<ParallelSurface>;
export function createParallelSurface(
  options: ParallelSurfaceOptions<Format>,
): Promise<ParallelSurface<Format>> {
  return createOn(platform, options);
}
