import { mustBe } from "../core/check";
import type { Color } from "../core/types";
import { checkColor } from "../input/color";
import { FORMATS } from "../pixels/formats";

/** Eleven even samples of viridis, by Nathaniel Smith, Stéfan van der Walt and Eric Firing (CC0). */
export const VIRIDIS: readonly Color[] = [
  0x440154ff, 0x482475ff, 0x414487ff, 0x355f8dff, 0x2a788eff, 0x21918cff, 0x22a884ff, 0x44bf70ff,
  0x7ad151ff, 0xbddf26ff, 0xfde725ff,
];

export const RAMP_STEPS = 1020;

/** RAMP_STEPS + 1 rgba8 pixels. Colours are weighted by their alphas, as in a CSS gradient. */
export function rampOf(colors: readonly Color[]): Int32Array {
  if (!Array.isArray(colors) || colors.length === 0)
    throw new TypeError(mustBe("colors", "an array of at least one colour", colors));
  const stops = Array.from(colors, (color, index) =>
    checkColor(color, "colors", FORMATS.rgba8, index),
  );
  const bytes = new Uint8ClampedArray(4 * (RAMP_STEPS + 1));
  for (let step = 0; step <= RAMP_STEPS; step++) {
    const place = (step * (stops.length - 1)) / RAMP_STEPS;
    const [from, to] = [stops[Math.floor(place)], stops[Math.ceil(place)]];
    const fromAlpha = (from & 255) * (1 - (place % 1));
    const toAlpha = (to & 255) * (place % 1);
    for (let channel = 0, shift = 24; channel < 3; channel++, shift -= 8) {
      const sum = ((from >>> shift) & 255) * fromAlpha + ((to >>> shift) & 255) * toAlpha;
      bytes[4 * step + channel] = sum / (fromAlpha + toAlpha || 1);
    }
    bytes[4 * step + 3] = fromAlpha + toAlpha;
  }
  return new Int32Array(bytes.buffer);
}
