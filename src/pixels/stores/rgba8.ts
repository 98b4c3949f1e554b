// A pixel is a 32-bit word with red in its low byte, and straight alpha.
// Steps in floating point are rounded to 32 bits, as in the kernel.

import { nearestInt32 } from "../floats";
import type { PixelStore, Pixels } from "../store";
import { divideBy255, mixLevel } from "./bytes";

const { fround, imul, max, min } = Math;
const EVEN_BYTES = 0x00ff00ff;
/** Below this, a loop is faster than a call to the engine's fill. */
const MIN_NATIVE_FILL = 32;

export class Rgba8 implements PixelStore {
  private readonly words: Int32Array;
  private source = 0;
  private sourceAlpha = 0;

  constructor(bytes: Pixels) {
    this.words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  }

  setPaint(color: number, alpha: number, sourceAlpha: number): void {
    this.source = pixelOf(color, alpha);
    this.sourceAlpha = sourceAlpha | 0;
  }

  fill(start: number, end: number): void {
    const { words, source } = this;
    if (end - start >= MIN_NATIVE_FILL) words.fill(source, start, end);
    else for (let at = start; at < end; at++) words[at] = source;
  }

  mix(start: number, end: number, coverage: number): void {
    const { words, source } = this;
    const weight = divideBy255(this.sourceAlpha * coverage);
    for (let at = start; at < end; at++) words[at] = mixPixel(words[at], source, weight);
  }

  add(start: number, end: number, coverage: number): void {
    const { words, source } = this;
    const weight = divideBy255(this.sourceAlpha * coverage);
    for (let at = start; at < end; at++) words[at] = lighten(words[at], source, weight);
  }

  max(start: number, end: number, coverage: number): void {
    const { words, source } = this;
    const weight = divideBy255(this.sourceAlpha * coverage);
    for (let at = start; at < end; at++) words[at] = maxPixel(words[at], source, weight);
  }
}

/** The pixel of the colour 0xRRGGBBxx, with an alpha. */
export function pixelOf(color: number, alpha: number): number {
  return (color >>> 24) | ((color >> 8) & 0xff00) | ((color & 0xff00) << 8) | (alpha << 24);
}

function mixPixel(pixel: number, source: number, weight: number): number {
  if ((pixel & source) >>> 24 === 255) return mixColors(pixel, source, weight) | 0xff000000;
  // With straight alpha, alpha moves by the weight, and colour by the source's share of the result.
  // A source alpha of 0 counts as a tiny one, so that `copy` still stores its colour in whole pixels.
  const fromSource = weight * max(source >>> 24, 1 / 1024);
  const fromPixel = (pixel >>> 24) * (255 - weight);
  const share = nearestInt32((fromSource * 255) / max(fround(fromSource + fromPixel), 1 / 1024));
  return mixColors(pixel, source, share) | (mixLevel(pixel >>> 24, source >>> 24, weight) << 24);
}

/** round((source·weight + pixel·(255 − weight)) / 255) for the three colours, red and blue at once. */
function mixColors(pixel: number, source: number, weight: number): number {
  const rest = 255 - weight;
  const even = (imul(source & EVEN_BYTES, weight) + imul(pixel & EVEN_BYTES, rest) + 0x800080) | 0;
  const green = divideBy255(((source >> 8) & 255) * weight + ((pixel >> 8) & 255) * rest);
  return (((even + ((even >>> 8) & EVEN_BYTES)) >>> 8) & EVEN_BYTES) | (green << 8);
}

/** Canvas's `lighter`: premultiplied colours add, and so do alphas. */
function lighten(pixel: number, source: number, weight: number): number {
  if (weight === 0) return pixel;
  const alpha = min(weight + (pixel >>> 24), 255);
  const perAlpha = fround(1 / alpha);
  let sum = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const light = ((source >> shift) & 255) * weight + ((pixel >> shift) & 255) * (pixel >>> 24);
    sum |= min(nearestInt32(light * perAlpha), 255) << shift;
  }
  return sum;
}

/** Compares premultiplied bytes. A pixel that gains nothing keeps its own. */
function maxPixel(pixel: number, source: number, weight: number): number {
  const alpha = max(weight, pixel >>> 24);
  let hasGained = alpha > pixel >>> 24;
  let straight = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const before = divideBy255(((pixel >> shift) & 255) * (pixel >>> 24));
    const light = divideBy255(((source >> shift) & 255) * weight);
    hasGained ||= light > before;
    straight |= nearestInt32(max(before, light) * fround(255 / alpha)) << shift;
  }
  return hasGained ? straight : pixel;
}
