// Watches the ways to a canvas's pixels and size that do not go through its context.
import type { Call } from "./forward";
import type { Router } from "./router";
import type { CanvasLike } from "./types";

const READ_BACKS = [
  "toDataURL",
  "toDataURLAsync",
  "toBlob",
  "toBuffer",
  "convertToBlob",
  "transferToImageBitmap",
  "captureStream",
  "encode",
  "encodeSync",
  "encodeStream",
  "data",
  "savePng",
];
const ATTRIBUTE_SETTERS = ["setAttribute", "removeAttribute"];
const CONTEXT_CLASSES = ["CanvasRenderingContext2D", "OffscreenCanvasRenderingContext2D"];

export const routers = new WeakMap<object, Router>();
const hookedPrototypes = new WeakSet<object>();

export function hookCanvas(canvas: CanvasLike, router: Router, wrapper: object): void {
  routers.set(canvas, router);
  wrapMethod(canvas, "getContext", (call, [type]) => (type === "2d" ? wrapper : call()));
  for (const name of READ_BACKS) {
    wrapMethod(canvas, name, (call) => {
      router.flush();
      return call();
    });
  }
  for (const name of ATTRIBUTE_SETTERS) {
    wrapMethod(canvas, name, (call, [attribute]) => {
      const before = (canvas as HTMLCanvasElement).hasAttribute(String(attribute));
      call();
      if (/^(width|height)$/i.test(String(attribute)) && (before || name === "setAttribute"))
        router.noteReset();
    });
  }
  const prototype = Object.getPrototypeOf(canvas);
  for (const side of ["width", "height"]) {
    Object.defineProperty(canvas, side, {
      configurable: true,
      get: () => Reflect.get(prototype, side, canvas),
      set(value: number) {
        Reflect.set(prototype, side, value, canvas);
        router.noteReset();
      },
    });
  }
  if (canvas instanceof EventTarget)
    canvas.addEventListener("contextrestored", () => router.noteReset());

  const classes = globalThis as unknown as Record<string, { prototype: object } | undefined>;
  hookImageSources(Object.getPrototypeOf(router.native));
  for (const name of CONTEXT_CLASSES) hookImageSources(classes[name]?.prototype);
}

/** Any context may take an accelerated canvas as an image, and must get all that was drawn on it. */
function hookImageSources(prototype: object | undefined): void {
  if (!prototype || hookedPrototypes.has(prototype)) return;
  hookedPrototypes.add(prototype);
  for (const name of ["drawImage", "drawCanvas", "createPattern"]) {
    wrapMethod(prototype, name, (call, [source]) => {
      routers.get(source as object)?.flush();
      return call();
    });
  }
}

function wrapMethod(
  owner: object,
  name: string,
  wrap: (call: () => unknown, args: unknown[]) => unknown,
): void {
  const original = (owner as Record<string, Call | undefined>)[name];
  if (typeof original !== "function") return;
  function value(this: unknown, ...args: unknown[]): unknown {
    return wrap(() => original?.apply(this, args), args);
  }
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
