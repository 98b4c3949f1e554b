// Streams a surface's values through either backend's passes, a chunk at a time.
import { CHUNK_VALUES, TABLE_ADDRESS, TABLE_WORDS } from "../../assembly/shade/layout";
import type { Pixels } from "../pixels/store";
import type { Bins, Interval } from "./bins";

/** Each pass reads `count` values of the chunk, and zeros may follow them up to a multiple of four. */
export interface Passes {
  readonly buffer: ArrayBuffer;
  /** The least of the values times `sign` that is finite and not zero, or else Infinity. */
  least(count: number, sign: number): number;
  /** Adds one to the table's entry for each value. The other arguments are those of Bins. */
  countBins(count: number, low: number, high: number, shift: number): void;
  /** Replaces each value by its entry in the table. Says whether any of those is not 0. */
  colorBins(count: number, low: number, high: number, shift: number): boolean | number;
}

export class Shader {
  /** An entry for each bin. */
  readonly table: Int32Array;
  readonly #passes: Passes;
  readonly #values: Pixels;

  constructor(passes: Passes, values: Pixels) {
    this.table = new Int32Array(passes.buffer, TABLE_ADDRESS, TABLE_WORDS);
    this.#passes = passes;
    this.#values = values;
  }

  /** The least and greatest value that is finite and not zero. */
  range(): Interval {
    let [low, high] = [Infinity, -Infinity];
    this.#eachChunk((count) => {
      low = Math.min(low, this.#passes.least(count, 1));
      high = Math.max(high, -this.#passes.least(count, -1));
    });
    return low > high ? { low: 1, high: 1 } : { low, high };
  }

  /** It is valid until the table is written. */
  histogram({ count: bins, lowKey, highKey, shift }: Bins): Int32Array {
    this.table.fill(0);
    this.#eachChunk((count) => this.#passes.countBins(count, lowKey, highKey, shift));
    return this.table.subarray(0, bins);
  }

  /** Gives each pixel its bin's entry. `out` must hold zeros. */
  color({ count: bins, lowKey, highKey, shift }: Bins, out: Int32Array): void {
    const colors = new Int32Array(this.#passes.buffer);
    this.table.fill(0, bins);
    this.#eachChunk((count, first) => {
      // Pages that are never written cost neither time nor memory.
      if (this.#passes.colorBins(count, lowKey, highKey, shift))
        out.set(colors.subarray(0, count), first);
    });
  }

  #eachChunk(visit: (count: number, first: number) => void): void {
    const chunk = new Float32Array(this.#passes.buffer, 0, CHUNK_VALUES);
    for (let first = 0; first < this.#values.length; first += CHUNK_VALUES) {
      const values = this.#values.subarray(first, first + CHUNK_VALUES);
      chunk.set(values);
      chunk.fill(0, values.length);
      visit(values.length, first);
    }
  }
}
