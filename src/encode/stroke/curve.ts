import { QUARTER_TURN } from "../../core/angles";
import { MIN_RADIUS } from "../../core/limits";

/** In pixels, and under the step that edges are rounded to. */
const MAX_LENGTH_ERROR = 1 / 2048;

// Gauss-Legendre quadrature on five points, from 0 to 1.
const NODES = [0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332];
const WEIGHTS = [
  0.118463442528095,
  0.239314335249683,
  64 / 225,
  0.239314335249683,
  0.118463442528095,
];

/** A place on a curve, and the unit normal that points out of the shape there. */
export interface Spot {
  x: number;
  y: number;
  nx: number;
  ny: number;
}

/** An ellipse about its centre, in a frame where the first radius is the longer. */
export class Curve {
  readonly a: number;
  readonly b: number;
  /** Added to the caller's angles, to give ours. */
  readonly shift: number;
  readonly cos: number;
  readonly sin: number;
  /**
   * Angles in the first quadrant, and the lengths up to them.
   * They crowd at the tip, which bends most.
   */
  #panels: { angles: number[]; lengths: number[] } | undefined;

  constructor(rx: number, ry: number, cos: number, sin: number) {
    const isTall = ry > rx;
    this.a = Math.max(rx, ry, MIN_RADIUS);
    this.b = Math.max(Math.min(rx, ry), MIN_RADIUS);
    this.shift = isTall ? -QUARTER_TURN : 0;
    this.cos = isTall ? -sin : cos;
    this.sin = isTall ? cos : sin;
  }

  at(angle: number): Spot {
    const { a, b, cos, sin } = this;
    const u = Math.cos(angle);
    const v = Math.sin(angle);
    const perSpeed = 1 / Math.sqrt(a * a * v * v + b * b * u * u);
    return {
      x: a * u * cos - b * v * sin,
      y: a * u * sin + b * v * cos,
      nx: (b * u * cos - a * v * sin) * perSpeed,
      ny: (b * u * sin + a * v * cos) * perSpeed,
    };
  }

  /** Length along the curve for each radian. */
  speedAt(angle: number): number {
    const { a, b } = this;
    return Math.sqrt(b * b + (a * a - b * b) * Math.sin(angle) ** 2);
  }

  bendRadiusAt(angle: number): number {
    return this.speedAt(angle) ** 3 / (this.a * this.b);
  }

  /** The angle in the first quadrant before which the curve bends tighter than a radius. */
  angleOfBend(radius: number): number {
    const { a, b } = this;
    if (radius <= (b * b) / a) return 0;
    const sineSquared = (Math.cbrt(radius * a * b) ** 2 - b * b) / (a * a - b * b);
    return sineSquared < 1 && a > b ? Math.asin(Math.sqrt(Math.max(sineSquared, 0))) : QUARTER_TURN;
  }

  /** The length from angle 0. */
  lengthTo(angle: number): number {
    if (this.a === this.b) return angle * this.a;
    const { angles, lengths } = this.#measure();
    const halfTurns = Math.round(angle / Math.PI);
    const rest = angle - halfTurns * Math.PI;
    const panel = lastBelow(angles, Math.abs(rest));
    const length = lengths[panel] + this.#lengthBetween(angles[panel], Math.abs(rest));
    return 2 * halfTurns * lengths[lengths.length - 1] + Math.sign(rest) * length;
  }

  angleAt(length: number): number {
    if (this.a === this.b) return length / this.a;
    const { angles, lengths } = this.#measure();
    const half = 2 * lengths[lengths.length - 1];
    const halfTurns = Math.round(length / half);
    const rest = length - halfTurns * half;
    const panel = lastBelow(lengths, Math.abs(rest));
    const wanted = Math.abs(rest) - lengths[panel];
    const from = angles[panel];
    const to = angles[panel + 1];
    let angle = from + ((to - from) * wanted) / (lengths[panel + 1] - lengths[panel]);
    // The length is convex in a quadrant, so Newton's method cannot go astray. The error left after
    // a step is at most the error before it, times the step's share of the panel.
    for (let step = 0, left = 1; step < 30 && left > MAX_LENGTH_ERROR; step++) {
      const error = this.#lengthBetween(from, angle) - wanted;
      const change = error / this.speedAt(angle);
      angle = Math.min(angle - change, to);
      left = (error * change) / (to - from);
    }
    return halfTurns * Math.PI + Math.sign(rest) * angle;
  }

  #measure(): { angles: number[]; lengths: number[] } {
    if (this.#panels) return this.#panels;
    const angles = [QUARTER_TURN];
    while (angles[0] > Math.max(this.b / this.a, 1e-5) / 2) angles.unshift(angles[0] / 2);
    angles.unshift(0);
    const lengths = [0];
    for (let panel = 1; panel < angles.length; panel++)
      lengths.push(lengths[panel - 1] + this.#lengthBetween(angles[panel - 1], angles[panel]));
    this.#panels = { angles, lengths };
    return this.#panels;
  }

  #lengthBetween(from: number, to: number): number {
    let sum = 0;
    for (let node = 0; node < 5; node++)
      sum += WEIGHTS[node] * this.speedAt(from + (to - from) * NODES[node]);
    return sum * (to - from);
  }
}

/** The panel that a value lies in. */
function lastBelow(bounds: number[], value: number): number {
  let panel = bounds.length - 2;
  while (panel > 0 && bounds[panel] > value) panel--;
  return panel;
}

/** The spot moved along its normal, and then along the curve's direction. */
export function moved({ x, y, nx, ny }: Spot, out: number, ahead = 0): Spot {
  return { x: x + out * nx - ahead * ny, y: y + out * ny + ahead * nx, nx, ny };
}
