// Fills and strokes that wait to be drawn, in the canvas's own pixels.

import { TURN } from "../core/angles";
import { HARD_MARGIN, penReach } from "../core/reach";
import type { Box, EllipseColumns, StyleColumns } from "../core/types";
import { FIELDS, type FieldName } from "../input/fields";
import type { Arc } from "./arc";
import { type StrokeKind, savingOfFill, savingOfStroke } from "./costs";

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
  /** The sum of the paints' heights, or a little more. */
  totalHeight = 0;
  /** All the pending arcs are closed in one way, and all the open strokes have one cap. */
  arcFill: "pie" | "chord" | undefined;
  arcStroke: "open" | "closed" | undefined;
  strokeCap: CanvasLineCap | undefined;
  /** All the pending strokes have one pattern, in pixels. It is empty if they are solid, and undefined if there are none. */
  dashes: number[] | undefined;
  #columns = createColumns(0);
  /**
   * While all rows are one filled circle at different centres, only the first has its other fields.
   * The radius is NaN at other times.
   */
  #marker = { radius: NaN, color: NaN, opacity: NaN };
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  /** Each column has `count` rows, and then spare room. Reading them fills in the fields that markers left out. */
  get columns(): Columns {
    if (this.#marker.radius > 0) {
      const { cx, cy, ...others } = this.#columns;
      for (const column of Object.values(others)) column.fill(column[0], 1, this.count);
      this.#marker.radius = NaN;
    }
    return this.#columns;
  }

  /** Adds a filled circle if it is like all the others. That makes a plain scatter plot a sixth faster. */
  addMarker(x: number, y: number, radius: number, color: number, opacity: number): boolean {
    const marker = this.#marker;
    if (radius !== marker.radius || color !== marker.color || opacity !== marker.opacity)
      return false;
    this.#addRow(x, y);
    this.#note(x, y, radius, 0);
    this.saving += savingOfFill(radius, radius);
    return true;
  }

  /** A width of 0 means a fill. */
  add(arc: Arc, color: number, opacity: number, width: number, dashOffset = 0): void {
    if (width === 0 || !this.#addToLast(arc, color, opacity, width)) {
      const row = this.#addRow(arc.x, arc.y);
      const { columns } = this;
      columns.rx[row] = arc.rx;
      columns.ry[row] = arc.ry;
      columns.rotation[row] = arc.rotation;
      columns.startAngle[row] = arc.start;
      columns.endAngle[row] = arc.end;
      columns.strokeWidth[row] = width;
      columns.opacity[row] = opacity;
      columns.fill[row] = width === 0 ? color : 0;
      columns.stroke[row] = width === 0 ? 0 : color;
      if (row === 0 && width === 0 && arc.rx === arc.ry && arc.sweep === TURN)
        this.#marker = { radius: arc.rx, color, opacity };
    }
    this.#columns.strokeDashOffset[this.count - 1] = dashOffset;
    this.#note(arc.x, arc.y, Math.max(arc.rx, arc.ry), width);
    this.saving +=
      width === 0 ? savingOfFill(arc.rx, arc.ry) : savingOfStroke(arc, width, this.#kindOf(arc));
  }

  #kindOf(arc: Arc): StrokeKind {
    if (this.dashes?.length) return "dashed";
    return arc.isWhole ? "whole" : (this.arcStroke ?? "open");
  }

  /** Visits the square around each row's centre that holds its pixels. */
  forEachSquare(visit: (x: number, y: number, reach: number) => void): void {
    const { cx, cy, rx, ry, strokeWidth } = this.#columns;
    const areMarkers = this.#marker.radius > 0;
    for (let row = 0; row < this.count; row++) {
      const sized = areMarkers ? 0 : row;
      visit(
        cx[row] + CENTRE,
        cy[row] + CENTRE,
        reachOf(Math.max(rx[sized], ry[sized]), strokeWidth[sized]),
      );
    }
  }

  #addRow(x: number, y: number): number {
    const row = this.count++;
    if (row === this.#columns.cx.length) this.#columns = createColumns(2 * row + 64, this.#columns);
    this.#columns.cx[row] = x - CENTRE;
    this.#columns.cy[row] = y - CENTRE;
    return row;
  }

  /** Takes a paint into the count and the box. */
  #note(x: number, y: number, radius: number, width: number): void {
    this.paints++;
    const reach = reachOf(radius, width);
    this.totalHeight += 2 * reach;
    if (x - reach < this.#left) this.#left = x - reach;
    if (y - reach < this.#top) this.#top = y - reach;
    if (x + reach > this.#right) this.#right = x + reach;
    if (y + reach > this.#bottom) this.#bottom = y + reach;
  }

  /** A stroke that follows the fill of the same arc joins its row. */
  #addToLast(arc: Arc, color: number, opacity: number, width: number): boolean {
    const row = this.count - 1;
    const { columns } = this;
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
    this.count = this.paints = this.saving = this.totalHeight = 0;
    this.arcFill = this.arcStroke = this.strokeCap = this.dashes = undefined;
    this.#marker.radius = NaN;
    this.#left = this.#top = Infinity;
    this.#right = this.#bottom = -Infinity;
  }

  /** The part of a canvas that the pending ellipses may touch. The box may be empty. */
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
    const written = this.#marker.radius > 0 ? 1 : count;
    const read = (name: FieldName): number | Float64Array => {
      const column = columns[name];
      let row = 1;
      while (row < written && column[row] === column[0]) row++;
      return row === written ? column[0] : column.subarray(0, count);
    };
    let circles = 0;
    while (circles < written && columns.rx[circles] === columns.ry[circles]) circles++;
    const [fill, strokeWidth] = [read("fill"), read("strokeWidth")];
    const ellipses = {
      cx: columns.cx.subarray(0, count),
      cy: columns.cy.subarray(0, count),
      rx: read("rx"),
      ry: circles === written ? undefined : read("ry"),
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
      arcStroke: this.arcStroke,
      strokeCap: this.strokeCap,
      strokeDash: this.dashes,
      strokeDashOffset: read("strokeDashOffset"),
    };
    return [ellipses, style];
  }
}

/** A canvas has only centred strokes. */
function reachOf(radius: number, width: number): number {
  return radius + penReach(width, 0, true, 0) + HARD_MARGIN;
}

function faded(color: number, share: number): number {
  return color - (color & 255) + Math.round((color & 255) * share);
}
