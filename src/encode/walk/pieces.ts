// Writes the pieces of a walk, and chooses their steps. layout.ts explains a piece.

import * as layout from "../../../assembly/records/layout";
import {
  EDGE_STEPS,
  IS_CIRCLE,
  IS_OPPOSITE,
  MAX_PIECE_STEPS,
} from "../../../assembly/records/layout";
import { QUARTER_TURN } from "../../core/angles";
import type { Curve } from "../track/curve";

const { abs, max, PI, sqrt } = Math;

/** A radian of the angle has at least this many steps, and each turns the normal by at most `MAX_TURNING`. */
const MIN_RATE = 2.5;
const MAX_TURNING = 0.5;
/** An inner edge that ends in corners is a lens. Both of its sides may cross one pixel, so their errors add up. */
const MIN_LENS_RATE = 4;
/** A radian of a join has the root of this many times its radius in steps. Its tangents then add about a level to a pixel. */
const JOIN_RATE = 12;
/** A piece with fewer steps is not halved, however uneven it is. */
const MIN_HALVED_STEPS = 24;

/** Angles are radians in the frame of the curve. */
export class Pieces {
  /** The index of the next word. */
  end = 0;
  #last = 0;
  /** The ellipse's extent, and what that gains for each pixel of offset. */
  #extent = 0;
  #sideGain = 0;
  /** How fast the normal turns at a tip, for each radian of the angle. */
  #tipTurning = 0;

  constructor(
    private readonly words: Int32Array,
    private readonly floats: Float32Array,
    private readonly ellipse: Curve,
  ) {}

  /** Starts on a shape, at a word of the staging area. */
  begin(first: number): void {
    const { a, b } = this.ellipse;
    this.end = first;
    this.#extent = extentOf(this.ellipse);
    this.#sideGain = (this.#extent * b) / (a * a);
    this.#tipTurning = a / b;
  }

  /** The curve at an offset from the ellipse. The angles may fall. */
  curve(from: number, to: number, offset: number): void {
    const { a, b, cos, sin } = this.ellipse;
    if (a === b) this.circle(0, 0, (a + offset) * cos, (a + offset) * sin, from, to);
    else this.#addCurve(from, to, offset, MIN_RATE);
  }

