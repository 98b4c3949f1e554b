// Puts the kernel's pixels on a canvas. They are drawn on a transparent layer, which goes on as an
// image: that honours any clip, never reads the canvas back, and leaves other pixels untouched.
//
// The layer is drawn and handed over a strip at a time, so that its pixels stay in the processor's cache.
import { DRAINED_PIXELS } from "../../assembly/records/layout";
import type { Box, StyleData } from "../core/types";
import { type Weak, weakly } from "../core/weak";
import { checkBatch } from "../input/check-batch";
import { createTarget } from "../pixels/target";
import { Carriers } from "./carrier";
import type { Originals } from "./originals";
import type { PendingEllipses } from "./pending";
import { createStrip, MAX_STRIP_PIXELS, STRIP_FORMAT, type Strip } from "./strip";
import { TILE } from "./tiles";
import type { NativeContext } from "./types";

/** All canvases of one kind share one. */
interface Layer {
  readonly strip: Strip;
  readonly carriers: Carriers;
}

export interface LayerJob {
  /** The part of the canvas that the layer covers, and the parts of the layer that are touched. */
  readonly box: Box;
  readonly parts: Box[];
  readonly style: Pick<StyleData, "antialias" | "blend">;
  /** With a tint, the ellipses only say where that colour goes. */
  readonly tint: number | undefined;
}

/** An ellipse is worked out anew for each strip that it touches, so a strip is this many times as tall. */
const ELLIPSES_PER_HEIGHT = 8;

/** Held weakly, so that the memory goes back once nothing is being drawn. */
const layers = new WeakMap<object, Weak<Layer>>();
/** The last layer is held for this long, or an animation would lose it to each full collection. */
const HOLD_MS = 1000;
let held: { layer: Layer; timer: ReturnType<typeof setTimeout> } | undefined;

/** Whether layers are drawn in Wasm. A page may forbid it, or have used up its memories. */
export function hasKernel(originals: Originals): boolean {
  return layerFor(originals).strip.backend.name === "wasm";
}

/** Needs an identity transform. It draws with the current global alpha and composite mode. */
export function drawLayer(
  pending: PendingEllipses,
  job: LayerJob,
  native: NativeContext,
  originals: Originals,
): void {
  const { box, parts } = job;
  const { strip, carriers } = layerFor(originals);
  const carrier = carriers.take(box, native.canvas);
  try {
    fillCarrier(carrier, strip, pending, job);
  } catch (error) {
    // The strip may still hold pixels, which would show in the next layer.
    layers.delete(originals);
    throw error;
  }
  native.imageSmoothingEnabled = false;
  for (const { x, y, width, height } of parts)
    native.drawImage(carrier.canvas, x, y, width, height, box.x + x, box.y + y, width, height);
}

function fillCarrier(
  carrier: NativeContext,
  strip: Strip,
  pending: PendingEllipses,
  job: LayerJob,
): void {
  const { box, tint } = job;
  const { backend, bytes } = strip;
  const [ellipses, columns] = pending.toBatch();
  const style = { ...columns, ...job.style };
  const NativeImageData = carrier.createImageData(1, 1).constructor as typeof ImageData;
  const stride = roundUp(box.width, DRAINED_PIXELS);
  const rows = stripRows(pending, stride);
  for (let top = 0; top < box.height; top += rows) {
    const bottom = Math.min(top + rows, box.height);
    const parts = job.parts.filter(({ y, height }) => y < bottom && y + height > top);
    if (parts.length === 0) continue;
    const origin = { x: box.x, y: box.y + top };
    const frame = { width: stride, height: bottom - top, format: STRIP_FORMAT, origin };
    const target = createTarget(frame, box);
    backend.drawBatch(target, checkBatch(ellipses, style, undefined, target, backend));
    for (const part of parts) {
      const y = Math.max(part.y, top);
      const height = Math.min(part.y + part.height, bottom) - y;
      const width = roundUp(part.width, DRAINED_PIXELS);
      for (let row = 0; row < height; row++)
        strip.drain((y - top + row) * stride + part.x, row * width, width, tint);
      const image = new NativeImageData(bytes.subarray(0, 4 * width * height), width, height);
      carrier.putImageData(image, part.x, y);
    }
  }
}

function stripRows({ paints, totalHeight }: PendingEllipses, stride: number): number {
  const rows = roundUp((ELLIPSES_PER_HEIGHT * totalHeight) / paints, TILE);
  return Math.min(rows, Math.floor(MAX_STRIP_PIXELS / stride));
}

function roundUp(value: number, step: number): number {
  return step * Math.ceil(value / step);
}

function layerFor(originals: Originals): Layer {
  let layer = layers.get(originals)?.deref();
  if (!layer) {
    layer = { strip: createStrip(), carriers: new Carriers(originals) };
    layers.set(originals, weakly(layer));
  }
  hold(layer);
  return layer;
}

function hold(layer: Layer): void {
  clearTimeout(held?.timer);
  const timer = setTimeout(() => {
    held = undefined;
  }, HOLD_MS);
  // In Node, the timer must not keep the process alive.
  timer.unref?.();
  held = { layer, timer };
}
