import {
  EXTRA_BINS,
  HIDDEN_BIN,
  SHADER_BYTES,
  SPLITS_ADDRESS,
  SUMS_ADDRESS,
  TABLE_ADDRESS,
} from "../../assembly/shade/layout";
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
  const splits = new Int32Array(buffer, SPLITS_ADDRESS);
  let bins = { low: 0, high: 0, shift: 0, isSplit: false };
  const limits = { empty: 0, fadeBelow: 0 };
  const isCounted = (value: number): boolean =>
    value !== limits.empty && abs(value) >= limits.fadeBelow;
  function binOf(value: number): number {
    const { low, high, shift, isSplit } = bins;
    // Adding 0 turns −0 into 0.
    const key = keyOf(value + 0);
    let bin = key < low ? 0 : ((key - low) >>> shift) + 1;
    if (key >= high) bin = ((high - low) >>> shift) + 2;
    if (!isSplit) return bin;
    const parts = (splits[bin] & (EXTRA_BINS - 1)) + 1;
    return (
      Math.floor((splits[bin] >>> 0) / EXTRA_BINS) +
      ((((key - low) & ((1 << shift) - 1)) * parts) >>> shift)
    );
  }

  return {
    buffer,
    setBins(low, high, shift, isSplit) {
      bins = { low, high, shift, isSplit };
    },

    divide(count) {
      for (let at = 0; at < count; at++) values[at] = sums[at] === 0 ? NaN : values[at] / sums[at];
    },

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
    countBins(count) {
      let bits = 0;
      for (let at = 0; at < count; at++) {
        if (!isCounted(values[at])) continue;
        table[binOf(values[at])]++;
        bits |= colors[at];
      }
      return bits;
    },

    colorBins(count) {
      let seen = 0;
      for (let at = 0; at < count; at++) {
        const value = values[at];
        const isShown = value !== limits.empty && !Number.isNaN(value);
        const color = table[isShown ? binOf(value) : HIDDEN_BIN];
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
