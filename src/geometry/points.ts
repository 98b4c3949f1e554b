import { objectWith, optionsOf } from "../core/check";
import type { Ellipse, PixelRuleOptions } from "../core/types";
import type { CheckedEllipse } from "../input/ellipse";
import { Border } from "./border";
import type { Rule } from "./listable";
import { checkListable, checkRule, isWhole } from "./listable";
import { mirroredPoints } from "./mirrored-points";
import { rasterizeOutline } from "./rasterize";
import { lender } from "./scratch";
import { nearestAfterStart } from "./start-pixel";
import { wholeSpans } from "./whole-spans";

const checkOptions = objectWith("options", ["algorithm"]);
const lendFill = lender();

/** The outline's pixels as x, y pairs: each once, clockwise from the start angle. */
export function points(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array;
export function points(ellipse: Ellipse): Int32Array;
export function points(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array {
  const rule = checkRule(optionsOf(options, checkOptions).algorithm);
  const checked = checkListable(ellipse, rule);
  if (!isWhole(ellipse)) return cutPoints(ellipse, checked, rule);
  return mirroredPoints(checked, rule) ?? wholePoints(checked, rule);
}

function wholePoints(ellipse: CheckedEllipse, rule: Rule): Int32Array {
  const border = new Border(wholeSpans(ellipse, rule, lendFill), false, false);
  const pairs = new Int32Array(2 * border.count);
  if (border.count === 0) return pairs;
  const path = border.circuit();
  const start = nearestAfterStart(path, ellipse);
  if (path.length > pairs.length)
    return pick(path, start, border, new Uint8Array(border.count).fill(1), pairs);
  pairs.set(path.subarray(start));
  pairs.set(path.subarray(0, start), path.length - start);
  return pairs;
}

function cutPoints(given: Ellipse, ellipse: CheckedEllipse, rule: Rule): Int32Array {
  const outline = rasterizeOutline(given, { stroke: 0, algorithm: rule }, null);
  if (outline.length === 0) return outline;
  const border = borderAround(ellipse, rule, outline[0], outline[outline.length - 3]);
  const isWanted = new Uint8Array(border.count);
  let count = 0;
  for (let at = 0; at < outline.length; at += 3)
    for (let x = outline[at + 1]; x <= outline[at + 2]; x++, count++)
      isWanted[border.numberOf(x, outline[at])] = 1;

  const path = border.circuit();
  const isOnArc = (at: number): boolean => isWanted[border.numberOf(path[at], path[at + 1])] === 1;
  const nearest = nearestAfterStart(path, ellipse, isOnArc);
  // The arc may begin a little before its angle. If it has no gap, it starts as a whole outline does.
  const before = (at: number): number => (at || path.length) - 2;
  let start = nearest;
  while (isOnArc(before(start))) {
    start = before(start);
    if (start === nearest) break;
  }
  return pick(path, start, border, isWanted, new Int32Array(2 * count));
}

/** The border of those rows of the whole ellipse, and of the next row each way. */
function borderAround(ellipse: CheckedEllipse, rule: Rule, top: number, bottom: number): Border {
  const { cx, cy, rx, ry, rotation } = ellipse;
  // Near a sharp tip, the next row that has pixels may be far away.
  if (rule === "centers" && Math.min(rx, ry) ** 2 < 2 * Math.max(rx, ry))
    return new Border(wholeSpans(ellipse, rule), false, false);
  const clip = { x: -(2 ** 31), y: top - 2, width: 2 ** 32, height: bottom - top + 5 };
  const fill = rasterizeOutline({ cx, cy, rx, ry, rotation }, { fill: 0, algorithm: rule }, clip);
  return new Border(fill, fill[0] === top - 2, fill[fill.length - 3] === bottom + 2);
}

/** Goes once round a path from `start`, and takes each wanted pixel as it first comes. */
function pick(
  path: Int32Array,
  start: number,
  border: Border,
  isWanted: Uint8Array,
  pairs: Int32Array,
): Int32Array {
  for (let step = 0, end = 0; step < path.length; step += 2) {
    const at = start + step - (start + step < path.length ? 0 : path.length);
    const number = border.numberOf(path[at], path[at + 1]);
    if (!isWanted[number]) continue;
    isWanted[number] = 0;
    pairs[end++] = path[at];
    pairs[end++] = path[at + 1];
  }
  return pairs;
}
