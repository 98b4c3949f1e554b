import { HIDDEN_BIN, SHADER_BYTES, TABLE_ADDRESS } from "../../assembly/shade/layout";
import { keyOf } from "./bins";
import type { Passes } from "./shader";

export function referencePasses(): Passes {
  const buffer = new ArrayBuffer(SHADER_BYTES);
  const values = new Float32Array(buffer);
  const colors = new Int32Array(buffer);
  const table = new Int32Array(buffer, TABLE_ADDRESS);
  return {
    buffer,
    least(count, sign) {
      let least = Infinity;
      for (let at = 0; at < count; at++) {
        const value = sign * values[at];
        if (value < least && value !== 0 && value > -Infinity) least = value;
      }
      return least;
    },
    countBins(count, low, high, shift) {
      for (let at = 0; at < count; at++) table[binOf(values[at], low, high, shift)]++;
    },
    colorBins(count, low, high, shift) {
      let seen = 0;
      for (let at = 0; at < count; at++) {
        colors[at] = table[binOf(values[at], low, high, shift)];
        seen |= colors[at];
      }
      return seen !== 0;
    },
  };
}

function binOf(value: number, low: number, high: number, shift: number): number {
  if (!value) return HIDDEN_BIN;
  const key = keyOf(value);
  if (key >= high) return ((high - low) >>> shift) + 2;
  return key < low ? 0 : ((key - low) >>> shift) + 1;
}
