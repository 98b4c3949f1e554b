// The passes over a chunk of a column of numbers that come before drawing. The kernel has them too.
import { COLUMN_ROWS } from "../../assembly/records/layout";
import type { Chunk, Numbers } from "./sources/source";

export interface Summary {
  /** The extremes of the finite values. */
  least: number;
  most: number;
  hasNonFinite: boolean;
  hasFraction: boolean;
}

/** Inclusive. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Seen {
  /** It is valid until the next scan. */
  rows: Uint32Array;
  hasNonFinite: boolean;
}

/** Each pass takes from 1 to COLUMN_ROWS rows. */
export interface Scanner {
  summarize(numbers: Numbers, rows: Chunk): Summary;
  /** Lists the rows whose centres are within the bounds. It may list others that are very near. No rows may be `picked`. */
  listSeen(cx: Numbers, cy: Numbers, rows: Chunk, bounds: Bounds): Seen;
}

let spare: Float64Array | undefined;

/** The first column is at 0, and the second at COLUMN_ROWS. */
function loaded(rows: Chunk, ...columns: Numbers[]): Float64Array {
  spare ??= new Float64Array(2 * COLUMN_ROWS);
  for (const [index, column] of columns.entries()) column.load(spare, index * COLUMN_ROWS, rows);
  return spare;
}

export const plainScanner: Scanner = {
  summarize(numbers, rows) {
    const values = loaded(rows, numbers);
    let least = Infinity;
    let most = -Infinity;
    let hasNonFinite = false;
    let hasFraction = false;
    for (let row = 0; row < rows.count; row++) {
      const value = values[row];
      if (!Number.isFinite(value)) hasNonFinite = true;
      else {
        if (value < least) least = value;
        if (value > most) most = value;
        hasFraction ||= !Number.isInteger(value);
      }
    }
    return { least, most, hasNonFinite, hasFraction };
  },

  listSeen(cx, cy, chunk, { left, top, right, bottom }) {
    const values = loaded(chunk, cx, cy);
    const rows = new Uint32Array(chunk.count);
    let seen = 0;
    let hasNonFinite = false;
    for (let row = 0; row < chunk.count; row++) {
      const x = values[row];
      const y = values[COLUMN_ROWS + row];
      hasNonFinite ||= !(Number.isFinite(x) && Number.isFinite(y));
      if (x >= left && x <= right && y >= top && y <= bottom) rows[seen++] = chunk.first + row;
    }
    return { rows: rows.subarray(0, seen), hasNonFinite };
  },
};
