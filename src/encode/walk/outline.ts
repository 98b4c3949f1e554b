// The outline of a smooth shape, as contours whose areas can simply be added: a fill, a pie or a
// chord, the border of one, or each dash of a stroke with its caps. The backends walk it.

import { QUARTER_TURN } from "../../core/angles";
import type { Settings } from "../../input/settings";
import { angleFromTip, FOLD_SPREAD } from "../track/curve";
import type { Dashes } from "../track/dashes";
import type { Track } from "../track/track";
import { Border } from "./border";
import { Caps } from "./caps";
import { Ends } from "./ends";
import { Pieces } from "./pieces";

const { min } = Math;

type Cap = Settings["cap"];

/** The walk may leave out a fold whose triangle has this area. One pixel may lose two folds. */
const MAX_LOST_AREA = 1 / 70;

/** One of these serves shape after shape: set the track, plan a stroke, and then write. */
export class Outline {
  readonly pieces: Pieces;
  readonly #ends = new Ends();
  readonly #caps = new Caps(this.#ends);
  readonly border: Border;
  /** The offsets of a stroke's edges from the curve. */
  inner = 0;
  outer = 0;
  #foldAngle = 0;

  constructor(
    words: Int32Array,
    floats: Float32Array,
    private readonly track: Track,
    private readonly dashes: Dashes,
  ) {
    this.pieces = new Pieces(words, floats, track.curve);
    this.border = new Border(track, this.pieces);
  }

  /** Returns false if the stroke may overlap itself, or has too many dashes. */
  planStroke(radius: number, { align, cap }: Settings): boolean {
    const { track, dashes } = this;
    const { curve } = track;
    const ends = this.#ends;
    this.inner = (align - 1) * radius;
    this.outer = (align + 1) * radius;
    if (track.sideCount > 0) return dashes.isSolid && this.border.plan(-this.inner, this.outer);
    this.#foldAngle = curve.foldAngle(-this.inner);
    if (!ends.list(track, dashes)) return false;
    if (ends.isRing) return true;
    // An inside pen stops at the long axis, as the walk does.
    if (cap === "butt") return this.#foldAngle === 0 || align < 0 || this.#areFoldsSlight();
    this.#caps.place(curve, align * radius, radius);
    // Where the pen folds, caps that meet would overlap beyond their common chord.
    const areCapsSafe =
      this.#foldAngle === 0 ||
      this.#areCapsClear() ||
      (this.#foldArea() <= MAX_LOST_AREA / 2.5 && !this.#caps.areAnyWithin(2 * radius));
    if (!areCapsSafe) return false;
    if (cap === "round") return true;
    // A square cap sticks out of the fill, and meets the other cap of a short dash in a tight bend.
    return (
      align >= 0 &&
      curve.b * curve.b >= 2 * radius * curve.a &&
      !this.#caps.areAnyWithin(2 * Math.SQRT2 * radius)
    );
  }

  /** Writes the pieces from a word of the staging area. Returns the word after them. */
  writeFill(first: number, isChord: boolean): number {
    const { pieces } = this;
    const { curve, start, end, isWhole } = this.track;
    // The vertices of a curve are pushed out, which would move the straight sides unless they are rays of a circle.
    const hasCorners = !isWhole && (isChord || curve.a !== curve.b);
    pieces.begin(first);
    if (hasCorners) pieces.vertex(start, 0);
    pieces.curve(start, end, 0);
    if (hasCorners) pieces.vertex(end, 0);
    if (!isWhole && !isChord) pieces.point(0, 0);
    pieces.close();
    return pieces.end;
  }

  writeStroke(first: number, cap: Cap): number {
    const { pieces } = this;
    const { angles, count, isRing } = this.#ends;
    pieces.begin(first);
    if (this.track.sideCount > 0) this.border.write();
    else if (isRing) this.#addRing(angles[0], angles[1]);
    else
      for (let end = 0; end < count; end += 2)
        this.addDash(angles[end], angles[end + 1], end, cap, cap);
    return pieces.end;
  }

  /** The stroke between two angles. Its caps are those of the ends numbered `start` and `start` + 1. */
  addDash(from: number, to: number, start: number, startCap: Cap, endCap: Cap): void {
    this.pieces.curve(from, to, this.outer);
    this.#addCap(start + 1, endCap);
    this.#addInnerEdge(to, from);
    this.#addCap(start, startCap);
    this.pieces.close();
  }

  #addRing(from: number, to: number): void {
    this.pieces.curve(from, to, this.outer);
    this.pieces.close();
    this.#addInnerEdge(to, from);
    this.pieces.close();
  }

  #addCap(end: number, cap: Cap): void {
    if (cap === "round") this.#caps.addRound(this.pieces, end);
    else if (cap === "square") this.#caps.addSquare(this.pieces, end);
  }

  /** A normal that reaches the long axis ends there. */
  #addInnerEdge(from: number, to: number): void {
    const { pieces } = this;
    const fold = this.#foldAngle;
    if (fold > 0 && angleFromTip(from) <= fold) pieces.vertex(from, this.inner);
    pieces.innerCurve(from, to, this.inner, fold);
    if (fold > 0 && angleFromTip(to) <= fold) pieces.vertex(to, this.inner);
  }

  /** Whether the pen sweeps so little past the long axis that the walk can leave that out, or only onto the stroke. */
  #areFoldsSlight(): boolean {
    return this.#foldArea() <= MAX_LOST_AREA || this.#areEndsClear(FOLD_SPREAD * this.#foldAngle);
  }

  /** Whether no cap reaches the long axis, past which it could overlap the stroke. */
  #areCapsClear(): boolean {
    const reach = Math.asin(min(-this.inner / this.track.curve.b, 1));
    return this.#areEndsClear(Math.max(reach, FOLD_SPREAD * this.#foldAngle));
  }

  /** A fold lies in a triangle, between the corner of the inner edge, the centre of the tip's bend, and a cusp. */
  #foldArea(): number {
    const { a, b } = this.track.curve;
    const depth = -this.inner;
    if (depth >= b) return Infinity;
    const focalSquare = a * a - b * b;
    const base = (focalSquare / a) * (1 - Math.cos(this.#foldAngle));
    const sineSquared = (Math.cbrt(depth * a * b) ** 2 - b * b) / focalSquare;
    return (base * (focalSquare / b) * sineSquared * Math.sqrt(sineSquared)) / 2;
  }

  /** Whether no end of a dash is within an angle of a tip. */
  #areEndsClear(least: number): boolean {
    const { angles, count } = this.#ends;
    for (let end = 0; end < count; end++) if (angleFromTip(angles[end]) <= least) return false;
    return least < QUARTER_TURN;
  }
}
