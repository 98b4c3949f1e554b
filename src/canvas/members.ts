// The members that plots call for each point. They stay in JavaScript when their arguments are
// ordinary. With any others they are forwarded just as they came, so that Canvas's own rules hold.
// Each names its own native method to see that it is unchanged, which engines make nearly free.
// biome-ignore-all lint/complexity/noArguments: a missing argument is an error, and rest arrays are slow
import type { Host } from "./forward";
import { IDENTITY, Matrix } from "./matrix";
import type { Members, Originals } from "./originals";
import { ROUTER } from "./router";
import type { NativeContext } from "./types";

const { isFinite: isOrdinary } = Number;
const { apply } = Reflect;
const { cos, sin } = Math;

type Six = [number, number, number, number, number, number];
const areSix = (args: unknown[]): args is Six => args.length === 6 && args.every(isOrdinary);
const isRule = (rule: unknown): rule is CanvasFillRule | undefined =>
  rule === undefined || rule === "nonzero" || rule === "evenodd";

export function quickMembers(slow: Members, { prototype: native, methods }: Originals): object {
  /** Returns whether we are to take a value. If not, the native context has been given it. */
  function takes(host: Host, name: string, value: unknown): boolean {
    // Whoever wraps setters wraps methods too, and those are quicker to compare.
    if (host[ROUTER].enter(native.fill === methods.fill)) return true;
    Reflect.set(native, name, value, host);
    return false;
  }

  const members: ThisType<Host> & Record<string, unknown> = {
    beginPath(): void {
      const router = this[ROUTER];
      if (router.enter(native.beginPath === methods.beginPath)) router.path.begin();
      else native.beginPath.call(this);
    },
    moveTo(x: number, y: number): void {
      const router = this[ROUTER];
      const isActive = router.enter(native.moveTo === methods.moveTo);
      if (isActive && router.takesStep() && router.path.moveTo(x, y)) return;
      if (isActive) router.handOverPath();
      apply(native.moveTo, this, arguments);
    },
    lineTo(x: number, y: number): void {
      const router = this[ROUTER];
      const isActive = router.enter(native.lineTo === methods.lineTo);
      if (isActive && router.takesStep() && router.path.lineTo(x, y)) return;
      if (isActive) router.handOverPath();
      apply(native.lineTo, this, arguments);
    },
    bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
      const router = this[ROUTER];
      const isActive = router.enter(native.bezierCurveTo === methods.bezierCurveTo);
      if (isActive && router.takesStep() && router.path.bezierCurveTo(x1, y1, x2, y2, x, y)) return;
      if (isActive) router.handOverPath();
      apply(native.bezierCurveTo, this, arguments);
    },
    arc(
      x: number,
      y: number,
      radius: number,
      start: number,
      end: number,
      isAnticlockwise?: boolean,
    ): void {
      const router = this[ROUTER];
      const isTaken =
        router.enter(native.arc === methods.arc) &&
        router.takesStep() &&
        router.path.ellipse(x, y, radius, radius, 0, start, end, isAnticlockwise, true);
      if (!isTaken) apply(slow.arc, this, arguments);
    },
    ellipse(
      x: number,
      y: number,
      rx: number,
      ry: number,
      rotation: number,
      start: number,
      end: number,
      isAnticlockwise?: boolean,
    ): void {
      const router = this[ROUTER];
      const isTaken =
        router.enter(native.ellipse === methods.ellipse) &&
        router.takesStep() &&
        router.path.ellipse(x, y, rx, ry, rotation, start, end, isAnticlockwise, false);
      if (!isTaken) apply(slow.ellipse, this, arguments);
    },
    closePath(): void {
      const router = this[ROUTER];
      const { path } = router;
      const isTaken =
        router.enter(native.closePath === methods.closePath) &&
        path.takesSteps(path.matrix) &&
        path.closePath();
      if (!isTaken) slow.closePath.call(this);
    },
    fill(first?: unknown, second?: unknown): void {
      const router = this[ROUTER];
      const isDrawn =
        router.enter(native.fill === methods.fill) &&
        (arguments.length < 2 && isRule(first)
          ? router.paintCurrentPath(false, first)
          : router.paintPath2D(isRule(second) ? first : undefined, false, second));
      if (!isDrawn) apply(native.fill, this, arguments);
    },
    stroke(path?: unknown): void {
      const router = this[ROUTER];
      const isDrawn =
        router.enter(native.stroke === methods.stroke) &&
        (path === undefined ? router.paintCurrentPath(true) : router.paintPath2D(path, true));
      if (!isDrawn) apply(native.stroke, this, arguments);
    },
    fillRect(): void {
      const router = this[ROUTER];
      if (router.enter(native.fillRect === methods.fillRect)) router.prepareDrawing(false);
      apply(native.fillRect, this, arguments);
    },

    save(): void {
      const router = this[ROUTER];
      if (router.enter(native.save === methods.save)) router.state.save();
      else native.save.call(this);
    },
    restore(): void {
      const router = this[ROUTER];
      if (router.enter(native.restore === methods.restore)) router.restore();
      else native.restore.call(this);
    },
    translate(x: number, y: number): void {
      const router = this[ROUTER];
      if (router.enter(native.translate === methods.translate) && isOrdinary(x) && isOrdinary(y))
        router.state.multiply(1, 0, 0, 1, x, y);
      else apply(slow.translate, this, arguments);
    },
    scale(x: number, y: number): void {
      const router = this[ROUTER];
      if (router.enter(native.scale === methods.scale) && isOrdinary(x) && isOrdinary(y))
        router.state.multiply(x, 0, 0, y, 0, 0);
      else apply(slow.scale, this, arguments);
    },
    rotate(angle: number): void {
      const router = this[ROUTER];
      if (router.enter(native.rotate === methods.rotate) && isOrdinary(angle))
        router.state.multiply(cos(angle), sin(angle), -sin(angle), cos(angle), 0, 0);
      else apply(slow.rotate, this, arguments);
    },
    transform(...args: unknown[]): void {
      const router = this[ROUTER];
      if (router.enter(native.transform === methods.transform) && areSix(args))
        router.state.multiply(...args);
      else slow.transform.apply(this, args);
    },
    setTransform(...args: unknown[]): void {
      const router = this[ROUTER];
      if (router.enter(native.setTransform === methods.setTransform) && areSix(args))
        router.state.current.matrix = new Matrix(...args);
      else slow.setTransform.apply(this, args);
    },
    resetTransform(): void {
      const router = this[ROUTER];
      if (router.enter(native.resetTransform === methods.resetTransform))
        router.state.current.matrix = IDENTITY;
      else native.resetTransform.call(this);
    },
    setLineDash(dashes: unknown): void {
      const router = this[ROUTER];
      const isAlreadySolid =
        router.enter(native.setLineDash === methods.setLineDash) &&
        Array.isArray(dashes) &&
        dashes.length === 0 &&
        !router.state.current.dashes;
      if (!isAlreadySolid) apply(slow.setLineDash, this, arguments);
    },

    get fillStyle(): NativeContext["fillStyle"] {
      return this[ROUTER].state.readNatively("fillStyle");
    },
    set fillStyle(style) {
      if (takes(this, "fillStyle", style)) this[ROUTER].state.setFillStyle(style);
    },
    get strokeStyle(): NativeContext["strokeStyle"] {
      return this[ROUTER].state.readNatively("strokeStyle");
    },
    set strokeStyle(style) {
      if (takes(this, "strokeStyle", style)) this[ROUTER].state.setStrokeStyle(style);
    },
    get shadowColor(): string {
      return this[ROUTER].state.readNatively("shadowColor");
    },
    set shadowColor(color) {
      if (takes(this, "shadowColor", color)) this[ROUTER].state.setShadowColor(color);
    },
    get miterLimit(): number {
      return this[ROUTER].state.current.miterLimit;
    },
    set miterLimit(limit) {
      if (!takes(this, "miterLimit", limit)) return;
      const { state } = this[ROUTER];
      if (isOrdinary(limit) && limit > 0) state.current.miterLimit = limit;
      else state.setNatively("miterLimit", limit);
    },
    get globalAlpha(): number {
      return this[ROUTER].state.current.globalAlpha;
    },
    set globalAlpha(alpha) {
      if (!takes(this, "globalAlpha", alpha)) return;
      const { state } = this[ROUTER];
      if (isOrdinary(alpha) && alpha >= 0 && alpha <= 1) state.current.globalAlpha = alpha;
      else state.setNatively("globalAlpha", alpha);
    },
    get lineWidth(): number {
      return this[ROUTER].state.current.lineWidth;
    },
    set lineWidth(width) {
      if (!takes(this, "lineWidth", width)) return;
      const { state } = this[ROUTER];
      if (isOrdinary(width) && width > 0) state.current.lineWidth = width;
      else state.setNatively("lineWidth", width);
    },
    get lineCap(): CanvasLineCap {
      return this[ROUTER].state.current.lineCap;
    },
    set lineCap(cap) {
      if (!takes(this, "lineCap", cap)) return;
      const { state } = this[ROUTER];
      if (cap === "butt" || cap === "round" || cap === "square") state.current.lineCap = cap;
      else state.setNatively("lineCap", cap);
    },
    get lineJoin(): CanvasLineJoin {
      return this[ROUTER].state.current.lineJoin;
    },
    set lineJoin(join) {
      if (!takes(this, "lineJoin", join)) return;
      const { state } = this[ROUTER];
      if (join === "miter" || join === "round" || join === "bevel") state.current.lineJoin = join;
      else state.setNatively("lineJoin", join);
    },
  };
  return Object.setPrototypeOf(members, slow);
}
