// Fills and strokes that wait to be drawn, in the canvas's own pixels.

import { TURN } from "../encode/angles";
import type { Batch } from "../input/batch";
import { FIELDS, type FieldName, NO_PAINT } from "../input/fields";
import { FORMATS } from "../input/formats";
import { checkSettings } from "../input/settings";
import type { Box } from "../surface/types";
import type { Arc } from "./arc";
import type { State } from "./state";
import type { NativeContext } from "./types";

/** Canvas has pixel centres at halves, and the kernel at whole numbers. */
const CENTRE = 0.5;

type Columns = Record<FieldName, Float64Array>;

function createColumns(rows: number, from?: Columns): Columns {
  const entries = FIELDS.map(({ name }) => {
    const column = new Float64Array(rows);
    if (from) column.set(from[name]);
    return [name, column];
  });
  return Object.fromEntries(entries);
}

export class PendingEllipses {
  count = 0;
  /** All filled arcs among them are closed in this one way. */
  arcFill: "pie" | "chord" | undefined;
  /** Roughly how many nanoseconds the kernel would save over the native context. */
  saving = 0;
  #columns = createColumns(256);
  readonly #styles: string[] = [];
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  /** A width of 0 means a fill. */
  add(arc: Arc, state: State, width: number): void {
    const row = this.count;
    if (row === this.#columns.cx.length) this.#columns = createColumns(4 * row, this.#columns);
    const columns = this.#columns;
    columns.cx[row] = arc.x - CENTRE;
    columns.cy[row] = arc.y - CENTRE;
    columns.rx[row] = arc.rx;
    columns.ry[row] = arc.ry;
    columns.rotation[row] = arc.rotation;
    columns.startAngle[row] = arc.start;
    columns.endAngle[row] = arc.end;
    columns.strokeWidth[row] = width;
    columns.opacity[row] = state.globalAlpha;
    columns.fill[row] = width === 0 ? state.fillColor : NO_PAINT;
    columns.stroke[row] = width === 0 ? NO_PAINT : state.strokeColor;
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

  toBatch(antialias: boolean): Batch {
    const settings = checkSettings(
      { cx: 0, cy: 0, rx: 0, rotation: 0 },
      { fill: 0, antialias, arcFill: this.arcFill },
    );
    const values = FIELDS.map(({ name }) => this.#columns[name]);
    return { count: this.count, format: FORMATS.rgba8, settings, values };
  }

  /** Draws them natively. Needs an identity transform, and changes the path and the state. */
  replay(native: NativeContext): void {
    native.setLineDash([]);
    native.lineCap = "butt";
    const last = { globalAlpha: NaN, lineWidth: NaN, fillStyle: "", strokeStyle: "" };
    for (let index = 0; index < this.count; index++) {
      const read = (name: FieldName): number => this.#columns[name][index];
      const style = this.#styles[index];
      const width = read("strokeWidth");
      const x = read("cx") + CENTRE;
      const y = read("cy") + CENTRE;
      const start = read("startAngle");
      const end = read("endAngle");
      if (read("opacity") !== last.globalAlpha)
        native.globalAlpha = last.globalAlpha = read("opacity");
      native.beginPath();
      if (width === 0 && this.arcFill === "pie" && end - start < TURN) native.moveTo(x, y);
      const [rx, ry, rotation] = [read("rx"), read("ry"), read("rotation")];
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
