import { QUARTER_TURN, TURN, withinTurns } from "../../core/angles";
import { MIN_RADIUS } from "../../core/limits";
import type { Point } from "../../core/types";
import type { Shape } from "../shape";
import { Curve, Spot } from "./curve";
import { Lengths } from "./lengths";

/** A smooth shape with a radius this short differs from a line by less than half a level. */
const MIN_SMOOTH_RADIUS = 1 / 2048;

/** A straight side of a closed arc. The spot is its start, with the side's own normal. */
export class Side extends Spot {
  length = 0;

  /** Moves a spot to a length along the side, and returns it. */
  at(length: number, spot: Spot): Spot {
    spot.x = this.x - length * this.ny;
    spot.y = this.y + length * this.nx;
    spot.nx = this.nx;
    spot.ny = this.ny;
    return spot;
  }

  span(from: Point, to: Point): void {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const length = Math.sqrt(dx * dx + dy * dy);
    this.x = from.x;
    this.y = from.y;
    this.nx = length > 0 ? dy / length : 1;
    this.ny = length > 0 ? -dx / length : 0;
    this.length = length;
  }
}

const CENTRE = new Spot();

/** The way that a pen goes: the arc, and then any straight sides that close it. Places on it are lengths from its start. */
export class Track {
  readonly curve = new Curve();
  /** The arc's angles, in the curve's frame. */
  start = 0;
  end = 0;
  isWhole = false;
  /** A chord has one side. A pie has two, by way of its centre. */
  sideCount = 0;
  readonly sides = [new Side(), new Side()];
  /** The ends of an arc that has sides. */
  readonly first = new Spot();
  readonly last = new Spot();
  /** Until the arc is measured, its length is 1, and only its ends can be found. */
  arcLength = 0;
  length = 0;
  readonly #lengths = new Lengths();
  #origin = 0;

  /** `rotation` and `start` are as the caller gave them. */
  set(shape: Shape, rotation: number, start: number, sweep: number, isSmooth: boolean): void {
    const { rx, ry } = shape;
    this.curve.set(rx, ry, shape.cos, shape.sin, isSmooth ? MIN_SMOOTH_RADIUS : MIN_RADIUS);
    // An upright shape has lost its rotation, so its angles take that up.
    const turn = (shape.isRotated ? 0 : withinTurns(rotation)) - (ry > rx ? QUARTER_TURN : 0);
    this.start = withinTurns(start) + turn;
    this.end = this.start + sweep;
    this.isWhole = sweep === TURN;
    this.sideCount = 0;
    this.arcLength = 1;
    this.length = 1;
  }

  /** Call before `close`. */
  measure(penWidth: number): void {
    const lengths = this.#lengths;
    lengths.measure(this.curve.a, this.curve.b, penWidth);
    this.#origin = lengths.lengthTo(this.start);
    this.arcLength = this.isWhole ? lengths.perimeter : this.lengthTo(this.end);
    this.length = this.arcLength;
  }

  close(isChord: boolean): void {
    const { curve, sides, first, last } = this;
    curve.at(this.start, first);
    curve.at(this.end, last);
    this.sideCount = isChord ? 1 : 2;
    sides[0].span(last, isChord ? first : CENTRE);
    if (!isChord) sides[1].span(CENTRE, first);
    this.length = this.arcLength + sides[0].length + (isChord ? 0 : sides[1].length);
  }

  get isLoop(): boolean {
    return this.isWhole || this.sideCount > 0;
  }

  lengthTo(angle: number): number {
    return this.#lengths.lengthTo(angle) - this.#origin;
  }

  /** The angle at a length, which is held to the arc. */
  angleAt(length: number): number {
    if (length <= 0) return this.start;
    return length >= this.arcLength ? this.end : this.angleBeyond(length);
  }

  /** The angle at a length, which may lie before or after the arc. */
  angleBeyond(length: number): number {
    return this.#lengths.angleAt(this.#origin + length);
  }
}
