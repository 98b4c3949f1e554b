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
import { residentAddress } from "./resident";

export class WasmScanner implements Scanner {
  readonly #kernel: Kernel;
  /** The two scanned columns, each by ColumnType. */
  readonly #views: (Float32Array | Float64Array)[][];
  readonly #seenRows: Uint32Array;
  readonly #extremes: Float64Array;

  constructor(kernel: Kernel, buffer: ArrayBuffer, area: number) {
    this.#kernel = kernel;
    this.#views = [0, layout.COLUMN_BYTES].map((offset) =>
      [Float32Array, Float64Array].map(
        (View) => new View(buffer, area + layout.SCANNED_OFFSET + offset, COLUMN_ROWS),
      ),
    );
    this.#seenRows = new Uint32Array(buffer, area + layout.SEEN_ROWS_OFFSET, COLUMN_ROWS);
    this.#extremes = new Float64Array(buffer, area + layout.EXTREMES_OFFSET, 2);
  }

  summarize(numbers: Numbers, rows: Chunk): Summary {
    const type = numbers.isNarrow ? ColumnType.Float32 : ColumnType.Float64;
    const values = this.#addressOf(numbers, rows, type, this.#views[0][type]);
    const flags = this.#kernel.summarize(type, values, rows.count);
    return {
      least: this.#extremes[0],
      most: this.#extremes[1],
      hasNonFinite: (flags & HAS_NON_FINITE) !== 0,
      hasFraction: (flags & HAS_FRACTION) !== 0,
    };
  }

  listSeen(cx: Numbers, cy: Numbers, rows: Chunk, bounds: Bounds): Seen {
    const type = cx.isNarrow && cy.isNarrow ? ColumnType.Float32 : ColumnType.Float64;
    const [xs, ys] = [cx, cy].map((numbers, at) =>
      this.#addressOf(numbers, rows, type, this.#views[at][type]),
    );
    const { left, top, right, bottom } = bounds;
    const found = this.#kernel.listSeen(
      type,
      xs,
      ys,
      rows.first,
      rows.count,
      left,
      top,
      right,
      bottom,
    );
    return {
      rows: this.#seenRows.subarray(0, found & ~HAS_NON_FINITE),
      hasNonFinite: (found & HAS_NON_FINITE) !== 0,
    };
  }

  /** Copies the rows into a view, unless the kernel can read them where they are. */
  #addressOf(
    numbers: Numbers,
    rows: Chunk,
    type: ColumnType,
    view: Float32Array | Float64Array,
  ): number {
    const resident = residentAddress(numbers, type, view.buffer as ArrayBuffer);
    if (resident && !rows.picked) return resident + rows.first * view.BYTES_PER_ELEMENT;
    numbers.load(view, 0, rows);
    // What fills the last vector must not pass for a gap.
    view.fill(0, rows.count, rows.count + 3);
    return view.byteOffset;
  }
}
