// Watches the ways to a canvas's pixels and size that do not go through its context.
import type { Call } from "./forward";
import { type Realm, realmsOf } from "./realm";
import type { Router } from "./router";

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
const ATTRIBUTE_SETTERS = [
  "setAttribute",
  "setAttributeNS",
  "setAttributeNode",
  "setAttributeNodeNS",
  "removeAttribute",
  "removeAttributeNS",
  "removeAttributeNode",
  "toggleAttribute",
];
const IMAGE_TAKERS = [
  "drawImage",
  "drawCanvas",
  "createPattern",
  "texImage2D",
  "texSubImage2D",
  "createImageBitmap",
];

const routers = new WeakMap<object, Router>();
const hookedOwners = new WeakSet<object>();

export function hookCanvas(
  canvas: HTMLCanvasElement,
  router: Router,
  contextPrototype: object,
): void {
  routers.set(canvas, router);
  for (const name of READ_BACKS) {
    wrapMethod(canvas, name, (call) => {
      router.flush();
      return call();
    });
  }
  hookSize(canvas, router);
  canvas.addEventListener?.("contextrestored", () => router.noteReset());
  hookImageTakers(contextPrototype);
  for (const realm of realmsOf(canvas))
    for (const owner of imageTakersOf(realm)) hookImageTakers(owner);
}

/** Setting a size wipes the canvas and its state, even if the size is the same. */
function hookSize(canvas: HTMLCanvasElement, router: Router): void {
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
  for (const name of ATTRIBUTE_SETTERS) {
    wrapMethod(canvas, name, (call) => {
      const observer = new MutationObserver(() => {});
      observer.observe(canvas, { attributeFilter: ["width", "height"] });
      try {
        return call();
      } finally {
        if (observer.takeRecords().length > 0) router.noteReset();
        observer.disconnect();
      }
    });
  }
}

function imageTakersOf(realm: Realm): (object | undefined)[] {
  const contexts = [
    realm.CanvasRenderingContext2D,
    realm.OffscreenCanvasRenderingContext2D,
    realm.WebGLRenderingContext,
    realm.WebGL2RenderingContext,
  ];
  return [realm, ...contexts.map((Context) => Context?.prototype)];
}

/** Whatever takes an accelerated canvas as an image must get all that was drawn on it. */
function hookImageTakers(owner: object | undefined): void {
  if (!owner || hookedOwners.has(owner)) return;
  hookedOwners.add(owner);
  for (const name of IMAGE_TAKERS) {
    wrapMethod(owner, name, (call, args) => {
      routers.get((name.startsWith("tex") ? args.at(-1) : args[0]) as object)?.flush();
      return call();
    });
  }
}

/** Returns a function that puts the method back, unless something else has wrapped it since. */
export function wrapMethod(
  owner: object | undefined,
  name: string,
  wrap: (call: () => unknown, args: unknown[], receiver: object) => unknown,
): () => void {
  const methods = owner as Record<string, Call>;
  const original = methods?.[name];
  if (typeof original !== "function") return () => {};
  function value(this: object, ...args: unknown[]): unknown {
    return wrap(() => original.apply(this, args), args, this);
  }
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  return () => {
    if (methods[name] === value) methods[name] = original;
  };
}
