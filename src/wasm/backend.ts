import {
  BLOCK_ROWS,
  type BlendCode,
  COLUMN_ROWS,
  COMMANDS_ADDRESS,
  MarkStyle,
} from "../../assembly/records/layout";
import type { Backend } from "../encode/backend";
import { drawUnsorted, stageChunk } from "../encode/stage";
import type { Staging } from "../encode/staging";
import type { Batch } from "../input/batch";
import { chunksOf, partOf } from "../input/chunks";
import type { Scanner } from "../input/scanner";
import type { Chunk } from "../input/sources/source";
import type { Convert } from "../pixels/convert";
import type { Pixels } from "../pixels/store";
import { type Frame, isEmpty, type Target } from "../pixels/target";
import type { Arena } from "./arena";
import { type MarkPlan, planMarks } from "./marks";

/** A batch of at most this many ellipses gains nothing from sorting. */
const MAX_UNSORTED = 4;
/** Among marks, the wrapper encodes rows that are too large one at a time, which is slow if they are many. */
const MAX_LARGE_SHARE = 1 / 16;

/** Pauses whenever the kernel's bins must be painted, and yields whether input is still to be read. */
export type Binning = Generator<boolean, void>;

export class WasmBackend implements Backend {
  readonly name = "wasm";
  readonly pixels: Pixels;
  readonly staging: Staging;
  readonly scanner: Scanner;
  readonly convert: Convert;
  readonly #arena: Arena;
  readonly #address: number;

  /** The framebuffer is at an address of the arena. */
  constructor(arena: Arena, address: number, { width, height, format }: Frame) {
    this.pixels = new format.PixelArray(
      arena.memory.buffer,
      address,
      width * height * format.channels,
    );
    this.staging = arena.staging;
    this.scanner = arena.scanner;
    this.convert = arena.convert;
    this.#arena = arena;
    this.#address = address;
  }

  draw(target: Target, blend: BlendCode): void {
    if (this.staging.bytes === 0) return;
    this.#arena.setTarget(this.#address, target, blend);
    do this.#arena.kernel.drawCommands(COMMANDS_ADDRESS, COMMANDS_ADDRESS + this.staging.bytes);
    while (this.staging.advance());
  }

  drawBatch(target: Target, batch: Batch): void {
    if (batch.count > MAX_UNSORTED)
      for (const _ of this.binBatch(target, batch)) this.#arena.kernel.drawBins();
    else drawUnsorted(this, target, batch);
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
    let isFirst = true;
    for (const chunk of chunksOf(batch, COLUMN_ROWS)) {
      if (
        plan &&
        this.#encodeMarks(target, batch, chunk, plan, isFirst) <= MAX_LARGE_SHARE * chunk.count
      ) {
        if (plan.style === MarkStyle.Pixels) this.#arena.kernel.drawPixels(false);
        else yield* this.#binMarks(target, batch, chunk);
        isFirst = false;
      } else {
        for (let offset = 0; offset < chunk.count; offset += BLOCK_ROWS)
          yield* this.#binCommands(target, batch, partOf(chunk, offset, BLOCK_ROWS));
      }
    }
    if (plan?.style === MarkStyle.Pixels) this.#arena.kernel.drawPixels(true);
    else yield false;
  }

  #startBins(target: Target, blend: BlendCode): void {
    this.#arena.setTarget(this.#address, target, blend);
    this.#arena.kernel.emptyBins();
  }

  /** Returns how many rows are too large for marks. */
  #encodeMarks(
    target: Target,
    batch: Batch,
    chunk: Chunk,
    plan: MarkPlan,
    isFirst: boolean,
  ): number {
    const { kernel, columns } = this.#arena;
    const { parts, style, margin } = plan;
    const { originX: x, originY: y } = target;
    const { roundsAlpha, impliedAlpha } = target.format;
    columns.load(batch, chunk);
    return kernel.encodeMarks(
      chunk.count,
      isFirst,
      parts,
      style,
      margin,
      roundsAlpha,
      impliedAlpha,
      x,
      y,
    );
  }

  *#binMarks(target: Target, batch: Batch, chunk: Chunk): Binning {
    const { count } = chunk;
    const { kernel } = this.#arena;
    for (let row = kernel.sortMarks(0, count); row < count; row = kernel.sortMarks(row, count)) {
      if (kernel.areBinsFull()) yield* this.#makeRoom();
      else yield* this.#binCommands(target, batch, partOf(chunk, row++, 1));
    }
  }

  #binCommands(target: Target, batch: Batch, chunk: Chunk): Binning {
    stageChunk(this.staging, target, batch, chunk);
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
