// Copies a batch into the ring, a wave at a time, and cuts each wave into stripes. Only the caller can do this.

import { BLOCK_ROWS, COLUMN_ROWS } from "../../assembly/records/layout";
import type { Batch } from "../input/batch";
import { columnsOf } from "../input/batch";
import { chunksOf } from "../input/chunks";
import { rowsAt } from "../input/column";
import type { Chunk, NumberArray } from "../input/sources/source";
import type { Target } from "../pixels/target";
import type { WasmBackend } from "../wasm/backend";
import type { Board } from "./board";
import type { Job, Ring } from "./job";
import { arraysOf, batchOf, jobOf, ringColumnsIn } from "./job";
import { paysToSnap, Workload } from "./work";

export class Feeder {
  readonly job: Job;
  readonly #chunks: Iterator<Chunk>;
  readonly #areHeld: boolean[];
  #cuts: number[] | undefined;

  constructor(
    private readonly batch: Batch,
    private readonly target: Target,
    private readonly backend: WasmBackend,
    private readonly board: Board,
    private readonly ring: Ring,
    private readonly threads: number,
  ) {
    this.job = jobOf(batch, target, ring, paysToSnap(batch, target, threads), threads);
    this.#areHeld = ringColumnsIn(this.job.values).map(({ isHeld }) => isHeld);
    // A held column has every row, so the others must too.
    if (this.#areHeld.includes(true)) batch.seen = undefined;
    this.#chunks = chunksOf(batch, COLUMN_ROWS);
  }

  /** Call when the board has room. Returns whether the batch has more rows. */
  addWave(): boolean {
    const { board, job, ring } = this;
    const wave = board.waves;
    const arrays = arraysOf(job, ring, wave, job.capacity);
    let count = 0;
    let hasMore = true;
    while (hasMore && count + COLUMN_ROWS <= job.capacity) {
      const { done, value: chunk } = this.#chunks.next();
      hasMore = !done;
      if (done) break;
      this.#load(chunk, arrays, count);
      count += chunk.count;
    }
    if (count > 0) board.addWave(count, this.#cut(batchOf(job, ring, wave, count)));
    return hasMore;
  }

  #load(chunk: Chunk, arrays: NumberArray[], at: number): void {
    const { batch } = this;
    if (this.job.isSnapped) {
      const [xs, ys] = arrays.map(({ byteOffset }) => byteOffset + 2 * at);
      this.backend.snapCentres(this.target, batch, chunk, xs, ys);
      return;
    }
    const rows = rowsAt(batch.rows, chunk);
    for (const [index, column] of columnsOf(batch).entries())
      if (!this.#areHeld[index]) column.load(arrays[index], at, rows);
  }

  #cut(wave: Batch): number[] {
    const target = { ...this.target, ...this.job.target };
    // Snapping takes all of the caller's time.
    const painters = this.threads - Number(wave.isSnapped);
    this.#cuts = new Workload(wave, target, BLOCK_ROWS).cuts(painters, this.#cuts);
    return this.#cuts;
  }
}
