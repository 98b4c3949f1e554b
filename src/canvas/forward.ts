// Passes every member of the native context through, after whatever must come first.

import type { Router } from "./router";
import { EFFECTS } from "./state";

type Members = Record<string, unknown>;
export type Call = (...args: unknown[]) => unknown;

const PATH_STEPS = [
  "moveTo",
  "lineTo",
  "arc",
  "ellipse",
  "closePath",
  "arcTo",
  "bezierCurveTo",
  "quadraticCurveTo",
  "rect",
  "roundRect",
];
const TRANSFORMS = ["translate", "scale", "rotate", "transform", "setTransform", "resetTransform"];
const PATH_DRAWING = ["fill", "stroke", "drawFocusIfNeeded"];
const PATH_QUERIES = ["isPointInPath", "isPointInStroke"];
/** These depend on nothing that is held back. */
const INDEPENDENT =
  /^(measureText|create(?!Pattern)|getLineDash|getContextAttributes|isContextLost)/;

/** An object with the native context's prototype, and its own version of each member. */
export function forwardAll(router: Router): Record<string, Call> {
  const prototype = Object.getPrototypeOf(router.native);
  const wrapper = Object.create(prototype);
  const native = router.native as unknown as Members;
  for (let owner = native; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name === "constructor" || Object.hasOwn(wrapper, name)) continue;
      const member =
        typeof native[name] === "function"
          ? { value: forwardMethod(router, name), writable: true }
          : { get: () => native[name], set: forwardSetter(router, name) };
      Object.defineProperty(wrapper, name, { ...member, configurable: true, enumerable: true });
    }
  }
  return wrapper;
}

function forwardMethod(router: Router, name: string): Call {
  const { state, native } = router;
  const call: Call = (...args) => (native as unknown as Record<string, Call>)[name](...args);
  const around =
    (before: () => void, after?: () => void): Call =>
    (...args) => {
      before();
      const result = call(...args);
      after?.();
      return result;
    };

  if (INDEPENDENT.test(name)) return call;
  if (PATH_STEPS.includes(name)) return around(() => router.handOverPath());
  if (TRANSFORMS.includes(name)) return (...args) => state.transformNatively(() => call(...args));
  if (PATH_QUERIES.includes(name)) return around(() => router.prepareQuery(true));
  switch (name) {
    case "getTransform":
      return around(() => router.prepareQuery(false));
    case "getImageData":
    case "createPattern":
      return around(() => router.flush());
    case "reset":
      return around(
        () => {},
        () => router.noteReset(),
      );
    case "setLineDash":
      return around(
        () => state.prepareNativeChange(),
        () => {
          state.current.isDashed = native.getLineDash().length > 0;
        },
      );
    case "clip":
      return around(
        () => {
          router.flush();
          state.prepareNativeChange();
          router.prepareQuery(true);
        },
        () => state.noteClipOrEffects(),
      );
    default: {
      const needsPath = PATH_DRAWING.includes(name);
      return around(() => router.prepareDrawing(needsPath));
    }
  }
}

function forwardSetter(router: Router, name: string): (value: unknown) => void {
  const { state } = router;
  const native = router.native as unknown as Members;
  const isEffect = EFFECTS.includes(name);
  return (value) => {
    if (isEffect) {
      if (native[name] === value) return;
      router.flush();
    }
    state.prepareNativeChange();
    native[name] = value;
    if (isEffect) state.noteClipOrEffects();
  };
}
