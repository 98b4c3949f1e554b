import { NO_PAINT } from "../input/fields";
import { AT, type Size } from "./fields";
import type { Chunk, Column } from "./spool";

/** Where the ellipses lie along one axis. */
class Interval {
  min = Infinity;
  max = -Infinity;
  /** The far edge of the farthest ellipse. */
  edge = -Infinity;

  add(centre: number, reach: number): void {
    this.min = Math.min(this.min, centre);
    this.max = Math.max(this.max, centre);
    this.edge = Math.max(this.edge, centre + reach);
  }

  /** Maps min to `from` and max to `to`. Halving first keeps the widest intervals finite. */
  scale(column: Column, from: number, to: number): Column {
    const length = this.max / 2 - this.min / 2;
    const place = (value: number): number =>
      from + (to - from) * (length > 0 ? (value / 2 - this.min / 2) / length : 0.5);
    return typeof column === "number" ? place(column) : column.map(place);
  }
}

export class Extent {
  readonly #x = new Interval();
  readonly #y = new Interval();
  #reach = 0;

  add(row: Float64Array): void {
    const pen = row[AT.stroke] === NO_PAINT ? 0 : row[AT.strokeWidth] / 2;
    const longest = row[AT.rotation] === 0 ? 0 : Math.max(row[AT.rx], row[AT.ry]);
    const reachX = Math.max(row[AT.rx], longest) + pen;
    const reachY = Math.max(row[AT.ry], longest) + pen;
    this.#x.add(row[AT.cx], reachX);
    this.#y.add(row[AT.cy], reachY);
    this.#reach = Math.max(this.#reach, reachX, reachY);
  }

  /** The picture from (0, 0) that holds every ellipse's right and bottom edge. */
  get size(): Size {
    const side = ({ edge }: Interval): number => Math.max(Math.ceil(edge) + 1, 1);
    return { width: side(this.#x), height: side(this.#y) };
  }

  /** False when all ellipses are beyond one side of the picture. */
  touches({ width, height }: Size): boolean {
    const overlaps = ({ min, edge }: Interval, side: number): boolean =>
      edge > -1 && min - this.#reach < side;
    return overlaps(this.#x, width) && overlaps(this.#y, height);
  }

  /** Scales each axis on its own, y upward, with a margin that keeps the outermost ellipses whole. */
  fit({ cx, cy }: Chunk, { width, height }: Size): { cx: Column; cy: Column } {
    const marginX = Math.min(Math.ceil(this.#reach), (width - 1) / 4);
    const marginY = Math.min(Math.ceil(this.#reach), (height - 1) / 4);
    return {
      cx: this.#x.scale(cx, marginX, width - 1 - marginX),
      cy: this.#y.scale(cy, height - 1 - marginY, marginY),
    };
  }
}
