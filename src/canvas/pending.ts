// Fills and strokes that wait to be drawn, in the canvas's own pixels.
import { TURN } from "../commands/angles";
import * as fields from "../commands/block";
import { BLOCK_SIZE, block, NO_PAINT } from "../commands/block";
import type { Box } from "../types";
import type { Arc } from "./arc";
import type { State } from "./state";
import type { NativeContext } from "./types";

/** Canvas has pixel centres at halves, and the kernel at whole numbers. */
const CENTRE = 0.5;

export class PendingEllipses {
  count = 0;
  /** All filled arcs among them are closed in this one way. */
  arcFill: "pie" | "chord" | undefined;
  /** Roughly how many nanoseconds the kernel would save over the native context. */
  saving = 0;
  /** Laid out like the encoder's block, and kept for the next ellipses. */
  readonly #blocks: Float64Array[] = [];
  readonly #styles: string[] = [];
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  /** A width of 0 means a fill. */
  add(arc: Arc, state: State, width: number): void {
    const row = this.count % BLOCK_SIZE;
    const index = (this.count - row) / BLOCK_SIZE;
    if (index === this.#blocks.length) this.#blocks.push(new Float64Array(block.length));
    const rows = this.#blocks[index];
    rows[fields.CX + row] = arc.x - CENTRE;
    rows[fields.CY + row] = arc.y - CENTRE;
    rows[fields.RX + row] = arc.rx;
    rows[fields.RY + row] = arc.ry;
    rows[fields.ROTATION + row] = arc.rotation;
    rows[fields.START_ANGLE + row] = arc.start;
    rows[fields.END_ANGLE + row] = arc.end;
    rows[fields.STROKE_WIDTH + row] = width;
    rows[fields.OPACITY + row] = state.globalAlpha;
    rows[fields.FILL + row] = width === 0 ? state.fillColor : NO_PAINT;
    rows[fields.STROKE + row] = width === 0 ? NO_PAINT : state.strokeColor;
    this.#styles[this.count++] = (width === 0 ? state.fillStyle : state.strokeStyle) as string;

    // Snapping can move a hard edge by up to a pixel, and a wide one by a little more.
    const reach = Math.max(arc.rx, arc.ry) + width / 2 + 2;
    if (arc.x - reach < this.#left) this.#left = arc.x - reach;
    if (arc.y - reach < this.#top) this.#top = arc.y - reach;
    if (arc.x + reach > this.#right) this.#right = arc.x + reach;
    if (arc.y + reach > this.#bottom) this.#bottom = arc.y + reach;
    // Native code has a higher cost for each path and along its edge, but fills an inside faster.
    const inside = width === 0 ? arc.rx * arc.ry : (arc.rx + arc.ry) * width;
    this.saving += 2000 + 50 * (arc.rx + arc.ry) - 2 * inside;
  }

  clear(): void {
    this.count = 0;
    this.saving = 0;
    this.arcFill = undefined;
    this.#styles.length = 0;
    this.#left = this.#top = Infinity;
    this.#right = this.#bottom = -Infinity;
  }

  /** The part of a canvas that they may touch. It may be empty. */
  boxWithin(width: number, height: number): Box {
    const x = Math.min(Math.max(Math.floor(this.#left), 0), width);
    const y = Math.min(Math.max(Math.floor(this.#top), 0), height);
    return {
      x,
      y,
      width: Math.max(Math.min(Math.ceil(this.#right), width) - x, 0),
      height: Math.max(Math.min(Math.ceil(this.#bottom), height) - y, 0),
    };
  }

  /** Copies the ellipses from `first` into the encoder's block, and returns how many. */
  loadBlock(first: number): number {
    block.set(this.#blocks[first / BLOCK_SIZE]);
    return Math.min(BLOCK_SIZE, this.count - first);
  }

  /** Draws them natively. Needs an identity transform, and changes the path and the state. */
  replay(native: NativeContext): void {
    native.setLineDash([]);
    native.lineCap = "butt";
    const last = { globalAlpha: NaN, lineWidth: NaN, fillStyle: "", strokeStyle: "" };
    for (let index = 0; index < this.count; index++) {
      const rows = this.#blocks[Math.floor(index / BLOCK_SIZE)];
      const read = (field: number): number => rows[field + (index % BLOCK_SIZE)];
      const style = this.#styles[index];
      const width = read(fields.STROKE_WIDTH);
      const x = read(fields.CX) + CENTRE;
      const y = read(fields.CY) + CENTRE;
      const start = read(fields.START_ANGLE);
      const end = read(fields.END_ANGLE);
      if (read(fields.OPACITY) !== last.globalAlpha)
        native.globalAlpha = last.globalAlpha = read(fields.OPACITY);
      native.beginPath();
      if (width === 0 && this.arcFill === "pie" && end - start < TURN) native.moveTo(x, y);
      const [rx, ry, rotation] = [read(fields.RX), read(fields.RY), read(fields.ROTATION)];
      // Browsers have a faster way with a circle.
      if (rx === ry && rotation === 0) native.arc(x, y, rx, start, end);
      else native.ellipse(x, y, rx, ry, rotation, start, end);
      if (width === 0) {
        if (style !== last.fillStyle) native.fillStyle = last.fillStyle = style;
        native.fill();
      } else {
        if (style !== last.strokeStyle) native.strokeStyle = last.strokeStyle = style;
        if (width !== last.lineWidth) native.lineWidth = last.lineWidth = width;
        native.stroke();
      }
    }
  }
}
