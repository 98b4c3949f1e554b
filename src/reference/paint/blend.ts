// The arithmetic of painting. An rgba8 pixel is a 32-bit word with red in its low byte.
import { ADD, COPY } from "../../../assembly/layout";
import { nearestInt32 } from "../floats";

const { fround } = Math;
const EVEN_BYTES = 0x00ff00ff;
const PER_255 = fround(1 / 255);

/** round(n / 255) for a product of two bytes. */
export function divideBy255(n: number): number {
  return (n + 128 + ((n + 128) >> 8)) >> 8;
}

/** Moves a gray level towards the source, or adds to it. The framebuffer clamps the sum. */
export function blendLevel(level: number, source: number, strength: number, blend: number): number {
  return blend === ADD
    ? level + divideBy255(source * strength)
    : divideBy255(source * strength + level * (255 - strength));
}

/** `over` on an opaque pixel, two channels at a time. */
export function mix(pixel: number, source: number, strength: number): number {
  const rest = 255 - strength;
  const even =
    (Math.imul(source & EVEN_BYTES, strength) + Math.imul(pixel & EVEN_BYTES, rest) + 0x800080) | 0;
  const green = ((source >> 8) & 255) * strength + ((pixel >> 8) & 255) * rest;
  const redBlue = ((even + ((even >>> 8) & EVEN_BYTES)) >>> 8) & EVEN_BYTES;
  return redBlue | (divideBy255(green) << 8) | 0xff000000;
}

/**
 * Any blend on a pixel of any alpha, as a weighted mean of colour and pixel.
 * Each step is rounded to a 32-bit float, as in the kernel.
 */
export function weigh(pixel: number, source: number, strength: number, blend: number): number {
  const sourceWeight = strength * (blend === COPY ? source >>> 24 : 255);
  const pixelWeight = (pixel >>> 24) * (blend === ADD ? 255 : 255 - strength);
  const total = Math.min(sourceWeight + pixelWeight, 255 * 255);
  if (total === 0) return strength === 0 ? pixel : source;

  const perTotal = fround(1 / total);
  let mean = nearestInt32(total * PER_255) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum = ((source >> shift) & 255) * sourceWeight + ((pixel >> shift) & 255) * pixelWeight;
    mean |= Math.min(nearestInt32(fround(sum) * perTotal), 255) << shift;
  }
  return mean;
}
