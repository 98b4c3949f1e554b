import type { Style } from "../core/types";
import { NO_PAINT } from "../input/fields";
import { AT, penReach, type Size } from "./fields";
import { mirrorAngles } from "./mirror";
import { type Chunk, type Column, mapColumn } from "./spool";

/** Where the ellipses lie along one axis. */
class Interval {
  min = Infinity;
  max = -Infinity;
  /** The far edge of the farthest ellipse. */
  edge = -Infinity;
  edgeRow = 0;

  add(centre: number, reach: number, rowNumber: number): void {
    this.min = Math.min(this.min, centre);
    this.max = Math.max(this.max, centre);
    if (centre + reach > this.edge) this.edgeRow = rowNumber;
    this.edge = Math.max(this.edge, centre + reach);
  }

  /** Half of the length, which stays finite even for the widest interval. */
  get halfLength(): number {
    return this.max / 2 - this.min / 2;
  }

  /** Maps min to `from` and max to `to`. */
  scale(column: Column, from: number, to: number): Column {
    const length = this.halfLength;
    const place = (value: number): number =>
      from + (to - from) * (length > 0 ? (value / 2 - this.min / 2) / length : 0.5);
    return mapColumn(column, place);
  }
}

const misses = (centre: number, reach: number, side: number): boolean =>
  centre + reach < -0.5 || centre - reach >= side - 0.5;

export class Extent {
  /** How many ellipses lie wholly outside the picture. */
  outside = 0;
  readonly #x = new Interval();
  readonly #y = new Interval();
  #reach = 0;

  /** Without a size, the picture grows to the right and downward. */
  constructor(
    private readonly style: Style,
    private readonly fixedSize: Size = { width: Infinity, height: Infinity },
  ) {}

  add(row: Float64Array, rowNumber: number): void {
    const pen = row[AT.stroke] === NO_PAINT ? 0 : penReach(row[AT.strokeWidth], this.style);
    const longest = row[AT.rotation] === 0 ? 0 : Math.max(row[AT.rx], row[AT.ry]);
    const reachX = Math.max(row[AT.rx], longest) + pen;
    const reachY = Math.max(row[AT.ry], longest) + pen;
    const { width, height } = this.fixedSize;
    if (misses(row[AT.cx], reachX, width) || misses(row[AT.cy], reachY, height)) this.outside++;
    this.#x.add(row[AT.cx], reachX, rowNumber);
    this.#y.add(row[AT.cy], reachY, rowNumber);
    this.#reach = Math.max(this.#reach, reachX, reachY);
  }

  /** The picture from (0, 0) that holds every ellipse's right and bottom edge. */
  get size(): Size {
    const side = ({ edge }: Interval): number => Math.max(Math.ceil(edge) + 1, 1);
    return { width: side(this.#x), height: side(this.#y) };
  }

  get farthestRow(): number {
    return (this.#x.edge > this.#y.edge ? this.#x : this.#y).edgeRow;
  }

  /** Scales each axis on its own, y upward, with a margin that keeps the outermost ellipses whole. */
  fit(chunk: Chunk, { width, height }: Size): Partial<Chunk> {
    const marginX = Math.min(Math.ceil(this.#reach), (width - 1) / 4);
    const marginY = Math.min(Math.ceil(this.#reach), (height - 1) / 4);
    const [spanX, spanY] = [width - 1 - 2 * marginX, height - 1 - 2 * marginY];
    const stretch = (spanY / spanX) * (this.#x.halfLength / this.#y.halfLength);
    return {
      ...mirrorAngles(chunk, stretch > 0 && stretch < Infinity ? stretch : 1),
      cx: this.#x.scale(chunk.cx, marginX, width - 1 - marginX),
      cy: this.#y.scale(chunk.cy, height - 1 - marginY, marginY),
    };
  }
}
