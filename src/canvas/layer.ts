// Puts the kernel's pixels on a canvas. They are drawn on a transparent layer, which goes on as an
// image: that honours any clip, never reads the canvas back, and leaves other pixels untouched.
import { Encoding } from "../../assembly/records/layout";
import type { Box, StyleData } from "../core/types";
import type { Backend } from "../encode/backend";
import { checkBatch } from "../input/check-batch";
import { FORMATS } from "../pixels/formats";
import { byteView } from "../pixels/raster";
import { pixelOf } from "../pixels/stores/rgba8";
import { createTarget } from "../pixels/target";
import { chooseBackend } from "../surface/choose-backend";
import type { Originals } from "./originals";
import type { PendingEllipses } from "./pending";
import { createScratchContext } from "./scratch-canvas";
import type { NativeContext } from "./types";

const format = FORMATS.rgba16;

/** A layer and the canvas that carries it. All canvases of one kind share one. */
interface Layer {
  /** Its pixels are zeros between uses. */
  readonly backend: Backend;
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
  carrier: NativeContext;
}

export interface LayerJob {
  /** The part of the canvas that the layer covers, and the parts of the layer that are touched. */
  readonly box: Box;
  readonly parts: Box[];
  readonly style: Pick<StyleData, "antialias" | "blend">;
  /** With a tint, the ellipses only say where that colour goes. */
  readonly tint: number | undefined;
}

/** Held weakly, so that the memory goes back once nothing is being drawn. */
const layers = new WeakMap<object, WeakRef<Layer>>();
/** The last layer is held for this long, or an animation would lose it to each full collection. */
const HOLD_MS = 1000;
let held: { layer: Layer; timer: ReturnType<typeof setTimeout> } | undefined;

/** Needs an identity transform. It draws with the current global alpha and composite mode. */
export function drawLayer(
  pending: PendingEllipses,
  job: LayerJob,
  native: NativeContext,
  originals: Originals,
): void {
  const { box, parts } = job;
  const { width, height } = box;
  const layer = hold(layerFor(native.canvas, width * height, originals));
  const { backend, bytes, carrier } = layer;
  const [ellipses, style] = pending.toBatch();
  const target = createTarget({ width, height, format, origin: box }, null);
  backend.drawBatch(
    target,
    checkBatch(ellipses, { ...style, ...job.style }, undefined, target, backend),
  );
  for (const part of parts) drain(layer, width, part, job.tint);

  // Setting a size also lets a canvas forget what it recorded before.
  carrier.canvas.width = width;
  if (carrier.canvas.height !== height) carrier.canvas.height = height;
  const NativeImageData = carrier.createImageData(1, 1).constructor as typeof ImageData;
  const image = new NativeImageData(bytes.subarray(0, 4 * width * height), width, height);
  for (const part of parts)
    carrier.putImageData(image, 0, 0, part.x, part.y, part.width, part.height);
  native.imageSmoothingEnabled = false;
  for (const { x, y, width, height } of parts)
    native.drawImage(carrier.canvas, x, y, width, height, box.x + x, box.y + y, width, height);
}

/** Converts a part of the layer to bytes. Each row is cleared while it is still in the cache. */
function drain(
  { backend, bytes }: Layer,
  layerWidth: number,
  part: Box,
  tint: number | undefined,
): void {
  const [source, result] = [byteView(backend.pixels), byteView(bytes)];
  const words = new Int32Array(bytes.buffer);
  for (let y = part.y; y < part.y + part.height; y++) {
    const start = y * layerWidth + part.x;
    const end = start + part.width;
    const row = source.subarray(8 * start, 8 * end);
    backend.convert(row, Encoding.Rgba16, result.subarray(4 * start, 4 * end), Encoding.Rgba);
    row.fill(0);
    if (tint !== undefined) applyTint(words, start, end, pixelOf(tint, 0));
  }
}

/** Gives each pixel a colour, and keeps its alpha. */
function applyTint(words: Int32Array, start: number, end: number, pixel: number): void {
  for (let at = start; at < end; at++) words[at] = (words[at] & 0xff000000) | pixel;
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

function layerFor(canvas: HTMLCanvasElement, area: number, originals: Originals): Layer {
  const known = layers.get(originals)?.deref();
  const isUsable = known && !known.carrier.isContextLost?.();
  const carrier = isUsable ? known.carrier : originals.viewOf(createScratchContext(canvas, 1));
  if (known && known.bytes.length >= 4 * area) return Object.assign(known, { carrier });
  // A new layer gets room to grow, as the memory of a layer that is replaced is not used again.
  const width = Math.min(4 * area, canvas.width * canvas.height);
  const layer = {
    backend: chooseBackend({ width, height: 1, format, origin: { x: 0, y: 0 } }, "auto"),
    bytes: new Uint8ClampedArray(4 * width),
    carrier,
  };
  if (typeof WeakRef === "function") layers.set(originals, new WeakRef(layer));
  return layer;
}
