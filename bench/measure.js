import { Bench } from "tinybench";

/**
 * The median milliseconds of each contender's `draw`. They take turns over several rounds, so that
 * a slow spell of the machine does not fall on one of them.
 */
export async function medians(contenders, { rounds = 5, time = 150 } = {}) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({
      time,
      iterations: 2,
      warmup: round === 0,
      warmupTime: time,
      warmupIterations: 1,
      retainSamples: true,
      throws: true,
    });
    for (const [name, { clear, draw, isAsync = false }] of Object.entries(contenders)) {
      bench.add(name, draw, { beforeEach: clear, async: isAsync });
    }
    await bench.run();
    for (const { name, result } of bench.tasks) samples[name].push(...result.latency.samples);
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]));
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Throws unless every contender draws about the picture of the first. Rasterizers disagree on edge
 * pixels, so this compares the ink of 8 × 8 blocks, by correlation and in total.
 */
export function checkPictures(contenders, { width, height }) {
  const inks = Object.entries(contenders).map(([name, { clear, draw, pixels }]) => {
    clear();
    draw();
    return [name, inkOfBlocks(pixels(), width, height)];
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

function inkOfBlocks(pixels, width, height) {
  const columns = Math.ceil(width / 8);
  const blocks = new Float64Array(columns * Math.ceil(height / 8));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      blocks[(y >> 3) * columns + (x >> 3)] += 255 - pixels[4 * (y * width + x)];
  }
  return blocks;
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function correlation(a, b) {
  const covariance = (u, v) => mean(u.map((value, index) => value * v[index])) - mean(u) * mean(v);
  return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
}
