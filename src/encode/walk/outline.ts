// The outline of a smooth shape, as contours whose areas can simply be added: a fill, a pie or a
// chord, or each stretch of a stroke with its caps. The backends walk it.
import { QUARTER_TURN, TURN } from "../../core/angles";
import type { Settings } from "../../input/settings";
import { Axes } from "./axes";
import { Caps } from "./caps";
import { Pieces } from "./pieces";
import { Stretches } from "./stretches";

const { abs, floor, max, min, PI } = Math;

/** The walk may leave out this much of a pixel, where a pen's end reaches past the long axis. */
const MAX_LOST_AREA = 1 / 50;

/** One of these serves shape after shape: set the axes, plan, and then write. */
export class Outline {
  readonly axes = new Axes();
  readonly #pieces: Pieces;
  readonly #stretches = new Stretches();
  readonly #caps = new Caps(this.#stretches);
  /** The offsets of a stroke's edges from the curve. */
  #inner = 0;
  #outer = 0;
  #foldAngle = 0;

  constructor(words: Int32Array, floats: Float32Array) {
    this.#pieces = new Pieces(words, floats, this.axes);
  }

  planFill(sweep: number): void {
    this.#stretches.setSolid(this.axes.start, sweep);
  }

  /** Returns false if the stroke may overlap itself, or has too many dashes. */
  planStroke(sweep: number, radius: number, dashOffset: number, settings: Settings): boolean {
    const { align, cap, dashes } = settings;
    const { axes } = this;
    const stretches = this.#stretches;
    if (settings.isClosed && sweep < TURN) return false;
    this.#inner = (align - 1) * radius;
    this.#outer = (align + 1) * radius;
    this.#foldAngle = axes.foldAngle(-this.#inner);
    if (!dashes) stretches.setSolid(axes.start, sweep);
    else if (!stretches.setDashed(axes, sweep, dashes, dashOffset, cap === "round" ? radius : 0))
      return false;
    if (stretches.isRing) return true;
    if (this.#foldAngle > 0 && !this.#isFoldSlight(cap) && !this.#areEndsClear(cap)) return false;
    if (cap === "butt") return true;
    this.#caps.place(axes, align * radius, radius);
    if (cap === "round") return true;
    // A square cap sticks out of the fill, and meets the other cap of a short dash in a tight bend.
    return align >= 0 && axes.b * axes.b >= 2 * radius * axes.a && !this.#caps.areSquaresNear();
  }

  /** Writes the pieces from a word of the staging area. Returns the word after them. */
  writeFill(first: number, isChord: boolean): number {
    const pieces = this.#pieces;
    const { angles, isRing } = this.#stretches;
    // The vertices of a curve are pushed out, which would move the straight sides unless they are rays of a circle.
    const hasCorners = !isRing && (isChord || this.axes.a !== this.axes.b);
    pieces.end = first;
    if (hasCorners) pieces.vertex(angles[0], 0);
    pieces.curve(angles[0], angles[1], 0);
    if (hasCorners) pieces.vertex(angles[1], 0);
    if (!isRing && !isChord) pieces.point(0, 0);
    pieces.close();
    return pieces.end;
  }

  writeStroke(first: number, cap: Settings["cap"]): number {
    const pieces = this.#pieces;
    const { angles, count, isRing } = this.#stretches;
    pieces.end = first;
    for (let end = 0; end < 2 * count; end += 2) {
      pieces.curve(angles[end], angles[end + 1], this.#outer);
      if (isRing) pieces.close();
      else this.#addCap(end + 1, cap);
      this.#addInnerEdge(angles[end + 1], angles[end]);
      if (!isRing) this.#addCap(end, cap);
      pieces.close();
    }
    return pieces.end;
  }

  #addCap(end: number, cap: Settings["cap"]): void {
    if (cap === "round") this.#caps.addRound(this.#pieces, end);
    else if (cap === "square") this.#caps.addSquare(this.#pieces, end);
  }

  /** Runs backwards. Near a tip the edge would cross the long axis, and ends in a corner on it instead. */
  #addInnerEdge(from: number, to: number): void {
    const pieces = this.#pieces;
    const fold = this.#foldAngle;
    if (fold === 0) {
      pieces.curve(from, to, this.#inner);
      return;
    }
    if (angleFromTip(from) <= fold) pieces.vertex(from, this.#inner);
    for (let tip = floor(from / PI) * PI; fold < QUARTER_TURN && tip + PI > to; tip -= PI) {
      const first = min(from, tip + PI - fold);
      const last = max(to, tip + fold);
      if (first >= last) pieces.curve(first, last, this.#inner);
    }
    if (angleFromTip(to) <= fold) pieces.vertex(to, this.#inner);
  }

  /** Whether the pen sweeps so little past the long axis that the walk can leave that out. */
  #isFoldSlight(cap: Settings["cap"]): boolean {
    const { a, b } = this.axes;
    const depth = -this.#inner;
    if (depth >= b) return false;
    // That area lies in a triangle, between the corner, the centre of the tip's bend, and a cusp.
    const focalSquare = a * a - b * b;
    const base = (focalSquare / a) * (1 - Math.cos(this.#foldAngle));
    const sineSquared = (Math.cbrt(depth * a * b) ** 2 - b * b) / focalSquare;
    const height = (focalSquare / b) * sineSquared * Math.sqrt(sineSquared);
    return (base * height) / 2 <= (cap === "butt" ? MAX_LOST_AREA : MAX_LOST_AREA / 4);
  }

  /** Whether no end of a stretch reaches the long axis, with its cap. */
  #areEndsClear(cap: Settings["cap"]): boolean {
    const { angles, count } = this.#stretches;
    const least = cap === "butt" ? this.#foldAngle : Math.asin(min(-this.#inner / this.axes.b, 1));
    for (let end = 0; end < 2 * count; end++) if (angleFromTip(angles[end]) <= least) return false;
    return least < QUARTER_TURN;
  }
}

function angleFromTip(angle: number): number {
  return abs(angle - floor(angle / PI + 0.5) * PI);
}
