// Decides who draws each fill and stroke, and keeps the kernel's and the native work in order.
//
// While ellipses are pending, the native context has no effects set, has the clip that they were
// drawn under, and holds no path that the lazy path could not give it again.

import { MAX_SURFACE_SIDE } from "../../assembly/records/layout";
import { TURN } from "../encode/angles";
import { MAX_RADIUS } from "../input/check";
import { NO_PAINT } from "../input/fields";
import { Arc } from "./arc";
import { Layer } from "./layer";
import { LazyPath } from "./path";
import { PendingEllipses } from "./pending";
import { LazyState } from "./state";
import type { CanvasStats, NativeContext } from "./types";

/** Bounds the memory that pending ellipses take, at about 25 MB. */
const MAX_PENDING = 1 << 18;
/** After a run too short for a layer, this many ellipses of the next go straight to native. */
const SHORT_RUN = 32;

export class Router {
  readonly stats: CanvasStats = { kernel: 0, tooFew: 0, native: 0, layers: 0 };
  readonly state: LazyState;
  readonly path = new LazyPath();
  isSmooth = true;
  readonly #pending = new PendingEllipses();
  readonly #layer = new Layer();
  readonly #shape = new Arc();
  #wasRunShort = false;
  #runLength = 0;
  #isFlushQueued = false;

  constructor(readonly native: NativeContext) {
    this.state = new LazyState(native);
  }

  fill(rule: CanvasFillRule | undefined): void {
    const arcFill = this.path.fillShape;
    if (arcFill === undefined || !this.#loadShape(this.state.current.fillColor)) {
      this.prepareDrawing(true);
    } else if (this.#collects()) {
      const pending = this.#pending;
      if (this.#shape.sweep < TURN) {
        if (pending.arcFill !== undefined && pending.arcFill !== arcFill) this.flush();
        pending.arcFill = arcFill;
      }
      this.#collect(0);
      return;
    }
    if (rule === undefined) this.native.fill();
    else this.native.fill(rule);
  }

  stroke(): void {
    const { current } = this.state;
    const shape = this.#shape;
    const width = current.lineWidth * current.matrix.penScale;
    const isRoutable =
      this.path.isOnlyCurve &&
      !current.isDashed &&
      this.#loadShape(current.strokeColor) &&
      // Canvas implementations differ on a pen that reaches past the centre.
      width > 0 &&
      width <= Math.min(2 * shape.rx, 2 * shape.ry, MAX_RADIUS) &&
      // The kernel ends an arc along a ray, and Canvas along the normal. On a circle they are one.
      (shape.sweep === TURN || (shape.isCircle && this.native.lineCap === "butt"));
    if (!isRoutable) {
      this.prepareDrawing(true);
    } else if (this.#collects()) {
      this.#collect(width);
      return;
    }
    this.native.stroke();
  }

  /** Call before the native context draws anything of its own. */
  prepareDrawing(needsPath: boolean): void {
    this.stats.native++;
    this.flush();
    this.prepareQuery(needsPath);
  }

  /** Call before asking the native context what depends on its state. */
  prepareQuery(needsPath: boolean): void {
    if (needsPath) this.path.apply(this.native, this.state);
    this.state.apply();
  }

  /** Call before adding a step to the native path. */
  handOverPath(): void {
    if (!this.path.isNative) {
      this.flush();
      this.path.handOver(this.native, this.state);
    }
    this.state.applyMatrix(this.state.current.matrix);
  }

  flush(): void {
    this.#runLength = 0;
    const pending = this.#pending;
    if (pending.count === 0) return;
    const { native, stats } = this;
    const box = pending.boxWithin(
      Math.min(native.canvas.width, MAX_SURFACE_SIDE),
      Math.min(native.canvas.height, MAX_SURFACE_SIDE),
    );
    this.#wasRunShort = this.isSmooth && pending.saving < Layer.cost(box);
    native.save();
    try {
      native.resetTransform();
      if (this.#wasRunShort) {
        pending.replay(native);
        stats.tooFew += pending.count;
      } else {
        if (box.width > 0 && box.height > 0) {
          this.#layer.draw(pending, box, this.isSmooth, native);
          stats.layers++;
        }
        stats.kernel += pending.count;
      }
    } finally {
      native.restore();
      this.path.forgetApplied();
      pending.clear();
    }
  }

  /** Call after the native context was reset, which has wiped what was drawn before. */
  noteReset(): void {
    this.#pending.clear();
    this.state.reload();
    this.path.begin();
  }

  /** Works out the path's arc on the canvas, and says whether the kernel can paint it. */
  #loadShape(color: number): boolean {
    const { current } = this.state;
    const { arc, matrix } = this.path;
    if (color === NO_PAINT || current.hasEffects) return false;
    if (matrix.determinant === 0 || current.matrix.determinant === 0) return false;
    const shape = this.#shape;
    shape.setTransformed(arc, matrix);
    const { x, y, rx, ry } = shape;
    const reach = rx + ry;
    return (
      shape.end > shape.start &&
      rx > 0 &&
      ry > 0 &&
      rx <= MAX_RADIUS &&
      ry <= MAX_RADIUS &&
      Number.isFinite(x + y) &&
      // A canvas can be larger than a surface.
      (Math.max(x, y) + 2 * reach < MAX_SURFACE_SIDE ||
        Math.max(this.native.canvas.width, this.native.canvas.height) <= MAX_SURFACE_SIDE)
    );
  }

  /** If not, the native context has been made ready to draw the path. */
  #collects(): boolean {
    if (!this.#wasRunShort || !this.isSmooth || ++this.#runLength > SHORT_RUN) return true;
    this.stats.tooFew++;
    this.prepareQuery(true);
    return false;
  }

  #collect(width: number): void {
    this.#pending.add(this.#shape, this.state.current, width);
    if (this.#pending.count === MAX_PENDING) this.flush();
    if (this.#isFlushQueued) return;
    this.#isFlushQueued = true;
    queueMicrotask(() => {
      this.#isFlushQueued = false;
      this.flush();
    });
  }
}
