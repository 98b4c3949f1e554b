import type { Color } from "../core/types";
import { checkColors, sampleRamp } from "../input/ramp";
import { FORMATS } from "../pixels/formats";
import { pixelOf } from "../pixels/stores/rgba8";

/** Eleven even samples of viridis, by Nathaniel Smith, Stéfan van der Walt and Eric Firing (CC0). */
export const VIRIDIS: readonly Color[] = [
  0x440154ff, 0x482475ff, 0x414487ff, 0x355f8dff, 0x2a788eff, 0x21918cff, 0x22a884ff, 0x44bf70ff,
  0x7ad151ff, 0xbddf26ff, 0xfde725ff,
];

export const RAMP_STEPS = 1020;

/** RAMP_STEPS + 1 rgba8 pixels. */
export function rampOf(colors: readonly Color[]): Int32Array {
  const samples = sampleRamp(
    checkColors(colors, "colors", FORMATS.rgba8),
    RAMP_STEPS + 1,
    FORMATS.rgba8,
  );
  return Int32Array.from(samples, (color) => pixelOf(color, color & 255));
}
