import {
  BLOCK_ROWS,
  type BlendCode,
  COLUMN_ROWS,
  COMMANDS_ADDRESS,
  CONVERTED_PIXELS,
  FormatCode,
} from "../../assembly/records/layout";
import type { Range } from "../core/check";
import type { Backend } from "../encode/backend";
import { stageRows } from "../encode/stage";
import type { Staging } from "../encode/staging";
import type { Batch, TypedValues } from "../input/batch";
import type { PixelFormat } from "../pixels/formats";
import type { Pixels } from "../pixels/store";
import { byteLength, type Frame, isEmpty, type Target } from "../pixels/target";
import type { Arena } from "./arena";
import { type MarkPlan, planMarks } from "./marks";
import { arenaFor } from "./pool";

/** A batch of at most this many ellipses gains nothing from sorting. */
const MAX_UNSORTED = 4;

export function createWasmBackend(frame: Frame, mayGiveUp = false): Backend {
  return new WasmBackend(arenaFor(byteLength(frame), mayGiveUp), frame);
}

/** Pauses whenever the kernel's bins must be painted, and yields whether input is still to be read. */
export type Binning = Generator<boolean, void>;

export class WasmBackend implements Backend {
  readonly name = "wasm";
  readonly pixels: Pixels;
  readonly staging: Staging;
  readonly #arena: Arena;
  readonly #address: number;
  readonly #format: PixelFormat;

  constructor(arena: Arena, frame: Frame) {
    const { width, height, format } = frame;
    this.#address = arena.allocate(byteLength(frame));
    const length = width * height * format.channels;
    this.pixels = new format.PixelArray(arena.memory.buffer, this.#address, length);
    this.staging = arena.staging;
    this.#arena = arena;
    this.#format = format;
  }

  firstOutOfRange(values: TypedValues, range: Range): number {
    return this.#arena.columns.firstOutOfRange(values, range);
  }

  draw(target: Target, blend: BlendCode): void {
    if (this.staging.bytes === 0) return;
    this.#arena.setTarget(this.#address, target, blend);
    do this.#arena.kernel.drawCommands(COMMANDS_ADDRESS, COMMANDS_ADDRESS + this.staging.bytes);
    while (this.staging.advance());
  }

  drawBatch(target: Target, batch: Batch): void {
    if (batch.count > MAX_UNSORTED) {
      for (const _ of this.binBatch(target, batch)) this.#arena.kernel.drawBins();
    } else {
      stageRows(this.staging, target, batch, 0, batch.count);
      this.draw(target, batch.settings.blend);
    }
  }

  readRgba8(bytes: Uint8ClampedArray): void {
    if (this.#format.code !== FormatCode.Rgba16) {
      new this.#format.Store(this.pixels).readRgba8(bytes);
      return;
    }
    const { kernel, memory } = this.#arena;
    for (let at = 0; at < bytes.length; at += 4 * CONVERTED_PIXELS) {
      const length = Math.min(bytes.length - at, 4 * CONVERTED_PIXELS);
      const converted = kernel.toRgba8(this.#address + 2 * at, length / 4);
      bytes.set(new Uint8ClampedArray(memory.buffer, converted, length), at);
    }
  }

  *binStaged(target: Target, blend: BlendCode): Binning {
    if (this.staging.bytes === 0) return;
    this.#startBins(target, blend);
    yield* this.#sortCommands();
    yield false;
  }

  *binBatch(target: Target, batch: Batch): Binning {
    if (isEmpty(target)) return;
    const plan = planMarks(batch, target, this.staging);
    if (plan && plan.margin >= 0) this.#arena.kernel.setTemplate(COMMANDS_ADDRESS);
    this.#startBins(target, batch.settings.blend);
    for (let first = 0; first < batch.count; ) {
      const count = Math.min(plan ? COLUMN_ROWS : BLOCK_ROWS, batch.count - first);
      yield* plan
        ? this.#binMarks(target, batch, first, count, plan)
        : this.#binCommands(target, batch, first, count);
      first += count;
    }
    yield false;
  }

  #startBins(target: Target, blend: BlendCode): void {
    this.#arena.setTarget(this.#address, target, blend);
    this.#arena.kernel.emptyBins();
  }

  *#binMarks(target: Target, batch: Batch, first: number, count: number, plan: MarkPlan): Binning {
    const { kernel, columns } = this.#arena;
    const { parts, style, margin } = plan;
    const { originX: x, originY: y } = target;
    const { roundsAlpha, impliedAlpha } = target.format;
    columns.load(batch, first, count);
    kernel.encodeMarks(count, first === 0, parts, style, margin, roundsAlpha, impliedAlpha, x, y);
    for (let row = kernel.sortMarks(0, count); row < count; row = kernel.sortMarks(row, count)) {
      if (kernel.areBinsFull()) yield* this.#makeRoom();
      else yield* this.#binCommands(target, batch, first + row++, 1);
    }
  }

  #binCommands(target: Target, batch: Batch, first: number, count: number): Binning {
    stageRows(this.staging, target, batch, first, count);
    return this.#sortCommands();
  }

  *#sortCommands(): Binning {
    const { kernel } = this.#arena;
    do {
      const end = COMMANDS_ADDRESS + this.staging.bytes;
      let at = kernel.sortCommands(COMMANDS_ADDRESS, end);
      for (; at < end; at = kernel.sortCommands(at, end)) yield* this.#makeRoom();
    } while (this.staging.advance());
  }

  *#makeRoom(): Binning {
    yield true;
    this.#arena.kernel.emptyBins();
  }
}
