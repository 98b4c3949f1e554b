import { axisOf, TURN } from "../core/angles";
import { MIN_RADIUS } from "../core/limits";
import type { Ellipse, PixelRuleOptions } from "../core/types";
import { RAY_LEAD } from "../encode/sweep";
import { type CheckedEllipse, checkEllipse } from "../input/single";
import { spans } from "./spans";
import { algorithmOf, unclippedSpans } from "./unclipped";

/** The outline's pixels as x, y pairs: each once, clockwise from the start angle. */
export function points(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array;
export function points(ellipse: Ellipse): Int32Array;
export function points(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array {
  const algorithm = algorithmOf(options);
  const outline = unclippedSpans(ellipse, { stroke: "black", algorithm });
  if (outline.length === 0) return outline;
  const checked = checkEllipse(ellipse);
  const { cx, cy, rx, ry, rotation } = checked;
  const path = borderOf(spans({ cx, cy, rx, ry, rotation }, { algorithm }));
  const { count, indexOf } = indexPixels(outline);
  const indices = Int32Array.from({ length: path.length / 2 }, (_, step) =>
    indexOf(path[2 * step], path[2 * step + 1]),
  );
  const start = startOf(path, indices, angleMeter(checked));

  // The path goes out along a one-pixel tail and back; only the first visit counts.
  const pairs = new Int32Array(2 * count);
  const isListed = new Uint8Array(count);
  for (let taken = 0, at = 0; taken < indices.length; taken++) {
    const step = (start + taken) % indices.length;
    if (indices[step] < 0 || isListed[indices[step]]) continue;
    isListed[indices[step]] = 1;
    pairs[at++] = path[2 * step];
    pairs[at++] = path[2 * step + 1];
  }
  return pairs;
}

/** Walks down the right side of a fill with one span a row, then up its left side. */
function borderOf(fill: Int32Array): number[] {
  const path: number[] = [];
  const rows = fill.length / 3;
  for (const outward of [1, -1]) {
    // Mirroring the left side lets both be walked alike.
    const outer = (row: number): number => outward * fill[3 * row + (outward > 0 ? 2 : 1)];
    const inner = (row: number): number => outward * fill[3 * row + (outward > 0 ? 1 : 2)];
    for (let row = outward > 0 ? 0 : rows - 1; row >= 0 && row < rows; row += outward) {
      const exposedBy = (other: number, atEnd: number): number =>
        // By the "centers" rule, a needle's rows may not touch.
        Math.abs(fill[3 * other] - fill[3 * row]) === 1
          ? Math.max(Math.min(outer(other) + 1, outer(row)), inner(row))
          : atEnd;
      const enter = exposedBy(row - outward, inner(row));
      const leave = exposedBy(row + outward, outer(row));
      for (let x = enter; x < outer(row); x++) path.push(outward * x, fill[3 * row]);
      for (let x = outer(row); x >= leave; x--) path.push(outward * x, fill[3 * row]);
    }
  }
  return path;
}

/** Numbers the pixels of some spans. `indexOf` gives −1 for any other pixel. */
function indexPixels(triples: Int32Array): {
  count: number;
  indexOf(x: number, y: number): number;
} {
  const top = triples[0];
  const firstSpanOfRow = new Int32Array(triples[triples.length - 3] - top + 1);
  const firstIndexOfSpan = new Int32Array(triples.length / 3);
  let count = 0;
  for (let at = 0; at < triples.length; at += 3) {
    if (triples[at] !== triples[at - 3]) firstSpanOfRow[triples[at] - top] = at;
    firstIndexOfSpan[at / 3] = count;
    count += triples[at + 2] - triples[at + 1] + 1;
  }
  const indexOf = (x: number, y: number): number => {
    for (let at = firstSpanOfRow[y - top]; triples[at] === y; at += 3) {
      const first = triples[at + 1];
      if (x >= first && x <= triples[at + 2]) return firstIndexOfSpan[at / 3] + x - first;
    }
    return -1;
  };
  return { count, indexOf };
}

/** Measures a pixel's parametric angle from `startAngle`, the outermost of a ray being first. */
function angleMeter(ellipse: CheckedEllipse): (x: number, y: number) => number {
  const { cx, cy, rx, ry, rotation, startAngle } = ellipse;
  const [cos, sin] = axisOf(rotation);
  return (x, y) => {
    const u = ((x - cx) * cos + (y - cy) * sin) / Math.max(rx, MIN_RADIUS);
    const v = ((y - cy) * cos - (x - cx) * sin) / Math.max(ry, MIN_RADIUS);
    const angle = (Math.atan2(v, u) - (startAngle % TURN) + 2 * TURN + RAY_LEAD) % TURN;
    return angle - 1e-9 * Math.min(Math.hypot(u, v), 2);
  };
}

/** The step nearest after the start angle, or the beginning of the arc that holds it. */
function startOf(
  path: number[],
  indices: Int32Array,
  angleOf: (x: number, y: number) => number,
): number {
  let start = 0;
  let least = Infinity;
  for (let step = 0; step < indices.length; step++) {
    const angle = indices[step] < 0 ? Infinity : angleOf(path[2 * step], path[2 * step + 1]);
    if (angle < least) [start, least] = [step, angle];
  }
  if (!indices.includes(-1)) return start;
  const before = (step: number): number => (step || indices.length) - 1;
  while (indices[before(start)] >= 0) start = before(start);
  return start;
}
