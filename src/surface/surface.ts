import type {
  ByteFormat,
  Color,
  DrawOptions,
  Ellipse,
  EllipseData,
  FamilyOf,
  Format,
  PixelImage,
  Point,
  Style,
  StyleData,
  Surface,
  SurfaceOptions,
} from "../core/types";
import type { Backend } from "../encode/backend";
import { stageSingle } from "../encode/single";
import { checkBatch } from "../input/check-batch";
import { checkFrame, SURFACE_FIELDS } from "../input/frame";
import { placeSingle, SKIPPED } from "../input/place";
import { reading } from "../input/reentry";
import type { Frame } from "../pixels/target";
import { chooseBackend } from "./choose-backend";
import { checkClearColor, Framebuffer } from "./framebuffer";

/** A framebuffer of zeros to draw ellipses on. It is freed by the garbage collector. */
export function createSurface<F extends Format = ByteFormat>(
  options: SurfaceOptions<F>,
): Surface<FamilyOf<F>>;
// TypeScript gives the last signature to `ReturnType` and to callbacks.
export function createSurface(options: SurfaceOptions): Surface;
export function createSurface(options: SurfaceOptions<Format>): Surface<Format> {
  const frame = checkFrame(options, SURFACE_FIELDS);
  return new EllipseSurface(frame, chooseBackend(frame, options.backend));
}

class EllipseSurface extends Framebuffer implements Surface<Format> {
  readonly #backend: Backend;

  constructor(frame: Frame, backend: Backend) {
    super(frame, backend);
    this.#backend = backend;
  }

  clear(color?: Color): void {
    this.fill(this.target, checkClearColor(color, this.target));
  }

  draw(ellipse: Ellipse, style: Style, options?: DrawOptions): void {
    const { target } = this;
    const placed =
      options === undefined ? ellipse : placeSingle(ellipse, style, options, target.format);
    if (placed === SKIPPED) return;
    const { blend } = stageSingle(this.#backend.staging, target, placed, style);
    this.#backend.draw(target, blend);
  }

  drawMany(ellipses: EllipseData, style: StyleData, options?: DrawOptions): void {
    const { target } = this;
    const batch = checkBatch(ellipses, style, options, target, this.#backend);
    reading(() => this.#backend.drawBatch(target, batch));
  }

  copyFrom(image: PixelImage, at?: Point): void {
    const parts = this.overlapWith(image, at, true);
    if (parts) this.copy(parts.image, parts.own);
  }

  copyTo(image: PixelImage, at?: Point): void {
    const parts = this.overlapWith(image, at, false);
    if (parts) this.copy(parts.own, parts.image);
  }
}
