import { QUARTER_TURN, withinTurns } from "../../core/angles";
import type { Shape } from "../shape";

/** A walk needs a normal at the tips. A radius this short changes no pixel by half a level. */
const MIN_WALKED_RADIUS = 1 / 2048;

/** An ellipse in a frame where the first radius is the longer. One of these serves shape after shape. */
export class Axes {
  a = 0;
  b = 0;
  cos = 0;
  sin = 0;
  /** Half of the longer side of the ellipse's box. */
  extent = 0;
  /** What `extent` gains for each pixel of offset. */
  sideGain = 0;
  /** How fast the normal turns at a tip, for each radian of the angle. */
  tipTurning = 0;
  /** The arc's first angle, in this frame. */
  start = 0;

  /** `rotation` and `start` are as the caller gave them. */
  set({ rx, ry, cos, sin, isRotated }: Shape, rotation: number, start: number): void {
    const isTall = ry > rx;
    this.a = Math.max(rx, ry, MIN_WALKED_RADIUS);
    this.b = Math.max(Math.min(rx, ry), MIN_WALKED_RADIUS);
    this.cos = isTall ? -sin : cos;
    this.sin = isTall ? cos : sin;
    const { a, b } = this;
    this.extent = Math.sqrt(b * b + (a * a - b * b) * Math.max(cos * cos, sin * sin));
    this.sideGain = (this.extent * b) / (a * a);
    this.tipTurning = a / b;
    // An upright shape has lost its rotation, so its angles take that up.
    this.start =
      withinTurns(start) + (isRotated ? 0 : withinTurns(rotation)) - (isTall ? QUARTER_TURN : 0);
  }

  /** Within this angle of a tip, an inward offset of a depth reaches the long axis. */
  foldAngle(depth: number): number {
    const { a, b } = this;
    if (a * depth <= b * b) return 0;
    if (depth >= b) return QUARTER_TURN;
    return Math.asin(Math.sqrt((((a * depth) / b) ** 2 - b * b) / (a * a - b * b)));
  }
}
