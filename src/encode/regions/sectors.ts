// The pixels of a ring whose nearest point of the curve lies between two angles.
//
// On each side of the long axis, the normals do not cross. So those pixels lie between two lines and
// the axis, and no pixel's own nearest point need be found.

import { RegionKind } from "../../../assembly/records/layout";
import { MIN_RADIUS } from "../../core/limits";
import { halfSide } from "../../core/reach";
import type { Curve } from "../track/curve";
import { Spot } from "../track/curve";
import type { Regions } from "./regions";

const { floor, max, min, PI } = Math;

/** An end is turned back by at most this many pixels, so that a sector has the pixels on its first normal, and not its last. */
export const LEAD = 1 / 1024;
/** A pixel this near the long axis is on both sides of it. */
export const AXIS_MARGIN = 1e-7;

export class Sectors {
  /** The ends of the last sector, and their angles. */
  readonly first = new Spot();
  readonly last = new Spot();
  from = 0;
  to = 0;
  #reach = 0;
  #lead = 0;
  #halfHeight = 0;

  constructor(
    private readonly curve: Curve,
    private readonly regions: Regions,
  ) {}

  /** `reach` is how far the ring lies from the curve, at most. */
  set(reach: number): void {
    const { a, b, cos, sin } = this.curve;
    this.#reach = reach;
    this.#lead = LEAD / (a + (reach * a) / b);
    this.#halfHeight = halfSide(a, b, sin, cos);
  }

  add(start: number, end: number): void {
    const { curve, first, last } = this;
    const { a, sin } = curve;
    const from = start - this.#lead;
    const to = end - this.#lead;
    this.from = from;
    this.to = to;
    curve.at(from, first);
    curve.at(to, last);
    if (!(to > from)) return;
    const firstHalf = floor(from * (1 / PI));
    const lastHalf = floor(to * (1 / PI));
    for (let half = firstHalf; half <= lastHalf; half++) {
      // The half starts at the tip (side·a, 0).
      const side = 1 - 2 * (half & 1);
      const hasFirst = half === firstHalf;
      const hasLast = half === lastHalf;
      const firstY = hasFirst ? first.y : side * a * sin;
      const lastY = hasLast ? last.y : -side * a * sin;
      // The curve is highest or lowest where its normal passes from one side to the other.
      const firstNx = hasFirst ? first.nx : side * curve.cos;
      const lastNx = hasLast ? last.nx : -side * curve.cos;
      const hasTurn = firstNx * lastNx <= 0 || !(hasFirst || hasLast);
      const turnY = hasTurn ? (firstNx > lastNx ? this.#halfHeight : -this.#halfHeight) : firstY;
      const least = min(firstY, lastY, turnY) - this.#reach;
      if (this.regions.begin(RegionKind.Sector, least, max(firstY, lastY, turnY) + this.#reach))
        this.#addLines(side, hasFirst, hasLast);
    }
  }

  #addLines(side: number, hasFirst: boolean, hasLast: boolean): void {
    const { regions, curve, first, last } = this;
    const { a, b, cos, sin } = curve;
    regions.line(-side * sin, side * cos, -AXIS_MARGIN);
    // The tips of a line are on no normal but their own, so they need a margin.
    const isLine = b === MIN_RADIUS && a > b && sin * cos === 0 && this.#reach <= 1;
    if (isLine) {
      if (hasFirst) regions.line(-side * cos, -side * sin, -side * a * first.u - LEAD);
      if (hasLast) regions.line(side * cos, side * sin, side * a * last.u - LEAD);
    } else {
      if (hasFirst) this.addNormal(first, 1);
      if (hasLast) this.addNormal(last, -1);
    }
  }

  /** Keeps what is ahead of a normal, or behind it if `way` is −1. A circle's normals pass exactly through its centre. */
  addNormal({ u, v }: Spot, way: number): void {
    const { a, b, cos, sin } = this.curve;
    const alongA = -way * a * v;
    const alongB = way * b * u;
    this.regions.line(
      alongA * cos - alongB * sin,
      alongA * sin + alongB * cos,
      way * (b * b - a * a) * u * v,
    );
  }
}
