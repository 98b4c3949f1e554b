import { mustBe } from "../core/check";
import type { PixelFormat } from "../pixels/formats";
import { checkColor } from "./color";

/** Returns the colours that commands take for a list of paints. */
export function checkColors(colors: unknown, name: string, format: PixelFormat): Uint32Array {
  const isList = Array.isArray(colors) || colors instanceof Uint32Array;
  if (!isList || colors.length === 0)
    throw new TypeError(mustBe(name, "an array of at least one colour", colors));
  return Uint32Array.from(colors, (color, index) => checkColor(color, name, format, index));
}

/** `count` even samples, from the first stop to the last. */
export function sampleRamp(stops: Uint32Array, count: number, format: PixelFormat): Uint32Array {
  const samples = new Uint32Array(count);
  for (let sample = 0; sample < count; sample++) {
    const place = (sample * (stops.length - 1)) / (count - 1);
    const before = Math.floor(place);
    samples[sample] = format.interpolate(stops[before], stops[Math.ceil(place)], place - before);
  }
  return samples;
}
