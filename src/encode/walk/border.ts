// The solid stroke of a pie or a chord, as two contours: the fill grown with round joins, and the fill
// shrunk, which cuts its corners.

import { TURN } from "../../core/angles";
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
  /** For each side, the first and the last angle of the inner curve that the side's pen leaves. */
  readonly #kept = new Float64Array(4);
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
    const { pieces } = this;
    const before = this.track.sides[0];
    const after = this.track.sides[1];
    const depth = this.#depth;
    if (this.#sine >= 0) {
      this.#addMitre(-depth);
      return;
    }
    pieces.point(-depth * after.nx, -depth * after.ny);
    pieces.circle(0, 0, -depth * after.nx, -depth * after.ny, 0, atan2(-this.#sine, this.#cosine));
    pieces.point(-depth * before.nx, -depth * before.ny);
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

  /** The vertices of a curve are pushed out, so the ends of the straight sides have vertices of their own. */
  #addJoin(before: Spot, after: Spot, radius: number): void {
    const { pieces } = this;
    const { x, y } = after;
    pieces.point(x + radius * before.nx, y + radius * before.ny);
    if (radius === 0) return;
    const sine = before.nx * after.ny - before.ny * after.nx;
    const turn = atan2(abs(sine), before.nx * after.nx + before.ny * after.ny);
    pieces.circle(x, y, radius * before.nx, radius * before.ny, 0, turn);
    pieces.point(x + radius * after.nx, y + radius * after.ny);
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
    const { pieces } = this;
    const { start, end, sideCount } = this.track;
    const depth = this.#depth;
    const kept = this.#kept;
    if (depth === 0) {
      this.#addInnerArc(start, end);
      if (sideCount === 2) pieces.point(0, 0);
      pieces.close();
      return;
    }
    const isReflex = sideCount === 2 && this.#sine < 0;
    if (sideCount === 1) {
      if (!this.#cut(0, true, true)) return;
      this.#addInnerArc(kept[0], kept[1]);
    } else if (isReflex) {
      // Each side cuts the inner curve near its own end of the arc, and nowhere else that matters.
      this.#addInnerArc(this.#innerStart(), this.#innerEnd());
      this.addInnerCentre();
    } else if (!(this.#cut(0, true, true) && this.#cut(1, true, true) && this.#addWedge())) return;
    pieces.close();
  }

  /** The angle at which the last side cuts the inner curve, near the arc's start. */
  #innerStart(): number {
    const { start, sideCount } = this.track;
    if (this.#depth === 0) return start;
    this.#cut(sideCount - 1, true, false);
    return start + aroundZero(this.#kept[2 * sideCount - 2] - start);
  }

  #innerEnd(): number {
    const { end } = this.track;
    if (this.#depth === 0) return end;
    this.#cut(0, false, true);
    return end - aroundZero(end - this.#kept[1]);
  }

  /** What both sides leave. Returns false if that is nothing. */
  #addWedge(): boolean {
    const kept = this.#kept;
    const shift = floor((kept[2] - kept[0]) / TURN) * TURN;
    // The second side's arc starts within a turn after the first's, and may run round into it again.
    const from = kept[2] - shift;
    const to = kept[3] - shift;
    const hasStart = from < kept[1];
    const hasEnd = to - TURN > kept[0];
    if (hasStart) this.#addInnerArc(from, min(to, kept[1]));
    if (hasEnd) this.#addInnerArc(kept[0], min(to - TURN, kept[1]));
    // If each cut has one end beyond the other, they cross.
    if (hasStart !== hasEnd && (hasStart ? to > kept[1] : to - TURN < kept[1]))
      this.#addMitre(-this.#depth);
    return hasStart || hasEnd;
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

  /** Finds what a side's pen leaves of the inner curve. Returns false if that is nothing. */
  #cut(index: number, needsFirst: boolean, needsLast: boolean): boolean {
    const { a, b, cos, sin } = this.track.curve;
    const side = this.track.sides[index];
    // The inner curve is convex. It is deepest within the side where their normals are opposite.
    const deepest = atan2(
      -b * (side.ny * cos - side.nx * sin),
      -a * (side.nx * cos + side.ny * sin),
    );
    const most = this.#depthWithin(side, deepest);
    if (!(most > 0)) return false;
    // The curve is symmetric about the centre, which gives its least depth.
    const least = 2 * (side.x * side.nx + side.y * side.ny - this.#depth) - most;
    if (needsFirst) this.#kept[2 * index] = this.#findCut(side, deepest, -1, most, least);
    if (needsLast) this.#kept[2 * index + 1] = this.#findCut(side, deepest, 1, most, least);
    return true;
  }

  /** How far the inner curve at an angle lies within the inner edge of a side's pen. */
  #depthWithin(side: Side, angle: number): number {
    const { x, y, nx, ny } = this.track.curve.at(this.#pastFold(angle), this.#spot);
    const depth = this.#depth;
    return (side.x - x + depth * nx) * side.nx + (side.y - y + depth * ny) * side.ny - depth;
  }

  /** The depth falls for half a turn either way. This is Newton's method, held between two bounds. */
  #findCut(side: Side, deepest: number, way: number, most: number, least: number): number {
    const { a, b } = this.track.curve;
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

/** The same direction, from −¼ of a turn to ¾. */
function aroundZero(angle: number): number {
  return angle - floor(angle / TURN + 0.25) * TURN;
}
