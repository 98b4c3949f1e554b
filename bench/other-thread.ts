import { once } from "node:events";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import type { Call } from "./thread-profile";

const SCRIPT = `
  const { parentPort, workerData } = require("node:worker_threads");
  const { library, size, format, background, ellipses, style, options } = workerData;
  import(library).then(({ createSurface }) => {
    const surface = createSurface({ ...size, format });
    parentPort.on("message", (step) => {
      if (step === "clear") surface.clear(background);
      else surface.drawMany(ellipses, style, options);
      parentPort.postMessage(step);
    });
  });`;

interface OtherThread {
  run(step: "clear" | "draw"): Promise<unknown>;
  stop(): Promise<unknown>;
}

/** A plain surface of its own on another thread. Two that share nothing show what two cores can give. */
export function otherThread({
  size,
  format,
  background,
  ellipses,
  style,
  options,
}: Call): OtherThread {
  const library = pathToFileURL(resolve("dist/index.js")).href;
  const workerData = { library, size, format, background, ellipses, style, options };
  const worker = new Worker(SCRIPT, { eval: true, execArgv: [], workerData });
  return {
    run(step) {
      worker.postMessage(step);
      return once(worker, "message");
    },
    stop: () => worker.terminate(),
  };
}
