import { axisOf, TURN } from "../core/angles";
import { MIN_RADIUS } from "../core/limits";
import type { Ellipse, PixelRuleOptions } from "../core/types";
import { RAY_LEAD } from "../encode/sweep";
import type { CheckedEllipse } from "../input/single";
import { Border } from "./border";
import { algorithmOf, checkListable, rasterize } from "./rasterize";
import { isWhole, wholeSpans } from "./whole-spans";

/** The outline's pixels as x, y pairs: each once, clockwise from the start angle. */
export function points(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array;
export function points(ellipse: Ellipse): Int32Array;
export function points(ellipse: Ellipse, options?: PixelRuleOptions): Int32Array {
  const algorithm = algorithmOf(options);
  const checked = checkListable(ellipse);
  const border = new Border(wholeSpans(checked, algorithm === "centers"));
  const isWanted = new Uint8Array(border.count);
  let count = 0;
  if (isWhole(ellipse)) count = isWanted.fill(1).length;
  else
    rasterize(ellipse, { stroke: 255, algorithm }, (y, first, last) => {
      const number = border.numberOf(first, y);
      for (let x = 0; x <= last - first; x++) isWanted[number + x] = 1;
      count += last - first + 1;
    });

  const start = firstStep(border, isWanted, checked);
  const pairs = new Int32Array(2 * count);
  let at = 0;
  let skipped = 0;
  const list = (x: number, y: number, number: number): void => {
    if (skipped++ < start.step || !isWanted[number]) return;
    isWanted[number] = 0;
    pairs[at++] = x;
    pairs[at++] = y;
  };
  border.walk(start.leg, border.legs, list);
  border.walk(0, Math.min(start.leg + 1, border.legs), list);
  return pairs;
}

/** A place on the border's walk: a number of steps from the start of a leg. */
interface Step {
  leg: number;
  step: number;
}

/** The step that is nearest after the start angle, or that begins its arc. */
function firstStep(border: Border, isWanted: Uint8Array, ellipse: CheckedEllipse): Step {
  const search = new StartSearch(ellipse);
  const here = { leg: 0, step: -1 };
  const nearest = { leg: 0, step: 0 };
  let isAfterGap = false;
  let arcStart: Step | undefined;
  let startOfNearest: Step | undefined;
  border.walk(0, border.legs, (x, y, number, leg) => {
    here.step = leg === here.leg ? here.step + 1 : 0;
    here.leg = leg;
    if (isWanted[number] && isAfterGap) arcStart = { ...here };
    isAfterGap = !isWanted[number];
    if (isAfterGap || !search.isNearest(x, y)) return;
    nearest.leg = leg;
    nearest.step = here.step;
    startOfNearest = arcStart;
  });
  // An arc that has the walk's first step may have begun before the walk's end.
  return startOfNearest ?? (isAfterGap ? { leg: 0, step: 0 } : (arcStart ?? nearest));
}

/** Looks for the least parametric angle from `startAngle`. The outermost pixel of a ray comes first. */
class StartSearch {
  readonly #axis: [number, number];
  readonly #start: [number, number];
  #leastAngle = Infinity;
  #leastRough = Infinity;

  constructor(private readonly ellipse: CheckedEllipse) {
    const start = ellipse.startAngle % TURN;
    this.#axis = axisOf(ellipse.rotation);
    this.#start = [Math.cos(start), Math.sin(start)];
  }

  /** Whether a pixel is nearer than all before it. */
  isNearest(x: number, y: number): boolean {
    const { cx, cy, rx, ry, startAngle } = this.ellipse;
    const axis = this.#axis;
    const start = this.#start;
    const u = ((x - cx) * axis[0] + (y - cy) * axis[1]) / Math.max(rx, MIN_RADIUS);
    const v = ((y - cy) * axis[0] - (x - cx) * axis[1]) / Math.max(ry, MIN_RADIUS);
    const rough = roughAngle(u * start[0] + v * start[1], v * start[0] - u * start[1]);
    if (rough > this.#leastRough + 1e-7 && rough < 4 - 1e-7) return false;
    const turned = (Math.atan2(v, u) - (startAngle % TURN) + 2 * TURN + RAY_LEAD) % TURN;
    const angle = turned - 1e-9 * Math.min(Math.hypot(u, v), 2);
    if (angle >= this.#leastAngle) return false;
    this.#leastAngle = angle;
    this.#leastRough = angle < 1 && rough > 3 ? 0 : rough;
    return true;
  }
}

/** Rises from 0 to 4 with the angle of a point, and is much quicker to find. */
function roughAngle(u: number, v: number): number {
  const share = u / (Math.abs(u) + Math.abs(v));
  return v >= 0 ? 1 - share : 3 + share;
}
