// Accelerates a context in place, with a prototype between it and the native one. So helpers on the
// native prototype, and code that took the context earlier, all call the accelerated members.
import { forwardingMembers } from "./forward";
import { isKnownToBeOnGpu } from "./gpu";
import { hookCanvas } from "./hooks";
import { quickMembers } from "./members";
import { isPristine, isStandard, Originals } from "./originals";
import { recordPaths } from "./path2d";
import { isBuiltIn, isInBrowser, realmsOf } from "./realm";
import { ROUTER, Router, routerOf } from "./router";
import type { Accelerated, CanvasStats, NativeContext } from "./types";

/** For each native prototype. */
const kinds = new WeakMap<object, { originals: Originals; members: object }>();
const statsOf = new WeakMap<object, CanvasStats>();

/** Without `isSmooth`, a context that is accelerated keeps its edges, and any other gets smooth ones. */
export function accelerateContext(
  context: NativeContext,
  isSmooth?: boolean,
): NativeContext & Accelerated {
  const router = routerOf(context) ?? attachRouter(context, isSmooth ?? true);
  router?.flush();
  if (router) router.painter.isSmooth = isSmooth ?? router.painter.isSmooth;
  return context as NativeContext & Accelerated;
}

function attachRouter(context: NativeContext, isSmooth: boolean): Router | undefined {
  const stats = statsOf.get(context) ?? addMembers(context);
  if (mustStayNative(context) || (isSmooth && isKnownToBeOnGpu(context))) return undefined;
  const { canvas } = context;
  const prototype = Object.getPrototypeOf(context);
  let kind = kinds.get(prototype);
  if (kind ? !kind.originals.areIntact : isInBrowser(canvas) && !isPristine(prototype))
    return undefined;
  hookCanvas(canvas, prototype);
  for (const realm of realmsOf(canvas)) recordPaths(realm);
  if (!kind) {
    const originals = new Originals(prototype);
    kind = { originals, members: quickMembers(forwardingMembers(originals), originals) };
    kinds.set(prototype, kind);
  }
  const router = new Router(context, kind.originals, stats);
  for (const holder of [context, canvas])
    Object.defineProperty(holder, ROUTER, { value: router, configurable: true });
  Object.setPrototypeOf(context, kind.members);
  return router;
}

/** The page's own members of these names stay, and it may assign others later. */
function addMembers(context: NativeContext): CanvasStats {
  const stats = { kernel: 0, tooFew: 0, native: 0, layers: 0 };
  statsOf.set(context, stats);
  const flush = (): void => routerOf(context)?.finish();
  for (const [name, value] of Object.entries({ stats, flush }))
    if (!(name in context))
      Object.defineProperty(context, name, { value, writable: true, configurable: true });
  return stats;
}

function mustStayNative(context: NativeContext): boolean {
  // An SVG canvas has no pixels to put a layer on.
  if ("getContent" in context.canvas) return true;
  // We cannot know what a mock, a recorder or a context written in JavaScript does with a call.
  if (!isBuiltIn(context.save, "save") || Object.getOwnPropertyNames(context).some(isStandard))
    return true;
  // A layer is blended in sRGB, and holds no brighter colours.
  const { colorSpace = "srgb", colorType = "unorm8" }: Record<string, unknown> = {
    ...context.getContextAttributes?.(),
  };
  return colorSpace !== "srgb" || colorType !== "unorm8";
}
