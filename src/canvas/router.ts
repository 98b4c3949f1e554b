// Keeps the kernel's and the native work on one context in order.
//
// A method that paints returns false if the native context must do it, and has then made that context ready.
import { Collector, Route } from "./collector";
import type { Originals } from "./originals";
import { Painter } from "./painter";
import { LazyPath } from "./path";
import { recordOf } from "./path2d";
import { LazyState } from "./state";
import type { CanvasStats, NativeContext } from "./types";

/** Where a context and its canvas keep their router. It is shared, so that two copies of the library agree. */
export const ROUTER = Symbol.for("midpoint-ellipse.router");

export class Router {
  readonly state: LazyState;
  readonly path: LazyPath;
  readonly painter: Painter;
  /** It is false once the context has been given back. */
  isActive = true;
  readonly #collector: Collector;
  /** Whether the native members have been checked since the program last had the chance to wrap them. */
  #isAwake = false;
  #isSleepQueued = false;

  constructor(
    private readonly context: NativeContext,
    private readonly originals: Originals,
    private readonly stats: CanvasStats,
  ) {
    const native = originals.viewOf(context);
    this.state = new LazyState(native);
    this.path = new LazyPath(native);
    this.painter = new Painter(native, originals, this.state, this.path, stats);
    this.#collector = new Collector(native, this.state, this.painter);
  }

  /** Every member starts here. It returns false if the context is native again, and the call must go there. */
  enter(isMemberUnchanged = true): boolean {
    return (this.#isAwake && isMemberUnchanged) || this.#wake();
  }

  /** Gives the context back, with all that was deferred. */
  release(): void {
    if (!this.isActive) return;
    this.isActive = this.#isAwake = false;
    this.flush();
    this.state.prepareNativeChange();
    this.path.handOver(this.state);
    this.state.handOver();
    Object.setPrototypeOf(this.context, this.originals.prototype);
  }

  paintCurrentPath(isStroke: boolean, rule?: unknown): boolean {
    const { path } = this;
    if (this.#collector.addCircle(path, isStroke)) return true;
    const route = path.isNative
      ? Route.Native
      : this.#collector.route(path, path.matrix, isStroke, rule);
    return route === Route.Kernel || this.#leaveToNative(route, true);
  }

  paintPath2D(path: unknown, isStroke: boolean, rule?: unknown): boolean {
    const record = recordOf(path);
    if (!record) return this.#leaveToNative(Route.Native, false);
    const route = this.#collector.route(record, this.state.current.matrix, isStroke, rule);
    return route === Route.Kernel || this.#leaveToNative(route, false);
  }

  /** Whether the current path can hold back another step. */
  takesStep(): boolean {
    return this.path.takesSteps(this.state.current.matrix);
  }

  restore(): void {
    if (this.state.restoreChangesLayers) this.flush();
    this.state.restore();
  }

  /** Call before the native context draws anything of its own. */
  prepareDrawing(needsPath: boolean): void {
    this.stats.native++;
    this.flush();
    this.prepareQuery(needsPath);
  }

  /** Call before asking the native context what depends on its state. */
  prepareQuery(needsPath: boolean): void {
    if (needsPath) this.path.apply(this.state);
    this.state.apply();
  }

  /** Call before adding a step to the native path. */
  handOverPath(): void {
    if (!this.path.isNative) {
      this.flush();
      this.path.handOver(this.state);
    }
    this.state.applyMatrix(this.state.current.matrix);
  }

  flush(): void {
    this.painter.flush();
  }

  /** Flushes where a program is likely to be done with a picture. */
  finish(): void {
    this.flush();
    this.#isAwake = false;
  }

  /** Call after the native context was reset, which has wiped what was drawn before. */
  noteReset(): void {
    if (!this.isActive) return;
    this.painter.discard();
    this.state.reset();
    this.path.begin();
  }

  #wake(): boolean {
    if (!this.isActive) return false;
    if (!this.originals.areIntact || this.painter.isFutile) this.release();
    this.#isAwake = this.isActive;
    if (this.isActive && !this.#isSleepQueued) {
      this.#isSleepQueued = true;
      queueMicrotask(() => {
        this.#isSleepQueued = false;
        this.finish();
      });
    }
    return this.isActive;
  }

  #leaveToNative(route: Route, needsPath: boolean): false {
    if (route === Route.Native) this.prepareDrawing(needsPath);
    else this.prepareQuery(needsPath);
    return false;
  }
}

/** The router of a context or a canvas, while that is accelerated. */
export function routerOf(holder: unknown): Router | undefined {
  const router = (holder as { [ROUTER]?: Router } | undefined)?.[ROUTER];
  return router?.isActive ? router : undefined;
}
