import { EDGE_STEPS, EDGE_WORDS, MAX_EDGES } from "../../../assembly/records/layout";
import type { Point } from "../../core/types";
import { type Spot, squareBetween } from "../track/curve";
import type { Window } from "../track/window";
import type { Offset } from "./offset";

/** A piece of curve is halved until it needs at most this many edges, and is even along its length. */
const MAX_STEPS = 12;
const MAX_SPEED_RATIO = 1.5;
/** The cosine of the widest angle of an even piece, which is a little over 45°. */
const MIN_COSINE = 0.7;
/** Some edges of an even piece stray from the curve by this many times the mean. */
const UNEVENNESS = 1.3;
const MAX_HALVINGS = 50;
/** How far an edge may stray from its curve, in pixels. This is two levels of coverage. */
export const TOLERANCE = 1 / 128;

/** Work space for x, y pairs. */
const points = new Float64Array(2 * MAX_STEPS);

/**
 * Writes a path's edges for one window of pixels. Points are measured from the ellipse's centre.
 * Polygons are closed and clockwise, and what lies outside the window may be coarse.
 */
export class Edges {
  count = 0;
  /** 1 for the pen's polygons, or SECOND_WEIGHT. */
  weight = 1;

  constructor(
    private readonly words: Int32Array,
    private readonly firstWord: number,
    readonly window: Window,
    readonly tolerance: number,
  ) {}

  get isFull(): boolean {
    return this.count > MAX_EDGES;
  }

  /** `times` is how often the edge is drawn. A negative number draws it backwards. */
  line(from: Point, to: Point, times = 1): void {
    points[0] = to.x;
    points[1] = to.y;
    this.#linesFrom(from, 1, times);
  }

  polygon(corners: Point[], times = 1): void {
    for (let index = 0; index < corners.length; index++)
      this.line(corners[index], corners[(index + 1) % corners.length], times);
  }

  box(left: number, top: number, right: number, bottom: number): void {
    if (left >= right || top >= bottom) return;
    this.polygon([
      { x: left, y: top },
      { x: right, y: top },
      { x: right, y: bottom },
      { x: left, y: bottom },
    ]);
  }

  /** Draws at most a quadrant of an offset curve. */
  curve(offset: Offset, from: Spot, to: Spot, times = 1, halvings = 0): void {
    const length = Math.sqrt(squareBetween(from, to));
    const turn = Math.sqrt((to.nx - from.nx) ** 2 + (to.ny - from.ny) ** 2);
    const bulge = (length * turn) / 8;
    const isFine = bulge <= this.tolerance || halvings === MAX_HALVINGS || this.isFull;
    // A piece that is out of sight is drawn as one straight edge, which changes no visible pixel.
    if (isFine || !this.window.isNear(from, to, 4 * bulge)) {
      this.line(from, to, times);
      return;
    }
    const steps = Math.ceil(Math.sqrt((UNEVENNESS * bulge) / this.tolerance));
    // Equal steps need no test for each edge, which makes them faster than halving.
    if (steps <= MAX_STEPS && offset.stop === "never" && isEven(from, to)) {
      offset.divide(from, to, steps, points);
      this.#linesFrom(from, steps, times);
      return;
    }
    const middle = offset.towards(from.u + to.u, from.v + to.v);
    this.curve(offset, from, middle, times, halvings + 1);
    this.curve(offset, middle, to, times, halvings + 1);
  }

  /** Draws lines through the first `count` of `points`. */
  #linesFrom(start: Point, count: number, times: number): void {
    const { words, window } = this;
    let x0 = stepsOf(start.x + window.cx, window.x);
    let y0 = stepsOf(start.y + window.cy, window.y);
    for (let point = 0; point < count; point++) {
      const x1 = stepsOf(points[2 * point] + window.cx, window.x);
      const y1 = stepsOf(points[2 * point + 1] + window.cy, window.y);
      const isUpward = y1 < y0;
      const top = isUpward ? y1 : y0;
      const bottom = isUpward ? y0 : y1;
      const isSeen = top < bottom && bottom > 0 && top < window.height * EDGE_STEPS;
      if (isSeen && ++this.count <= MAX_EDGES) {
        const at = this.firstWord + (this.count - 1) * EDGE_WORDS;
        words[at] = isUpward ? x1 : x0;
        words[at + 1] = top;
        words[at + 2] = isUpward ? x0 : x1;
        words[at + 3] = bottom;
        words[at + 4] = (isUpward ? times : -times) * this.weight;
      }
      x0 = x1;
      y0 = y1;
    }
  }
}

function isEven(from: Spot, to: Spot): boolean {
  return (
    from.u * to.u + from.v * to.v >= MIN_COSINE &&
    from.speed <= MAX_SPEED_RATIO * to.speed &&
    to.speed <= MAX_SPEED_RATIO * from.speed
  );
}

/** Rounds before it takes the window's start away, so that no pixel depends on the window. */
function stepsOf(place: number, windowStart: number): number {
  return (Math.floor((place + 0.5) * EDGE_STEPS + 0.5) - windowStart * EDGE_STEPS) | 0;
}
