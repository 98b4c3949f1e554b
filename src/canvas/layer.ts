// Puts the kernel's pixels on a canvas. They are drawn on a transparent layer, which goes on as an
// image: that honours any clip, never reads the canvas back, and leaves other pixels untouched.

import { Encoding } from "../../assembly/records/layout";
import type { Box } from "../core/types";
import type { Backend } from "../encode/backend";
import { checkBatch } from "../input/check-batch";
import { FORMATS } from "../pixels/formats";
import { byteView } from "../pixels/raster";
import { pixelOf } from "../pixels/stores/rgba8";
import { createTarget } from "../pixels/target";
import { chooseBackend } from "../surface/choose-backend";
import type { PendingEllipses } from "./pending";
import type { NativeContext } from "./types";

const format = FORMATS.rgba16;

/** A layer and the canvas that carries it. All canvases of one kind share one. */
interface Layer {
  readonly backend: Backend;
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
  readonly carrier: NativeContext;
}

/** Held weakly, so that the memory goes back once nothing is being drawn. */
const layers = new WeakMap<object, WeakRef<Layer>>();
const carriers = new WeakSet<object>();
/** The last layer is held for this long, or an animation would lose it to each full collection. */
const HOLD_MS = 1000;
let held: { layer: Layer; timer: ReturnType<typeof setTimeout> } | undefined;

export function isCarrier(canvas: object): boolean {
  return carriers.has(canvas);
}

/** Roughly the nanoseconds that a layer takes, whatever is on it. */
export function layerCost({ width, height }: Box): number {
  return 200_000 + 6 * width * height;
}

/**
 * Needs an identity transform, and a box that is not empty. It draws at the current global alpha.
 * With a `tintColor`, the ellipses only say where that colour goes. Their coverages are added,
 * as `over` would leave a seam where two edges fill a pixel between them.
 */
export function drawLayer(
  pending: PendingEllipses,
  box: Box,
  antialias: boolean,
  native: NativeContext,
  tintColor?: number,
): void {
  const { x, y, width, height } = box;
  const { backend, bytes, carrier } = hold(layerFor(native.canvas, width * height));
  const [ellipses, style] = pending.toBatch();
  backend.pixels.fill(0, 0, 4 * width * height);
  const blend = tintColor === undefined ? "over" : "add";
  const target = createTarget({ width, height, format, origin: box }, null);
  backend.drawBatch(
    target,
    checkBatch(ellipses, { ...style, antialias, blend }, undefined, target, backend),
  );
  const pixels = bytes.subarray(0, 4 * width * height);
  backend.convert(byteView(backend.pixels), Encoding.Rgba16, byteView(pixels), Encoding.Rgba);
  if (tintColor !== undefined) tint(pixels, tintColor);

  // Setting a size also lets a canvas forget what it recorded before.
  carrier.canvas.width = width;
  if (carrier.canvas.height !== height) carrier.canvas.height = height;
  const NativeImageData = carrier.createImageData(1, 1).constructor as typeof ImageData;
  carrier.putImageData(new NativeImageData(pixels, width, height), 0, 0);
  native.imageSmoothingEnabled = false;
  native.drawImage(carrier.canvas, x, y);
}

/** Gives each pixel the colour, and keeps its alpha. */
function tint({ buffer, length }: Uint8ClampedArray, color: number): void {
  const words = new Int32Array(buffer, 0, length / 4);
  const pixel = pixelOf(color, 0);
  for (let at = 0; at < words.length; at++) words[at] = (words[at] & 0xff000000) | pixel;
}

function hold(layer: Layer): Layer {
  clearTimeout(held?.timer);
  const timer = setTimeout(() => {
    held = undefined;
  }, HOLD_MS);
  // In Node, the timer must not keep the process alive.
  timer.unref?.();
  held = { layer, timer };
  return layer;
}

function layerFor(canvas: HTMLCanvasElement, area: number): Layer {
  const kind = canvas.ownerDocument ?? canvas.constructor;
  const known = layers.get(kind)?.deref();
  if (known && known.bytes.length >= 4 * area) return known;
  // A new layer gets room to grow, as the memory of a layer that is replaced is not used again.
  const width = Math.min(4 * area, canvas.width * canvas.height);
  const layer = {
    backend: chooseBackend({ width, height: 1, format, origin: { x: 0, y: 0 } }, "auto"),
    bytes: new Uint8ClampedArray(4 * width),
    carrier: known?.carrier ?? createCarrier(canvas),
  };
  if (typeof WeakRef === "function") layers.set(kind, new WeakRef(layer));
  return layer;
}

function createCarrier(canvas: HTMLCanvasElement): NativeContext {
  const Canvas = canvas.constructor as new (width: number, height: number) => HTMLCanvasElement;
  const sibling = canvas.ownerDocument?.createElement("canvas") ?? new Canvas(1, 1);
  carriers.add(sibling);
  return sibling.getContext("2d") as NativeContext;
}
