import { between, checkNumber } from "../core/check";
import type {
  Color,
  DrawOptions,
  Ellipse,
  EllipseData,
  Format,
  PixelImage,
  Point,
  Style,
  StyleData,
} from "../core/types";
import type { Backend } from "../encode/backend";
import { stageSingle } from "../encode/single";
import { detachBatch } from "../input/batch";
import { checkBatch, type Destination } from "../input/check-batch";
import { type Block, createBlock } from "../input/fields";
import { checkFrame, SURFACE_FIELDS } from "../input/frame";
import { placeSingle, SKIPPED } from "../input/place";
import { reading } from "../input/reentry";
import { checkSettings } from "../input/settings";
import { loadSingle } from "../input/single";
import { snapshot } from "../pixels/raster";
import { type Frame, isEmpty, type Target } from "../pixels/target";
import { chooseBackend } from "../surface/choose-backend";
import { checkClearColor, Framebuffer } from "../surface/framebuffer";
import type { Platform, Pool } from "./pool";
import { QueuedDraws } from "./queued-draws";
import { Threads } from "./threads";
import type { ParallelSurface, ParallelSurfaceOptions } from "./types";
import { mayBeLarge } from "./work";

const THREADS = between(1, 64, true);
const MAX_DEFAULT_THREADS = 8;
const DONE = Promise.resolve();

// Workers are roots for the collector, so those of a surface dropped unclosed would never end.
const abandoned =
  globalThis.FinalizationRegistry && new FinalizationRegistry<Pool>((pool) => void pool.stop());

export async function createOn(
  platform: Platform,
  options: ParallelSurfaceOptions<Format>,
): Promise<ParallelSurface<Format>> {
  const frame = checkFrame(options, [...SURFACE_FIELDS, "threads"]);
  const { threads = Math.min(platform.cores, MAX_DEFAULT_THREADS), backend } = options;
  checkNumber(threads, "threads", THREADS);
  const canShare = threads > 1 && backend !== "js" && platform.canShareMemory;
  // A policy may forbid workers or Wasm. `threads` then reports the one thread that is left.
  const workers = canShare
    ? await Threads.start(platform, frame, threads).catch(() => undefined)
    : undefined;
  const surface = new QueuedSurface(
    frame,
    workers?.backend ?? chooseBackend(frame, backend),
    workers,
  );
  if (workers) abandoned?.register(surface, workers.pool);
  return surface;
}

class QueuedSurface extends Framebuffer implements ParallelSurface<Format> {
  readonly #backend: Backend;
  readonly #workers: Threads | undefined;
  readonly #destination: Destination;
  /** Settles when all calls so far have, and is undefined once they have. */
  #queue: Promise<unknown> | undefined;
  /** The last in the queue, if that is a run of draws that has not begun. */
  #draws: { calls: QueuedDraws; done: Promise<void> } | undefined;
  #spareBlock: Block | undefined;
  #closing: Promise<void> | undefined;

  constructor(frame: Frame, backend: Backend, workers: Threads | undefined) {
    super(frame, backend);
    this.#backend = backend;
    this.#workers = workers;
    this.#destination =
      workers?.intake.destination(() => workers.pool.isWorking && !this.#queue) ?? backend;
  }

  get threads(): number {
    return this.#workers?.pool.isWorking ? this.#workers.pool.size : 1;
  }

  async clear(color?: Color): Promise<void> {
    const target = this.#openTarget();
    const value = checkClearColor(color, target);
    return this.#inTurn(() => this.fill(target, value));
  }

  async copyFrom(image: PixelImage, at?: Point): Promise<void> {
    this.#openTarget();
    const parts = this.overlapWith(image, at, true);
    const source = parts && (this.#queue ? snapshot(parts.image) : parts.image);
    return this.#inTurn(() => parts && source && this.copy(source, parts.own));
  }

  /** The pixels stay readable after `close`. */
  async copyTo(image: PixelImage, at?: Point): Promise<void> {
    const parts = this.overlapWith(image, at, false);
    return this.#inTurn(() => parts && this.copy(parts.own, parts.image));
  }

  /** It is not `async`, as a promise of its own would be much of a small call's time and memory. */
  draw(ellipse: Ellipse, style: Style, options?: DrawOptions): Promise<void> {
    try {
      return this.#draw(ellipse, style, options) ?? DONE;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async drawMany(ellipses: EllipseData, style: StyleData, options?: DrawOptions): Promise<void> {
    const target = this.#openTarget();
    const batch = checkBatch(ellipses, style, options, target, this.#destination);
    const workers = this.#workers;
    if (!workers) return reading(() => this.#backend.drawBatch(target, batch));
    if (this.#queue) {
      // The caller is free to change its arrays as soon as the call returns.
      detachBatch(batch);
      return this.#track(this.#queue.then(() => workers.draw(target, batch)));
    }
    const drawing = workers.draw(target, batch);
    if (drawing) return this.#track(drawing);
  }

  close(): Promise<void> {
    this.#closing ??= Promise.resolve(this.#queue).then(async () => {
      await this.#workers?.pool.stop();
    });
    return this.#closing;
  }

  protected override fill(target: Target, color: number): void {
    if (this.#workers && !isEmpty(target)) {
      super.fill({ ...target, right: target.left + 1, bottom: target.top + 1 }, color);
      this.#workers.backend.spreadPixel(target);
    } else super.fill(target, color);
  }

  #draw(given: Ellipse, style: Style, options?: DrawOptions): Promise<void> | undefined {
    const target = this.#openTarget();
    const ellipse =
      options === undefined ? given : placeSingle(given, style, options, target.format);
    if (ellipse === SKIPPED) return this.#queue?.then(() => {});
    const isLarge = this.#workers && mayBeLarge(ellipse);
    if (!(isLarge || this.#queue)) {
      const { blend } = stageSingle(this.#backend.staging, target, ellipse, style);
      this.#backend.draw(target, blend);
      return undefined;
    }
    // This check also refuses columns, as `draw` must.
    const settings = checkSettings(ellipse, style);
    this.#spareBlock ??= createBlock();
    loadSingle(this.#spareBlock, ellipse, style, target.format, settings);
    if (isLarge) return this.drawMany(ellipse, style);
    this.#draws ??= this.#queueDraws();
    this.#draws.calls.add(this.#spareBlock, target, settings);
    return this.#draws.done;
  }

  #queueDraws(): { calls: QueuedDraws; done: Promise<void> } {
    const calls = new QueuedDraws();
    const done = this.#inTurn(() => {
      if (this.#draws?.calls === calls) this.#draws = undefined;
      calls.drawOn(this.#backend);
    });
    return { calls, done: done as Promise<void> };
  }

  #openTarget(): Target {
    if (this.#closing) throw new Error("the surface is closed");
    return this.target;
  }

  #inTurn(step: () => void): Promise<void> | void {
    return this.#queue ? this.#track(this.#queue.then(step)) : step();
  }

  #track(call: Promise<void>): Promise<void> {
    const finish = (): void => {
      if (this.#queue === queue) this.#queue = undefined;
    };
    const queue = call.then(finish, finish);
    this.#queue = queue;
    this.#draws = undefined;
    return call;
  }
}
