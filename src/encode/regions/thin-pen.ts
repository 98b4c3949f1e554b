// A hard pen that is one pixel wide. It picks pixels of the outline, and adds straight sides.

import { HALF_DIAGONAL, RegionKind, TIE_MARGIN } from "../../../assembly/records/layout";
import { TURN } from "../../core/angles";
import type { Settings } from "../../input/settings";
import { Spot } from "../track/curve";
import type { Dash, Pen } from "../track/trace";
import type { Side, Track } from "../track/track";
import type { Regions } from "./regions";
import type { Sectors } from "./sectors";
import { LEAD } from "./sectors";

const { abs, floor, max, min, sqrt } = Math;

/** The pixels of an outline are up to √2 apart. No longer dash can miss them, and no pixel is farther from the middle of its dash. */
const MAX_SPACING = 1.5;
/** A side's edges move inward by this much, to put the pixels that lie exactly on them on one side. */
const NUDGE = 1 / 256;

export class ThinPen implements Pen {
  /** With caps and dots. */
  readonly reach = 2;
  /** A cap makes a dash this much longer. */
  #capLength = 0;
  /** What a crossing of the curve with a grid line gains before it is rounded down to a pixel. */
  #rounding = 0;
  readonly #spot = new Spot();

  constructor(
    private readonly track: Track,
    private readonly regions: Regions,
    private readonly sectors: Sectors,
  ) {}

  set({ cap, isCenters, isTextbook }: Settings): void {
    this.#capLength = cap === "butt" ? 0 : 0.5;
    this.#rounding = isCenters ? -TIE_MARGIN : 0.5;
    this.sectors.set(isCenters || isTextbook ? 1 : HALF_DIAGONAL);
  }

  get isFull(): boolean {
    return this.regions.isFull;
  }

  sweep({ from, to, hasStartCap, hasEndCap, isSolid }: Dash): void {
    const { track } = this;
    const cap = this.#capLength;
    const start =
      cap > 0 && hasStartCap ? track.angleBeyond(max(from, 0) - cap) : track.angleAt(from);
    const end =
      cap > 0 && hasEndCap
        ? track.angleBeyond(min(max(to, 0), track.arcLength) + cap)
        : track.angleAt(to);
    this.sectors.add(start, min(end, start + 2 * TURN));
    const length = to - from + 2 * cap;
    if (!isSolid && length > 0 && length <= MAX_SPACING) this.#addDot((from + to) / 2);
  }

  /** A line has one pixel in each row or column, whichever are more. */
  bar(side: Side, from: number, to: number): void {
    const { regions } = this;
    const { nx, ny } = side;
    const isSteep = abs(nx) > abs(ny);
    const half = 0.5 / max(abs(nx), abs(ny));
    const firstY = side.y + (from - half) * nx;
    const lastY = side.y + (to + half) * nx;
    // The ends are square to the grid, so those of a steep line are its first and last row.
    const above = isSteep ? LEAD : 1;
    const below = isSteep ? -LEAD : 1;
    if (!regions.begin(RegionKind.Polygon, min(firstY, lastY) - above, max(firstY, lastY) + below))
      return;
    regions.along(side, 1, (-0.5 - NUDGE) * (0.5 / half));
    regions.along(side, -1, (0.5 - NUDGE) * (0.5 / half));
    if (isSteep) return;
    const firstX = side.x - (from - half) * ny;
    const lastX = side.x - (to + half) * ny;
    regions.line(1, 0, min(firstX, lastX) - LEAD);
    regions.line(-1, 0, LEAD - max(firstX, lastX));
  }

  /** Lines reach half a pixel past their ends, so they meet without a join. */
  join(): void {}

  /** A short dash also gets the outline's pixel that is nearest to its middle. */
  #addDot(middle: number): void {
    const { track, regions } = this;
    if (middle < 0 || middle > track.arcLength) return;
    const { x, y, nx, ny } = track.curve.at(track.angleAt(middle), this.#spot);
    const { cx, cy } = regions.window;
    let [nearestX, nearestY, least] = [0, 0, Infinity];
    for (let line = 0; line < 6; line++) {
      const isRow = (line & 1) === 1;
      const step = (line >> 1) - 1;
      const grid = isRow ? floor(cy + y + step + 0.5) - cy : floor(cx + x + step + 0.5) - cx;
      const crossing = this.#pixelOnLine(grid, isRow, (isRow ? nx : ny) < 0 ? -1 : 1);
      const pixelX = isRow ? crossing : grid;
      const pixelY = isRow ? grid : crossing;
      const along = abs((pixelX - x) * ny - (pixelY - y) * nx);
      if (!(along < least && (pixelX - x) ** 2 + (pixelY - y) ** 2 <= MAX_SPACING ** 2)) continue;
      nearestX = pixelX;
      nearestY = pixelY;
      least = along;
    }
    if (least === Infinity || !regions.begin(RegionKind.Sector, nearestY - 0.25, nearestY + 0.25))
      return;
    regions.line(1, 0, nearestX - 0.25);
    regions.line(-1, 0, -nearestX - 0.25);
  }

  /** The outline's pixel at one end of a row or a column. It is NaN if that line misses the curve. */
  #pixelOnLine(line: number, isRow: boolean, side: number): number {
    const { a, b, cos, sin } = this.track.curve;
    const centre = isRow ? this.regions.window.cx : this.regions.window.cy;
    const reachSquared = isRow ? (a * sin) ** 2 + (b * cos) ** 2 : (a * cos) ** 2 + (b * sin) ** 2;
    const middle = centre + ((a * a - b * b) * sin * cos * line) / reachSquared;
    const end = side * middle + (a * b * sqrt(reachSquared - line * line)) / reachSquared;
    return side * floor(end + this.#rounding) - centre;
  }
}
