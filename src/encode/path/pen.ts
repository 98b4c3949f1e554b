// The general stroker. It makes a smooth stroke into polygons, for a pen that overlaps itself or a huge shape.

import type { Settings } from "../../input/settings";
import { Spot } from "../track/curve";
import type { Dash, Pen } from "../track/trace";
import type { Side, Track } from "../track/track";
import type { Edges } from "./edges";
import { addBar, addCap, addJoin, addSweep } from "./polygons";

export class PathPen implements Pen {
  readonly reach: number;
  /** The offsets of the pen's middle from the curve, and of its ends. */
  readonly #middle: number;
  readonly #inner: number;
  readonly #outer: number;

  constructor(
    private readonly track: Track,
    private readonly edges: Edges,
    private readonly radius: number,
    private readonly settings: Settings,
  ) {
    this.#middle = settings.align * radius;
    this.#inner = this.#middle - radius;
    this.#outer = this.#middle + radius;
    this.reach = Math.abs(this.#middle) + radius;
  }

  get isFull(): boolean {
    return this.edges.isFull;
  }

  sweep({ from, to, hasStartCap, hasEndCap, isSolid }: Dash): void {
    const { track, edges } = this;
    const [start, end] = [track.angleAt(from), track.angleAt(to)];
    // An inside pen stops at the long axis. The folds of a solid, closed stroke land on the stroke.
    const hasFolds = this.settings.align === 0 && !(isSolid && track.isLoop);
    if (end > start) addSweep(edges, track.curve, start, end, this.#inner, this.#outer, hasFolds);
    if (this.settings.cap === "butt") return;
    if (hasStartCap) this.#addCap(track.curve.at(start, new Spot()), -1);
    if (hasEndCap && (to <= track.arcLength || track.sideCount === 0))
      this.#addCap(track.curve.at(end, new Spot()), 1);
  }

  bar(side: Side, from: number, to: number, hasStartCap: boolean, hasEndCap: boolean): void {
    const [first, last] = [side.at(from, new Spot()), side.at(to, new Spot())];
    addBar(this.edges, first, last, this.#inner, this.#outer);
    if (hasStartCap) this.#addCap(first, -1);
    if (hasEndCap) this.#addCap(last, 1);
  }

  join(before: Spot, after: Spot): void {
    const { align, dashes } = this.settings;
    // A whole disc would stick out past the end of a dash that stops near the corner.
    if (dashes && align === 0) addJoin(this.edges, before, after, this.reach);
    else for (const way of [1, -1]) addCap(this.edges, after, 0, this.reach, way, true);
  }

  #addCap(spot: Spot, way: number): void {
    const { cap } = this.settings;
    if (cap !== "butt") addCap(this.edges, spot, this.#middle, this.radius, way, cap === "round");
  }
}

/** Areas can simply be added where no two polygons overlap. */
export function isOverlapFree(
  track: Track,
  radius: number,
  { cap, dashes, align }: Settings,
): boolean {
  const { curve, start, end } = track;
  const tightestBend = (curve.b * curve.b) / curve.a;
  if (track.sideCount > 0 || (1 - align) * radius >= tightestBend) return false;
  if (cap === "butt") return true;
  const room = 4 * radius;
  const [from, to] = [curve.at(start, new Spot()), curve.at(end, new Spot())];
  const areEndsApart = end - start < Math.PI || Math.hypot(to.x - from.x, to.y - from.y) >= room;
  const areDashesApart =
    dashes?.every((length, index) => index % 2 === 0 || length >= room) ?? true;
  return align >= 0 && tightestBend >= room && areEndsApart && areDashesApart;
}
