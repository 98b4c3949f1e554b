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

/** `count` even samples of a list of stops, or of a function from 0 to 1. */
export function checkRamp(
  ramp: unknown,
  name: string,
  count: number,
  format: PixelFormat,
): Uint32Array {
  if (typeof ramp !== "function") return sampleRamp(checkColors(ramp, name, format), count, format);
  return new Uint32Array(count).map((_, step) => {
    const share = step / (count - 1);
    return checkColor(ramp(share), `${name}(${share})`, format);
  });
}

function sampleRamp(stops: Uint32Array, count: number, format: PixelFormat): Uint32Array {
  const samples = new Uint32Array(count);
  for (let sample = 0; sample < count; sample++) {
    const place = (sample * (stops.length - 1)) / (count - 1);
    const before = Math.floor(place);
    samples[sample] = format.interpolate(stops[before], stops[Math.ceil(place)], place - before);
  }
  return samples;
}