  #addCurve(from: number, to: number, offset: number, leastRate: number): void {
    const { a, b } = this.ellipse;
    // The walk is quickest along the sides or round the tips, where the normal turns a / b as fast.
    const alongSides = max(this.#extent + offset * this.#sideGain, leastRate);
    const sweep = abs(to - from);
    let rate = alongSides;
    if (offset !== 0 && rateAt(b, this.#tipTurning, offset) > alongSides) {
      const middle = (from + to) * (0.5 / PI);
      const fromTip = max(2 * abs(middle - Math.floor(middle + 0.5)) - sweep * (1 / PI), 0);
      const square = b * b + (a * a - b * b) * fromTip * fromTip;
      rate = max(rate, rateAt(sqrt(square), (a * b) / square, offset));
    }
    const steps = Math.ceil(rate * sweep);
    if (steps > MAX_PIECE_STEPS || (steps > MIN_HALVED_STEPS && rate > 2 * alongSides)) {
      this.#addCurve(from, (from + to) / 2, offset, leastRate);
      this.#addCurve((from + to) / 2, to, offset, leastRate);
    } else this.#addEllipse(from, (to - from) / (steps || 1), steps, offset);
  }

  /** An inward offset, backwards. Within `fold` of a tip it would cross the long axis, and ends in a corner there instead. */
  innerCurve(from: number, to: number, offset: number, fold: number): void {
    if (fold === 0) this.curve(from, to, offset);
    else if (fold < QUARTER_TURN)
      for (let tip = Math.floor(from * (1 / PI)) * PI; tip + PI > to; tip -= PI) {
        const first = Math.min(from, tip + PI - fold);
        const last = max(to, tip + fold);
        if (first >= last) this.#addCurve(first, last, offset, MIN_LENS_RATE);
      }
  }

  /** One vertex, exactly at an offset from the ellipse. An inward offset ends on the long axis. */
  vertex(angle: number, offset: number): void {
    this.#addEllipse(angle, 0, 0, offset);
  }

  /** Takes the centre and the radius at the angle 0, on the screen. */
  circle(x: number, y: number, radiusX: number, radiusY: number, from: number, to: number): void {
    const radius = sqrt(radiusX * radiusX + radiusY * radiusY);
    const steps = Math.ceil(max(radius, radius > 0 ? 1 / MAX_TURNING : 0) * abs(to - from));
    if (steps > MAX_PIECE_STEPS) {
      this.circle(x, y, radiusX, radiusY, from, (from + to) / 2);
      this.circle(x, y, radiusX, radiusY, (from + to) / 2, to);
      return;
    }
    const step = (to - from) / (steps || 1);
    const scale = 1 + (step * step) / 12;
    this.#addCircle(x, y, radiusX * scale, radiusY * scale, from, step, steps);
  }

  /** A round join, which turns from the direction (nx, ny). Its edges are tangents, so the first and the last go on as the stroke's sides. */
  join(x: number, y: number, nx: number, ny: number, radius: number, turn: number): void {
    const count = Math.ceil(turn * max(radius, sqrt(JOIN_RATE * radius))) || 1;
    const step = turn / count;
    // This is the secant of half a step.
    const reach = radius * (1 + step * step * (1 / 8 + step * step * (5 / 384)));
    for (let done = 0; done < count; done += MAX_PIECE_STEPS) {
      const steps = Math.min(count - done, MAX_PIECE_STEPS) - 1;
      this.#addCircle(x, y, reach * nx, reach * ny, (done + 0.5) * step, step, steps);
    }
  }

  /** One vertex, on the screen. */
  point(x: number, y: number): void {
    this.#addCircle(x, y, 0, 0, 0, 0, 0);
  }

  close(): void {
    this.words[this.#last + layout.PIECE_HEAD] |= layout.ENDS_CONTOUR;
  }

  #addCircle(
    x: number,
    y: number,
    dx: number,
    dy: number,
    from: number,
    step: number,
    steps: number,
  ): void {
    const { floats } = this;
    const at =
      this.#add(steps, IS_CIRCLE, from, step, layout.CIRCLE_PIECE_BYTES) + layout.PIECE_CIRCLE;
    floats[at] = x * EDGE_STEPS;
    floats[at + 1] = y * EDGE_STEPS;
    floats[at + 2] = dx * EDGE_STEPS;
    floats[at + 3] = dy * EDGE_STEPS;
  }

  #addEllipse(from: number, step: number, steps: number, offset: number): void {
    const halfTurns = Math.floor(from * (1 / PI) + 0.5);
    const flags = (halfTurns & 1) * IS_OPPOSITE;
    const at = this.#add(steps, flags, from - halfTurns * PI, step, layout.ELLIPSE_PIECE_BYTES);
    this.floats[at + layout.PIECE_OFFSET] = offset;
  }

  #add(steps: number, flags: number, from: number, step: number, bytes: number): number {
    const at = this.end;
    this.words[at + layout.PIECE_HEAD] = (steps << 8) | flags;
    this.floats[at + layout.PIECE_START] = from * (1 / PI);
    this.floats[at + layout.PIECE_STEP] = step * (1 / PI);
    this.#last = at;
    this.end = at + (bytes >> 2);
    return at;
  }
}

/** The steps for each radian, where the ellipse has a speed and its normal a rate of turning. */
function rateAt(speed: number, turning: number, offset: number): number {
  return max(speed + offset * turning, turning * (1 / MAX_TURNING));
}

/** The steps for each radian that suffice all round an offset curve. */
export function greatestRate(curve: Curve, offset: number): number {
  const { a, b } = curve;
  const extent = extentOf(curve);
  return max(extent + (offset * extent * b) / (a * a), MIN_RATE, rateAt(b, a / b, offset));
}

/** Half of the longer side of an ellipse's box. */
function extentOf({ a, b, cos, sin }: Curve): number {
  return sqrt(b * b + (a * a - b * b) * max(cos * cos, sin * sin));
}
