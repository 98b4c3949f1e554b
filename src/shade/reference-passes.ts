import { HIDDEN_BIN, SHADER_BYTES, SUMS_ADDRESS, TABLE_ADDRESS } from "../../assembly/shade/layout";
import { nearestInt32 } from "../pixels/floats";
import { keyOf } from "./bins";
import type { Passes } from "./shader";

const { abs, fround, min } = Math;

export function referencePasses(): Passes {
  const buffer = new ArrayBuffer(SHADER_BYTES);
  const values = new Float32Array(buffer);
  const colors = new Int32Array(buffer);
  const sums = new Float32Array(buffer, SUMS_ADDRESS);
  const table = new Int32Array(buffer, TABLE_ADDRESS);
  const limits = { empty: 0, fadeBelow: 0 };
  const isCounted = (value: number): boolean =>
    value !== limits.empty && abs(value) >= limits.fadeBelow;
  return {
    buffer,
    setLimits: (empty, fadeBelow) => Object.assign(limits, { empty, fadeBelow }),
    takeAlphas(count) {
      for (let at = 0; at < count; at++) values[at] = sums[4 * at + 3];
    },
    least(count, sign) {
      let least = Infinity;
      for (let at = 0; at < count; at++) {
        const value = sign * values[at];
        if (value < least && value > -Infinity && isCounted(values[at])) least = value;
      }
      return least;
    },
    countBins(count, low, high, shift) {
      for (let at = 0; at < count; at++)
        if (isCounted(values[at])) table[binOf(values[at], low, high, shift)]++;
    },
    colorBins(count, low, high, shift) {
      let seen = 0;
      for (let at = 0; at < count; at++) {
        const value = values[at];
        const isShown = value !== limits.empty && !Number.isNaN(value);
        const color = table[isShown ? binOf(value, low, high, shift) : HIDDEN_BIN];
        const share = abs(value) < limits.fadeBelow ? fround(abs(value) / limits.fadeBelow) : 1;
        colors[at] = (color & 0xffffff) | (nearestInt32((color >>> 24) * share) << 24);
        seen |= colors[at];
      }
      return seen !== 0;
    },
    addMeanColors(count) {
      for (let at = 0; at < count; at++) {
        for (let channel = 0; colors[at] !== 0 && channel < 3; channel++) {
          const level = fround(sums[4 * at + channel] * fround(255 / sums[4 * at + 3]));
          colors[at] |= nearestInt32(level > 0 ? min(level, 255) : 0) << (8 * channel);
        }
      }
    },
  };
}

function binOf(value: number, low: number, high: number, shift: number): number {
  // Adding 0 turns −0 into 0.
  const key = keyOf(value + 0);
  if (key >= high) return ((high - low) >>> shift) + 2;
  return key < low ? 0 : ((key - low) >>> shift) + 1;
}
