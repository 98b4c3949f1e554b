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
import { isInBrowser } from "./realm";
import { createScratchContext } from "./scratch-canvas";
import type { NativeContext } from "./types";

const format = FORMATS.rgba16;
/** With their bytes, this many pixels take 768 KB. */
const CACHED_PIXELS = 1 << 16;
/** Each strip has to look at every ellipse. Past this many, that costs more than the cache saves. */
const MAX_ELLIPSES_IN_STRIPS = 8192;

/** Room for a strip of a layer, and the canvas that carries all the strips. All canvases of one kind share one. */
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
  const { width } = box;
  const height = stripHeight(box, pending.count);
  const layer = hold(layerFor(native.canvas, width * height, originals));
  const { backend, bytes, carrier } = layer;
  fitCarrier(carrier.canvas, box);
  const NativeImageData = carrier.createImageData(1, 1).constructor as typeof ImageData;
  const [ellipses, paints] = pending.toBatch();
  const style = { ...paints, ...job.style };

  for (let top = 0; top < box.height; top += height) {
    const pieces = piecesIn(parts, top, height);
    if (pieces.length === 0) continue;
    const origin = { x: box.x, y: box.y + top };
    const target = createTarget({ width, height, format, origin }, box);
    backend.drawBatch(target, checkBatch(ellipses, style, undefined, target, backend));
    for (const piece of pieces) drain(layer, width, piece, job.tint);
    // The ImageData of @napi-rs/canvas 0.1 copies its bytes, so each strip needs a new one.
    const image = new NativeImageData(bytes.subarray(0, 4 * width * height), width, height);
    for (const piece of pieces)
      carrier.putImageData(image, 0, top, piece.x, piece.y, piece.width, piece.height);
  }
  native.imageSmoothingEnabled = false;
  for (const { x, y, width, height } of parts)
    native.drawImage(carrier.canvas, x, y, width, height, box.x + x, box.y + y, width, height);
}

/** Only the parts that are put on a carrier are taken from it, so it need not be cleared. */
function fitCarrier(canvas: HTMLCanvasElement, { width, height }: Box): void {
  // In Node, a canvas records every image that is put on it until its size is set.
  if (canvas.width !== width || !isInBrowser(canvas)) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

/** A strip that fits the cache is quick to convert and to clear. */
function stripHeight({ width, height }: Box, count: number): number {
  return count > MAX_ELLIPSES_IN_STRIPS
    ? height
    : Math.min(Math.ceil(CACHED_PIXELS / width), height);
}

/** What lies of the parts in a strip, measured from the strip's top. */
function piecesIn(parts: Box[], top: number, rows: number): Box[] {
  return parts.flatMap((part) => {
    const y = Math.max(part.y - top, 0);
    const height = Math.min(part.y + part.height - top, rows) - y;
    return height > 0 ? [{ ...part, y, height }] : [];
  });
}

/** Converts a part of the strip to bytes, and clears it. */
function drain(
  { backend, bytes }: Layer,
  layerWidth: number,
  part: Box,
  tint: number | undefined,
): void {
  const [source, result] = [byteView(backend.pixels), byteView(bytes)];
  const words = new Int32Array(bytes.buffer);
  const rows = part.width === layerWidth ? part.height : 1;
  for (let y = part.y; y < part.y + part.height; y += rows) {
    const start = y * layerWidth + part.x;
    const end = start + rows * part.width;
    const stretch = source.subarray(8 * start, 8 * end);
    backend.convert(stretch, Encoding.Rgba16, result.subarray(4 * start, 4 * end), Encoding.Rgba);
    stretch.fill(0);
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
