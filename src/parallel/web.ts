// The parallel entry for everywhere but Node.

import type { ByteFormat, FamilyOf, Format } from "../core/types";
import { workerSource } from "../generated/worker";
import type { Platform } from "./pool";
import { createOn } from "./surface";
import type { ParallelSurface, ParallelSurfaceOptions } from "./types";

export type { ParallelSurface, ParallelSurfaceOptions };

const SCRIPT = `${workerSource}
onmessage = ({ data }) => postMessage(painter.handle(data));
onmessageerror = () => { throw new Error("the memory could not be shared"); };`;

let scriptUrl: string | undefined;

const platform: Platform = {
  cores: globalThis.navigator?.hardwareConcurrency ?? 1,
  canShareMemory: globalThis.crossOriginIsolated === true && typeof Worker === "function",
  canSleep: "importScripts" in globalThis,
  spawn(onReply, onDeath) {
    scriptUrl ??= URL.createObjectURL(new Blob([SCRIPT], { type: "text/javascript" }));
    const worker = new Worker(scriptUrl);
    worker.onmessage = onReply;
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message ?? "it could not start");
    };
    return {
      post: (message) => worker.postMessage(message),
      hold: () => {},
      stop: async () => worker.terminate(),
    };
  },
};

/** A surface that worker threads paint, with the same bytes as one thread gives. */
export function createParallelSurface<F extends Format = ByteFormat>(
  options: ParallelSurfaceOptions<F>,
): Promise<ParallelSurface<FamilyOf<F>>>;
export function createParallelSurface(options: ParallelSurfaceOptions): Promise<ParallelSurface>;
export function createParallelSurface(
  options: ParallelSurfaceOptions<Format>,
): Promise<ParallelSurface<Format>> {
  return createOn(platform, options);
}
