import { checkChoice, mustBe, objectWith } from "../input/check";
import { wrapContext } from "./context";
import { hookCanvas, routers } from "./hooks";
import { Router } from "./router";
import type { Accelerated, AccelerateOptions, CanvasLike, ContextOf, NativeContext } from "./types";

export type { Accelerated, AccelerateOptions, CanvasStats } from "./types";

const checkOptions = objectWith("options", ["antialias"]);

/**
 * Wraps a canvas's 2D context, so that the kernel draws its ellipses and the canvas all else.
 * From now on `canvas.getContext("2d")` returns the wrapper. A later call only sets the options.
 */
export function accelerate<Canvas extends CanvasLike>(
  canvas: Canvas,
  options: AccelerateOptions = {},
): ContextOf<Canvas> & Accelerated {
  checkOptions(options);
  checkChoice(options.antialias, "antialias", [true, false]);
  if (typeof canvas?.getContext !== "function")
    throw new TypeError(mustBe("canvas", "a canvas", canvas));

  let router = routers.get(canvas);
  if (!router) {
    const native = canvas.getContext("2d") as NativeContext | null;
    if (!native) throw new TypeError("canvas has no 2D context, as it already has another kind");
    router = new Router(native);
    hookCanvas(canvas, router, wrapContext(router));
  }
  router.flush();
  router.isSmooth = options.antialias ?? router.isSmooth;
  return canvas.getContext("2d") as ContextOf<Canvas> & Accelerated;
}
