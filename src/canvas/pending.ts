// Fills and strokes that wait to be drawn, in the canvas's own pixels.
import { FIELDS, type FieldName } from "../input/fields";
import type { Box, EllipseColumns, StyleColumns } from "../surface/types";
import type { Arc } from "./arc";

/** Canvas has pixel centres at halves, and the kernel at whole numbers. */
export const CENTRE = 0.5;
/** From this alpha on, rounding it changes it by at most 1%. */
const MIN_ROUNDED_ALPHA = 50;

type Columns = Record<FieldName, Float64Array>;

function createColumns(rows: number, from?: Columns): Columns {
  const entries = FIELDS.map(({ name }) => {
    const column = new Float64Array(rows);
    if (from) column.set(from[name]);
    return [name, column];
  });
  return Object.fromEntries(entries);
}

/** A row has a fill, a stroke or both. A paint that it lacks is transparent. */
export class PendingEllipses {
  count = 0;
  /** Fills and strokes, as `stats` counts them. */
  paints = 0;
  /** Roughly how many nanoseconds the kernel would save over the native context. */
  saving = 0;
  /** All the filled arcs among them are closed in one way, and all the stroked ones have one cap. */
  arcFill: "pie" | "chord" | undefined;
  strokeCap: CanvasLineCap | undefined;
  #columns = createColumns(0);
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  /** Each has `count` rows, and then spare room. */
  get columns(): Columns {
    return this.#columns;
  }

  /** A width of 0 means a fill. */
  add(arc: Arc, color: number, opacity: number, width: number): void {
    if (width === 0 || !this.#addToLast(arc, color, opacity, width)) {
      const row = this.count++;
      if (row === this.#columns.cx.length)
        this.#columns = createColumns(2 * row + 64, this.#columns);
      const columns = this.#columns;
      columns.cx[row] = arc.x - CENTRE;
      columns.cy[row] = arc.y - CENTRE;
      columns.rx[row] = arc.rx;
      columns.ry[row] = arc.ry;
      columns.rotation[row] = arc.rotation;
      columns.startAngle[row] = arc.start;
      columns.endAngle[row] = arc.end;
      columns.strokeWidth[row] = width;
      columns.opacity[row] = opacity;
      columns.fill[row] = width === 0 ? color : 0;
      columns.stroke[row] = width === 0 ? 0 : color;
    }
    this.paints++;
    // Snapping can move a hard edge by up to a pixel, and a square cap reaches past the pen.
    const reach = Math.max(arc.rx, arc.ry) + 0.75 * width + 2;
    if (arc.x - reach < this.#left) this.#left = arc.x - reach;
    if (arc.y - reach < this.#top) this.#top = arc.y - reach;
    if (arc.x + reach > this.#right) this.#right = arc.x + reach;
    if (arc.y + reach > this.#bottom) this.#bottom = arc.y + reach;
    // Native code has a higher cost for each path and along its edge, but fills an inside faster.
    const inside = width === 0 ? arc.rx * arc.ry : (arc.rx + arc.ry) * width;
    this.saving += 2000 + 50 * (arc.rx + arc.ry) - 2 * inside;
  }

  /** A stroke that follows the fill of the same arc joins its row. */
  #addToLast(arc: Arc, color: number, opacity: number, width: number): boolean {
    const row = this.count - 1;
    const columns = this.#columns;
    const isSameArc =
      row >= 0 &&
      columns.strokeWidth[row] === 0 &&
      columns.cx[row] === arc.x - CENTRE &&
      columns.cy[row] === arc.y - CENTRE &&
      columns.rx[row] === arc.rx &&
      columns.ry[row] === arc.ry &&
      columns.rotation[row] === arc.rotation &&
      columns.startAngle[row] === arc.start &&
      columns.endAngle[row] === arc.end;
    if (!isSameArc) return false;
    let stroke = color;
    if (opacity !== columns.opacity[row]) {
      // A row has one opacity, so the fainter paint takes the difference into its alpha.
      const most = Math.max(opacity, columns.opacity[row]);
      const fill = faded(columns.fill[row], columns.opacity[row] / most);
      stroke = faded(color, opacity / most);
      if (Math.min(fill & 255, stroke & 255) < MIN_ROUNDED_ALPHA) return false;
      columns.fill[row] = fill;
      columns.opacity[row] = most;
    }
    columns.stroke[row] = stroke;
    columns.strokeWidth[row] = width;
    return true;
  }

  clear(): void {
    this.count = this.paints = this.saving = 0;
    this.arcFill = this.strokeCap = undefined;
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

  /** The arguments of `drawMany`. A column with one value becomes a constant, which is faster. */
  toBatch(): [EllipseColumns, StyleColumns] {
    const { count } = this;
    const columns = this.#columns;
    const read = (name: FieldName): number | Float64Array => {
      const column = columns[name];
      let row = 1;
      while (row < count && column[row] === column[0]) row++;
      return row === count ? column[0] : column.subarray(0, count);
    };
    let circles = 0;
    while (circles < count && columns.rx[circles] === columns.ry[circles]) circles++;
    const [fill, strokeWidth] = [read("fill"), read("strokeWidth")];
    const ellipses = {
      cx: columns.cx.subarray(0, count),
      cy: read("cy"),
      rx: read("rx"),
      ry: circles === count ? undefined : read("ry"),
      rotation: read("rotation"),
      startAngle: read("startAngle"),
      endAngle: read("endAngle"),
    };
    const style = {
      fill: fill === 0 && strokeWidth !== 0 ? undefined : fill,
      stroke: read("stroke"),
      strokeWidth,
      opacity: read("opacity"),
      arcFill: this.arcFill,
      strokeCap: this.strokeCap,
    };
    return [ellipses, style];
  }
}

function faded(color: number, share: number): number {
  return color - (color & 255) + Math.round((color & 255) * share);
}
