// Tells whether a canvas is painted by the page's own thread. If a GPU or another process paints it, a
// native ellipse costs that thread no more than ours does, and a layer is only a loss.
//
// No browser says which it is. So a scratch canvas is given a few calls that are cheap to record and slow
// to paint, and is made to finish them. Nothing is read back, so the page never waits for a GPU.
import { isInBrowser } from "./realm";
import { createScratchContext } from "./scratch-canvas";
import type { ContextAttributes, NativeContext } from "./types";

const SIDE = 512;
const FILLS = 6;
/** No processor paints those gradients in this time, and the clocks of all browsers can tell it from 0. */
const MAX_RECORDING_MS = 0.9;
/** A try can be slow for other reasons, but not fast. */
const TRIES = 4;

/** Browsers round the time to 1 ms at most, unless they resist fingerprinting or a test has paused the clock. */
const MAX_TICK_MS = 1.1;
/** Reading the clock this often takes longer than that. */
const MAX_CLOCK_READS = 100_000;

let areNewCanvasesOnGpu: boolean | undefined;
let asksWithoutVerdict = 0;
const readFrequently = new WeakSet<HTMLCanvasElement>();

/** Not every context can be asked for its attributes. */
export function noteAttributes(context: NativeContext, attributes: unknown): void {
  if (
    !context.getContextAttributes &&
    (attributes as ContextAttributes | undefined)?.willReadFrequently
  )
    readFrequently.add(context.canvas);
}

/** The first call for a page takes a few milliseconds. */
export function isOnGpu(context: NativeContext): boolean {
  if (!mayBeOnGpu(context)) return false;
  // A clock that cannot tell may be mended later. It is tried again, but ever more rarely.
  if (
    areNewCanvasesOnGpu === undefined &&
    Number.isInteger(Math.log2(++asksWithoutVerdict)) &&
    isClockFine()
  )
    areNewCanvasesOnGpu = probe(context.canvas);
  return areNewCanvasesOnGpu ?? false;
}

/** The same, but false if that is still to be found out. */
export function isKnownToBeOnGpu(context: NativeContext): boolean {
  return areNewCanvasesOnGpu === true && mayBeOnGpu(context);
}

function mayBeOnGpu(context: NativeContext): boolean {
  return (
    isInBrowser(context.canvas) &&
    !readFrequently.has(context.canvas) &&
    !context.getContextAttributes?.().willReadFrequently
  );
}

function isClockFine(): boolean {
  let [last, ticks] = [performance.now(), 0];
  // One tick can be long because the thread was interrupted.
  for (let reads = 0; reads < MAX_CLOCK_READS && ticks < TRIES; reads++) {
    const now = performance.now();
    if (now === last) continue;
    if (now - last <= MAX_TICK_MS) return true;
    last = now;
    ticks++;
  }
  return false;
}

function probe(like: HTMLCanvasElement): boolean {
  const [painted, viewer] = [0, 1].map(() => createScratchContext(like, SIDE));
  const gradient = painted.createRadialGradient(0, 0, 0, SIDE / 4, 0, SIDE);
  gradient.addColorStop(0, "#f008");
  gradient.addColorStop(1, "#00f8");
  painted.fillStyle = gradient;
  let isQuick = false;
  for (let tries = 0; tries < TRIES && !isQuick; tries++) {
    const start = performance.now();
    for (let fill = 0; fill < FILLS; fill++) painted.fillRect(0, 0, SIDE, SIDE);
    viewer.drawImage(painted.canvas, 0, 0, 1, 1);
    isQuick = performance.now() - start < MAX_RECORDING_MS;
  }
  painted.canvas.width = viewer.canvas.width = 0;
  return isQuick;
}
