// The solid stroke of a pie or a chord, as two contours: the fill grown with round joins, and the fill
// shrunk, which cuts its corners.

import { QUARTER_TURN } from "../../core/angles";
import { Spot } from "../track/curve";
import type { Side, Track } from "../track/track";
import type { Pieces } from "./pieces";

const { abs, atan2, floor, max, min, PI } = Math;

/** Where a side cuts the inner curve is found to within this many pixels. */
const MAX_CUT_ERROR = 1 / 512;
const MAX_CUT_STEPS = 40;

export class Border {
  #outer = 0;
  #depth = 0;
  #foldAngle = 0;
  /** The sine and the cosine of the turn at a pie's centre. The sine is negative if the pie is more than half. */
  #sine = 0;
  #cosine = 0;
  readonly #spot = new Spot();

  constructor(
    private readonly track: Track,
    private readonly pieces: Pieces,
  ) {}

  /** Takes how far the stroke reaches to either side. Returns false if the pens of a pie's sides overlap beyond their corner. */
  plan(depth: number, outer: number): boolean {
    const { curve, sides, sideCount } = this.track;
    const before = sides[0];
    const after = sides[sideCount - 1];
    this.#outer = outer;
    this.#depth = depth;
    this.#foldAngle = curve.foldAngle(depth);
    this.#sine = before.nx * after.ny - before.ny * after.nx;
    this.#cosine = before.nx * after.nx + before.ny * after.ny;
    const shortest = min(before.length, after.length);
    // The sides of a sliver, or of a shape that is all but whole, have no direction to rely on.
    if (shortest < MAX_CUT_ERROR || this.#cosine < -0.9999) return false;
    if (this.#sine >= 0) return true;
    const fitsNotch = -this.#sine * outer <= shortest * (1 + this.#cosine);
    return fitsNotch && (curve.b >= 2 * depth || curve.b <= depth);
  }

  write(): void {
    this.#addOuterContour();
    if (this.#depth < this.track.curve.b) this.#addInnerContour();
  }

  /** From the last side's outer edge, round the arc up to an angle, to that side's inner edge. */
  addStartCorner(to: number): void {
    const { start, first, sides, sideCount } = this.track;
    this.#addJoin(sides[sideCount - 1], first, this.#outer);
    this.pieces.curve(start, to, this.#outer);
    this.#addInnerArc(this.#innerStart(), to);
  }

  /** From the first side's inner edge, round the arc from an angle on, to that side's outer edge. */
  addEndCorner(from: number): void {
    const { end, last, sides } = this.track;
    this.#addInnerArc(from, this.#innerEnd());
    this.pieces.curve(from, end, this.#outer);
    this.#addJoin(last, sides[0], this.#outer);
  }

  addOuterCentre(): void {
    if (this.#sine < 0) this.#addMitre(this.#outer);
    else this.#addJoin(this.track.sides[0], this.track.sides[1], this.#outer);
  }

  /** The stroke of a pie that is more than half takes a disc about its centre. */
  addInnerCentre(): void {
    const after = this.track.sides[1];
    const depth = this.#depth;
    if (this.#sine >= 0) this.#addMitre(-depth);
    else this.pieces.join(0, 0, -after.nx, -after.ny, depth, atan2(-this.#sine, this.#cosine));
  }

  #addOuterContour(): void {
    const { pieces } = this;
    const { start, end, first, last, sides, sideCount } = this.track;
    const outer = this.#outer;
    pieces.curve(start, end, outer);
    this.#addJoin(last, sides[0], outer);
    if (sideCount === 2) this.addOuterCentre();
    this.#addJoin(sides[sideCount - 1], first, outer);
    pieces.close();
  }

  #addJoin({ nx, ny }: Spot, after: Spot, radius: number): void {
    const turn = atan2(abs(nx * after.ny - ny * after.nx), nx * after.nx + ny * after.ny);
    this.pieces.join(after.x, after.y, nx, ny, radius, turn);
  }

  /** Where a pie's sides meet at an offset. */
  #addMitre(offset: number): void {
    const before = this.track.sides[0];
    const after = this.track.sides[1];
    const scale = offset / (1 + this.#cosine);
    this.pieces.point(scale * (before.nx + after.nx), scale * (before.ny + after.ny));
  }

  /** It runs backwards. */
  #addInnerContour(): void {
    const { curve, sideCount } = this.track;
    const depth = this.#depth;
    let from = this.#innerStart();
    let to = this.#innerEnd();
    let hasCentre = sideCount === 2;
    // If the mitre may lie beyond the inner curve, each side's far cut matters too.
    if (
      hasCentre &&
      this.#sine >= 0 &&
      2 * depth * depth > (1 + this.#cosine) * (curve.b - depth) ** 2
    ) {
      const [farStart, farEnd] = [this.#cut(0, -1), this.#cut(1, 1)];
      hasCentre = from > farStart === farEnd > to;
      from = max(from, farStart);
      to = min(to, farEnd);
    }
    if (!(from < to)) return;
    this.#addInnerArc(from, to);
    if (hasCentre) this.addInnerCentre();
    this.pieces.close();
  }

  /** The angle at which the last side cuts the inner curve, near the arc's start. */
  #innerStart(): number {
    return this.#depth === 0 ? this.track.start : this.#cut(this.track.sideCount - 1, -1);
  }

  #innerEnd(): number {
    return this.#depth === 0 ? this.track.end : this.#cut(0, 1);
  }

  #addInnerArc(from: number, to: number): void {
    const { pieces } = this;
    const offset = -this.#depth;
    pieces.vertex(this.#pastFold(to), offset);
    pieces.innerCurve(to, from, offset, this.#foldAngle);
    pieces.vertex(this.#pastFold(from), offset);
  }

  /** All angles of a fold stand for the corner in which the inner curve ends. */
  #pastFold(angle: number): number {
    const tip = floor(angle / PI + 0.5) * PI;
    const rest = angle - tip;
    return abs(rest) >= this.#foldAngle
      ? angle
      : tip + (rest < 0 ? -this.#foldAngle : this.#foldAngle);
  }

  /** How far the inner curve at an angle lies within the inner edge of a side's pen. */
  #depthWithin(side: Side, angle: number): number {
    const { x, y, nx, ny } = this.track.curve.at(this.#pastFold(angle), this.#spot);
    const depth = this.#depth;
    return (side.x - x + depth * nx) * side.nx + (side.y - y + depth * ny) * side.ny - depth;
  }

  /**
   * The first angle of the inner curve that a side's pen leaves, or the last if `way` is 1. It is NaN if nothing is left.
   * From its greatest, the depth falls for half a turn either way. This is Newton's method, held between two bounds.
   */
  #cut(index: number, way: number): number {
    const { curve, start, end, sides, sideCount } = this.track;
    const { a, b } = curve;
    const side = sides[index];
    const ofPie = index === 0 ? end - QUARTER_TURN : start + QUARTER_TURN;
    const deepest = sideCount === 1 ? (start + end) / 2 : ofPie;
    const most = this.#depthWithin(side, deepest);
    if (!(most > 0)) return NaN;
    // The curve is symmetric about the centre, which gives its least depth.
    const least = 2 * (side.x * side.nx + side.y * side.ny - this.#depth) - most;
    // On a circle, the depth is a cosine.
    let turn = Math.acos(max(min(-(most + least) / (most - least), 1), -1));
    let low = 0;
    let high = PI;
    for (let step = 0; step < MAX_CUT_STEPS; step++) {
      const depth = this.#depthWithin(side, deepest + way * turn);
      if (abs(depth) < MAX_CUT_ERROR) break;
      const { nx, ny, speed } = this.#spot;
      const turning = (a * b) / (speed * speed);
      const slope = way * (speed - this.#depth * turning) * (ny * side.nx - nx * side.ny);
      const change = depth / slope;
      if (change * change * (a + this.#depth * turning * turning) < 2 * MAX_CUT_ERROR)
        return deepest + way * (turn - change);
      if (depth > 0) low = turn;
      else high = turn;
      turn -= change;
      if (!(turn > low && turn < high)) turn = (low + high) / 2;
    }
    return deepest + way * turn;
  }
}
