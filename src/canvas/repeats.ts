import type { Arc } from "./arc";
import { CENTRE, type PendingEllipses } from "./pending";

/** Canvas works in 32-bit floats. */
const isSame = (a: number, b: number): boolean => Math.fround(a) === Math.fround(b);

/**
 * Finds the ellipses that a path holds more than once, as plots of rounded data do. Painted again,
 * they would make a smooth edge harder than Canvas does.
 */
export class Repeats {
  /** An open hash table of pending rows, counted from 1. */
  readonly #table: Int32Array;
  readonly #shift: number;

  constructor(count: number) {
    this.#shift = Math.clz32(2 * count);
    this.#table = new Int32Array(2 ** (32 - this.#shift));
  }

  /** Says whether an arc is pending. If it is not, it must be added next. */
  isAmong(pending: PendingEllipses, { x, y, rx, ry, rotation }: Arc): boolean {
    const { imul } = Math;
    const { columns } = pending;
    const table = this.#table;
    const hash = imul(
      imul(imul(x * 64, 0x9e3779b1) ^ (y * 64), 0x85ebca6b) ^ (64 * (rx + 3 * ry + 99 * rotation)),
      0xc2b2ae35,
    );
    // Giving up after a few slots only lets a repeat through.
    for (let tries = 0; tries < 16; tries++) {
      const slot = ((hash >>> this.#shift) + tries) & (table.length - 1);
      const row = table[slot] - 1;
      if (row < 0) {
        table[slot] = pending.count + 1;
        break;
      }
      const isRepeat =
        isSame(columns.cx[row] + CENTRE, x) &&
        isSame(columns.cy[row] + CENTRE, y) &&
        isSame(columns.rx[row], rx) &&
        isSame(columns.ry[row], ry) &&
        isSame(columns.rotation[row], rotation);
      if (isRepeat) return true;
    }
    return false;
  }
}
