// The current path, held back for as long as it may be one ellipse or one slice of it:
// [moveTo] (arc | ellipse) [lineTo] [closePath], all under one transform.

import { TURN } from "../encode/angles";
import { Arc } from "./arc";
import { IDENTITY, type Matrix } from "./matrix";
import type { LazyState } from "./state";
import type { NativeContext } from "./types";

// The steps, as bits in the order they must come.
export const MOVE = 1;
export const ARC = 2;
export const LINE = 4;
export const CLOSE = 8;
/** The path is something else, and only the native context has it. */
const NATIVE = 16;

export class LazyPath {
  readonly arc = new Arc();
  matrix = IDENTITY;
  moveX = 0;
  moveY = 0;
  lineX = 0;
  lineY = 0;
  /** The native context may have had a path before it was wrapped. */
  #steps = NATIVE;
  #isApplied = true;

  get isNative(): boolean {
    return this.#steps === NATIVE;
  }

  begin(): void {
    this.#steps = 0;
    this.#isApplied = false;
  }

  /** Takes a step if it fits the pattern. The caller then stores its arguments. */
  accepts(step: number, matrix: Matrix): boolean {
    const steps = this.#steps;
    if (steps >= step || (step > ARC && !(steps & ARC))) return false;
    if (steps !== 0 && matrix !== this.matrix && step !== CLOSE) return false;
    if (steps === 0) this.matrix = matrix;
    this.#steps |= step;
    this.#isApplied = false;
    return true;
  }

  /** What a fill of the path covers, if the kernel can draw that. */
  get fillShape(): "pie" | "chord" | undefined {
    const { arc } = this;
    const steps = this.#steps;
    if (!(steps & ARC)) return undefined;
    const movesAway = (steps & MOVE) !== 0;
    // The way to a whole ellipse and back encloses nothing.
    if (arc.sweep === TURN && !(steps & LINE)) return "pie";
    const movesToCentre = movesAway && this.moveX === arc.x && this.moveY === arc.y;
    if (movesAway && !movesToCentre && !arc.startsAt(this.moveX, this.moveY)) return undefined;
    if (steps & LINE) return this.lineX === arc.x && this.lineY === arc.y ? "pie" : undefined;
    return movesToCentre ? "pie" : "chord";
  }

  /** Whether a stroke of the path has no straight part. */
  get isOnlyCurve(): boolean {
    const steps = this.#steps;
    return (
      (steps & (ARC | LINE)) === ARC &&
      (!(steps & MOVE) || this.arc.startsAt(this.moveX, this.moveY)) &&
      (!(steps & CLOSE) || this.arc.sweep === TURN)
    );
  }

  /** Call when something else has used the native context's path. */
  forgetApplied(): void {
    this.#isApplied = this.isNative;
  }

  /** Gives the native context this path. */
  apply(native: NativeContext, state: LazyState): void {
    if (this.#isApplied) return;
    this.#isApplied = true;
    const steps = this.#steps;
    native.beginPath();
    if (steps !== 0) state.applyMatrix(this.matrix);
    if (steps & MOVE) native.moveTo(this.moveX, this.moveY);
    if (steps & ARC) this.arc.addTo(native);
    if (steps & LINE) native.lineTo(this.lineX, this.lineY);
    if (steps & CLOSE) native.closePath();
  }

  /** Gives it for good, so that any step can be added there. */
  handOver(native: NativeContext, state: LazyState): void {
    this.apply(native, state);
    this.#steps = NATIVE;
  }
}
