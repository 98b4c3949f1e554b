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
/** The folds of the two tips may meet on the short axis. They overlap by this angle, so that rounding leaves no slit. */
const OVERLAP = 1e-12;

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
      this.#addPiece(max(from, tip), min(to, tip + angle + OVERLAP));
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
    const turn = sqrt((last.nx - first.nx) ** 2 + (last.ny - first.ny) ** 2);
    const firstPivot = min(curve.bendRadiusAt(first), depth);
    const lastPivot = min(curve.bendRadiusAt(last), depth);
    // The far ends of the normals trace a curve, and so do the centres of the bend, about which they pivot.
    const endTravel = sqrt(
      (last.x - first.x - depth * (last.nx - first.nx)) ** 2 +
        (last.y - first.y - depth * (last.ny - first.ny)) ** 2,
    );
    const pivotError = (abs(lastPivot - firstPivot) * turn) / 4;
    const error = (endTravel * turn) / 4 + pivotError;
    const margin = 2 * error + TOLERANCE;
    // Where neither curve is in sight, a coarse sliver has the same pixels as fine ones.
    const isCoarse =
      (error > TOLERANCE && this.#isNear(first, depth, last, depth, margin)) ||
      (pivotError > TOLERANCE && this.#isNear(first, firstPivot, last, lastPivot, 2 * pivotError));
    if ((isCoarse || turn > MAX_TURN) && halvings < MAX_HALVINGS && !regions.isFull) {
      this.#divide(from, angle, first, middle, halvings + 1);
      this.#divide(angle, to, middle, last, halvings + 1);
      return;
    }
    const least =
      min(first.y, last.y, first.y - depth * first.ny, last.y - depth * last.ny) - margin;
    const most =
      max(first.y, last.y, first.y - depth * first.ny, last.y - depth * last.ny) + margin;
    // The two normals may cross. What lies beyond that point is swept backwards.
    const side = middle.v > 0 ? 1 : -1;
    const crosses = min(firstPivot, lastPivot) < depth;
    for (let way = 1; way >= (crosses ? -1 : 1); way -= 2) {
      if (!regions.begin(RegionKind.Polygon, least, most)) return;
      this.sectors.addNormal(first, way);
      this.sectors.addNormal(last, -way);
      regions.along(middle, 1, LEAD - depth);
      // A tip's normal runs along the axis. Up to the crossing, the sector has those pixels.
      regions.line(side * curve.sin, -side * curve.cos, way * AXIS_MARGIN);
    }
  }

  /** Whether the window is near the box between the ends of two inward normals. */
  #isNear(first: Spot, firstDepth: number, last: Spot, lastDepth: number, margin: number): boolean {
    const from = { x: first.x - firstDepth * first.nx, y: first.y - firstDepth * first.ny };
    const to = { x: last.x - lastDepth * last.nx, y: last.y - lastDepth * last.ny };
    return this.regions.window.isNear(from, to, margin);
  }
}
