import { checkChoice, checkObject, mustBe, objectWith } from "../core/check";
import { exempt } from "./all";
import { accelerateContext } from "./context";
import { noteAttributes } from "./gpu";
import type { Accelerated, AccelerateOptions, CanvasLike, ContextOf, NativeContext } from "./types";

export { accelerateAll } from "./all";
export type { AccelerateAllOptions, Accelerated, AccelerateOptions, CanvasStats } from "./types";

const checkOptions = objectWith("options", ["antialias", "contextAttributes"]);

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
  const context = contextOf(target, options);
  noteAttributes(context, options.contextAttributes);
  exempt(context);
  return accelerateContext(context, options.antialias);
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
