// Decides who draws each fill and stroke, and keeps the kernel's and the native work in order.
//
// While ellipses are pending, the native context has no effects set, and has the clip that they were
// drawn under. A method that paints returns false if the native context must do it, and has then
// made that context ready.
import { MAX_SURFACE_SIDE } from "../../assembly/records/layout";
import { TURN } from "../core/angles";
import { MAX_RADIUS } from "../core/limits";
import type { Box } from "../core/types";
import { NO_PAINT } from "../input/fields";
import { Arc } from "./arc";
import { drawLayer, layerCost } from "./layer";
import type { Matrix } from "./matrix";
import { LazyPath } from "./path";
import { type PathRecord, Subpath } from "./path-record";
import { recordOf } from "./path2d";
import { PendingEllipses } from "./pending";
import { Repeats } from "./repeats";
import { replay } from "./replay";
import { LazyState } from "./state";
import type { CanvasStats, NativeContext } from "./types";

/** Where a context keeps its router. It is shared, so that two copies of the library agree. */
export const ROUTER = Symbol.for("midpoint-ellipse.router");

/** Bounds the memory that pending ellipses take, at about 25 MB. */
const MAX_PENDING = 1 << 18;
/** After a run too short for a layer, this many ellipses of the next go straight to native. */
const SHORT_RUN = 32;
const WHITE = 0xffffffff;

enum Route {
  Kernel,
  TooFew,
  Native,
}

export class Router {
  readonly stats: CanvasStats = { kernel: 0, tooFew: 0, native: 0, layers: 0 };
  readonly state: LazyState;
  readonly path: LazyPath;
  isSmooth = true;
  #pending = new PendingEllipses();
  /** The arc being routed, as it lies on the canvas. */
  readonly #shape = new Arc();
  readonly #spare = new Subpath();
  #wasRunShort = false;
  #runLength = 0;
  #isFlushQueued = false;

  constructor(readonly native: NativeContext) {
    this.state = new LazyState(native);
    this.path = new LazyPath(native);
  }

  paintCurrentPath(isStroke: boolean, rule?: unknown): boolean {
    const { path } = this;
    if (this.#addCircle(isStroke)) return true;
    const route = path.isNative ? Route.Native : this.#route(path, path.matrix, isStroke, rule);
    return route === Route.Kernel || this.#leaveToNative(route, true);
  }

  paintPath2D(path: unknown, isStroke: boolean, rule?: unknown): boolean {
    const record = recordOf(path);
    if (!record) return this.#leaveToNative(Route.Native, false);
    const route = this.#route(record, this.state.current.matrix, isStroke, rule);
    return route === Route.Kernel || this.#leaveToNative(route, false);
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
    if (this.#pending.count === 0) return;
    this.#wasRunShort = !this.#isWorthLayer();
    this.#drawPending();
  }

  /** Call after the native context was reset, which has wiped what was drawn before. */
  noteReset(): void {
    if (this.native.canvas.width * this.native.canvas.height > 0) this.#pending.clear();
    else this.#pending = new PendingEllipses();
    this.state.reset();
    this.path.begin();
  }

  #leaveToNative(route: Route, needsPath: boolean): false {
    if (route === Route.Native) this.prepareDrawing(needsPath);
    else this.prepareQuery(needsPath);
    return false;
  }

  #route(path: PathRecord, matrix: Matrix, isStroke: boolean, rule: unknown): Route {
    const { current } = this.state;
    const color = isStroke ? current.strokeColor : current.fillColor;
    const width = isStroke ? current.lineWidth * current.matrix.penScale : 0;
    if (color === NO_PAINT || current.hasEffects) return Route.Native;
    if (isStroke && (current.isDashed || !(width > 0))) return Route.Native;
    if (matrix.determinant === 0 || current.matrix.determinant === 0) return Route.Native;
    if (path.earlierCount === 0) return this.#routeOne(path.last, matrix, color, width);
    return rule === "evenodd" ? Route.Native : this.#routeMany(path, matrix, color, width);
  }

