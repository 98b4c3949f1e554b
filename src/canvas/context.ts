// The wrapped context. The members that plots call for each point stay in JavaScript when their
// arguments are ordinary. With any others they go native, so that Canvas's own rules hold.

import { forwardAll } from "./forward";
import { IDENTITY, Matrix } from "./matrix";
import { ARC, CLOSE, LINE, MOVE } from "./path";
import type { Router } from "./router";
import type { Accelerated, NativeContext } from "./types";

const { isFinite: isOrdinary } = Number;

export function wrapContext(router: Router): NativeContext & Accelerated {
  const { native, state, path } = router;
  const slow = forwardAll(router);

  function holdsArc(
    call: "arc" | "ellipse",
    x: number,
    y: number,
    rx: number,
    ry: number,
    rotation: number,
    start: number,
    end: number,
    isAnticlockwise: unknown,
  ): boolean {
    const areOrdinary =
      isOrdinary(x) &&
      isOrdinary(y) &&
      isOrdinary(rx) &&
      isOrdinary(ry) &&
      isOrdinary(rotation) &&
      isOrdinary(start) &&
      isOrdinary(end);
    if (!areOrdinary || rx < 0 || ry < 0 || !path.accepts(ARC, state.current.matrix)) return false;
    const { arc } = path;
    arc.call = call;
    arc.x = x;
    arc.y = y;
    arc.rx = rx;
    arc.ry = ry;
    arc.rotation = rotation;
    arc.start = start;
    arc.end = end;
    arc.isAnticlockwise = Boolean(isAnticlockwise);
    return true;
  }

  function multiply(a: number, b: number, c: number, d: number, e: number, f: number): void {
    state.current.matrix = state.current.matrix.times(a, b, c, d, e, f);
  }

  type Numbers = [number, number, number, number, number, number];
  const areSix = (args: unknown[]): args is Numbers => args.length === 6 && args.every(isOrdinary);

  const fast = {
    stats: router.stats,
    flush: (): void => router.flush(),

    beginPath: (): void => path.begin(),
    moveTo(x: number, y: number): void {
      if (isOrdinary(x) && isOrdinary(y) && path.accepts(MOVE, state.current.matrix)) {
        path.moveX = x;
        path.moveY = y;
      } else {
        router.handOverPath();
        native.moveTo(x, y);
      }
    },
    lineTo(x: number, y: number): void {
      if (isOrdinary(x) && isOrdinary(y) && path.accepts(LINE, state.current.matrix)) {
        path.lineX = x;
        path.lineY = y;
      } else {
        router.handOverPath();
        native.lineTo(x, y);
      }
    },
    arc(
      x: number,
      y: number,
      radius: number,
      start: number,
      end: number,
      isAnticlockwise?: boolean,
    ): void {
      if (holdsArc("arc", x, y, radius, radius, 0, start, end, isAnticlockwise)) return;
      slow.arc(x, y, radius, start, end, isAnticlockwise);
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
      if (holdsArc("ellipse", x, y, rx, ry, rotation, start, end, isAnticlockwise)) return;
      slow.ellipse(x, y, rx, ry, rotation, start, end, isAnticlockwise);
    },
    closePath(): void {
      if (!path.accepts(CLOSE, state.current.matrix)) slow.closePath();
    },
    fill(...args: unknown[]): void {
      const rule = args[0];
      if (args.length < 2 && (rule === undefined || rule === "nonzero" || rule === "evenodd"))
        router.fill(rule);
      else slow.fill(...args);
    },
    stroke(path2d?: Path2D): void {
      if (path2d === undefined) router.stroke();
      else slow.stroke(path2d);
    },

    save: (): void => state.save(),
    restore(): void {
      if (state.restoreChangesLayers) router.flush();
      state.restore();
    },
    translate(x: number, y: number): void {
      if (isOrdinary(x) && isOrdinary(y)) multiply(1, 0, 0, 1, x, y);
      else slow.translate(x, y);
    },
    scale(x: number, y: number): void {
      if (isOrdinary(x) && isOrdinary(y)) multiply(x, 0, 0, y, 0, 0);
      else slow.scale(x, y);
    },
    rotate(angle: number): void {
      if (isOrdinary(angle))
        multiply(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
      else slow.rotate(angle);
    },
    transform(...args: unknown[]): void {
      if (areSix(args)) multiply(...args);
      else slow.transform(...args);
    },
    setTransform(...args: unknown[]): void {
      if (areSix(args)) state.current.matrix = new Matrix(...args);
      else slow.setTransform(...args);
    },
    resetTransform(): void {
      state.current.matrix = IDENTITY;
    },

    get fillStyle(): NativeContext["fillStyle"] {
      state.apply();
      return native.fillStyle;
    },
    set fillStyle(style) {
      state.setFillStyle(style);
    },
    get strokeStyle(): NativeContext["strokeStyle"] {
      state.apply();
      return native.strokeStyle;
    },
    set strokeStyle(style) {
      state.setStrokeStyle(style);
    },
    get globalAlpha(): number {
      return state.current.globalAlpha;
    },
    set globalAlpha(alpha) {
      if (isOrdinary(alpha) && alpha >= 0 && alpha <= 1) state.current.globalAlpha = alpha;
      else state.setNatively("globalAlpha", alpha);
    },
    get lineWidth(): number {
      return state.current.lineWidth;
    },
    set lineWidth(width) {
      if (isOrdinary(width) && width > 0) state.current.lineWidth = width;
      else state.setNatively("lineWidth", width);
    },
  };
  // On prototypes, engines keep the members quick to look up, however many there are.
  return Object.create(Object.setPrototypeOf(fast, slow));
}
