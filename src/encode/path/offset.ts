import type { Point } from "../../core/types";
import { type Curve, Spot } from "../track/curve";

const ORIGIN = { x: 0, y: 0 };

/** The curve that lies at a signed distance from an ellipse, along its normals. */
export class Offset {
  /** An inward normal may stop early: at the centre of the bend, or on the long axis. */
  constructor(
    private readonly curve: Curve,
    private readonly by: number,
    readonly stop: "never" | "pivot" | "axis" = "never",
    private readonly centre: Point = ORIGIN,
  ) {}

  at(angle: number): Spot {
    return this.towards(Math.cos(angle), Math.sin(angle));
  }

  /** The place whose angle is that of a vector, which may have any length. It calls no sines. */
  towards(dx: number, dy: number): Spot {
    const { curve, centre, by, stop } = this;
    const perLength = 1 / Math.sqrt(dx * dx + dy * dy);
    const spot = new Spot();
    spot.u = dx * perLength;
    spot.v = dy * perLength;
    curve.place(spot);
    const depth = stop === "pivot" ? curve.bendRadiusAt(spot) : (spot.speed * curve.b) / curve.a;
    const out = stop === "never" ? by : Math.max(by, -depth);
    spot.x += centre.x + out * spot.nx;
    spot.y += centre.y + out * spot.ny;
    return spot;
  }

  /**
   * Writes x and y of the places that cut a piece into about equal steps, and then those of its end.
   * It is `towards` for a normal that never stops, in a loop that makes no objects.
   */
  divide(from: Spot, to: Spot, steps: number, points: Float64Array): void {
    const { by, centre } = this;
    const { a, b, cos, sin } = this.curve;
    for (let step = 1; step < steps; step++) {
      const u = (steps - step) * from.u + step * to.u;
      const v = (steps - step) * from.v + step * to.v;
      const perLength = 1 / Math.sqrt(u * u + v * v);
      const out = by / Math.sqrt(a * a * v * v + b * b * u * u);
      const along = u * (a * perLength + b * out);
      const across = v * (b * perLength + a * out);
      points[2 * step - 2] = centre.x + along * cos - across * sin;
      points[2 * step - 1] = centre.y + along * sin + across * cos;
    }
    points[2 * steps - 2] = to.x;
    points[2 * steps - 1] = to.y;
  }
}
