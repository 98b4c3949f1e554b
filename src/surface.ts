import type { Backend } from "./backend";
import { chooseBackend } from "./choose-backend";
import { byteLength, type Frame } from "./commands/target";
import { checkClearColor, Framebuffer, fillClip } from "./framebuffer";
import { checkBatch } from "./input/batch";
import { checkFrame, SURFACE_FIELDS } from "./input/frame";
import { loadSingle } from "./input/single";
import { stageBatch, stageSingle } from "./pipeline";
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
  return new EllipseSurface(frame, chooseBackend(byteLength(frame), options.backend));
}

class EllipseSurface extends Framebuffer implements Surface {
  readonly #backend: Backend;

  constructor(frame: Frame, backend: Backend) {
    super(frame, backend);
    this.#backend = backend;
  }

  clear(color?: Color): void {
    fillClip(this.pixels, this.target, checkClearColor(color, this.target));
  }

  draw(ellipse: Ellipse, style: Style): void {
    const { target } = this;
    const settings = loadSingle(ellipse, style, target.isGray);
    stageSingle(this.#backend.staging, target, settings);
    this.#backend.draw(target, settings.blend);
  }

  drawMany(ellipses: EllipseColumns, style: StyleColumns): void {
    const { target } = this;
    const batch = checkBatch(ellipses, style, target.isGray);
    for (let next = 0; next < batch.count; ) {
      next = stageBatch(this.#backend.staging, target, batch, next);
      this.#backend.draw(target, batch.settings.blend);
    }
  }
}
