// One shared memory and the workers that draw on it.

import type { Batch } from "../input/batch";
import { detachBatch } from "../input/batch";
import { reading } from "../input/reentry";
import { byteLength } from "../pixels/formats";
import type { Frame, Target } from "../pixels/target";
import { Arena } from "../wasm/arena";
import { WasmBackend } from "../wasm/backend";
import { compileSharedKernel } from "../wasm/module";
import { Board, State } from "./board";
import { Feeder } from "./feeder";
import { Intake } from "./intake";
import type { Ring } from "./job";
import { RING_BYTES } from "./job";
import { StripePainter } from "./painter";
import type { Platform } from "./pool";
import { Pool } from "./pool";
import { workToShare } from "./work";

/**
 * A caller that waits for room cannot hear that a worker has died. So after this long with no stripe finished,
 * it copies the rest of its input, and lets the program run between waves.
 */
const PATIENCE_MS = 2000;

/** Waking one more worker can take milliseconds, so in a call that should take less than a frame, the caller takes stripes too. */
const HELPING_MS = 16;

let sharedKernel: WebAssembly.Module | undefined;

export class Threads {
  readonly backend: WasmBackend;
  readonly pool: Pool;
  readonly intake: Intake;
  readonly #board: Board;
  readonly #ring: Ring;
  readonly #painter: StripePainter;
  readonly #canSleep: boolean;

  private constructor(arena: Arena, frame: Frame, platform: Platform, count: number) {
    const board = Board.forHeight(frame.height);
    this.#ring = new Uint8Array(arena.area.buffer, arena.allocate(RING_BYTES), RING_BYTES);
    this.backend = new WasmBackend(arena.area, arena.allocate(byteLength(frame)), frame);
    this.intake = new Intake(this.backend, this.#ring);
    this.pool = new Pool(platform, count, () => {
      board.state = State.Abandoned;
    });
    this.#board = board;
    this.#painter = new StripePainter(this.backend, frame.format, board, this.#ring);
    this.#canSleep = platform.canSleep;
  }

  static async start(platform: Platform, frame: Frame, count: number): Promise<Threads> {
    sharedKernel ??= await compileSharedKernel();
    const module = sharedKernel;
    const arena = new Arena(module, RING_BYTES + byteLength(frame), count);
    const threads = new Threads(arena, frame, platform, count);
    const { width, height, format } = frame;
    await threads.pool.run((worker) => ({
      module,
      memory: arena.memory,
      index: worker + 1,
      threads: count,
      frame: { address: threads.backend.pixels.byteOffset, width, height, format: format.name },
      words: threads.#board.words,
      ringAddress: threads.#ring.byteOffset,
    }));
    return threads;
  }

  /** Returns a promise only if the batch was enough work to wake the workers. Either way, its columns are not read again. */
  draw(target: Target, batch: Batch): Promise<void> | undefined {
    const work = this.pool.isWorking ? reading(() => workToShare(batch, target)) : 0;
    if (work > 0) return this.#share(target, batch, work < 1e6 * HELPING_MS ? HELPING_MS : 0);
    reading(() => this.backend.drawBatch(target, batch));
    return undefined;
  }

  async #share(target: Target, batch: Batch, helpingMs: number): Promise<void> {
    const board = this.#board;
    board.reset();
    const feeder = new Feeder(batch, target, this.backend, board, this.#ring, this.pool.size);
    const replies = this.pool.run(() => feeder.job);
    // A failure is awaited below.
    replies.catch(() => {});
    try {
      const end = performance.now() + helpingMs;
      let isFed = this.#feed(feeder, PATIENCE_MS);
      if (isFed) {
        board.state = State.Fed;
        while (performance.now() < end && this.#painter.drawNext(feeder.job));
      } else detachBatch(batch);
      board.leave();
      while (!isFed && this.pool.isWorking) {
        await new Promise((resolve) => setTimeout(resolve, 10));
        isFed = this.pool.isWorking && this.#feed(feeder, 0);
        if (isFed) board.state = State.Fed;
      }
    } catch (error) {
      board.state = State.Abandoned;
      await replies;
      throw error;
    }
    await replies;
  }

  /** Adds waves, and draws stripes while the ring is full. Returns false if it has lost patience. */
  #feed(feeder: Feeder, patience: number): boolean {
    const board = this.#board;
    for (;;) {
      const { signal } = board;
      if (board.hasRoom) {
        if (!reading(() => feeder.addWave())) return true;
      } else if (
        patience === 0 ||
        !(this.#painter.drawNext(feeder.job) || this.#wait(signal, patience))
      )
        return false;
    }
  }

  /** Says whether the signal has changed in time. */
  #wait(signal: number, patience: number): boolean {
    const board = this.#board;
    const end = Date.now() + patience;
    // A thread may be woken for a change that it had already seen.
    while (board.signal === signal && Date.now() < end)
      if (this.#canSleep) board.wait(signal, end - Date.now());
    return board.signal !== signal;
  }
}
