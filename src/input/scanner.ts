// The passes over a chunk of a typed column that come before drawing. The kernel has them too.

/** Stands for any typed array of numbers. */
export type TypedValues = Float64Array;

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

/** Each pass takes from 1 to COLUMN_ROWS rows, from row `first`. */
export interface Scanner {
  summarize(values: TypedValues, first: number, count: number): Summary;
  /** Lists the rows whose centres are within the bounds. It may list others that are very near. */
  listSeen(cx: TypedValues, cy: TypedValues, first: number, count: number, bounds: Bounds): Seen;
}

export const plainScanner: Scanner = {
  summarize(values, first, count) {
    let least = Infinity;
    let most = -Infinity;
    let hasNonFinite = false;
    let hasFraction = false;
    for (let row = first; row < first + count; row++) {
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

  listSeen(cx, cy, first, count, { left, top, right, bottom }) {
    const rows = new Uint32Array(count);
    let seen = 0;
    let hasNonFinite = false;
    for (let row = first; row < first + count; row++) {
      const x = cx[row];
      const y = cy[row];
      hasNonFinite ||= !(Number.isFinite(x) && Number.isFinite(y));
      if (x >= left && x <= right && y >= top && y <= bottom) rows[seen++] = row;
    }
    return { rows: rows.subarray(0, seen), hasNonFinite };
  },
};
