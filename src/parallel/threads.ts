// One shared memory and the workers that paint it. The calling thread stages and sorts.
import {
  ALPHA,
  type BlendCode,
  BOTTOM,
  COMMAND_WORDS,
  LEFT,
  Method,
  RIGHT,
  SHAPE,
  TOP,
} from "../../assembly/records/layout";
import type { Backend } from "../surface/backend";
import type { Target } from "../surface/target";
import { Arena } from "../wasm/arena";
import { WasmBackend } from "../wasm/backend";
import { aimAt } from "../wasm/instance";
import { compileSharedKernel } from "../wasm/module";
import { type Platform, Pool } from "./pool";

// Rough costs in nanoseconds. Less work than this is done before the workers would have woken.
const MIN_SHARED_COST = 500_000;
const HARD_COMMAND_COST = 80;
const SMOOTH_COMMAND_COST = 400;
const OPAQUE_PIXEL_COST = 0.1;
const BLENDED_PIXEL_COST = 0.4;

let sharedKernel: WebAssembly.Module | undefined;

export class Threads {
  readonly backend: Backend;
  readonly pool: Pool;
  readonly #arena: Arena;
  readonly #nextBand = new Int32Array(new SharedArrayBuffer(4));

  private constructor(arena: Arena, bytes: number, platform: Platform) {
    this.#arena = arena;
    this.backend = new WasmBackend(arena, bytes);
    this.pool = new Pool(platform, arena.workerScratch.length);
  }

  static async start(platform: Platform, bytes: number, count: number): Promise<Threads> {
    sharedKernel ??= await compileSharedKernel();
    const module = sharedKernel;
    const arena = new Arena(module, bytes, count);
    const threads = new Threads(arena, bytes, platform);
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

  /** Whether the staged commands are enough work to hand to the workers. */
  isWorthWaking(target: Target): boolean {
    const { words, floats, commandCount } = this.backend.staging;
    const end = commandCount * COMMAND_WORDS;
    let cost = 0;
    for (let at = 0; at < end && cost < MIN_SHARED_COST; at += COMMAND_WORDS) {
      const width =
        Math.min(words[at + RIGHT], target.right) - Math.max(words[at + LEFT], target.left);
      const height =
        Math.min(words[at + BOTTOM], target.bottom) - Math.max(words[at + TOP], target.top);
      cost +=
        (words[at + SHAPE] & 255) >= Method.ClosedForm ? SMOOTH_COMMAND_COST : HARD_COMMAND_COST;
      cost +=
        width * height * (floats[at + ALPHA] === 255 ? OPAQUE_PIXEL_COST : BLENDED_PIXEL_COST);
    }
    return cost >= MIN_SHARED_COST && this.pool.isWorking;
  }

  /** Paints the staged commands. */
  async draw(target: Target, blend: BlendCode): Promise<void> {
    const address = this.backend.pixels.byteOffset;
    const job = { aim: aimAt(address, target, blend) };
    const { commandCount } = this.backend.staging;
    this.#arena.aim(address, target, blend);
    for (let sorted = 0; sorted < commandCount; ) {
      sorted = this.#arena.kernel.sortCommands(sorted, commandCount);
      Atomics.store(this.#nextBand, 0, 0);
      await this.pool.run(() => job);
    }
  }
}
