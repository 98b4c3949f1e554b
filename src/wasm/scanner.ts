import * as layout from "../../assembly/records/layout";
import {
  COLUMN_ROWS,
  ColumnType,
  HAS_FRACTION,
  HAS_NON_FINITE,
} from "../../assembly/records/layout";
import type { Bounds, Scanner, Seen, Summary } from "../input/scanner";
import type { Chunk, Numbers } from "../input/sources/source";
import type { Kernel } from "./instance";

export class WasmScanner implements Scanner {
  readonly #kernel: Kernel;
  /** The two scanned columns, each by ColumnType. */
  readonly #views: (Float32Array | Float64Array)[][];
  readonly #seenRows: Uint32Array;
  readonly #extremes: Float64Array;

  constructor(kernel: Kernel, buffer: ArrayBuffer) {
    this.#kernel = kernel;
    this.#views = [0, layout.COLUMN_BYTES].map((offset) =>
      [Float32Array, Float64Array].map(
        (View) => new View(buffer, layout.SCANNED_ADDRESS + offset, COLUMN_ROWS),
      ),
    );
    this.#seenRows = new Uint32Array(buffer, layout.SEEN_ROWS_ADDRESS, COLUMN_ROWS);
    this.#extremes = new Float64Array(buffer, layout.EXTREMES_ADDRESS, 2);
  }

  summarize(numbers: Numbers, rows: Chunk): Summary {
    const type = numbers.isNarrow ? ColumnType.Float32 : ColumnType.Float64;
    numbers.load(this.#views[0][type], 0, rows);
    const flags = this.#kernel.summarize(type, rows.count);
    return {
      least: this.#extremes[0],
      most: this.#extremes[1],
      hasNonFinite: (flags & HAS_NON_FINITE) !== 0,
      hasFraction: (flags & HAS_FRACTION) !== 0,
    };
  }

  listSeen(cx: Numbers, cy: Numbers, rows: Chunk, bounds: Bounds): Seen {
    const type = cx.isNarrow && cy.isNarrow ? ColumnType.Float32 : ColumnType.Float64;
    cx.load(this.#views[0][type], 0, rows);
    cy.load(this.#views[1][type], 0, rows);
    const { left, top, right, bottom } = bounds;
    const found = this.#kernel.listSeen(type, rows.first, rows.count, left, top, right, bottom);
    return {
      rows: this.#seenRows.subarray(0, found & ~HAS_NON_FINITE),
      hasNonFinite: (found & HAS_NON_FINITE) !== 0,
    };
  }
}
