// A path, for as long as it is one that the kernel may be able to draw: one ellipse or one slice of
// it, as [moveTo] (arc | ellipse) [lineTo] [closePath], or many whole ones, each after a moveTo.
// Four Bézier curves after a moveTo may stand for one whole ellipse.
import { Arc } from "./arc";
import { CURVE_NUMBERS, fitEllipse } from "./beziers";
import type { NativeContext } from "./types";

const { isFinite: isOrdinary } = Number;

// The steps of a subpath, as bits in the order they must come.
const MOVE = 1;
const ARC = 2;
const LINE = 4;
const CLOSE = 8;
/** There are curves, which count as an ARC once they are four. */
const CURVES = 16;

/** Bounds a record's memory, at about 25 MB. */
export const MAX_SUBPATHS = 1 << 18;
const SUBPATH_NUMBERS = 12;

const chunkOf = (index: number): number => 31 - Math.clz32(index + 1);

export class Subpath {
  readonly arc = new Arc();
  steps = 0;
  moveX = 0;
  moveY = 0;
  lineX = 0;
  lineY = 0;
  /** The numbers of the curves so far, of which there are `curveNumbers`. */
  curves: number[] | undefined;
  curveNumbers = 0;
  /** How far four curves may stray from the arc. */
  curveError = 0;

  get error(): number {
    return this.steps & CURVES ? this.curveError : 0;
  }

  /** Whether no straight line leads to the arc. */
  get startsOnArc(): boolean {
    return (this.steps & (MOVE | CURVES)) !== MOVE || this.arc.startsAt(this.moveX, this.moveY);
  }

  get hasArc(): boolean {
    return (this.steps & ARC) !== 0;
  }

  get isClosed(): boolean {
    return (this.steps & CLOSE) !== 0;
  }

  /** What a fill of the subpath covers, if the kernel can draw that. */
  get fillShape(): "pie" | "chord" | undefined {
    const { arc, steps } = this;
    // A line to the start of a whole ellipse is retraced when the path closes, so it adds no area.
    if (arc.isWhole && !(steps & LINE)) return "pie";
    const movesAway = (steps & MOVE) !== 0;
    const movesToCentre = movesAway && this.moveX === arc.x && this.moveY === arc.y;
    if (movesAway && !movesToCentre && !this.startsOnArc) return undefined;
    if (steps & LINE) return this.lineX === arc.x && this.lineY === arc.y ? "pie" : undefined;
    return movesToCentre ? "pie" : "chord";
  }

  /** Whether a stroke of the subpath has no straight part. */
  get isOnlyCurve(): boolean {
    const { steps } = this;
    return !(steps & LINE) && this.startsOnArc && (!(steps & CLOSE) || this.arc.isNearlyWhole);
  }

  addTo(native: NativeContext): void {
    const { steps } = this;
    if (steps & MOVE) native.moveTo(this.moveX, this.moveY);
    if (steps & CURVES) this.#addCurvesTo(native);
    else if (steps & ARC) this.arc.addTo(native);
    if (steps & LINE) native.lineTo(this.lineX, this.lineY);
    if (steps & CLOSE) native.closePath();
  }

  #addCurvesTo(native: NativeContext): void {
    const list = this.curves as number[];
    for (let at = 0; at < this.curveNumbers; at += 6)
      native.bezierCurveTo(
        list[at],
        list[at + 1],
        list[at + 2],
        list[at + 3],
        list[at + 4],
        list[at + 5],
      );
  }
}

/** A step returns false, and changes nothing, if it does not fit the pattern. */
export class PathRecord {
  readonly last = new Subpath();
  /** The number of subpaths before the last. They are whole ellipses. */
  earlierCount = 0;
  /** The numbers of those subpaths. Each chunk is twice as long as the last, so that none is copied to grow. */
  #earlier: Float64Array[] | undefined;

  /** Whether it is one call of `arc`, for a circle that is whole or nearly so. */
  isOneCircle(): boolean {
    const { steps, arc } = this.last;
    return (steps & ~CLOSE) === ARC && arc.isArcCall && arc.isNearlyWhole && !this.#earlier;
  }

  clear(): void {
    this.last.steps = 0;
    this.earlierCount = 0;
    this.#earlier = undefined;
  }

