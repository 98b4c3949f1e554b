// Passes every member of the native context through, after whatever must come first.
import { isBuiltIn, membersOf } from "./realm";
import { ROUTER, type Router } from "./router";
import { EFFECTS } from "./state";
import type { NativeContext } from "./types";

export type Call = (...args: unknown[]) => unknown;
/** An accelerated context. */
export type Host = { [ROUTER]: Router };
type Members = Record<string, Call>;

const PATH_STEPS =
  /^(moveTo|lineTo|arc|ellipse|closePath|arcTo|bezierCurveTo|quadraticCurveTo|rect|roundRect)$/;
const TRANSFORMS = /^(translate|scale|rotate|transform|setTransform|resetTransform)$/;
const PATH_DRAWING = /^(fill|stroke|drawFocusIfNeeded)$/;
/** Members that depend on no pending ellipse and no deferred state. */
const INDEPENDENT =
  /^(measureText|create(?!Pattern)|getLineDash|getContextAttributes|isContextLost)/;
/** Members that count as native even if a program, or this library, has wrapped them. */
const STANDARD =
  /^(drawImage|drawCanvas|createPattern|(get|put)ImageData|(fill|stroke|clear)(Text|Rect)|clip|reset|setLineDash|getTransform|isPointIn(Path|Stroke))$/;

const views = new WeakMap<object, object>();

/** The context as it was: each member goes to the native prototype. */
export function nativeViewOf(context: NativeContext, prototype: Members): NativeContext {
  type View = { context: NativeContext };
  if (!views.has(prototype)) {
    const members = membersOf(prototype).map(([name, { value, get, set }]) => {
      function call(this: View, ...args: unknown[]): unknown {
        return prototype[name].apply(this.context, args);
      }
      function read(this: View): unknown {
        return get?.call(this.context);
      }
      function write(this: View, value: unknown): void {
        set?.call(this.context, value);
      }
      return [name, value ? { value: call } : { get: read, set: write }];
    });
    views.set(prototype, Object.defineProperties({}, Object.fromEntries(members)));
  }
  const own = { context: { value: context }, canvas: { value: context.canvas } };
  return Object.create(views.get(prototype) as object, own);
}

/**
 * A prototype above the native one.
 * A program's own helpers are not wrapped, as they call these members.
 */
export function forwardingMembers(prototype: Members): Members {
  const members = Object.create(prototype);
  for (const [name, member] of membersOf(prototype)) {
    const isNative = isBuiltIn(member.value ?? member.set);
    const isCanvasOwn =
      isNative || [PATH_STEPS, TRANSFORMS, STANDARD].some((set) => set.test(name));
    if (!isCanvasOwn || INDEPENDENT.test(name)) continue;
    const change = member.set
      ? { set: forwardSetter(name, member) }
      : { value: forwardMethod(name, prototype) };
    Object.defineProperty(members, name, { ...member, ...change });
  }
  return members;
}

function forwardMethod(name: string, prototype: Members): Call {
  type Step = (router: Router) => void;
  const around = (before: Step, after?: Step): Call =>
    function (this: Host, ...args) {
      before(this[ROUTER]);
      const result = prototype[name].apply(this, args);
      after?.(this[ROUTER]);
      return result;
    };

  if (PATH_STEPS.test(name)) return around((router) => router.handOverPath());
  if (TRANSFORMS.test(name))
    return around(
      ({ state }) => state.apply(),
      ({ state }) => state.readMatrix(),
    );
  switch (name) {
    case "isPointInPath":
    case "isPointInStroke":
      return around((router) => router.prepareQuery(true));
    case "getTransform":
      return around((router) => router.prepareQuery(false));
    case "getImageData":
    case "createPattern":
      return around((router) => router.flush());
    case "reset":
      return around(
        () => {},
        (router) => router.noteReset(),
      );
    case "setLineDash":
      return around(
        ({ state }) => state.prepareNativeChange(),
        ({ state, native }) => {
          state.current.isDashed = native.getLineDash().length > 0;
        },
      );
    case "clip":
      return around(
        (router) => {
          router.flush();
          router.state.prepareNativeChange();
          router.prepareQuery(true);
        },
        ({ state }) => state.noteClipOrEffects(),
      );
    default: {
      const needsPath = PATH_DRAWING.test(name);
      return around((router) => router.prepareDrawing(needsPath));
    }
  }
}

function forwardSetter(name: string, { get, set }: PropertyDescriptor): (value: unknown) => void {
  const isEffect = EFFECTS.includes(name);
  return function (this: Host, value) {
    const router = this[ROUTER];
    if (isEffect) {
      if (get?.call(this) === value) return;
      router.flush();
    }
    router.state.prepareNativeChange();
    set?.call(this, value);
    if (isEffect) router.state.noteClipOrEffects();
  };
}
