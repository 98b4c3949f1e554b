// Watches the ways to a canvas's pixels and size that do not go through its context.
import { ownerOf, type Realm, realmsOf } from "./realm";
import { routerOf } from "./router";
import { isOurWrapper, wrapMethod } from "./wrap";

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
  "texImage3D",
  "texSubImage3D",
  "createImageBitmap",
];

const hooked = new WeakSet<object>();

/** Each hook looks for the canvas's router as it runs, and does nothing if there is none. */
export function hookCanvas(canvas: HTMLCanvasElement, contextPrototype: object): void {
  once(canvas, () => {
    hookSize(canvas);
    // A lost context is reset. Capturing puts these before the page's listeners, which may draw.
    for (const type of ["contextlost", "contextrestored"])
      canvas.addEventListener?.(
        type,
        (event) => event.isTrusted && routerOf(canvas)?.noteReset(),
        true,
      );
  });
  once(Object.getPrototypeOf(canvas), () => {
    for (const name of READ_BACKS)
      flushBefore(ownerOf(canvas, name), name, (_, receiver) => receiver);
  });
  hookImageTakers(contextPrototype);
  for (const realm of realmsOf(canvas))
    for (const owner of imageTakersOf(realm)) hookImageTakers(owner);
}

function once(owner: object | undefined, hook: () => void): void {
  if (!owner || hooked.has(owner)) return;
  hooked.add(owner);
  hook();
}

/** Setting a size wipes the canvas and its state, even if the size is the same. */
function hookSize(canvas: HTMLCanvasElement): void {
  const prototype = Object.getPrototypeOf(canvas);
  for (const side of ["width", "height"]) {
    Object.defineProperty(canvas, side, {
      configurable: true,
      get: () => Reflect.get(prototype, side, canvas),
      set(value: number) {
        Reflect.set(prototype, side, value, canvas);
        routerOf(canvas)?.noteReset();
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
        if (observer.takeRecords().length > 0) routerOf(canvas)?.noteReset();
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
  once(owner, () => {
    for (const name of IMAGE_TAKERS)
      flushBefore(owner, name, (args) => (name.startsWith("tex") ? args.at(-1) : args[0]));
  });
}

function flushBefore(
  owner: object | undefined,
  name: string,
  canvasOf: (args: unknown[], receiver: object) => unknown,
): void {
  if (isOurWrapper((owner as Record<string, unknown> | undefined)?.[name])) return;
  wrapMethod(owner, name, (call, args, receiver) => {
    routerOf(canvasOf(args, receiver))?.flush();
    return call();
  });
}
