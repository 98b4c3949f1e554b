// What plain and parallel surfaces have in common: the pixels, their place in the plane, and the clip.

import { Encoding } from "../../assembly/records/layout";
import { checkClip, checkOrigin, checkPoint } from "../core/boxes";
import { isShared } from "../core/bytes";
import { checkSwitch, INTEGER, objectWith } from "../core/check";
import type { Box, Color, PixelImage, Point, SurfaceImageData } from "../core/types";
import type { Backend } from "../encode/backend";
import { checkColor } from "../input/color";
import { checkImage, encodingOf } from "../input/image";
import { overlap } from "../input/overlap";
import { refuseReentry } from "../input/reentry";
import { copyRaster, crop, packedRaster, type Raster, snapshot } from "../pixels/raster";
import type { PixelStore } from "../pixels/store";
import { bitsOf } from "../pixels/stores/floats";
import { createTarget, type Frame, type Target } from "../pixels/target";
import { FixedFields } from "./fields";

const checkImageOptions = objectWith("options", ["copy"]);

/** The parts of an image and of the framebuffer that lie on each other. */
export interface Overlap {
  image: Raster;
  own: Raster;
}

export class Framebuffer extends FixedFields {
  readonly #backend: Backend;
  readonly #store: PixelStore;
  #frame: Frame;
  #clip: Box | null = null;
  #target: Target;

  constructor(frame: Frame, backend: Backend) {
    const { width, height, format } = frame;
    super({ width, height, format: format.name, backend: backend.name, pixels: backend.pixels });
    this.#frame = frame;
    this.#backend = backend;
    this.#store = new format.Store(backend.pixels);
    this.#target = createTarget(frame, null);
  }

  get clip(): Box | null {
    return this.#clip;
  }

  set clip(box: Box | null) {
    this.#clip = checkClip(box);
    this.#target = createTarget(this.#frame, this.#clip);
  }

  get origin(): Point {
    return this.#frame.origin;
  }

  set origin(point: Point) {
    this.#frame = { ...this.#frame, origin: checkOrigin(point) };
    this.#target = createTarget(this.#frame, this.#clip);
  }

  /** Every call that uses the backend starts here. */
  protected get target(): Target {
    refuseReentry();
    return this.#target;
  }

  toImageData(options: { copy?: boolean } = {}): SurfaceImageData {
    checkImageOptions(options);
    const { width, height, pixels } = this;
    // ImageData refuses shared memory.
    const canShare = this.format === "rgba8" && !isShared(pixels);
    if (!checkSwitch(options.copy, "copy") && canShare)
      return createImageData(pixels as Uint8ClampedArray, width, height);
    const own = this.#raster("an ImageData");
    const data = new Uint8ClampedArray(4 * width * height);
    this.copy(own, packedRaster(width, height, Encoding.Rgba, data));
    return createImageData(data, width, height);
  }

  /** Sets a clip to a checked colour. In memory that is not shared, the engine's own fill is as fast as Wasm's. */
  protected fill({ width, left, top, right, bottom }: Target, color: number): void {
    const store = this.#store;
    store.setPaint(color, color & 255, 255);
    if (right - left === width) store.fill(top * width, bottom * width);
    else for (let y = top; y < bottom; y++) store.fill(y * width + left, y * width + right);
  }

  /** Checks the arguments of a copy. Returns nothing if it would touch no pixel. */
  protected overlapWith(
    given: PixelImage,
    at: Point | undefined,
    isClipped: boolean,
  ): Overlap | undefined {
    const { originX, originY, left, top, right, bottom } = isClipped
      ? this.target
      : createTarget(this.#frame, null);
    const image = checkImage(given);
    const own = this.#raster(`image.layout "${given.layout ?? "rgba"}"`);
    const corner = at === undefined ? this.origin : checkPoint(at, "at", INTEGER);
    const [imageX, imageY] = [corner.x - originX, corner.y - originY];
    const x = Math.max(imageX, left);
    const y = Math.max(imageY, top);
    const width = Math.min(imageX + image.width, right) - x;
    const height = Math.min(imageY + image.height, bottom) - y;
    if (width <= 0 || height <= 0) return undefined;
    return {
      image: crop(image, { x: x - imageX, y: y - imageY, width, height }),
      own: crop(own, { x, y, width, height }),
    };
  }

  /** An image may be a view of the framebuffer itself, as when a picture is scrolled. */
  protected copy(from: Raster, to: Raster): void {
    copyRaster(overlap(from.bytes, to.bytes) ? snapshot(from) : from, to, this.#backend.convert);
  }

  #raster(use: string): Raster {
    return packedRaster(this.width, this.height, encodingOf(this.#frame.format, use), this.pixels);
  }
}

function createImageData(data: Uint8ClampedArray, width: number, height: number): ImageData {
  return typeof ImageData === "function"
    ? new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height)
    : ({ data, width, height } as ImageData);
}

export function checkClearColor(color: Color | undefined, target: Target): number {
  // An infinity is the empty value for `max`.
  if (target.format.name === "float32" && (color === Infinity || color === -Infinity))
    return bitsOf(color);
  return color === undefined ? 0 : checkColor(color, "color", target.format);
}
