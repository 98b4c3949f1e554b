// What plain and parallel surfaces have in common: the pixels, their frame and the clip.

import type { Backend } from "./backend";
import { createTarget, type Frame, type Target } from "./commands/target";
import { checkColor } from "./input/color";
import { checkClip } from "./input/frame";
import type { Box, Color, Format, SurfaceImageData } from "./types";

export class Framebuffer {
  readonly width: number;
  readonly height: number;
  readonly format: Format;
  readonly backend: "wasm" | "js";
  readonly pixels: Uint8ClampedArray;
  readonly #frame: Frame;
  #clip: Box | null = null;
  #target: Target;

  constructor(frame: Frame, backend: Backend) {
    this.width = frame.width;
    this.height = frame.height;
    this.format = frame.format;
    this.backend = backend.name;
    this.pixels = backend.pixels;
    this.#frame = frame;
    this.#target = createTarget(frame, null);
  }

  get clip(): Box | null {
    return this.#clip;
  }

  set clip(box: Box | null) {
    this.#clip = checkClip(box);
    this.#target = createTarget(this.#frame, this.#clip);
  }

  protected get target(): Target {
    return this.#target;
  }

  toImageData(): SurfaceImageData {
    const { width, height, pixels } = this;
    if (this.format === "gray8") return createImageData(expandGray(pixels), width, height);
    // ImageData refuses shared memory.
    const isShared = pixels.buffer[Symbol.toStringTag] === "SharedArrayBuffer";
    return createImageData(isShared ? pixels.slice() : pixels, width, height);
  }
}

function createImageData(data: Uint8ClampedArray, width: number, height: number): ImageData {
  return typeof ImageData === "function"
    ? new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height)
    : ({ data, width, height } as ImageData);
}

function expandGray(levels: Uint8ClampedArray): Uint8ClampedArray {
  const data = new Uint8ClampedArray(levels.length * 4);
  for (let index = 0, at = 0; index < levels.length; index++, at += 4) {
    data[at] = data[at + 1] = data[at + 2] = levels[index];
    data[at + 3] = 255;
  }
  return data;
}

export function checkClearColor(color: Color | undefined, target: Target): number {
  return color === undefined ? 0 : checkColor(color, "color", target.isGray);
}

/** Sets the clip to a colour given as 0xRRGGBBAA. The engine's own fill is as fast as Wasm's. */
export function fillClip(pixels: Uint8ClampedArray, target: Target, color: number): void {
  const { width, isGray, left, top, right, bottom } = target;
  const bytes = Uint8Array.of(color >>> 24, color >>> 16, color >>> 8, color);
  const value = isGray ? bytes[0] : new Int32Array(bytes.buffer)[0];
  const view = isGray
    ? pixels
    : new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
  if (right - left === width) view.fill(value, top * width, bottom * width);
  else for (let y = top; y < bottom; y++) view.fill(value, y * width + left, y * width + right);
}