  moveTo(x: number, y: number): boolean {
    const { last } = this;
    if (!isOrdinary(x) || !isOrdinary(y)) return false;
    if (last.steps !== 0 && !this.#keepLast()) return false;
    last.steps = MOVE;
    last.moveX = x;
    last.moveY = y;
    return true;
  }

  ellipse(
    x: number,
    y: number,
    rx: number,
    ry: number,
    rotation: number,
    start: number,
    end: number,
    isAnticlockwise: unknown,
    isArcCall: boolean,
  ): boolean {
    const areOrdinary =
      isOrdinary(x) &&
      isOrdinary(y) &&
      isOrdinary(rx) &&
      isOrdinary(ry) &&
      isOrdinary(rotation) &&
      isOrdinary(start) &&
      isOrdinary(end);
    if (!areOrdinary || rx < 0 || ry < 0 || this.last.steps >= ARC) return false;
    this.last.steps |= ARC;
    this.last.arc.set(x, y, rx, ry, rotation, start, end, Boolean(isAnticlockwise), isArcCall);
    return true;
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): boolean {
    const { last } = this;
    const areOrdinary =
      isOrdinary(x1) &&
      isOrdinary(y1) &&
      isOrdinary(x2) &&
      isOrdinary(y2) &&
      isOrdinary(x) &&
      isOrdinary(y);
    if (!areOrdinary || (last.steps & ~CURVES) !== MOVE || this.#earlier) return false;
    const at = last.steps & CURVES ? last.curveNumbers : 0;
    last.curves ??= Array(CURVE_NUMBERS).fill(0.5);
    const { curves } = last;
    curves[at] = x1;
    curves[at + 1] = y1;
    curves[at + 2] = x2;
    curves[at + 3] = y2;
    curves[at + 4] = x;
    curves[at + 5] = y;
    last.curveNumbers = at + 6;
    last.steps |= CURVES;
    if (last.curveNumbers < CURVE_NUMBERS) return true;
    last.curveError = fitEllipse(last.arc, last.moveX, last.moveY, curves);
    last.steps |= ARC;
    return true;
  }

  lineTo(x: number, y: number): boolean {
    const { last } = this;
    if (!last.hasArc || last.steps >= LINE || !isOrdinary(x) || !isOrdinary(y)) return false;
    last.steps |= LINE;
    last.lineX = x;
    last.lineY = y;
    return true;
  }

  closePath(): boolean {
    if (!this.last.hasArc || this.last.isClosed) return false;
    this.last.steps |= CLOSE;
    return true;
  }

  /** The subpath at an index up to `earlierCount`. An earlier one is read into `spare`. */
  subpathAt(index: number, spare: Subpath): Subpath {
    if (!this.#earlier || index === this.earlierCount) return this.last;
    const chunk = chunkOf(index);
    const list = this.#earlier[chunk];
    const at = (index + 1 - (1 << chunk)) * SUBPATH_NUMBERS;
    spare.steps = list[at];
    spare.moveX = list[at + 1];
    spare.moveY = list[at + 2];
    spare.arc.set(
      list[at + 3],
      list[at + 4],
      list[at + 5],
      list[at + 6],
      list[at + 7],
      list[at + 8],
      list[at + 9],
      list[at + 10] === 1,
      list[at + 11] === 1,
    );
    return spare;
  }

  #keepLast(): boolean {
    const { steps, moveX, moveY, arc } = this.last;
    const isWhole = (steps & (ARC | LINE | CURVES)) === ARC && arc.isNearlyWhole;
    if (!isWhole || this.earlierCount === MAX_SUBPATHS - 1) return false;
    this.#earlier ??= [];
    const chunk = chunkOf(this.earlierCount);
    this.#earlier[chunk] ??= new Float64Array(SUBPATH_NUMBERS << chunk);
    const list = this.#earlier[chunk];
    const at = (++this.earlierCount - (1 << chunk)) * SUBPATH_NUMBERS;
    list[at] = steps;
    list[at + 1] = moveX;
    list[at + 2] = moveY;
    list[at + 3] = arc.x;
    list[at + 4] = arc.y;
    list[at + 5] = arc.rx;
    list[at + 6] = arc.ry;
    list[at + 7] = arc.rotation;
    list[at + 8] = arc.start;
    list[at + 9] = arc.end;
    list[at + 10] = +arc.isAnticlockwise;
    list[at + 11] = +arc.isArcCall;
    return true;
  }
}
