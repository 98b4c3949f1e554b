// Looks for the worst pixel of smooth strokes: at random, and then by climbing from the worst so far.
import { createSurface, type Ellipse, type Style } from "midpoint-ellipse";
import { strokeCoverage } from "../oracles/stroke-area";
import type { Random } from "./random";

export interface Stroke {
  ellipse: Ellipse & { ry: number };
  style: Style & { strokeWidth: number };
}
export interface Found extends Stroke {
  /** In levels of 255. */
  error: number;
}

const arcOf = (random: Random): Partial<Ellipse> => {
  const startAngle = random.between(-7, 7);
  return { startAngle, endAngle: startAngle + random.between(0.05, 6.25) };
};
const capOf = (random: Random): Style => ({ strokeCap: random.pick(["butt", "round", "square"]) });
const alignOf = (random: Random): Style => ({
  strokeAlign: random.pick(["center", "center", "inside", "outside"]),
});
const closing = (random: Random): Style => ({
  arcStroke: "closed",
  arcFill: random.pick(["pie", "chord"]),
});
const dashing = (random: Random): Style => ({
  strokeDash: [random.pick([0, random.scale(0.1, 9), random.scale(0.1, 9)]), random.scale(0.15, 9)],
  strokeDashOffset: random.between(0, 5),
  ...capOf(random),
});

/** What each kind of stroke adds to an ellipse and to a style. */
export const KINDS: Record<string, (random: Random) => [Partial<Ellipse>, Style]> = {
  rings: (random) => [{}, alignOf(random)],
  "gentle rings": (random) => {
    const strokeWidth = random.between(0.1, 4);
    const bend = (strokeWidth / 2 + 0.71) * random.between(2.6, 4.8);
    const rx = random.scale(bend, 30);
    return [{ rx, ry: Math.sqrt(rx * bend) }, { strokeWidth }];
  },
  "rings that almost fold": (random) => {
    const rx = random.scale(1, 35);
    const strokeWidth = random.scale(0.1, rx / 2);
    const ry = Math.min(Math.sqrt(((rx * strokeWidth) / 2) * random.scale(1, 3)), 0.99 * rx);
    return [
      { rx, ry },
      { strokeWidth, ...alignOf(random) },
    ];
  },
  arcs: (random) => [arcOf(random), { ...capOf(random), ...alignOf(random) }],
  dashes: (random) => [
    random.pick([{}, arcOf(random)]),
    { ...dashing(random), ...alignOf(random) },
  ],
  "slight folds": (random) => {
    const [rx, strokeWidth] = [random.scale(2, 14), random.scale(0.5, 4)];
    const ry = Math.sqrt((rx * strokeWidth) / random.between(2, 4));
    const strokeDash = [random.pick([0, random.scale(0.1, 6)]), strokeWidth * random.scale(0.3, 2)];
    const [part, style] = random.pick([
      [arcOf(random), {}],
      [{}, { strokeDash }],
      [arcOf(random), { strokeDash }],
    ]);
    return [
      { rx, ry, ...part },
      { ...style, strokeWidth, strokeCap: random.pick(["butt", "butt", "round"]) },
    ];
  },
  "closed arcs": (random) => [arcOf(random), { ...closing(random), ...alignOf(random) }],
  "dashed closed arcs": (random) => [
    arcOf(random),
    { ...closing(random), ...dashing(random), ...alignOf(random) },
  ],
  "gentle thin dashes": (random) => {
    const rx = random.scale(6, 60);
    const ry = Math.min(Math.sqrt(rx * random.between(5.8, 8)), rx);
    const strokeDash = [random.scale(0.1, 9), random.scale(1.5, 9)];
    return [
      { rx, ry, ...random.pick([{}, arcOf(random), arcOf(random)]) },
      { strokeDash, strokeDashOffset: random(), strokeWidth: random.scale(0.1, 1.5) },
    ];
  },
  ribbons: (random) => {
    const [strokeWidth, rx] = [random.scale(0.1, 4), random.between(32, 50)];
    const reach = strokeWidth / 2;
    const ry = Math.min(Math.sqrt(rx * (5 + reach * (6 + 6 * reach)) * random.between(1, 1.2)), rx);
    const style = random.pick([capOf(random), closing(random), closing(random)]);
    return [
      { rx, ry, ...arcOf(random) },
      { ...style, strokeWidth },
    ];
  },
  quadrants: (random) => [
    { ...arcOf(random), quadrants: ["top-left", "bottom-right"] },
    { ...capOf(random), ...random.pick([{}, closing(random)]) },
  ],
};

