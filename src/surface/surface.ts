import { stageSingle } from "../encode/stage";
import { checkBatch } from "../input/batch";
import { checkFrame, SURFACE_FIELDS } from "../input/frame";
import { loadSingle } from "../input/single";
import { type Backend, drawBatch } from "./backend";
import { chooseBackend } from "./choose-backend";
import { checkClearColor, Framebuffer } from "./framebuffer";
import type { Frame } from "./target";
import type {
  Color,
  Ellipse,
  EllipseColumns,
  Style,
  StyleColumns,
  Surface,
  SurfaceOptions,
} from "./types";

/** A framebuffer of zeros to draw ellipses on. It is freed by the garbage collector. */
export function createSurface(options: SurfaceOptions): Surface {
  const frame = checkFrame(options, SURFACE_FIELDS);
  return new EllipseSurface(frame, chooseBackend(frame, options.backend));
}

class EllipseSurface extends Framebuffer implements Surface {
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
    const { staging } = this.#backend;
    const settings = loadSingle(staging.block, ellipse, style, target.format);
    stageSingle(staging, target, settings);
    this.#backend.draw(target, settings.blend);
  }

  drawMany(ellipses: EllipseColumns, style: StyleColumns): void {
    const { target } = this;
    const batch = checkBatch(this.#backend.staging.block, ellipses, style, target.format);
    drawBatch(this.#backend, target, batch);
  }
}
