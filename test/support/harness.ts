import fc from "fast-check";
import { createSurface } from "midpoint-ellipse";
import { seeded } from "./random";

export const BACKENDS = ["wasm", "js"];

/** Runs a property on `runs` seeded cases, times THOROUGH. A failure reports the seed of its case. */
export function forRandom(runs, property) {
  const seeds = fc.noShrink(fc.noBias(fc.integer()));
  const check = fc.property(seeds, (seed) => void property(seeded(seed)));
  fc.assert(check, {
    seed: 1,
    includeErrorInReport: true,
    numRuns: runs * Number(process.env.THOROUGH ?? 1),
  });
}

/** Draws on a gray8 window of the plane with both backends, which must agree. Returns the levels. */
export function levelsOf({ x, y, width, height }, ellipse, style) {
  const [wasm, js] = BACKENDS.map((backend) => {
    const surface = createSurface({ width, height, format: "gray8", backend, origin: { x, y } });
    surface.draw(ellipse, style);
    return surface.pixels;
  });
  assertSame(wasm, js, { ellipse, style, x, y, width, height });
  return wasm;
}

// With `add`, a level of 1 counts how often a pixel was painted.
export const FILL = { fill: 1, blend: "add" };
export const STROKE = { stroke: 1, blend: "add" };

/** The levels that a rule for single pixels gives in a window. */
export function levelsBy(rule, { x, y, width, height }) {
  const levels = new Uint8ClampedArray(width * height);
  for (let row = 0, at = 0; row < height; row++)
    for (let column = 0; column < width; column++) levels[at++] = +rule(x + column, y + row);
  return levels;
}

/** "." for an untouched pixel, "#" for one painted once, else how often. */
export function picture(levels, width) {
  const marks = Array.from(levels, (level) => [".", "#"][level] ?? level);
  return Array.from({ length: levels.length / width }, (_, y) =>
    marks.slice(y * width, (y + 1) * width).join(""),
  );
}

/** Floats are left out, so that a NaN never passes. */
const areSameBytes = (...arrays) =>
  [Uint8ClampedArray, Uint16Array].some((Type) => arrays.every((array) => array instanceof Type)) &&
  Buffer.compare(
    ...arrays.map((array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)),
  ) === 0;

/** Much faster than toEqual on large arrays. */
export function assertSame(actual, expected, about = "") {
  if (actual.length !== expected.length)
    throw new Error(`${actual.length} ≠ ${expected.length} long`);
  if (areSameBytes(actual, expected)) return;
  for (let index = 0; index < actual.length; index++) {
    if (actual[index] !== expected[index]) {
      const context = JSON.stringify(about);
      throw new Error(`[${index}] is ${actual[index]}, not ${expected[index]}: ${context}`);
    }
  }
}

/** A window around the whole of an ellipse. */
export function around({ cx, cy, rx, ry = rx, rotation }, margin = 2) {
  const reachX = Math.ceil((rotation ? Math.max(rx, ry) : rx) + margin);
  const reachY = Math.ceil((rotation ? Math.max(rx, ry) : ry) + margin);
  const [x, y] = [Math.round(cx) - reachX, Math.round(cy) - reachY];
  return { x, y, width: 2 * reachX + 1, height: 2 * reachY + 1 };
}

export function windowAt({ x, y }, side = 24) {
  return { x: Math.round(x - side / 2), y: Math.round(y - side / 2), width: side, height: side };
}

export function sum(levels) {
  let total = 0;
  for (let index = 0; index < levels.length; index++) total += levels[index];
  return total;
}
