// The image of an ellipse under a linear map is an ellipse.
import { quarterTurns, sweepBetween, TURN, withinTurns } from "./angles";

/** (x, y) goes to (a·x + c·y, b·x + d·y), as in Canvas. It must be invertible. */
export interface LinearMap {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** One object serves many ellipses, so that a batch allocates nothing. */
export class MappedEllipse {
  rx = 0;
  ry = 0;
  rotation = 0;
  /** The arc, which runs clockwise also where the map mirrors it. */
  start = 0;
  end = 0;
  /** The point at the angle t is now at phase + t, or at phase − t if the map mirrors. */
  #phase = 0;
  #isMirrored = false;

  setAxes(map: LinearMap, rx: number, ry: number, rotation: number): void {
    const { a, b, c, d } = map;
    this.#isMirrored = Math.sign(a) * Math.sign(d) < 0;
    this.#phase = a < 0 ? Math.PI : 0;
    const scaleX = Math.abs(a);
    const scaleY = Math.abs(d);
    let turns = 0;
    if (scaleX !== scaleY && rotation !== 0) turns = rx === ry ? -1 : quarterTurns(rotation);
    // Where the axes keep their directions, the radii are plain products, with no further rounding.
    if (b !== 0 || c !== 0 || (turns < 0 && rx !== ry)) {
      this.#decompose(map, rx, ry, rotation);
    } else if (turns >= 0) {
      this.rx = rx * (turns & 1 ? scaleY : scaleX);
      this.ry = ry * (turns & 1 ? scaleX : scaleY);
      this.rotation = this.#isMirrored ? 0 - rotation : rotation;
    } else {
      // A circle becomes an upright ellipse, and its rotation only moves its angles.
      this.rx = rx * scaleX;
      this.ry = ry * scaleY;
      this.rotation = 0;
      this.#phase = this.#angleAt(rotation);
    }
  }

  /** Call after `setAxes`. */
  setArc(start: number, end: number): void {
    const sweep = sweepBetween(start, end);
    const isPartial = sweep > 0 && sweep < TURN;
    this.start = this.#angleAt(isPartial && this.#isMirrored ? end : start);
    this.end = isPartial ? this.#angleAt(this.#isMirrored ? start : end) : this.start + sweep;
  }

  #angleAt(angle: number): number {
    return this.#phase + (this.#isMirrored ? -withinTurns(angle) : withinTurns(angle));
  }

  /** The map from the unit circle is the sum of a turn and a reflection, each with a scale. */
  #decompose({ a, b, c, d }: LinearMap, rx: number, ry: number, rotation: number): void {
    const cos = Math.cos(rotation);
    const sin = Math.sin(rotation);
    const ux = rx * (a * cos + c * sin);
    const uy = rx * (b * cos + d * sin);
    const vx = ry * (c * cos - a * sin);
    const vy = ry * (d * cos - b * sin);
    const turn = Math.hypot(ux + vy, uy - vx) / 2;
    const reflection = Math.hypot(ux - vy, uy + vx) / 2;
    const turnAngle = Math.atan2(uy - vx, ux + vy);
    const reflectionAngle = Math.atan2(uy + vx, ux - vy);
    this.rx = turn + reflection;
    const isRound = Math.min(turn, reflection) <= 1e-7 * this.rx;
    this.ry = isRound ? this.rx : Math.abs(turn - reflection);
    this.rotation = (turnAngle + reflectionAngle) / 2;
    this.#isMirrored = reflection > turn;
    this.#phase =
      (this.#isMirrored ? reflectionAngle - turnAngle : turnAngle - reflectionAngle) / 2;
  }
}