  /**
   * A short way for the commonest path: one whole circle, only scaled and moved, that follows other
   * ellipses. It saves a quarter of a call's time. It returns false to leave a path to `#route`.
   */
  #addCircle(isStroke: boolean): boolean {
    const { path } = this;
    const { current } = this.state;
    const { a, b, c, d, e, f } = current.matrix;
    const { arc } = path.last;
    const pending = this.#pending;
    const isMidRun = pending.count > 0 && pending.count < MAX_PENDING - 1;
    if (!isMidRun || !path.isOneCircle() || path.matrix !== current.matrix) return false;
    const color = isStroke ? current.strokeColor : current.fillColor;
    if (color === NO_PAINT || a !== d || b !== 0 || c !== 0) return false;
    const x = a * arc.x + e;
    const y = a * arc.y + f;
    const radius = a * arc.rx;
    const width = isStroke ? a * current.lineWidth : 0;
    if (isStroke && (current.isDashed || current.lineCap === "square")) return false;
    if (isStroke && !(width > 0 && width <= 2 * radius)) return false;
    if (!(radius > 0 && Math.abs(x) + Math.abs(y) + 6 * radius < MAX_SURFACE_SIDE)) return false;
    if (!isStroke && pending.addMarker(x, y, radius, color, current.globalAlpha)) return true;
    const shape = this.#shape;
    shape.x = x;
    shape.y = y;
    shape.rx = shape.ry = radius;
    shape.rotation = shape.start = 0;
    shape.end = shape.sweep = TURN;
    pending.add(shape, color, current.globalAlpha, width);
    return true;
  }

  /** A width of 0 means a fill. */
  #routeOne(subpath: Subpath, matrix: Matrix, color: number, width: number): Route {
    if (!subpath.hasArc || !this.#loadShape(subpath, matrix, width)) return Route.Native;
    // An ellipse may go native at once only if none are pending, or it would be drawn before them.
    const mayGoNative = this.#wasRunShort && this.isSmooth && this.#pending.count === 0;
    if (mayGoNative && ++this.#runLength <= SHORT_RUN) {
      this.stats.tooFew++;
      return Route.TooFew;
    }
    const pending = this.#pending;
    if (this.#shape.sweep < TURN) this.#agreeOnEnds(subpath, width);
    pending.add(this.#shape, color, this.state.current.globalAlpha, width);
    if (pending.count >= MAX_PENDING) this.flush();
    if (!this.#isFlushQueued) this.#flushSoon();
    return Route.Kernel;
  }

  /** A batch closes all its filled arcs in one way, and has one cap. So another needs a new batch. */
  #agreeOnEnds(subpath: Subpath, width: number): void {
    const pending = this.#pending;
    const arcFill = width === 0 ? subpath.fillShape : undefined;
    const strokeCap = width === 0 ? undefined : this.state.current.lineCap;
    const clashes = (now?: string, before?: string): boolean => !!now && !!before && now !== before;
    if (clashes(arcFill, pending.arcFill) || clashes(strokeCap, pending.strokeCap)) this.flush();
    pending.arcFill ??= arcFill;
    pending.strokeCap ??= strokeCap;
  }

  /** Canvas paints the overlaps in a path once, so the path gets a layer of its own, to be tinted. */
  #routeMany(path: PathRecord, matrix: Matrix, color: number, width: number): Route {
    const count = path.earlierCount + Number(path.last.hasArc);
    const { isAnticlockwise } = path.subpathAt(0, this.#spare).arc;
    this.flush();
    const pending = this.#pending;
    const repeats = new Repeats(count);
    for (let index = 0; index < count; index++) {
      const subpath = path.subpathAt(index, this.#spare);
      // Where two directions overlap, a fill has a hole.
      const isOpposed = width === 0 && subpath.arc.isAnticlockwise !== isAnticlockwise;
      const isWhole = subpath.arc.sweep === TURN;
      if (isOpposed || !isWhole || !this.#loadShape(subpath, matrix, width)) {
        pending.clear();
        return Route.Native;
      }
      if (repeats.isAmong(pending, this.#shape)) pending.paints++;
      else pending.add(this.#shape, WHITE, 1, width);
    }
    if (this.#isWorthLayer()) {
      this.#wasRunShort = false;
      this.#drawPending(color);
      return Route.Kernel;
    }
    this.stats.tooFew += count;
    pending.clear();
    return Route.TooFew;
  }

  /** Works out a subpath's arc on the canvas, and says whether the kernel can paint it. */
  #loadShape(subpath: Subpath, matrix: Matrix, width: number): boolean {
    if (width === 0 ? subpath.fillShape === undefined : !subpath.isOnlyCurve) return false;
    const shape = this.#shape;
    shape.setTransformed(subpath.arc, matrix);
    const { x, y, rx, ry } = shape;
    if (!(shape.end > shape.start && rx > 0 && ry > 0 && Number.isFinite(x + y))) return false;
    if (rx > MAX_RADIUS || ry > MAX_RADIUS || width > MAX_RADIUS) return false;
    if (width > 0) {
      // Canvas implementations differ on a pen that reaches past the centre.
      if (width > 2 * rx || width > 2 * ry) return false;
      const { lineCap } = this.state.current;
      // An ellipse that is not closed has caps where its ends meet, and square ones stick out.
      if (shape.sweep === TURN && lineCap === "square" && !subpath.isClosed) return false;
    }
    // A canvas can be larger than a surface.
    const far = 2 * (rx + ry) + width - MAX_SURFACE_SIDE;
    if (x + far < 0 && y + far < 0) return true;
    return Math.max(this.native.canvas.width, this.native.canvas.height) <= MAX_SURFACE_SIDE;
  }

  #flushSoon(): void {
    this.#isFlushQueued = true;
    queueMicrotask(() => {
      this.#isFlushQueued = false;
      this.flush();
    });
  }

  #box(): Box {
    const { width, height } = this.native.canvas;
    return this.#pending.boxWithin(
      Math.min(width, MAX_SURFACE_SIDE),
      Math.min(height, MAX_SURFACE_SIDE),
    );
  }

  #isWorthLayer(): boolean {
    return !this.isSmooth || this.#pending.saving >= layerCost(this.#box());
  }

  /** With a colour, the pending ellipses are only a mask for that colour. */
  #drawPending(color?: number): void {
    const { native, stats } = this;
    const pending = this.#pending;
    const box = this.#box();
    native.save();
    try {
      native.resetTransform();
      if (this.#wasRunShort) {
        // Only a Path2D can have been collected while the native context holds the current path.
        replay(pending, native, this.path.isNative ? () => new Path2D() : undefined);
        stats.tooFew += pending.paints;
      } else {
        if (box.width > 0 && box.height > 0) {
          native.globalAlpha =
            color === undefined ? 1 : ((color & 255) / 255) * this.state.current.globalAlpha;
          drawLayer(pending, box, this.isSmooth, native, color);
          stats.layers++;
        }
        stats.kernel += pending.paints;
      }
    } finally {
      native.restore();
      this.path.forgetApplied();
      pending.clear();
    }
  }
}
