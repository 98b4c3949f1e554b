import { MappedEllipse } from "../core/affine";
import { sweepBetween, TURN } from "../core/angles";
import type { Matrix } from "./matrix";
import type { NativeContext } from "./types";

/** Canvas works in 32-bit floats, so angles this close are the same to it. */
const ANGLE_SLACK = 1e-5;
/** Larger angles are rounded by up to this share of themselves. */
const FLOAT_STEP = 2 ** -22;
export const MAX_GAP = 0.02;
const mapped = new MappedEllipse();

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

  get isWhole(): boolean {
    return this.sweep === TURN;
  }

  /** Programs often write 6.28, or 359°, for a whole turn. */
  get isNearlyWhole(): boolean {
    return this.sweep >= TURN - MAX_GAP;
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
    mapped.setAxes(matrix, source.rx, source.ry, source.rotation);
    this.rx = mapped.rx;
    this.ry = mapped.ry;
    this.rotation = mapped.rotation;
    this.sweep = source.sweep;
    const start = source.isAnticlockwise ? source.end : source.start;
    mapped.setArc(start, start + this.sweep);
    this.start = mapped.start;
    this.end = this.start + this.sweep;
  }

  /** Where a whole ellipse starts matters only to its dashes, and batches are faster if all start at 0. */
  makeWhole(): void {
    this.start = 0;
    this.end = this.sweep = TURN;
  }
}

function partialSweep(forward: number, start: number, end: number): number {
  const slack = ANGLE_SLACK + FLOAT_STEP * Math.max(Math.abs(start), Math.abs(end));
  // Angles this close may round to one, which is no arc, or else past each other, which is a whole turn.
  if (Math.abs(forward) < slack) return NaN;
  if (forward > -TURN + slack) return sweepBetween(0, forward);
  // Against the standard, but much used: arc(x, y, r, 0, 2π, true) is a whole circle everywhere.
  return forward === -TURN && (start === 0 || end === 0) ? TURN : NaN;
}
