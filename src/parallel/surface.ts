import type { BlendCode } from "../../assembly/records/layout";
import { stageBatch, stageSingle } from "../encode/stage";
import { type Batch, checkBatch, copyBatch } from "../input/batch";
import { between, checkNumber } from "../input/check";
import { checkFrame, SURFACE_FIELDS } from "../input/frame";
import { loadSingle } from "../input/single";
import type { Backend } from "../surface/backend";
import { chooseBackend } from "../surface/choose-backend";
import { checkClearColor, Framebuffer } from "../surface/framebuffer";
import { byteLength, type Frame, type Target } from "../surface/target";
import type { Color, Ellipse, EllipseColumns, Style, StyleColumns } from "../surface/types";
import type { Platform, Pool } from "./pool";
import { Threads } from "./threads";
import type { ParallelSurface, ParallelSurfaceOptions } from "./types";

const THREADS = between(1, 64, true);
const MAX_DEFAULT_THREADS = 8;

// Workers are roots for the collector, so those of a surface dropped unclosed would never end.
const abandoned =
  globalThis.FinalizationRegistry && new FinalizationRegistry<Pool>((pool) => void pool.stop());

export async function createOn(
  platform: Platform,
  options: ParallelSurfaceOptions,
): Promise<ParallelSurface> {
  const frame = checkFrame(options, [...SURFACE_FIELDS, "threads"]);
  const { threads = Math.min(platform.cores, MAX_DEFAULT_THREADS), backend } = options;
  checkNumber(threads, "threads", THREADS);
  const canShare = threads > 1 && backend !== "js" && platform.canShareMemory;
  // A policy may forbid workers or Wasm. `threads` then reports the one thread that is left.
  const workers = canShare
    ? await Threads.start(platform, byteLength(frame), threads).catch(() => undefined)
    : undefined;
  const surface = new QueuedSurface(
    frame,
    workers?.backend ?? chooseBackend(frame, backend),
    workers,
  );
  if (workers) abandoned?.register(surface, workers.pool);
  return surface;
}

class QueuedSurface extends Framebuffer implements ParallelSurface {
  readonly #backend: Backend;
  readonly #workers: Threads | undefined;
  /** Settles when all calls so far have, and is undefined once they have. */
  #queue: Promise<unknown> | undefined;
  #closing: Promise<void> | undefined;

  constructor(frame: Frame, backend: Backend, workers: Threads | undefined) {
    super(frame, backend);
    this.#backend = backend;
    this.#workers = workers;
  }

  get threads(): number {
    return this.#workers?.pool.isWorking ? this.#workers.pool.size : 1;
  }

  async clear(color?: Color): Promise<void> {
    const target = this.#openTarget();
    const value = checkClearColor(color, target);
    const fill = (): void => this.fill(target, value);
    return this.#queue ? this.#track(this.#queue.then(fill)) : fill();
  }

  async draw(ellipse: Ellipse, style: Style): Promise<void> {
    const target = this.#openTarget();
    const settings = loadSingle(this.#backend.staging.block, ellipse, style, target.format);
    if (this.#queue) return this.drawMany(ellipse, style);
    stageSingle(this.#backend.staging, target, settings);
    const painting = this.#paint(target, settings.blend);
    if (painting) return this.#track(painting);
  }

  async drawMany(ellipses: EllipseColumns, style: StyleColumns): Promise<void> {
    const target = this.#openTarget();
    const batch = checkBatch(this.#backend.staging.block, ellipses, style, target.format);
    if (this.#queue) {
      const copy = copyBatch(batch);
      return this.#track(this.#queue.then(() => this.#drawFrom(0, copy, target, true)));
    }
    const painting = this.#drawFrom(0, batch, target, false);
    if (painting) return this.#track(painting);
  }

  close(): Promise<void> {
    this.#closing ??= Promise.resolve(this.#queue).then(async () => {
      await this.#workers?.pool.stop();
    });
    return this.#closing;
  }

  #openTarget(): Target {
    if (this.#closing) throw new Error("the surface is closed");
    return this.target;
  }

  /** Returns a promise only if there is something to wait for, so that small calls stay cheap. */
  #drawFrom(
    first: number,
    batch: Batch,
    target: Target,
    isCopy: boolean,
  ): Promise<void> | undefined {
    for (let next = first; next < batch.count; ) {
      next = stageBatch(this.#backend.staging, target, batch, next);
      const painting = this.#paint(target, batch.settings.blend);
      if (!painting) continue;
      if (next === batch.count) return painting;
      // The caller is free to change its arrays as soon as the call returns.
      const rest = isCopy ? batch : copyBatch(batch);
      return painting.then(() => this.#drawFrom(next, rest, target, true));
    }
    return undefined;
  }

  #paint(target: Target, blend: BlendCode): Promise<void> | undefined {
    if (this.#workers?.isWorthWaking(target)) return this.#workers.draw(target, blend);
    this.#backend.draw(target, blend);
    return undefined;
  }

  #track(call: Promise<void>): Promise<void> {
    const finish = (): void => {
      if (this.#queue === queue) this.#queue = undefined;
    };
    const queue = call.then(finish, finish);
    this.#queue = queue;
    return call;
  }
}
