// The benchmark's scenes. They are seeded, and their centres are uniform over the frame.
import type { Format, Style, StyleColumns } from "midpoint-ellipse";
import { seeded } from "../test/support/random";

export interface Size {
  width: number;
  height: number;
}

export interface Centres {
  cx: Float32Array;
  cy: Float32Array;
}

export interface Recipe {
  count: number;
  /** The least and the greatest. */
  radii: [number, number];
  /** Circles, whose radius runs over `radii` with the cube of a uniform number. */
  areCircles?: boolean;
  /** `ry` is this, or else it is drawn from `radii` as `rx` is. */
  ry?: number;
  /** In place of that, `ry` is from this share of `rx` to all of it. */
  leastAspect?: number;
  /** Or it is this share of `rx`. */
  aspect?: number;
  /** 0xRRGGBB for all. Without it, each ellipse has its own. */
  color?: number;
  alpha?: number;
  /** The colour is a stroke's, and there is no fill. */
  strokeWidth?: number;
  /** The fill gets an opaque stroke of this width. */
  ringWidth?: number;
  isSmooth?: boolean;
  isFractional?: boolean;
  isRotated?: boolean;
  /** Each is an arc, with a sweep between these. If they are equal, all start at angle 1. */
  sweeps?: [number, number];
  options?: Pick<
    Style,
    "algorithm" | "arcStroke" | "blend" | "strokeAlign" | "strokeCap" | "strokeDash"
  >;
  isOneByOne?: boolean;
  background?: "white" | "black" | "transparent";
  format?: Format;
  seed?: number;
  frame?: Size;
  /** In place of the uniform ones. */
  centres?: Centres;
}

export interface Scene extends Recipe {
  alpha: number;
  background: NonNullable<Recipe["background"]>;
  frame: Size;
  ellipses: Centres & {
    rx: Float32Array | number;
    ry?: Float32Array | number;
    rotation?: Float32Array;
    startAngle?: Float32Array | number;
    endAngle?: Float32Array | number;
  };
  colors: Uint32Array | number;
  style: StyleColumns;
}

export interface Shape {
  cx: number;
  cy: number;
  rx: number;
  ry: number;
  rotation: number;
  startAngle: number;
  endAngle: number;
  color: number;
  rgba: [number, number, number, number];
}

export const FRAME: Size = { width: 1920, height: 1080 };
export const RING_COLOR = 0x1d3557ff;

const MARKERS: Recipe = { count: 100_000, radii: [2, 8] };
const ROTATED: Recipe = {
  count: 10_000,
  radii: [8, 64],
  strokeWidth: 2,
  isSmooth: true,
  isRotated: true,
};
const BLOBS: Recipe = { count: 1000, radii: [32, 256] };
const CELLS: Recipe = {
  count: 20_000,
  radii: [3, 10],
  leastAspect: 0.3,
  color: 0x4682b4,
  alpha: 128,
  isSmooth: true,
  isFractional: true,
  isRotated: true,
};
const CELL_OUTLINES: Recipe = { ...CELLS, alpha: 255, strokeWidth: 1 };
const CIRCULAR_ARCS: Partial<Recipe> = { leastAspect: 1, isRotated: false, sweeps: [1, 5] };

const circles = (count: number, least: number, most = least): Recipe => ({
  count,
  radii: [least, most],
  areCircles: true,
  color: 0x4682b4,
  alpha: 128,
  isSmooth: true,
  isFractional: true,
});
const DEEP = { format: "rgba16", background: "transparent" } as const;

export const RECIPES: Record<string, Recipe> = {
  scatter: circles(100_000, 3),
  "scatter-clear": { ...circles(100_000, 3), background: "transparent" },
  "scatter-deep": { ...circles(100_000, 3), ...DEEP },
  ringed: { ...circles(100_000, 4), ...DEEP, ringWidth: 1 },
  dots: circles(1_000_000, 1),
  bubbles: { ...circles(20_000, 2, 30), ...DEEP, ringWidth: 1 },
  markers: MARKERS,
  "markers-alpha": { ...MARKERS, alpha: 128 },
  outlines: { count: 10_000, radii: [8, 128], strokeWidth: 1 },
  blobs: BLOBS,
  "blobs-alpha": { ...BLOBS, alpha: 128 },
  "markers-smooth": { ...MARKERS, alpha: 128, isSmooth: true, isFractional: true },
  rotated: ROTATED,
  arcs: { ...ROTATED, sweeps: [4, 4] },
  dashes: { ...ROTATED, count: 3000, options: { strokeDash: [6, 4] } },
  "one-by-one": { ...MARKERS, isOneByOne: true },
  sparse: { ...BLOBS, count: 30 },
  upright: { ...CELLS, isRotated: false },
  cells: CELLS,
  streaks: { ...CELLS, ry: 1, background: "black", options: { blend: "add" } },
  "cell-outlines": CELL_OUTLINES,
  glyphs: { ...CELLS, ringWidth: 1 },
  inside: { ...CELL_OUTLINES, options: { strokeAlign: "inside" } },
  pies: { ...CELLS, ...CIRCULAR_ARCS },
  "small-arcs": { ...CELL_OUTLINES, sweeps: [1, 5] },
  gauges: { ...CELL_OUTLINES, ...CIRCULAR_ARCS, strokeWidth: 2, options: { strokeCap: "round" } },
  "small-dashes": { ...CELL_OUTLINES, options: { strokeDash: [3, 2] } },
  "cells-hard": { ...CELLS, isSmooth: false },
  labels: { ...CELLS, alpha: 255, isSmooth: false, options: { algorithm: "centers" } },
  "wide-hard": { ...CELL_OUTLINES, strokeWidth: 2, isSmooth: false },
  "rings-hard": { ...circles(20_000, 4), ringWidth: 2, isSmooth: false },
};
export const SCENE_NAMES = [...Object.keys(RECIPES), "zip-codes"];

