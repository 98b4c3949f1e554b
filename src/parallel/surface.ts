import type { Backend } from "../backend";
import { chooseBackend } from "../choose-backend";
import { byteLength, type Frame, type Target } from "../commands/target";
import { checkClearColor, Framebuffer, fillClip } from "../framebuffer";
import { type Batch, checkBatch, copyBatch } from "../input/batch";
import { between, checkNumber } from "../input/check";
import { checkFrame, SURFACE_FIELDS } from "../input/frame";
import { loadSingle } from "../input/single";
import { stageBatch, stageSingle } from "../pipeline";
import type { Color, Ellipse, EllipseColumns, Style, StyleColumns } from "../types";
import type { Platform, Pool } from "./pool";
import { Team } from "./team";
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
  const bytes = byteLength(frame);
  const canShare = threads > 1 && backend !== "js" && platform.canShareMemory;
  // A policy may forbid workers or Wasm. `threads` then reports the one thread that is left.
  const team = canShare
    ? await Team.start(platform, bytes, threads).catch(() => undefined)
    : undefined;
  const surface = new QueuedSurface(frame, team?.backend ?? chooseBackend(bytes, backend), team);
  if (team) abandoned?.register(surface, team.pool);
  return surface;
}

class QueuedSurface extends Framebuffer implements ParallelSurface {
  readonly #backend: Backend;
  readonly #team: Team | undefined;
  /** Settles when all calls so far have, and is undefined once they have. */
  #queue: Promise<unknown> | undefined;
  #closing: Promise<void> | undefined;

  constructor(frame: Frame, backend: Backend, team: Team | undefined) {
    super(frame, backend);
    this.#backend = backend;
    this.#team = team;
  }

  get threads(): number {
    return this.#team?.pool.isWorking ? this.#team.pool.size : 1;
  }

  async clear(color?: Color): Promise<void> {
    const target = this.#openTarget();
    const value = checkClearColor(color, target);
    const fill = (): void => fillClip(this.pixels, target, value);
    return this.#queue ? this.#track(this.#queue.then(fill)) : fill();
  }

  async draw(ellipse: Ellipse, style: Style): Promise<void> {
    const target = this.#openTarget();
    const settings = loadSingle(ellipse, style, target.isGray);
    if (this.#queue) return this.drawMany(ellipse, style);
    stageSingle(this.#backend.staging, target, settings);
    const painting = this.#paint(target, settings.blend);
    if (painting) return this.#track(painting);
  }

  async drawMany(ellipses: EllipseColumns, style: StyleColumns): Promise<void> {
    const target = this.#openTarget();
    const batch = checkBatch(ellipses, style, target.isGray);
    if (this.#queue) {
      const copy = copyBatch(batch);
      return this.#track(this.#queue.then(() => this.#drawFrom(0, copy, target, true)));
    }
    const painting = this.#drawFrom(0, batch, target, false);
    if (painting) return this.#track(painting);
  }

  close(): Promise<void> {
    this.#closing ??= Promise.resolve(this.#queue).then(async () => {
      await this.#team?.pool.stop();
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

  #paint(target: Target, blend: number): Promise<void> | undefined {
    if (this.#team?.isWorthWaking(target)) return this.#team.draw(target, blend);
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
