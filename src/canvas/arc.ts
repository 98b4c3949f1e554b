import { sweepBetween, TURN } from "../core/angles";
import type { Matrix } from "./matrix";
import type { NativeContext } from "./types";

/** Canvas works in 32-bit floats, so angles this close are the same to it. */
const ANGLE_SLACK = 1e-5;

/** The arguments of a Canvas `arc` or `ellipse` call. */
export class Arc {
  isArcCall = true;
  x = 0;
  y = 0;
  rx = 0;
  ry = 0;
  rotation = 0;
  start = 0;
  end = 0;
  isAnticlockwise = false;
  /** From 0 to TURN, or NaN where browsers disagree. */
  sweep = 0;

  set(
    x: number,
    y: number,
    rx: number,
    ry: number,
    rotation: number,
    start: number,
    end: number,
    isAnticlockwise: boolean,
    isArcCall: boolean,
  ): void {
    this.x = x;
    this.y = y;
    this.rx = rx;
    this.ry = ry;
    this.rotation = rotation;
    this.start = start;
    this.end = end;
    this.isAnticlockwise = isAnticlockwise;
    this.isArcCall = isArcCall;
    const forward = isAnticlockwise ? start - end : end - start;
    this.sweep = forward >= TURN - ANGLE_SLACK ? TURN : partialSweep(forward, start, end);
  }

  /**
   * Browsers draw `arc` and `ellipse` a little differently,
   * so this repeats the one that was called.
   */
  addTo(native: NativeContext): void {
    const { x, y, rx, ry, rotation, start, end, isAnticlockwise } = this;
    if (this.isArcCall) native.arc(x, y, rx, start, end, isAnticlockwise);
    else native.ellipse(x, y, rx, ry, rotation, start, end, isAnticlockwise);
  }

  startsAt(x: number, y: number): boolean {
    if (this.start === 0 && this.rotation === 0 && x === this.x + this.rx && y === this.y)
      return true;
    const u = this.rx * Math.cos(this.start);
    const v = this.ry * Math.sin(this.start);
    const cos = Math.cos(this.rotation);
    const sin = Math.sin(this.rotation);
    const gap = Math.abs(this.x + u * cos - v * sin - x) + Math.abs(this.y + u * sin + v * cos - y);
    return gap <= 1e-9 * (this.rx + this.ry);
  }

  /**
   * Sets this to the clockwise arc that `source` draws under a transform.
   * The transform must be invertible.
   */
  setTransformed(source: Arc, matrix: Matrix): void {
    const { a, b, c, d, e, f } = matrix;
    this.x = a * source.x + c * source.y + e;
    this.y = b * source.x + d * source.y + f;
    this.start = source.isAnticlockwise ? source.end : source.start;
    this.sweep = source.sweep;
    if (b === 0 && c === 0 && a > 0 && d > 0 && (a === d || source.rotation === 0)) {
      this.rx = a * source.rx;
      this.ry = d * source.ry;
      this.rotation = source.rotation;
    } else this.#setAxes(source, matrix);
    if (this.sweep === TURN) this.start = 0;
    this.end = this.start + this.sweep;
  }

  /** The map from the unit circle is the sum of a turn and a reflection, each with a scale. */
  #setAxes(source: Arc, { a, b, c, d }: Matrix): void {
    const cos = Math.cos(source.rotation);
    const sin = Math.sin(source.rotation);
    const ux = source.rx * (a * cos + c * sin);
    const uy = source.rx * (b * cos + d * sin);
    const vx = source.ry * (c * cos - a * sin);
    const vy = source.ry * (d * cos - b * sin);
    const turn = Math.hypot(ux + vy, uy - vx) / 2;
    const reflection = Math.hypot(ux - vy, uy + vx) / 2;
    const turnAngle = Math.atan2(uy - vx, ux + vy);
    const reflectionAngle = Math.atan2(uy + vx, ux - vy);
    this.rx = turn + reflection;
    const isRound = Math.min(turn, reflection) <= 1e-7 * this.rx;
    this.ry = isRound ? this.rx : Math.abs(turn - reflection);
    this.rotation = (turnAngle + reflectionAngle) / 2;
    this.start += (turnAngle - reflectionAngle) / 2;
    if (reflection > turn) this.start = -this.start - this.sweep;
  }
}

function partialSweep(forward: number, start: number, end: number): number {
  if (forward > -TURN + ANGLE_SLACK) return sweepBetween(0, forward);
  // Against the standard, but much used: arc(x, y, r, 0, 2π, true) is a whole circle everywhere.
  return forward === -TURN && (start === 0 || end === 0) ? TURN : NaN;
}
