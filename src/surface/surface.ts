import type {
  ByteFormat,
  Color,
  Ellipse,
  EllipseColumns,
  FamilyOf,
  Format,
  Style,
  StyleColumns,
  Surface,
  SurfaceOptions,
} from "../core/types";
import type { Backend } from "../encode/backend";
import { stageSingle } from "../encode/single";
import { checkBatch } from "../input/batch";
import { checkFrame, SURFACE_FIELDS } from "../input/frame";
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

  draw(ellipse: Ellipse, style: Style): void {
    const { target } = this;
    const { blend } = stageSingle(this.#backend.staging, target, ellipse, style);
    this.#backend.draw(target, blend);
  }

  drawMany(ellipses: EllipseColumns, style: StyleColumns): void {
    const { target } = this;
    this.#backend.drawBatch(target, checkBatch(ellipses, style, target.format, this.#backend));
  }
}
