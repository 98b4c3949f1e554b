import type { Arc } from "./arc";

/**
 * Finds the ellipses that a path holds more than once, as plots of rounded data do. Painted again,
 * they would make a smooth edge harder than Canvas does.
 */
export class Repeats {
  /** An open hash table of x, y, rx, ry and rotation. A free slot has no radius. */
  readonly #table: Float32Array;
  readonly #shift: number;

  constructor(count: number) {
    this.#shift = Math.clz32(2 * count);
    this.#table = new Float32Array(5 * 2 ** (32 - this.#shift));
  }

  /** Notes an arc whose radii are not 0, and says whether it was noted before. */
  hasSeen({ x, y, rx, ry, rotation }: Arc): boolean {
    const { fround, imul } = Math;
    const table = this.#table;
    const hash = imul(
      imul(imul(x * 64, 0x9e3779b1) ^ (y * 64), 0x85ebca6b) ^ (64 * (rx + 3 * ry + 99 * rotation)),
      0xc2b2ae35,
    );
    // Giving up after a few slots only lets a repeat through.
    for (let tries = 0, at = 5 * (hash >>> this.#shift); tries < 16; tries++) {
      if (table[at + 2] === 0) {
        table[at] = x;
        table[at + 1] = y;
        table[at + 2] = rx;
        table[at + 3] = ry;
        table[at + 4] = rotation;
        break;
      }
      const isSame =
        table[at] === fround(x) &&
        table[at + 1] === fround(y) &&
        table[at + 2] === fround(rx) &&
        table[at + 3] === fround(ry) &&
        table[at + 4] === fround(rotation);
      if (isSame) return true;
      at = (at + 5) % table.length;
    }
    return false;
  }
}
