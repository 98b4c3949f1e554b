import { QUARTER_TURN } from "../../core/angles";
import type { Point } from "../../core/types";
import { turnTo } from "../direction";

/** A place, from the ellipse's centre, and the unit normal that points out of the shape there. */
export class Spot {
  x = 0;
  y = 0;
  nx = 0;
  ny = 0;
  /** On the ellipse, the cosine and the sine of its angle. */
  u = 0;
  v = 0;
  /** And its length for each radian. */
  speed = 0;
}

/** An ellipse about its centre, in a frame where the first radius is the longer. One of these serves shape after shape. */
export class Curve {
  a = 0;
  b = 0;
  cos = 0;
  sin = 0;

  /** The curve needs a normal at its tips, so no radius is taken as less than `least`. */
  set(rx: number, ry: number, cos: number, sin: number, least: number): this {
    const isTall = ry > rx;
    this.a = Math.max(rx, ry, least);
    this.b = Math.max(Math.min(rx, ry), least);
    this.cos = isTall ? -sin : cos;
    this.sin = isTall ? cos : sin;
    return this;
  }

  /** Moves a spot to an angle, and returns it. */
  at(angle: number, spot: Spot): Spot {
    turnTo(angle, spot);
    return this.place(spot);
  }

  /** Completes a spot whose `u` and `v` are set, and returns it. */
  place(spot: Spot): Spot {
    const { a, b, cos, sin } = this;
    const { u, v } = spot;
    spot.speed = Math.sqrt(a * a * v * v + b * b * u * u);
    const perSpeed = 1 / spot.speed;
    spot.x = a * u * cos - b * v * sin;
    spot.y = a * u * sin + b * v * cos;
    spot.nx = (b * u * cos - a * v * sin) * perSpeed;
    spot.ny = (b * u * sin + a * v * cos) * perSpeed;
    return spot;
  }

  bendRadiusAt({ speed }: Spot): number {
    return (speed * speed * speed) / (this.a * this.b);
  }

  /** Within this angle of a tip, the curve bends tighter than a radius. */
  bendAngle(radius: number): number {
    return this.#angleOfSpeed(Math.cbrt(radius * this.a * this.b));
  }

  /** Within this angle of a tip, an inward normal of a depth passes the long axis. What lies beyond is the pen's fold. */
  foldAngle(depth: number): number {
    return this.#angleOfSpeed((this.a * depth) / this.b);
  }

  #angleOfSpeed(speed: number): number {
    const { a, b } = this;
    if (speed <= b) return 0;
    if (speed >= a) return QUARTER_TURN;
    return Math.asin(Math.sqrt((speed * speed - b * b) / (a * a - b * b)));
  }
}

/** A fold lands on the other side of the long axis, within this many times its angle of the tip. */
export const FOLD_SPREAD = 1.2;

export function angleFromTip(angle: number): number {
  return Math.abs(angle - Math.floor(angle * (1 / Math.PI) + 0.5) * Math.PI);
}

export function squareBetween(from: Point, to: Point): number {
  return (to.x - from.x) ** 2 + (to.y - from.y) ** 2;
}
