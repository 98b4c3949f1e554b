// Puts the kernel's pixels on a canvas. They are drawn on a transparent layer, which goes on as an
// image: that honours any clip, never reads the canvas back, and leaves other pixels untouched.

import { FORMATS } from "../input/formats";
import type { Backend } from "../surface/backend";
import { chooseBackend } from "../surface/choose-backend";
import { byteLength, createTarget } from "../surface/target";
import type { Box } from "../surface/types";
import type { PendingEllipses } from "./pending";
import type { NativeContext } from "./types";

export class Layer {
  #backend: Backend | undefined;
  #carrier: NativeContext | undefined;

  /** Roughly the nanoseconds that a layer takes, whatever is on it. */
  static cost({ width, height }: Box): number {
    return 200_000 + 6 * width * height;
  }

  /** Needs an identity transform, and a box that is not empty. */
  draw(pending: PendingEllipses, box: Box, isSmooth: boolean, native: NativeContext): void {
    const pixels = this.#render(pending, box, isSmooth, native.canvas);
    const { x, y, width, height } = box;
    this.#carrier ??= createSibling(native.canvas).getContext("2d") as NativeContext;
    const carrier = this.#carrier;
    // Setting a size also lets a canvas forget what it recorded before.
    carrier.canvas.width = width;
    if (carrier.canvas.height !== height) carrier.canvas.height = height;
    const NativeImageData = carrier.createImageData(1, 1).constructor as typeof ImageData;
    carrier.putImageData(new NativeImageData(pixels, width, height), 0, 0);
    native.globalAlpha = 1;
    native.imageSmoothingEnabled = false;
    native.drawImage(carrier.canvas, x, y);
  }

  #render(
    pending: PendingEllipses,
    box: Box,
    isSmooth: boolean,
    canvas: HTMLCanvasElement,
  ): Uint8ClampedArray<ArrayBuffer> {
    const frame = { ...box, format: FORMATS.rgba8, origin: box };
    const bytes = byteLength(frame);
    if (!this.#backend || this.#backend.pixels.length < bytes) {
      // With room to grow, as memory that was handed out is not used again.
      const area = Math.min(4 * box.width * box.height, canvas.width * canvas.height);
      this.#backend = chooseBackend({ ...frame, width: area, height: 1 }, "auto");
    }
    const pixels = this.#backend.pixels.subarray(0, bytes).fill(0);
    this.#backend.drawBatch(createTarget(frame, null), pending.toBatch(isSmooth));
    return pixels as Uint8ClampedArray<ArrayBuffer>;
  }
}

function createSibling(canvas: HTMLCanvasElement): HTMLCanvasElement {
  if (canvas.ownerDocument) return canvas.ownerDocument.createElement("canvas");
  return new (canvas.constructor as new (width: number, height: number) => HTMLCanvasElement)(1, 1);
}
