// Streams a surface's values through either backend's passes, a chunk at a time.
import {
  CHUNK_VALUES,
  SUMS_ADDRESS,
  TABLE_ADDRESS,
  TABLE_WORDS,
} from "../../assembly/shade/layout";
import type { SurfacePixels } from "../input/surface-pixels";
import type { Bins, Interval } from "./bins";
import type { Shading } from "./options";

/** Each pass reads `count` values of the chunk. NaNs follow them, up to a multiple of four. */
export interface Passes {
  readonly buffer: ArrayBuffer;
  /** NaN and `empty` are never shown. Values of a smaller magnitude than `fadeBelow` are shown, but not counted. */
  setLimits(empty: number, fadeBelow: number): void;
  /** Fills the chunk with the alphas of the rgba32f pixels at SUMS_ADDRESS. */
  takeAlphas(count: number): void;
  /** The least of the counted values times `sign` that is finite, or else Infinity. */
  least(count: number, sign: number): number;
  /** Adds one to the table's entry for each counted value. The other arguments are those of Bins. */
  countBins(count: number, low: number, high: number, shift: number): void;
  /** Replaces each value by its entry in the table, faded. Says whether any of those is not 0. */
  colorBins(count: number, low: number, high: number, shift: number): boolean | number;
  /** Gives each of those pixels that has an alpha the mean colour of its rgba32f pixel. */
  addMeanColors(count: number): void;
}

export class Shader {
  /** An entry for each bin. */
  readonly table: Int32Array;
  readonly #passes: Passes;
  readonly #surface: SurfacePixels;

  constructor(passes: Passes, surface: SurfacePixels, { empty, fadeBelow }: Shading) {
    this.table = new Int32Array(passes.buffer, TABLE_ADDRESS, TABLE_WORDS);
    this.#passes = passes;
    this.#surface = surface;
    passes.setLimits(empty, fadeBelow);
  }

  /** The least and greatest counted value that is finite. */
  range(): Interval {
    let [low, high] = [Infinity, -Infinity];
    this.#eachChunk((count) => {
      low = Math.min(low, this.#passes.least(count, 1));
      high = Math.max(high, -this.#passes.least(count, -1));
    });
    return low > high ? { low: 1, high: 1 } : { low: low + 0, high: high + 0 };
  }

  /** It is valid until the table is written. */
  histogram({ count: bins, lowKey, highKey, shift }: Bins): Int32Array {
    this.table.fill(0);
    this.#eachChunk((count) => this.#passes.countBins(count, lowKey, highKey, shift));
    return this.table.subarray(0, bins);
  }

  /** Gives each pixel its bin's entry. `isBlank` says that `out` holds zeros. */
  color({ count: bins, lowKey, highKey, shift }: Bins, out: Int32Array, isBlank: boolean): void {
    const colors = new Int32Array(this.#passes.buffer);
    this.table.fill(0, bins);
    this.#eachChunk((count, first) => {
      const isSeen = this.#passes.colorBins(count, lowKey, highKey, shift);
      if (isSeen && this.#surface.format === "rgba32f") this.#passes.addMeanColors(count);
      // Pages that are never written cost neither time nor memory.
      if (isSeen || !isBlank) out.set(colors.subarray(0, count), first);
    });
  }

  #eachChunk(visit: (count: number, first: number) => void): void {
    const { width, height, format, pixels } = this.#surface;
    const floats = new Float32Array(this.#passes.buffer);
    for (let first = 0; first < width * height; first += CHUNK_VALUES) {
      const count = Math.min(width * height - first, CHUNK_VALUES);
      if (format === "rgba32f") {
        floats.set(pixels.subarray(4 * first, 4 * (first + count)), SUMS_ADDRESS / 4);
        this.#passes.takeAlphas(count);
      } else floats.set(pixels.subarray(first, first + count));
      floats.fill(NaN, count, CHUNK_VALUES);
      visit(count, first);
    }
  }
}