export function orAll(names: string[]): string[] {
  return names.length > 0 ? names : SCENE_NAMES;
}

export function makeScene(recipe: Recipe): Scene {
  const { count, radii, alpha = 255, seed = 1, frame = FRAME, centres, strokeWidth } = recipe;
  const random = seeded(seed);
  const pick = recipe.isFractional ? random.between : random.integer;
  const column = (make: () => number): Float32Array => Float32Array.from({ length: count }, make);
  const [least, most] = radii;
  const circleRadii = (): Float32Array | number =>
    least === most ? least : column(() => least + (most - least) * random() ** 3);
  function axes(): Pick<Scene["ellipses"], "rx" | "ry"> {
    const { areCircles, leastAspect, aspect, ry } = recipe;
    if (areCircles) return { rx: circleRadii() };
    const rx = column(() => pick(...radii));
    if (ry !== undefined) return { rx, ry };
    if (aspect !== undefined) return { rx, ry: rx.map((radius) => radius * aspect) };
    if (leastAspect === undefined) return { rx, ry: column(() => pick(...radii)) };
    if (leastAspect === 1) return { rx };
    return { rx, ry: rx.map((radius) => radius * random.between(leastAspect, 1)) };
  }
  function angles([shortest, longest]: [number, number]): object {
    if (shortest === longest) return { startAngle: 1, endAngle: 1 + longest };
    const startAngle = column(() => random.between(0, 2 * Math.PI));
    const endAngle = startAngle.map((start) => start + random.between(shortest, longest));
    return { startAngle, endAngle };
  }
  const ellipses = {
    cx: centres?.cx ?? column(() => pick(0, frame.width - 1)),
    cy: centres?.cy ?? column(() => pick(0, frame.height - 1)),
    ...axes(),
    ...(recipe.isRotated && { rotation: column(() => random.between(0, 2 * Math.PI)) }),
    ...(recipe.sweeps && angles(recipe.sweeps)),
  };
  const colors =
    recipe.color === undefined
      ? Uint32Array.from({ length: count }, () => random.integer(0, 0xffffff) * 256 + alpha)
      : recipe.color * 256 + alpha;
  const style = {
    ...(strokeWidth ? { stroke: colors, strokeWidth } : { fill: colors }),
    ...(recipe.ringWidth && { stroke: RING_COLOR, strokeWidth: recipe.ringWidth }),
    ...recipe.options,
    ...(recipe.isSmooth && { antialias: true }),
  };
  return { background: "white", ...recipe, alpha, frame, ellipses, colors, style };
}

export function sceneNamed(name: string, zipCodes: () => Centres): Scene {
  if (name in RECIPES) return makeScene(RECIPES[name]);
  if (name !== "zip-codes") throw new Error(`no scene "${name}"; try ${SCENE_NAMES.join(", ")}`);
  const { cx, cy } = zipCodes();
  const centres = { cx: cx.map(Math.round), cy: cy.map(Math.round) };
  return makeScene({ count: cx.length, radii: [2, 2], alpha: 64, centres });
}

export function channelsOf(color: number): Shape["rgba"] {
  return [color >>> 24, (color >>> 16) & 255, (color >>> 8) & 255, color & 255];
}

/** An object for each ellipse, for contenders that draw one at a time. */
export function shapesOf({ ellipses, colors, count }: Scene): Shape[] {
  const { cx, cy, rx, ry = rx, rotation = 0, startAngle = 0, endAngle = 2 * Math.PI } = ellipses;
  return Array.from({ length: count }, (_, index) => {
    const at = (column: ArrayLike<number> | number): number =>
      typeof column === "number" ? column : column[index];
    const color = at(colors);
    const rgba = channelsOf(color);
    return {
      cx: at(cx),
      cy: at(cy),
      rx: at(rx),
      ry: at(ry),
      rotation: at(rotation),
      startAngle: at(startAngle),
      endAngle: at(endAngle),
      color,
      rgba,
    };
  });
}
