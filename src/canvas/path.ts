import { IDENTITY, type Matrix } from "./matrix";
import { PathRecord, Subpath } from "./path-record";
import type { LazyState } from "./state";
import type { NativeContext } from "./types";

/** A context's current path, which is held back while it has one transform and fits a record. */
export class LazyPath extends PathRecord {
  matrix = IDENTITY;
  /** The path is something else, and only the native context has it. */
  isNative: boolean;
  #isApplied: boolean;

  constructor(native: NativeContext) {
    super();
    this.isNative = this.#isApplied = hasPath(native);
  }

  begin(): void {
    this.clear();
    this.isNative = this.#isApplied = false;
  }

  /** Call before a step, with the transform that it is made under. */
  takesSteps(matrix: Matrix): boolean {
    if (this.isNative) return false;
    if (this.last.steps === 0) this.matrix = matrix;
    this.#isApplied = false;
    return matrix === this.matrix;
  }

  /** Call when something else has used the native context's path. */
  forgetApplied(): void {
    this.#isApplied = this.isNative;
  }

  /** Gives the native context this path. */
  apply(native: NativeContext, state: LazyState): void {
    if (this.#isApplied) return;
    this.#isApplied = true;
    native.beginPath();
    if (this.last.steps === 0) return;
    state.applyMatrix(this.matrix);
    const spare = this.earlierCount > 0 ? new Subpath() : this.last;
    for (let index = 0; index <= this.earlierCount; index++)
      this.subpathAt(index, spare).addTo(native);
  }

  /** Leaves the path to the native context from now on, so that any step can be added to it. */
  handOver(native: NativeContext, state: LazyState): void {
    this.apply(native, state);
    this.clear();
    this.isNative = true;
  }
}

/**
 * A context may have a path from before it was accelerated.
 * It cannot be read, so this hit-tests it with a huge pen.
 */
function hasPath(native: NativeContext): boolean {
  native.save();
  native.resetTransform();
  native.setLineDash([]);
  native.lineWidth = 1e6;
  native.lineCap = native.lineJoin = "round";
  const isHit = [0, 2e5].some((at) => native.isPointInStroke?.(at, at) ?? true);
  native.restore();
  return isHit;
}
