// Where the rows of a file lie, in its own units.
import type { Style } from "../core/types";
import { NO_PAINT } from "../input/fields";
import { AT, type Size, strokeReach } from "./fields";

/** Where the ellipses lie along one axis. */
export class Interval {
  /** Of the centres. */
  min = Infinity;
  max = -Infinity;
  /** Of the curves. */
  low = Infinity;
  high = -Infinity;
  /** The far edge of the farthest stroke. */
  edge = -Infinity;
  edgeRow = 0;
  /** The most that an ellipse reaches from its centre, with its stroke. */
  reach = 0;

  add(centre: number, radius: number, pen: number, rowNumber: number): void {
    if (centre < this.min) this.min = centre;
    if (centre > this.max) this.max = centre;
    if (centre - radius < this.low) this.low = centre - radius;
    if (centre + radius > this.high) this.high = centre + radius;
    const reach = radius + pen;
    if (reach > this.reach) this.reach = reach;
    if (centre + reach <= this.edge) return;
    this.edge = centre + reach;
    this.edgeRow = rowNumber;
  }
}

const misses = (centre: number, reach: number, side: number): boolean =>
  centre + reach < -0.5 || centre - reach >= side - 0.5;

export class Extent {
  /** How many ellipses lie wholly outside the picture, if their centres are in pixels. */
  outside = 0;
  readonly x = new Interval();
  readonly y = new Interval();
  /** The most that a stroke reaches outside its ellipse. */
  pen = 0;
  /** The most that a row has for --area-by. The rest of the extent is as if all had that. */
  area = 0;
  /** The longest radius. */
  radius = 0;

  /** Without a size, the picture grows to the right and downward. */
  constructor(
    private readonly style: Style,
    private readonly fixedSize: Size = { width: Infinity, height: Infinity },
  ) {}

  add(row: Float64Array, rowNumber: number): void {
    const pen = row[AT.stroke] === NO_PAINT ? 0 : strokeReach(row[AT.strokeWidth], this.style);
    const longest = row[AT.rotation] === 0 ? 0 : Math.max(row[AT.rx], row[AT.ry]);
    const radiusX = Math.max(row[AT.rx], longest);
    const radiusY = Math.max(row[AT.ry], longest);
    const { width, height } = this.fixedSize;
    if (misses(row[AT.cx], radiusX + pen, width) || misses(row[AT.cy], radiusY + pen, height))
      this.outside++;
    this.x.add(row[AT.cx], radiusX, pen, rowNumber);
    this.y.add(row[AT.cy], radiusY, pen, rowNumber);
    if (row[AT.areaBy] > this.area) this.area = row[AT.areaBy];
    if (pen > this.pen) this.pen = pen;
    this.radius = Math.max(this.radius, radiusX, radiusY);
  }

  /** The picture from (0, 0) that holds every ellipse's right and bottom edge. */
  get size(): Size {
    const side = ({ edge }: Interval): number => Math.max(Math.ceil(edge) + 1, 1);
    return { width: side(this.x), height: side(this.y) };
  }

  get farthestRow(): number {
    return (this.x.edge > this.y.edge ? this.x : this.y).edgeRow;
  }
}