export function measure({ ellipse, style }: Stroke): Found {
  const reach = Math.ceil(Math.max(ellipse.rx, ellipse.ry) + 1.2 * style.strokeWidth + 1);
  const origin = { x: Math.round(ellipse.cx) - reach, y: Math.round(ellipse.cy) - reach };
  const size = { width: 2 * reach + 1, height: 2 * reach + 1 };
  const surface = createSurface({ ...size, origin, format: "gray8" });
  surface.draw(ellipse, { ...style, stroke: 255, blend: "add", antialias: true });
  const truth = strokeCoverage(ellipse, style, { ...origin, ...size });
  const error = truth.reduce(
    (worst, level, at) => Math.max(worst, Math.abs(level - surface.pixels[at])),
    0,
  );
  return { ellipse, style, error };
}

export function randomStroke(random: Random, kind: string): Stroke {
  const [part, style] = KINDS[kind](random);
  const rx = random.scale(0.5, 14);
  const ry = random.pick([rx, random.scale(0.1, 14), rx * random.between(0.3, 1)]);
  const rotation = random.pick([0, random.between(0, 7), random.between(0, 7)]);
  return {
    ellipse: { cx: random(), cy: random(), rx, ry, rotation, ...part },
    style: { strokeWidth: random.scale(0.1, 8), ...style },
  };
}

/** A circle stays one, and a 0 stays 0. */
function nudged(random: Random, { ellipse, style }: Stroke): Stroke {
  const size = random.scale(0.003, 0.3);
  const shift = (value: number): number =>
    value + (random() < 0.5 ? size * random.between(-1, 1) : 0);
  const scale = (value: number, most: number): number => Math.min(value * shift(1), most);
  const { cx, cy, rotation, startAngle, endAngle } = ellipse;
  const rx = scale(ellipse.rx, 60);
  const start = shift(startAngle ?? 0);
  return {
    ellipse: {
      ...ellipse,
      cx: shift(cx),
      cy: shift(cy),
      rx,
      ry: ellipse.ry === ellipse.rx ? rx : scale(ellipse.ry, 60),
      rotation: rotation && shift(rotation),
      ...(endAngle && {
        startAngle: start,
        endAngle: start + scale(endAngle - (startAngle ?? 0), 6.28),
      }),
    },
    style: {
      ...style,
      strokeWidth: scale(style.strokeWidth, 8),
      strokeDash: style.strokeDash?.map((length) => length && Math.max(scale(length, 20), 0.13)),
      strokeDashOffset: scale(style.strokeDashOffset ?? 0, 9),
    },
  };
}

export function climb(random: Random, from: Stroke, steps: number): Found {
  let worst = measure(from);
  for (let step = 0; step < steps; step++) {
    const next = measure(nudged(random, worst));
    if (next.error >= worst.error) worst = next;
  }
  return worst;
}

/** Tries `count` random strokes, and then climbs from the worst one in fifty. */
export function findWorst(random: Random, kind: string, count: number): Found {
  const byError = (a: Found, b: Found): number => b.error - a.error;
  const tried = Array.from({ length: count }, () => measure(randomStroke(random, kind))).sort(
    byError,
  );
  const starts = tried.slice(0, Math.ceil(count / 50));
  return starts.map((start) => climb(random, start, 50)).sort(byError)[0];
}
