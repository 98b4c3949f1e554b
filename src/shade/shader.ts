// Streams a surface's values through either backend's passes, a chunk at a time.
import {
  CHUNK_VALUES,
  SPLITS_ADDRESS,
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
  /** The arguments are those of Bins. If they are split, SPLITS_ADDRESS has how. */
  setBins(low: number, high: number, shift: number, isSplit: boolean): void;
  /** Divides the values by those at SUMS_ADDRESS. Where that is 0, the value becomes NaN. */
  divide(count: number): void;
  /** Fills the chunk with the alphas of the rgba32f pixels at SUMS_ADDRESS. */
  takeAlphas(count: number): void;
  /** The least of the counted values times `sign` that is finite, or else Infinity. */
  least(count: number, sign: number): number;
  /** Adds one to the table's entry for each counted value. Returns the bits that are set in any of them. */
  countBins(count: number): number;
  /** Replaces each value by its entry in the table, faded. Says whether any of those is not 0. */
  colorBins(count: number): boolean | number;
  /** Gives each of those pixels that has an alpha the mean colour of its rgba32f pixel. */
  addMeanColors(count: number): void;
}

export class Shader {
  /** An entry for each bin. */
  readonly table: Int32Array;
  readonly #passes: Passes;
  readonly #surface: SurfacePixels;
  readonly #divisor: SurfacePixels | undefined;

  constructor(passes: Passes, surface: SurfacePixels, { empty, fadeBelow, divisor }: Shading) {
    this.#divisor = divisor;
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

  /** Splits the bins that are too crowded to rank, and counts the values in each. The counts are valid until the table is written. */
  histogram(bins: Bins): Int32Array {
    // Values with no bits below a bin's, such as counts, cannot differ within one.
    const mayDiffer = (this.#count(bins) & ((1 << bins.shift) - 1)) !== 0;
    if (mayDiffer && bins.split(this.table)) this.#count(bins);
    return this.table.subarray(0, bins.count);
  }

  /** Gives `take` each chunk's pixels, which are its bins' entries, and whether any is not 0. */
  color(bins: Bins, take: (pixels: Int32Array, first: number, isSeen: boolean) => void): void {
    const colors = new Int32Array(this.#passes.buffer);
    this.#setBins(bins);
    this.table.fill(0, bins.count);
    this.#eachChunk((count, first) => {
      const isSeen = Boolean(this.#passes.colorBins(count));
      if (isSeen && this.#surface.format === "rgba32f") this.#passes.addMeanColors(count);
      take(colors.subarray(0, count), first, isSeen);
    });
  }

  #setBins({ lowKey, highKey, shift, splits }: Bins): void {
    this.#passes.setBins(lowKey, highKey, shift, splits !== undefined);
    if (splits) new Uint32Array(this.#passes.buffer, SPLITS_ADDRESS).set(splits);
  }

  #count(bins: Bins): number {
    let bits = 0;
    this.#setBins(bins);
    this.table.fill(0);
    this.#eachChunk((count) => {
      bits |= this.#passes.countBins(count);
    });
    return bits;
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
      if (this.#divisor) {
        floats.set(this.#divisor.pixels.subarray(first, first + count), SUMS_ADDRESS / 4);
        this.#passes.divide(count);
      }
      floats.fill(NaN, count, CHUNK_VALUES);
      visit(count, first);
    }
  }
}
