// Passes every member of the native context through, after whatever must come first.
import { DRAWING, type Members, type Originals, PATH_STEPS, TRANSFORMS } from "./originals";
import { ROUTER, type Router } from "./router";
import { EFFECTS } from "./state";
import type { Call } from "./types";

/** An accelerated context. */
export type Host = { [ROUTER]: Router };

const PATH_DRAWING = /^(fill|stroke|drawFocusIfNeeded)$/;
/** Setters that change nothing that we keep a copy of. */
const UNTRACKED = /^(font|text|direction|lang|(letter|word)Spacing|image|lineDashOffset)/;

/** A prototype above the native one. */
export function forwardingMembers({ prototype, watched }: Originals): Members {
  const members = Object.create(prototype);
  for (const [name, member] of watched) {
    const change = member.set
      ? { set: forwardSetter(name, member, prototype) }
      : { value: forwardMethod(name, member.value, prototype) };
    Object.defineProperty(members, name, { ...member, ...change });
  }
  return members;
}

function forwardMethod(name: string, original: Call, prototype: Members): Call {
  type Step = (router: Router) => void;
  const around = (before: Step, after?: Step): Call =>
    function (this: Host, ...args) {
      const router = this[ROUTER];
      const method = prototype[name];
      if (!router.enter(method === original)) return method.apply(this, args);
      before(router);
      const result = method.apply(this, args);
      after?.(router);
      return result;
    };

  if (PATH_STEPS.test(name)) return around((router) => router.handOverPath());
  if (TRANSFORMS.test(name))
    return around(
      ({ state }) => state.apply(),
      ({ state }) => state.readMatrix(),
    );
  if (DRAWING.test(name)) {
    const needsPath = PATH_DRAWING.test(name);
    return around((router) => router.prepareDrawing(needsPath));
  }
  switch (name) {
    case "isPointInPath":
    case "isPointInStroke":
      return around((router) => router.prepareQuery(true));
    case "getTransform":
      return around((router) => router.prepareQuery(false));
    case "getImageData":
    case "createPattern":
      return around((router) => router.finish());
    case "reset":
      return around(
        () => {},
        (router) => router.noteReset(),
      );
    case "setLineDash":
      return around(
        ({ state }) => state.prepareNativeChange(),
        ({ state }) => state.readDashes(),
      );
    case "clip":
      return around(prepareAnyChange, ({ state }) => state.noteClipOrEffects());
    default:
      // An engine's own method, such as WebKit's setFillColor, may draw or change any of the state.
      return around(prepareAnyChange, ({ state }) => state.readAll());
  }
}

function prepareAnyChange(router: Router): void {
  router.flush();
  router.state.prepareNativeChange();
  router.prepareQuery(true);
}

function forwardSetter(
  name: string,
  { get }: PropertyDescriptor,
  prototype: Members,
): (value: unknown) => void {
  const isEffect = EFFECTS.includes(name);
  const isUntracked = UNTRACKED.test(name);
  return function (this: Host, value) {
    const router = this[ROUTER];
    if (router.enter()) {
      // Libraries set these for each shape, mostly to what they are already.
      if (isEffect && get?.call(this) === value) return;
      if (isEffect) router.flush();
      if (isEffect || isUntracked) router.state.prepareNativeChange();
      else prepareAnyChange(router);
    }
    Reflect.set(prototype, name, value, this);
    if (!router.isActive || isUntracked) return;
    if (isEffect) router.state.noteClipOrEffects();
    else router.state.readAll();
  };
}
