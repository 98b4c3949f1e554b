// What a centred pen sweeps over beyond the long axis. It is cut into slivers, each between two normals.

import { RegionKind } from "../../../assembly/records/layout";
import { QUARTER_TURN } from "../../core/angles";
import type { Curve } from "../track/curve";
import { FOLD_SPREAD, Spot } from "../track/curve";
import type { Regions } from "./regions";
import type { Sectors } from "./sectors";
import { AXIS_MARGIN, LEAD } from "./sectors";

const { abs, floor, max, min, PI, sqrt } = Math;

/** How far a sliver's edge may stray from the true one, in pixels. */
const TOLERANCE = 1 / 40;
/** The normals of a sliver differ by a chord of the unit circle that is at most this long. */
const MAX_TURN = 0.7;
const MAX_HALVINGS = 50;

export class Folds {
  #depth = 0;
  #angle = 0;
  /** The middle of the sliver at each level of halving. */
  readonly #middles = Array.from({ length: MAX_HALVINGS + 1 }, () => new Spot());
  readonly #first = new Spot();
  readonly #last = new Spot();

  constructor(
    private readonly curve: Curve,
    private readonly regions: Regions,
    private readonly sectors: Sectors,
  ) {}

  /** `depth` is how far the pen reaches inward. */
  set(depth: number): void {
    this.#depth = depth;
    this.#angle = this.curve.foldAngle(depth - TOLERANCE);
  }

  /** Adds the folds of the last sector. */
  add(): void {
    const angle = this.#angle;
    if (angle === 0) return;
    const { from, to } = this.sectors;
    const landing = FOLD_SPREAD * angle;
    for (let tip = floor(from / PI + 0.5) * PI; tip - angle < to; tip += PI) {
      // A fold that lands on its own sector adds nothing.
      if (angle < QUARTER_TURN && from <= tip - landing && to >= tip + landing) continue;
      this.#addPiece(max(from, tip - angle), min(to, tip));
      this.#addPiece(max(from, tip), min(to, tip + angle));
    }
  }

  #addPiece(from: number, to: number): void {
    const { curve } = this;
    if (to > from) this.#divide(from, to, curve.at(from, this.#first), curve.at(to, this.#last), 0);
  }

  #divide(from: number, to: number, first: Spot, last: Spot, halvings: number): void {
    const { curve, regions } = this;
    const depth = this.#depth;
    const angle = (from + to) / 2;
    const middle = curve.at(angle, this.#middles[halvings]);
    const firstX = first.x - depth * first.nx;
    const firstY = first.y - depth * first.ny;
    const lastX = last.x - depth * last.nx;
    const lastY = last.y - depth * last.ny;
    const turn = sqrt((last.nx - first.nx) ** 2 + (last.ny - first.ny) ** 2);
    // The far ends of the normals trace a curve, and so do the centres of the bend, about which they pivot.
    const pivotTravel = abs(
      min(this.#bendRadius(last), depth) - min(this.#bendRadius(first), depth),
    );
    const error = ((sqrt((lastX - firstX) ** 2 + (lastY - firstY) ** 2) + pivotTravel) * turn) / 4;
    const margin = 2 * error + TOLERANCE;
    const least = min(first.y, last.y, firstY, lastY) - margin;
    const most = max(first.y, last.y, firstY, lastY) + margin;
    if ((error > TOLERANCE || turn > MAX_TURN) && halvings < MAX_HALVINGS) {
      if (regions.isFull || (turn <= MAX_TURN && !this.#maySweepWindow(first, last, margin)))
        return;
      this.#divide(from, angle, first, middle, halvings + 1);
      this.#divide(angle, to, middle, last, halvings + 1);
      return;
    }
    // The two normals may cross. What lies beyond that point is swept backwards.
    const side = middle.v > 0 ? 1 : -1;
    const crosses = min(this.#bendRadius(first), this.#bendRadius(last)) < depth;
    for (let way = 1; way >= (crosses ? -1 : 1); way -= 2) {
      if (!regions.begin(RegionKind.Polygon, least, most)) return;
      this.sectors.addNormal(first, way);
      this.sectors.addNormal(last, -way);
      regions.along(middle, 1, LEAD - depth);
      regions.line(side * curve.sin, -side * curve.cos, AXIS_MARGIN);
    }
  }

  #bendRadius({ u, v }: Spot): number {
    const { a, b } = this.curve;
    const square = a * a * v * v + b * b * u * u;
    return (square * sqrt(square)) / (a * b);
  }

  /** The window is missed if it lies well ahead of both normals, or well behind both. */
  #maySweepWindow(first: Spot, last: Spot, margin: number): boolean {
    const { left, top, right, bottom } = this.regions.window;
    const slack = margin + (right - left + bottom - top) / 2;
    const ahead = ({ x, y, nx, ny }: Spot): number =>
      nx * ((top + bottom) / 2 - y) - ny * ((left + right) / 2 - x);
    return min(ahead(first), ahead(last)) <= slack && max(ahead(first), ahead(last)) >= -slack;
  }
}
