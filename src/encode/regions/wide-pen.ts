// A hard pen that is wide or aligned. It picks sectors of the ring, and adds caps, sides and joins.

import { QUARTER_TURN } from "../../core/angles";
import { FILL_EDGE } from "../../core/reach";
import type { Settings } from "../../input/settings";
import { Spot } from "../track/curve";
import type { Dash, Pen } from "../track/trace";
import type { Side, Track } from "../track/track";
import { Folds } from "./folds";
import type { Regions } from "./regions";
import type { Sectors } from "./sectors";
import { LEAD } from "./sectors";

const { abs, min, sqrt } = Math;

/** Straight edges and joins move by this much, to put the pixels that lie exactly on them on one side. */
const NUDGE = 1 / 256;

export class WidePen implements Pen {
  reach = 0;
  #radius = 0;
  /** The offset of the pen's middle from the curve. */
  #middle = 0;
  #align = 0;
  #fillEdge = 0;
  #cap: Settings["cap"] = "butt";
  #hasFolds = false;
  #isDashed = false;
  readonly #folds: Folds;
  readonly #spot = new Spot();

  constructor(
    private readonly track: Track,
    private readonly regions: Regions,
    private readonly sectors: Sectors,
  ) {
    this.#folds = new Folds(track.curve, regions, sectors);
  }

  set(width: number, { align, cap, dashes, isCenters }: Settings): void {
    this.#radius = width / 2;
    this.#align = align;
    this.#cap = cap;
    this.#isDashed = dashes !== undefined;
    this.#fillEdge = align === 0 || isCenters ? 0 : FILL_EDGE;
    this.#middle = this.#fillEdge + align * this.#radius;
    // The ring has the outline's pixels too, which lie up to a pixel from the curve.
    this.reach = Math.max(abs(this.#middle) + this.#radius + (align > 0 ? 0.25 : 0), 1);
    this.sectors.set(this.reach);
    // An inside pen stops at the long axis. The folds of a solid, closed stroke land on the stroke.
    this.#hasFolds = align === 0 && (this.#isDashed || !this.track.isLoop);
    if (this.#hasFolds) this.#folds.set(this.#radius);
  }

  get isFull(): boolean {
    return this.regions.isFull;
  }

  sweep({ from, to, hasStartCap, hasEndCap }: Dash): void {
    const { track, sectors } = this;
    const start = track.angleAt(from);
    sectors.add(start, to === from ? start : track.angleAt(to));
    if (this.#hasFolds) this.#folds.add();
    const endsHere = hasEndCap && (to <= track.arcLength || track.sideCount === 0);
    if (hasStartCap && endsHere && to === from) this.#addCap(sectors.first, this.#middle, 0);
    else {
      if (hasStartCap) this.#addCap(sectors.first, this.#middle, -1);
      if (endsHere) this.#addCap(sectors.last, this.#middle, 1);
    }
  }

  bar(side: Side, from: number, to: number, hasStartCap: boolean, hasEndCap: boolean): void {
    const { track } = this;
    this.#addBar(side, from - LEAD, to - LEAD);
    if (hasStartCap) this.#addCap(side.at(from - LEAD, this.#spot), this.#middle, -1);
    if (hasEndCap) this.#addCap(side.at(to - LEAD, this.#spot), this.#middle, 1);
    if (this.#fillEdge === 0) return;
    if (side === track.sides[0] && from === 0) this.#addOverhang(side, -1);
    if (side === track.sides[track.sideCount - 1] && to === side.length) this.#addOverhang(side, 1);
  }

  /** A hard fill reaches half a pixel past the curve, but not past a pie's centre. */
  join(before: Spot, after: Spot): void {
    const { regions } = this;
    const isCentre = after === this.track.sides[1];
    const middle = this.#middle - (isCentre ? this.#fillEdge : 0);
    // An inside or outside stroke has the pixels that are exactly its width from a pie's centre.
    const margin = isCentre && this.#align !== 0 ? NUDGE : -2 * NUDGE;
    if (!regions.beginDisc(after.x, after.y, abs(middle) + this.#radius + margin)) return;
    if (!this.#isDashed || this.#align !== 0) return;
    // A whole disc would stick out past the end of a dash that stops near the corner.
    regions.line(-before.ny, before.nx, before.nx * after.y - before.ny * after.x - NUDGE);
    regions.across(after, -1, NUDGE);
  }

  /** The backends cut an aligned stroke at the fill's edge, so its bar can reach past that. */
  #addBar(side: Side, from: number, to: number): void {
    const width = 2 * this.#radius;
    if (this.#align === 0)
      this.regions.rectangle(side, from, to, -width / 2 - NUDGE, width / 2 - NUDGE);
    else if (this.#align < 0) this.regions.rectangle(side, from, to, -width - NUDGE, 1);
    else this.regions.rectangle(side, from, to, -1, width + NUDGE);
  }

  /** Half of a disc or of a square: ahead of a spot if `way` is 1, and behind it if −1. If 0, it is both halves. */
  #addCap(spot: Spot, middle: number, way: number): void {
    if (this.#cap === "butt") return;
    const { regions } = this;
    // As in a ring, a pixel exactly on the inner edge is in, and one on any other edge is out.
    const radius = this.#radius - 1.5 * LEAD;
    const offset = middle - 2 * LEAD;
    if (this.#cap === "square") {
      regions.rectangle(
        spot,
        way > 0 ? -LEAD : -radius,
        way < 0 ? LEAD : radius,
        offset - radius,
        offset + radius,
      );
    } else if (regions.beginDisc(spot.x + offset * spot.nx, spot.y + offset * spot.ny, radius)) {
      if (way !== 0) regions.across(spot, way, -way * LEAD);
    }
  }

  /** A hard fill reaches past the curve, so its straight side is longer than the true one, at the end that `way` names. */
  #addOverhang(side: Side, way: number): void {
    const { track } = this;
    const end = way > 0 ? track.first : track.last;
    const { nx, ny } = end;
    const angle = way > 0 ? track.start : track.end;
    const sine = abs(nx * side.ny - ny * side.nx);
    const length = min(
      this.#fillEdge / sine,
      sqrt(track.curve.bendRadiusAt(end)) + 1,
      this.#lengthNearCurve(side, way),
    );
    const corner = way > 0 ? side.length : 0;
    this.#addBar(side, way > 0 ? corner : -length, way > 0 ? corner + length : 0);
    const tip = side.at(corner + way * length, this.#spot);
    this.join(tip, tip);
    if (nx * side.nx + ny * side.ny >= 0) return;
    // In a sharp corner, the fill's curved side goes on as well.
    const beyond = track.angleBeyond(way > 0 ? -length : track.arcLength + length);
    const turned = min(abs(beyond - angle), QUARTER_TURN);
    if (way > 0) this.sectors.add(angle - turned, angle);
    else this.sectors.add(angle, angle + turned);
  }

  /** How far a side goes on past one of its ends before it leaves the ellipse whose radii are a pixel longer. */
  #lengthNearCurve(side: Side, way: number): number {
    const { curve, first, last } = this.track;
    const { a, b, cos, sin } = curve;
    const corner = way > 0 ? first : last;
    const [u, v] = [(a * corner.u) / (a + 1), (b * corner.v) / (b + 1)];
    const du = (way * (side.nx * sin - side.ny * cos)) / (a + 1);
    const dv = (way * (side.nx * cos + side.ny * sin)) / (b + 1);
    const [square, outward] = [du * du + dv * dv, u * du + v * dv];
    return (sqrt(outward * outward + square * (1 - u * u - v * v)) - outward) / square;
  }
}
