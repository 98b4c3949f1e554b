// A path, for as long as it is one that the kernel may be able to draw: one ellipse or one slice of
// it, as [moveTo] (arc | ellipse) [lineTo] [closePath], or many whole ones, each after a moveTo.
import { TURN } from "../core/angles";
import { Arc } from "./arc";
import type { NativeContext } from "./types";

const { isFinite: isOrdinary } = Number;

// The steps of a subpath, as bits in the order they must come.
const MOVE = 1;
const ARC = 2;
const LINE = 4;
const CLOSE = 8;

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
    if (arc.sweep === TURN && !(steps & LINE)) return "pie";
    const movesAway = (steps & MOVE) !== 0;
    const movesToCentre = movesAway && this.moveX === arc.x && this.moveY === arc.y;
    if (movesAway && !movesToCentre && !arc.startsAt(this.moveX, this.moveY)) return undefined;
    if (steps & LINE) return this.lineX === arc.x && this.lineY === arc.y ? "pie" : undefined;
    return movesToCentre ? "pie" : "chord";
  }

  /** Whether a stroke of the subpath has no straight part. */
  get isOnlyCurve(): boolean {
    const { steps } = this;
    return (
      !(steps & LINE) &&
      (!(steps & MOVE) || this.arc.startsAt(this.moveX, this.moveY)) &&
      (!(steps & CLOSE) || this.arc.sweep === TURN)
    );
  }

  addTo(native: NativeContext): void {
    const { steps } = this;
    if (steps & MOVE) native.moveTo(this.moveX, this.moveY);
    if (steps & ARC) this.arc.addTo(native);
    if (steps & LINE) native.lineTo(this.lineX, this.lineY);
    if (steps & CLOSE) native.closePath();
  }
}

/** A step returns false, and changes nothing, if it does not fit the pattern. */
export class PathRecord {
  readonly last = new Subpath();
  /** The number of subpaths before the last. They are whole ellipses. */
  earlierCount = 0;
  /** The numbers of those subpaths. Each chunk is twice as long as the last, so that none is copied to grow. */
  #earlier: Float64Array[] | undefined;

  isOneCircle(): boolean {
    const { steps, arc } = this.last;
    return (steps & ~CLOSE) === ARC && arc.isArcCall && arc.sweep === TURN && !this.#earlier;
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
    const isWhole = (steps & (ARC | LINE)) === ARC && arc.sweep === TURN;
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
