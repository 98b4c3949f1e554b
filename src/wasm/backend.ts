import {
  BLOCK_ROWS,
  type BlendCode,
  COLUMN_ROWS,
  ColumnIndex,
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
import { pixelBytes } from "../pixels/formats";
import type { Pixels } from "../pixels/store";
import { type Frame, isEmpty, type Target } from "../pixels/target";
import type { Kernel } from "./instance";
import { type MarkPlan, planMarks } from "./marks";
import type { WorkArea } from "./work-area";

/** A batch of at most this many ellipses gains nothing from sorting. */
const MAX_UNSORTED = 4;
/** Among marks, the wrapper encodes rows that are too large one at a time, which is slow if they are many. */
const MAX_LARGE_SHARE = 1 / 16;

export class WasmBackend implements Backend {
  readonly name = "wasm";
  readonly pixels: Pixels;
  readonly staging: Staging;
  readonly scanner: Scanner;
  readonly convert: Convert;
  readonly #area: WorkArea;
  readonly #kernel: Kernel;
  readonly #address: number;

  /** The framebuffer is at an address of the area's memory. */
  constructor(area: WorkArea, address: number, { width, height, format }: Omit<Frame, "origin">) {
    this.pixels = new format.PixelArray(area.buffer, address, width * height * format.channels);
    this.staging = area.staging;
    this.scanner = area.scanner;
    this.convert = area.convert;
    this.#area = area;
    this.#kernel = area.kernel;
    this.#address = address;
  }

  draw(target: Target, blend: BlendCode): void {
    if (this.staging.bytes === 0) return;
    const area = this.#area;
    area.setTarget(this.#address, target, blend);
    do this.#kernel.drawCommands(area.address, area.address + this.staging.bytes);
    while (this.staging.advance());
  }

  drawBatch(target: Target, batch: Batch): void {
    if (batch.count <= MAX_UNSORTED) drawUnsorted(this, target, batch);
    else if (!isEmpty(target)) this.#drawSorted(target, batch);
  }

  /** Gives a clip, which must not be empty, the colour of its first pixel. */
  spreadPixel({ width, format, left, top, right, bottom }: Target): void {
    const bytes = pixelBytes(format);
    const first = this.#address + (top * width + left) * bytes;
    this.#kernel.spreadPixel(first, bytes, (right - left) * bytes, width * bytes, bottom - top);
  }

  /** Writes the pixels of a chunk's centres to two addresses of the memory. `canSnap` must hold for the batch. */
  snapCentres(target: Target, batch: Batch, chunk: Chunk, xs: number, ys: number): void {
    this.#area.columns.load(batch, chunk);
    this.#kernel.snapCentres(ColumnIndex.Cx, chunk.count, target.originX, xs);
    this.#kernel.snapCentres(ColumnIndex.Cy, chunk.count, target.originY, ys);
  }

  #drawSorted(target: Target, batch: Batch): void {
    const kernel = this.#kernel;
    const plan = planMarks(batch, target, this.staging);
    if (plan && plan.margin >= 0) kernel.setTemplate(this.#area.address);
    this.#area.setTarget(this.#address, target, batch.settings.blend);
    kernel.emptyBins();
    let isFirst = true;
    for (const chunk of chunksOf(batch, COLUMN_ROWS)) {
      if (
        plan &&
        this.#encodeMarks(target, batch, chunk, plan, isFirst) <= MAX_LARGE_SHARE * chunk.count
      ) {
        if (plan.style === MarkStyle.Pixels) kernel.drawPixels();
        else this.#sortMarks(target, batch, chunk);
        isFirst = false;
      } else {
        for (let offset = 0; offset < chunk.count; offset += BLOCK_ROWS)
          this.#sortCommands(target, batch, partOf(chunk, offset, BLOCK_ROWS));
      }
    }
    kernel.drawBins();
  }

  /** Returns how many rows are too large for marks. */
  #encodeMarks(
    target: Target,
    batch: Batch,
    chunk: Chunk,
    plan: MarkPlan,
    isFirst: boolean,
  ): number {
    const { parts, style, margin } = plan;
    const { originX: x, originY: y } = target;
    const { roundsAlpha, impliedAlpha } = target.format;
    this.#area.columns.load(batch, chunk);
    return this.#kernel.encodeMarks(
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

  #sortMarks(target: Target, batch: Batch, chunk: Chunk): void {
    const { count } = chunk;
    const kernel = this.#kernel;
    for (let row = kernel.sortMarks(0, count); row < count; row = kernel.sortMarks(row, count)) {
      if (kernel.areBinsFull()) this.#makeRoom();
      else this.#sortCommands(target, batch, partOf(chunk, row++, 1));
    }
  }

  #sortCommands(target: Target, batch: Batch, chunk: Chunk): void {
    const kernel = this.#kernel;
    const first = this.#area.address;
    stageChunk(this.staging, target, batch, chunk);
    do {
      const end = first + this.staging.bytes;
      for (let at = kernel.sortCommands(first, end); at < end; at = kernel.sortCommands(at, end))
        this.#makeRoom();
    } while (this.staging.advance());
  }

  #makeRoom(): void {
    this.#kernel.drawBins();
    this.#kernel.emptyBins();
  }
}
