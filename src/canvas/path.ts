import { IDENTITY, type Matrix } from "./matrix";
import { PathRecord, Subpath } from "./path-record";
import type { LazyState } from "./state";
import type { NativeContext } from "./types";

/** A context's current path, which is held back while it has one transform and fits a record. */
export class LazyPath extends PathRecord {
  matrix = IDENTITY;
  /** The path is something else, and only the native context has it. */
  isNative = true;
  /** The context may have a path from before it was accelerated. */
  #isUnknown = true;
  #isApplied = true;

  constructor(private readonly native: NativeContext) {
    super();
  }

  begin(): void {
    this.clear();
    this.isNative = this.#isApplied = this.#isUnknown = false;
  }

  /** Call before a step, with the transform that it is made under. */
  takesSteps(matrix: Matrix): boolean {
    if (this.isNative && !this.#takeIfEmpty()) return false;
    if (this.last.steps === 0) this.matrix = matrix;
    this.#isApplied = false;
    return matrix === this.matrix;
  }

  /** Call when something else has used the native context's path. */
  forgetApplied(): void {
    this.#isApplied = this.isNative;
  }

  /** Gives the native context this path. */
  apply(state: LazyState): void {
    const { native } = this;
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
  handOver(state: LazyState): void {
    this.apply(state);
    this.clear();
    this.isNative = true;
    this.#isUnknown = false;
  }

  /** Finding out is slow, and is needed only if a program has not started with `beginPath`. */
  #takeIfEmpty(): boolean {
    if (this.#isUnknown && !hasPath(this.native)) this.begin();
    this.#isUnknown = false;
    return !this.isNative;
  }
}

/** A native path cannot be read, so this hit-tests it with a huge pen. */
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
