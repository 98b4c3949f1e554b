// One shared memory and the workers that paint it. The calling thread stages and sorts.

import { byteLength } from "../pixels/formats";
import type { Frame } from "../pixels/target";
import { Arena } from "../wasm/arena";
import { WasmBackend } from "../wasm/backend";
import type { TargetArguments } from "../wasm/instance";
import { compileSharedKernel } from "../wasm/module";
import { type Platform, Pool } from "./pool";

/** In nanoseconds. The calling thread finishes less work than this before the workers could wake. */
const MIN_SHARED_WORK = 500_000;

let sharedKernel: WebAssembly.Module | undefined;

export class Threads {
  readonly backend: WasmBackend;
  readonly pool: Pool;
  readonly #arena: Arena;
  readonly #nextBand = new Int32Array(new SharedArrayBuffer(4));

  private constructor(arena: Arena, frame: Frame, platform: Platform) {
    this.#arena = arena;
    this.backend = new WasmBackend(arena, arena.allocate(byteLength(frame)), frame);
    this.pool = new Pool(platform, arena.workerScratch.length);
  }

  static async start(platform: Platform, frame: Frame, count: number): Promise<Threads> {
    sharedKernel ??= await compileSharedKernel();
    const module = sharedKernel;
    const arena = new Arena(module, byteLength(frame), count);
    const threads = new Threads(arena, frame, platform);
    const { memory, workerScratch } = arena;
    const nextBand = threads.#nextBand;
    await threads.pool.run((index) => ({
      module,
      memory,
      scratchAddress: workerScratch[index],
      nextBand,
    }));
    return threads;
  }

  /** Paints the bins. Returns a promise only if they were enough work to wake the workers. */
  paintBins(): Promise<void> | undefined {
    const { kernel, targetArguments } = this.#arena;
    if (kernel.binnedWork() < MIN_SHARED_WORK || !this.pool.isWorking) {
      kernel.drawBins();
      return undefined;
    }
    Atomics.store(this.#nextBand, 0, 0);
    return this.pool.run(() => ({ target: targetArguments as TargetArguments }));
  }
}
