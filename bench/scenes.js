// The benchmark's scenes: seeded, with centres uniform over the frame and a colour per ellipse.
import { seeded } from "../test/support/random.js";

export const FRAME = { width: 1920, height: 1080 };

const MARKERS = { count: 100_000, radii: [2, 8] };
const BLOBS = { count: 1000, radii: [32, 256] };

export const RECIPES = {
  markers: MARKERS,
  "markers-alpha": { ...MARKERS, alpha: 128 },
  outlines: { count: 10_000, radii: [8, 128], strokeWidth: 1 },
  blobs: BLOBS,
  "blobs-alpha": { ...BLOBS, alpha: 128 },
  "markers-smooth": { ...MARKERS, alpha: 128, isSmooth: true, isFractional: true },
  rotated: { count: 10_000, radii: [8, 64], strokeWidth: 2, isSmooth: true, isRotated: true },
  "one-by-one": { ...MARKERS, isOneByOne: true },
  sparse: { ...BLOBS, count: 30 },
};

/** `centres` replaces the uniform ones. */
export function makeScene(recipe) {
  const { count, radii, alpha = 255, seed = 1, frame = FRAME, centres } = recipe;
  const random = seeded(seed);
  const pick = recipe.isFractional ? random.between : random.integer;
  const column = (make) => Float32Array.from({ length: count }, make);
  const ellipses = {
    cx: centres?.cx ?? column(() => pick(0, frame.width - 1)),
    cy: centres?.cy ?? column(() => pick(0, frame.height - 1)),
    rx: column(() => pick(...radii)),
    ry: column(() => pick(...radii)),
    ...(recipe.isRotated && { rotation: column(() => random.between(0, 2 * Math.PI)) }),
  };
  const colors = Uint32Array.from(
    { length: count },
    () => random.integer(0, 0xffffff) * 256 + alpha,
  );
  const style = {
    ...(recipe.strokeWidth
      ? { stroke: colors, strokeWidth: recipe.strokeWidth }
      : { fill: colors }),
    ...(recipe.isSmooth && { antialias: true }),
  };
  return { ...recipe, alpha, frame, ellipses, colors, style };
}

export function zipCodeScene(centres) {
  const rounded = { cx: centres.cx.map(Math.round), cy: centres.cy.map(Math.round) };
  return makeScene({ count: centres.cx.length, radii: [2, 2], alpha: 64, centres: rounded });
}

/** An object for each ellipse, for contenders that draw one at a time. */
export function shapesOf({ ellipses, colors }) {
  return Array.from(colors, (color, index) => ({
    cx: ellipses.cx[index],
    cy: ellipses.cy[index],
    rx: ellipses.rx[index],
    ry: ellipses.ry[index],
    rotation: ellipses.rotation?.[index] ?? 0,
    color,
    rgba: [color >>> 24, (color >>> 16) & 255, (color >>> 8) & 255, color & 255],
  }));
}
