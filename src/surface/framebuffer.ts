// What plain and parallel surfaces have in common: the pixels, their frame and the clip.

import { checkChoice, objectWith } from "../core/check";
import type { Box, Color, Format, SurfaceImageData } from "../core/types";
import type { Backend } from "../encode/backend";
import { checkColor } from "../input/color";
import { checkClip } from "../input/frame";
import type { PixelStore, Pixels } from "../pixels/store";
import { createTarget, type Frame, type Target } from "../pixels/target";

const checkImageOptions = objectWith("options", ["copy"]);

export class Framebuffer {
  readonly width: number;
  readonly height: number;
  readonly format: Format;
  readonly backend: "wasm" | "js";
  readonly pixels: Pixels;
  readonly #frame: Frame;
  readonly #backend: Backend;
  readonly #store: PixelStore;
  #clip: Box | null = null;
  #target: Target;

  constructor(frame: Frame, backend: Backend) {
    this.width = frame.width;
    this.height = frame.height;
    this.format = frame.format.name;
    this.backend = backend.name;
    this.pixels = backend.pixels;
    this.#frame = frame;
    this.#backend = backend;
    this.#store = new frame.format.Store(backend.pixels);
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

  toImageData(options: { copy?: boolean } = {}): SurfaceImageData {
    checkImageOptions(options);
    const { width, height, pixels } = this;
    // ImageData refuses shared memory.
    const canShare = this.format === "rgba8" && pixels.buffer[Symbol.toStringTag] === "ArrayBuffer";
    if (checkChoice(options.copy, "copy", [false, true]) === 0 && canShare)
      return createImageData(pixels as Uint8ClampedArray, width, height);
    const bytes = new Uint8ClampedArray(4 * width * height);
    this.#backend.readRgba8(bytes);
    return createImageData(bytes, width, height);
  }

  /** Sets a clip to a checked colour. The engine's own fill is as fast as Wasm's. */
  protected fill({ width, left, top, right, bottom }: Target, color: number): void {
    const store = this.#store;
    store.setPaint(color, color & 255, 255);
    if (right - left === width) store.fill(top * width, bottom * width);
    else for (let y = top; y < bottom; y++) store.fill(y * width + left, y * width + right);
  }
}

function createImageData(data: Uint8ClampedArray, width: number, height: number): ImageData {
  return typeof ImageData === "function"
    ? new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height)
    : ({ data, width, height } as ImageData);
}

export function checkClearColor(color: Color | undefined, target: Target): number {
  return color === undefined ? 0 : checkColor(color, "color", target.format);
}
