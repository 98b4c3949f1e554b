import { MAX_SURFACE_SIDE } from "../../assembly/records/layout";
import { NO_PAINT } from "../input/fields";
import { Arc, MAX_GAP } from "./arc";
import type { Matrix } from "./matrix";
import type { Painter } from "./painter";
import type { LazyPath } from "./path";
import { type PathRecord, Subpath } from "./path-record";
import { Repeats } from "./repeats";
import { areOrdinaryDashes, isBorder, isWithinSurface, loadShape, TOLERANCE } from "./shape";
import type { LazyState } from "./state";
import type { NativeContext } from "./types";

export enum Route {
  Kernel,
  /** The kernel could paint it, but would not gain. */
  TooFew,
  Native,
}

/** Bounds the memory that pending ellipses take, at about 25 MB. */
const MAX_PENDING = 1 << 18;
/** Up to this radius, the chord across the gap of a nearly whole circle is within the tolerance. */
const MAX_GAPPED_RADIUS = (8 * TOLERANCE) / MAX_GAP ** 2;
const WHITE = 0xffffffff;
const SOLID: number[] = [];

export class Collector {
  /** The arc being routed, as it lies on the canvas. */
  readonly #shape = new Arc();
  readonly #spare = new Subpath();

  constructor(
    private readonly native: NativeContext,
    private readonly state: LazyState,
    private readonly painter: Painter,
  ) {}

  route(path: PathRecord, matrix: Matrix, isStroke: boolean, rule: unknown): Route {
    const { current } = this.state;
    const color = isStroke ? current.strokeColor : current.fillColor;
    const width = isStroke ? current.lineWidth * current.matrix.penScale : 0;
    if (color === NO_PAINT || !current.blend || (isStroke && !(width > 0))) return Route.Native;
    if (matrix.determinant === 0 || current.matrix.determinant === 0) return Route.Native;
    if (path.earlierCount === 0) return this.#routeOne(path.last, matrix, color, width);
    if (rule === "evenodd" || (isStroke && current.dashes)) return Route.Native;
    return this.#routeMany(path, matrix, color, width);
  }

  /**
   * A short way for the commonest path: one whole circle, only scaled and moved, that follows other
   * ellipses. It saves a quarter of a call's time. It returns false to leave a path to `route`.
   */
  addCircle(path: LazyPath, isStroke: boolean): boolean {
    const { current } = this.state;
    const { a, b, c, d, e, f } = current.matrix;
    const { arc } = path.last;
    const { pending } = this.painter;
    const isMidRun = pending.count > 0 && pending.count < MAX_PENDING - 1;
    if (!isMidRun || !path.isOneCircle() || path.matrix !== current.matrix) return false;
    const color = isStroke ? current.strokeColor : current.fillColor;
    if (color === NO_PAINT || a !== d || b !== 0 || c !== 0) return false;
    const x = a * arc.x + e;
    const y = a * arc.y + f;
    const radius = a * arc.rx;
    const width = isStroke ? a * current.lineWidth : 0;
    if (!arc.isWhole && (isStroke || radius > MAX_GAPPED_RADIUS)) return false;
    if (isStroke && (current.dashes || pending.dashes !== SOLID || current.lineCap === "square"))
      return false;
    if (isStroke && !(width > 0 && width <= 2 * radius)) return false;
    if (!(radius > 0 && Math.abs(x) + Math.abs(y) + 6 * radius < MAX_SURFACE_SIDE)) return false;
    if (!isStroke && pending.addMarker(x, y, radius, color, current.globalAlpha)) return true;
    const shape = this.#shape;
    shape.x = x;
    shape.y = y;
    shape.rx = shape.ry = radius;
    shape.rotation = 0;
    shape.makeWhole();
    pending.add(shape, color, current.globalAlpha, width);
    return true;
  }

  #load(subpath: Subpath, matrix: Matrix, width: number): boolean {
    const shape = this.#shape;
    return (
      loadShape(shape, subpath, matrix, width, this.state.current) &&
      isWithinSurface(shape, width, this.native.canvas)
    );
  }

  /** A width of 0 means a fill. */
  #routeOne(subpath: Subpath, matrix: Matrix, color: number, width: number): Route {
    const { painter } = this;
    const { current } = this.state;
    if (!subpath.hasArc || !this.#load(subpath, matrix, width)) return Route.Native;
    const dashes = width > 0 ? current.dashes : undefined;
    const scale = width / current.lineWidth;
    const dashOffset = dashes ? scale * this.native.lineDashOffset : 0;
    if (dashes && !(areOrdinaryDashes(dashes, scale, width) && Number.isFinite(dashOffset)))
      return Route.Native;
    if (painter.takesDirect()) return Route.TooFew;
    this.#agreeOnStyle(
      subpath,
      width,
      dashes?.map((length) => scale * length),
    );
    painter.pending.add(this.#shape, color, current.globalAlpha, width, dashOffset);
    if (painter.pending.count >= MAX_PENDING) painter.flush();
    return Route.Kernel;
  }

  /** A batch closes all its arcs in one way, and has one cap and one pattern. So another needs a new batch. */
  #agreeOnStyle(subpath: Subpath, width: number, dashes = SOLID): void {
    const { pending } = this.painter;
    const { current } = this.state;
    const isArc = !this.#shape.isWhole;
    const isClosed = isArc && (width === 0 || isBorder(subpath, current));
    const arcFill = isClosed ? subpath.fillShape : undefined;
    const arcStroke = isArc && width > 0 ? (isClosed ? "closed" : "open") : undefined;
    const strokeCap = arcStroke === "open" || dashes !== SOLID ? current.lineCap : undefined;
    const clashes = (now?: string, before?: string): boolean => !!now && !!before && now !== before;
    const isOtherPattern =
      width > 0 && pending.dashes !== undefined && !areSame(dashes, pending.dashes);
    if (
      isOtherPattern ||
      clashes(arcFill, pending.arcFill) ||
      clashes(arcStroke, pending.arcStroke) ||
      clashes(strokeCap, pending.strokeCap)
    )
      this.painter.flush();
    pending.arcFill ??= arcFill;
    pending.arcStroke ??= arcStroke;
    pending.strokeCap ??= strokeCap;
    if (width > 0) pending.dashes ??= dashes;
  }

  /** Canvas paints the overlaps in a path once, so the path gets a layer of its own, to be tinted. */
  #routeMany(path: PathRecord, matrix: Matrix, color: number, width: number): Route {
    const count = path.earlierCount + Number(path.last.hasArc);
    const { isAnticlockwise } = path.subpathAt(0, this.#spare).arc;
    this.painter.flush();
    const { pending } = this.painter;
    const repeats = new Repeats(count);
    for (let index = 0; index < count; index++) {
      const subpath = path.subpathAt(index, this.#spare);
      // Where two directions overlap, a fill has a hole.
      const isOpposed = width === 0 && subpath.arc.isAnticlockwise !== isAnticlockwise;
      if (isOpposed || !this.#load(subpath, matrix, width) || !this.#shape.isWhole) {
        pending.clear();
        return Route.Native;
      }
      if (repeats.isAmong(pending, this.#shape)) pending.paints++;
      else pending.add(this.#shape, WHITE, 1, width);
    }
    return this.painter.paintMask(color) ? Route.Kernel : Route.TooFew;
  }
}

/** A rotation changes the last bits of a pen's scale. */
function areSame(dashes: number[], others: number[]): boolean {
  return (
    dashes.length === others.length &&
    dashes.every((length, at) => Math.abs(length - others[at]) <= 1e-9 * length)
  );
}
