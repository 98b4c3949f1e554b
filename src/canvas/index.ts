import { checkChoice, checkObject, mustBe, objectWith } from "../core/check";
import { accelerateContext, routerOf } from "./context";
import { wrapMethod } from "./hooks";
import { isCarrier } from "./layer";
import { recordPaths } from "./path2d";
import type { Realm } from "./realm";
import type { Accelerated, AccelerateOptions, CanvasLike, ContextOf, NativeContext } from "./types";

export type { Accelerated, AccelerateOptions, CanvasStats } from "./types";

const checkOptions = objectWith("options", ["antialias", "contextAttributes"]);
const checkOptionsForAll = objectWith("options", ["antialias"]);

/**
 * Changes a 2D context, so that the kernel draws its ellipses and the canvas all else. Code that
 * already holds the context is accelerated too. A later call only sets `antialias`.
 */
export function accelerate<Context extends { canvas: CanvasLike; ellipse: unknown }>(
  context: Context,
  options?: AccelerateOptions,
): Context & Accelerated;
export function accelerate<Canvas extends CanvasLike>(
  canvas: Canvas,
  options?: AccelerateOptions,
): ContextOf<Canvas> & Accelerated;
export function accelerate(target: object, options: AccelerateOptions = {}): Accelerated {
  checkOptions(options);
  checkChoice(options.antialias, "antialias", [true, false]);
  if (options.contextAttributes !== undefined)
    checkObject(options.contextAttributes, "contextAttributes");
  const context = accelerateContext(contextOf(target, options));
  const router = routerOf(context);
  if (router) {
    router.flush();
    router.isSmooth = options.antialias ?? router.isSmooth;
  }
  return context;
}

/**
 * Accelerates every 2D context that this page or worker hands out from now on. Returns a function
 * that stops it; the contexts handed out by then stay accelerated.
 */
export function accelerateAll(options: Pick<AccelerateOptions, "antialias"> = {}): () => void {
  checkOptionsForAll(options);
  const isSmooth = checkChoice(options.antialias, "antialias", [true, false]) === 0;
  const realm = globalThis as Realm;
  let isOn = true;
  // A library may make its paths before it asks for a context.
  recordPaths(realm);
  const undoers = [realm.HTMLCanvasElement, realm.OffscreenCanvas].map((Canvas) =>
    wrapMethod(Canvas?.prototype, "getContext", (call, [type], canvas) => {
      const context = call() as NativeContext | null;
      if (isOn && type === "2d" && context && !routerOf(context) && !isCarrier(canvas))
        accelerate(context, { antialias: isSmooth });
      return context;
    }),
  );
  return () => {
    isOn = false;
    for (const undo of undoers) undo();
  };
}

function contextOf(target: object, { contextAttributes }: AccelerateOptions): NativeContext {
  const { getContext, canvas, arc } = (target ?? {}) as Partial<HTMLCanvasElement & NativeContext>;
  if (canvas && typeof arc === "function") return target as NativeContext;
  if (typeof getContext !== "function")
    throw new TypeError(mustBe("canvas", "a canvas or its 2D context", target));
  const context = (target as HTMLCanvasElement).getContext("2d", contextAttributes);
  if (!context) throw new TypeError("canvas has no 2D context, as it already has another kind");
  return context as NativeContext;
}
