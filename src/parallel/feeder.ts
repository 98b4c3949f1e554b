// Copies a batch into the ring, a wave at a time, and cuts each wave into stripes. Only the caller can do this.

import { BLOCK_ROWS, COLUMN_ROWS } from "../../assembly/records/layout";
import type { Batch } from "../input/batch";
import { columnsOf } from "../input/batch";
import { chunksOf } from "../input/chunks";
import { rowsAt } from "../input/column";
import type { Chunk } from "../input/sources/source";
import type { Target } from "../pixels/target";
import type { Board } from "./board";
import type { Job, Ring } from "./job";
import { arraysOf, batchOf, jobOf } from "./job";
import { Workload } from "./work";

export class Feeder {
  readonly job: Job;
  readonly #chunks: Iterator<Chunk>;
  #cuts: number[] | undefined;

  constructor(
    private readonly batch: Batch,
    private readonly target: Target,
    private readonly board: Board,
    private readonly ring: Ring,
    private readonly threads: number,
  ) {
    this.job = jobOf(batch, target);
    this.#chunks = chunksOf(batch, COLUMN_ROWS);
  }

  /** Call when the board has room. Returns whether the batch has more rows. */
  addWave(): boolean {
    const { batch, board, job, ring } = this;
    const wave = board.waves;
    const columns = columnsOf(batch);
    const arrays = arraysOf(job, ring, wave, job.capacity);
    let count = 0;
    let hasMore = true;
    while (hasMore && count + COLUMN_ROWS <= job.capacity) {
      const { done, value: chunk } = this.#chunks.next();
      hasMore = !done;
      if (done) break;
      const rows = rowsAt(batch.rows, chunk);
      for (const [at, column] of columns.entries()) column.load(arrays[at], count, rows);
      count += rows.count;
    }
    if (count > 0) board.addWave(count, this.#cut(batchOf(job, ring, wave, count)));
    return hasMore;
  }

  #cut(wave: Batch): number[] {
    this.#cuts = new Workload(wave, this.target, BLOCK_ROWS).cuts(this.threads, this.#cuts);
    return this.#cuts;
  }
}
