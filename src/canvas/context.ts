// Accelerates a context in place, with a prototype between it and the native one. So helpers on the
// native prototype, and code that took the context earlier, all call the accelerated members.
import { forwardingMembers, nativeViewOf } from "./forward";
import { hookCanvas } from "./hooks";
import { quickMembers } from "./members";
import { recordPaths } from "./path2d";
import { isBuiltIn, realmsOf } from "./realm";
import { ROUTER, Router } from "./router";
import type { Accelerated, NativeContext } from "./types";

const PATH_MEMBERS = ["beginPath", "moveTo", "arc", "ellipse", "fill", "stroke"];

const prototypes = new WeakMap<object, object>();

export function routerOf(context: NativeContext): Router | undefined {
  return (context as { [ROUTER]?: Router })[ROUTER];
}

export function accelerateContext(context: NativeContext): NativeContext & Accelerated {
  if ("flush" in context && "stats" in context) return context as NativeContext & Accelerated;
  if (mustStayNative(context)) {
    const stats = { kernel: 0, tooFew: 0, native: 0, layers: 0 };
    const members = { stats: { value: stats }, flush: { value: (): void => {} } };
    return Object.defineProperties(context, members) as NativeContext & Accelerated;
  }

  const nativePrototype = Object.getPrototypeOf(context);
  const router = new Router(nativeViewOf(context, nativePrototype));
  hookCanvas(context.canvas, router, nativePrototype);
  for (const realm of realmsOf(context.canvas)) recordPaths(realm);
  if (!prototypes.has(nativePrototype))
    prototypes.set(
      nativePrototype,
      quickMembers(forwardingMembers(nativePrototype), nativePrototype),
    );
  Object.defineProperty(context, ROUTER, { value: router });
  return Object.setPrototypeOf(context, prototypes.get(nativePrototype) as object);
}

function mustStayNative(context: NativeContext): boolean {
  // An SVG canvas has no pixels to put a layer on.
  if ("getContent" in context.canvas) return true;
  // We cannot know what a mock, a recorder or a context written in JavaScript does with a call.
  return !isBuiltIn(context.save) || PATH_MEMBERS.some((name) => Object.hasOwn(context, name));
}
