// The arithmetic of painting. An rgba8 pixel is a 32-bit word with red in its low byte.
// Steps in floating point are rounded to 32 bits, as in the kernel.
import { ADD } from "../../../assembly/layout";
import { nearestInt32 } from "../floats";

const { fround, imul, max, min } = Math;
const EVEN_BYTES = 0x00ff00ff;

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

export function blendPixel(pixel: number, source: number, strength: number, blend: number): number {
  if (blend === ADD) return lighten(pixel, source, strength);
  if ((pixel & source) >>> 24 === 255) return mix(pixel, source, strength) | 0xff000000;
  // With straight alpha, alpha moves by the strength, and colour by the source's share of the result.
  // A copied colour with no alpha still has a trace of weight, and replaces what it wholly covers.
  const sourceWeight = strength * max(source >>> 24, 1 / 1024);
  const pixelWeight = (pixel >>> 24) * (255 - strength);
  const share = nearestInt32(
    (sourceWeight * 255) / max(fround(sourceWeight + pixelWeight), 1 / 1024),
  );
  return (
    mix(pixel, source, share) | (blendLevel(pixel >>> 24, source >>> 24, strength, blend) << 24)
  );
}

/** round((source·weight + pixel·(255 − weight)) / 255) for the three colours, red and blue at once. */
function mix(pixel: number, source: number, weight: number): number {
  const rest = 255 - weight;
  const even = (imul(source & EVEN_BYTES, weight) + imul(pixel & EVEN_BYTES, rest) + 0x800080) | 0;
  const green = divideBy255(((source >> 8) & 255) * weight + ((pixel >> 8) & 255) * rest);
  return (((even + ((even >>> 8) & EVEN_BYTES)) >>> 8) & EVEN_BYTES) | (green << 8);
}

/** Canvas's `lighter`: premultiplied colours add, and so do alphas. */
function lighten(pixel: number, source: number, strength: number): number {
  if (strength === 0) return pixel;
  const alpha = min(strength + (pixel >>> 24), 255);
  const perAlpha = fround(1 / alpha);
  let sum = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const light = ((source >> shift) & 255) * strength + ((pixel >> shift) & 255) * (pixel >>> 24);
    sum |= min(nearestInt32(light * perAlpha), 255) << shift;
  }
  return sum;
}
