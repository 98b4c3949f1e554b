// The members that plots call for each point. They stay in JavaScript when their arguments are
// ordinary. With any others they are forwarded just as they came, so that Canvas's own rules hold.
// biome-ignore-all lint/complexity/noArguments: a missing argument is an error, and rest arrays are slow
import type { Call, Host } from "./forward";
import { IDENTITY, Matrix } from "./matrix";
import { ROUTER } from "./router";
import type { NativeContext } from "./types";

const { isFinite: isOrdinary } = Number;
const { apply } = Reflect;
const { cos, sin } = Math;

type Six = [number, number, number, number, number, number];
const areSix = (args: unknown[]): args is Six => args.length === 6 && args.every(isOrdinary);
const isRule = (rule: unknown): rule is CanvasFillRule | undefined =>
  rule === undefined || rule === "nonzero" || rule === "evenodd";

export function quickMembers(slow: Record<string, Call>, native: NativeContext): object {
  const members: ThisType<Host> & Record<string, unknown> = {
    get stats() {
      return this[ROUTER]?.stats;
    },
    flush(): void {
      this[ROUTER].flush();
    },

    beginPath(): void {
      this[ROUTER].path.begin();
    },
    moveTo(x: number, y: number): void {
      const router = this[ROUTER];
      if (router.path.takesSteps(router.state.current.matrix) && router.path.moveTo(x, y)) return;
      router.handOverPath();
      apply(native.moveTo, this, arguments);
    },
    lineTo(x: number, y: number): void {
      const router = this[ROUTER];
      if (router.path.takesSteps(router.state.current.matrix) && router.path.lineTo(x, y)) return;
      router.handOverPath();
      apply(native.lineTo, this, arguments);
    },
    arc(
      x: number,
      y: number,
      radius: number,
      start: number,
      end: number,
      isAnticlockwise?: boolean,
    ): void {
      const { path, state } = this[ROUTER];
      if (
        path.takesSteps(state.current.matrix) &&
        path.ellipse(x, y, radius, radius, 0, start, end, isAnticlockwise, true)
      )
        return;
      apply(slow.arc, this, arguments);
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
      const { path, state } = this[ROUTER];
      if (
        path.takesSteps(state.current.matrix) &&
        path.ellipse(x, y, rx, ry, rotation, start, end, isAnticlockwise, false)
      )
        return;
      apply(slow.ellipse, this, arguments);
    },
    closePath(): void {
      const { path } = this[ROUTER];
      if (!(path.takesSteps(path.matrix) && path.closePath())) slow.closePath.call(this);
    },
    fill(first?: unknown, second?: unknown): void {
      const router = this[ROUTER];
      const isDrawn =
        arguments.length < 2 && isRule(first)
          ? router.paintCurrentPath(false, first)
          : router.paintPath2D(isRule(second) ? first : undefined, false, second);
      if (!isDrawn) apply(native.fill, this, arguments);
    },
    stroke(path?: unknown): void {
      const router = this[ROUTER];
      const isDrawn =
        path === undefined ? router.paintCurrentPath(true) : router.paintPath2D(path, true);
      if (!isDrawn) apply(native.stroke, this, arguments);
    },
    fillRect(): void {
      this[ROUTER].prepareDrawing(false);
      apply(native.fillRect, this, arguments);
    },

    save(): void {
      this[ROUTER].state.save();
    },
    restore(): void {
      const router = this[ROUTER];
      if (router.state.restoreChangesLayers) router.flush();
      router.state.restore();
    },
    translate(x: number, y: number): void {
      if (isOrdinary(x) && isOrdinary(y)) this[ROUTER].state.multiply(1, 0, 0, 1, x, y);
      else apply(slow.translate, this, arguments);
    },
    scale(x: number, y: number): void {
      if (isOrdinary(x) && isOrdinary(y)) this[ROUTER].state.multiply(x, 0, 0, y, 0, 0);
      else apply(slow.scale, this, arguments);
    },
    rotate(angle: number): void {
      if (isOrdinary(angle))
        this[ROUTER].state.multiply(cos(angle), sin(angle), -sin(angle), cos(angle), 0, 0);
      else apply(slow.rotate, this, arguments);
    },
    transform(...args: unknown[]): void {
      if (areSix(args)) this[ROUTER].state.multiply(...args);
      else slow.transform.apply(this, args);
    },
    setTransform(...args: unknown[]): void {
      if (areSix(args)) this[ROUTER].state.current.matrix = new Matrix(...args);
      else slow.setTransform.apply(this, args);
    },
    resetTransform(): void {
      this[ROUTER].state.current.matrix = IDENTITY;
    },
    setLineDash(dashes: unknown): void {
      const isAlreadySolid =
        Array.isArray(dashes) && dashes.length === 0 && !this[ROUTER].state.current.isDashed;
      if (!isAlreadySolid) apply(slow.setLineDash, this, arguments);
    },

    get fillStyle(): NativeContext["fillStyle"] {
      return this[ROUTER].state.readNatively("fillStyle");
    },
    set fillStyle(style) {
      this[ROUTER].state.setFillStyle(style);
    },
    get strokeStyle(): NativeContext["strokeStyle"] {
      return this[ROUTER].state.readNatively("strokeStyle");
    },
    set strokeStyle(style) {
      this[ROUTER].state.setStrokeStyle(style);
    },
    get globalAlpha(): number {
      return this[ROUTER].state.current.globalAlpha;
    },
    set globalAlpha(alpha) {
      const { state } = this[ROUTER];
      if (isOrdinary(alpha) && alpha >= 0 && alpha <= 1) state.current.globalAlpha = alpha;
      else state.setNatively("globalAlpha", alpha);
    },
    get lineWidth(): number {
      return this[ROUTER].state.current.lineWidth;
    },
    set lineWidth(width) {
      const { state } = this[ROUTER];
      if (isOrdinary(width) && width > 0) state.current.lineWidth = width;
      else state.setNatively("lineWidth", width);
    },
    get lineCap(): CanvasLineCap {
      return this[ROUTER].state.current.lineCap;
    },
    set lineCap(cap) {
      const { state } = this[ROUTER];
      if (cap === "butt" || cap === "round" || cap === "square") state.current.lineCap = cap;
      else state.setNatively("lineCap", cap);
    },
    get lineJoin(): CanvasLineJoin {
      return this[ROUTER].state.current.lineJoin;
    },
    set lineJoin(join) {
      const { state } = this[ROUTER];
      if (join === "miter" || join === "round" || join === "bevel") state.current.lineJoin = join;
      else state.setNatively("lineJoin", join);
    },
  };
  return Object.setPrototypeOf(members, slow);
}
