import { Bench } from "tinybench";
import type { Size } from "./scenes";

export interface Timed {
  /** Outside the clock. */
  clear(): unknown;
  draw(): unknown;
  isAsync?: boolean;
}

export interface Contender extends Timed {
  /** As 8-bit RGBA. */
  pixels(): ArrayLike<number>;
  isPremultiplied?: boolean;
}

export type Times = Record<string, number>;

/** A contender that takes longer than this is timed only once. */
const SLOW_MS = 2000;

/**
 * The median milliseconds of each contender's `draw`. They take turns over several rounds, so that
 * a slow spell of the machine does not fall on one of them.
 */
export async function medians(
  contenders: Record<string, Timed>,
  { rounds = 3, time = 200 } = {},
): Promise<Times> {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, [] as number[]]));
  for (let round = 0; round <= rounds; round++) {
    const bench = new Bench({
      time,
      iterations: 1,
      warmup: false,
      retainSamples: true,
      throws: true,
    });
    for (const [name, { clear, draw, isAsync = false }] of Object.entries(contenders)) {
      if (samples[name][0] > SLOW_MS) continue;
      bench.add(name, draw, { beforeEach: clear as () => void, async: isAsync });
    }
    await bench.run();
    // The first round warms up, except for those that are timed only once.
    for (const { name, result } of bench.tasks) {
      const times = ("latency" in result && result.latency.samples) || [];
      if (round > 0 || (times[0] ?? 0) > SLOW_MS) samples[name].push(...times);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]));
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The fastest of several ways to draw a scene, if there is any. */
export function fastestOf(ways: Contender[]): Contender | undefined {
  if (ways.length < 2) return ways[0];
  const ms = ways.map(({ clear, draw }) => {
    clear();
    const start = performance.now();
    draw();
    return performance.now() - start;
  });
  return ways[ms.indexOf(Math.min(...ms))];
}

/**
 * Throws unless every contender draws about the picture of the first. Rasterizers disagree on edge
 * pixels, so this compares the ink of 8 × 8 blocks, by correlation and in total.
 */
export function checkPictures(contenders: Record<string, Contender>, size: Size): void {
  const inks = Object.entries(contenders).map(([name, contender]) => {
    contender.clear();
    contender.draw();
    return [name, inkOfBlocks(contender, size)] as const;
  });
  const expected = inks[0][1];
  for (const [name, ink] of inks) {
    const likeness = correlation(ink, expected);
    const weight = mean(ink) / mean(expected);
    if (!(likeness > 0.8 && weight > 0.5 && weight < 2)) {
      throw new Error(`${name} drew another picture: correlation ${likeness}, ink ${weight}`);
    }
  }
}

/** Ink is how much red the picture takes from a white page. */
function inkOfBlocks(contender: Contender, { width, height }: Size): Float64Array {
  const pixels = contender.pixels();
  const columns = Math.ceil(width / 8);
  const blocks = new Float64Array(columns * Math.ceil(height / 8));
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = 4 * y * width; x < width; x++, at += 4) {
      const red = contender.isPremultiplied ? pixels[at] : (pixels[at] * pixels[at + 3]) / 255;
      blocks[(y >> 3) * columns + (x >> 3)] += pixels[at + 3] - red;
    }
  }
  return blocks;
}

const mean = (values: Float64Array): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

function correlation(a: Float64Array, b: Float64Array): number {
  const covariance = (u: Float64Array, v: Float64Array): number =>
    mean(u.map((value, index) => value * v[index])) - mean(u) * mean(v);
  return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
}
