// The measures of one stroke that becomes a path: where its pen goes, and how far the pen reaches.

import { Part } from "../../../assembly/records/layout";
import { TURN } from "../../core/angles";
import type { Settings } from "../../input/settings";
import type { Curve } from "./curve";
import { NUDGE } from "./regions";
import { type Side, sidesOf } from "./track";

/** How far an edge may stray from its curve, in pixels. */
export const TOLERANCE = 1 / 64;
/** This is two levels of coverage. */
export const SMOOTH_TOLERANCE = 1 / 128;
/** A thin stroke's path only selects pixels of the outline, so it need not follow the curve closely. */
const THIN_TOLERANCE = 1 / 4;

export class Pen {
  /** How the backends combine the path with the ellipse. */
  readonly part: Part;
  readonly tolerance: number;
  /** How far the stroke reaches from the curve, at most. */
  readonly reach: number;
  /** The arc's first and last angle, in the curve's frame. */
  readonly angles: [number, number];
  readonly isWhole: boolean;
  readonly sides: Side[];
  readonly startLength: number;
  /** A solid stroke is not measured, and its length is infinite. */
  readonly arcLength: number;
  /** The offsets of the pen's ends from the curve, and of its middle. */
  readonly inner: number;
  readonly outer: number;
  readonly middle: number;
  readonly radius: number;
  /** A hard fill by the exact rule reaches about half a pixel past the curve. */
  readonly fillEdge: number;

  constructor(
    readonly curve: Curve,
    start: number,
    sweep: number,
    width: number,
    readonly dashOffset: number,
    readonly settings: Settings,
  ) {
    const { isSmooth, align } = settings;
    const first = Math.atan2(Math.sin(start), Math.cos(start)) + curve.shift;
    this.angles = [first, first + sweep];
    this.isWhole = sweep === TURN;
    this.sides =
      settings.isClosed && sweep < TURN
        ? sidesOf(curve, first, first + sweep, settings.isChord)
        : [];
    this.startLength = settings.dashes ? curve.lengthTo(first) : 0;
    this.arcLength = settings.dashes ? curve.lengthTo(first + sweep) - this.startLength : Infinity;

    const isThin =
      !isSmooth && width <= 1 && (align === 0 || (align < 0 && this.sides.length === 0));
    this.radius = (isSmooth ? width : Math.max(width, 1)) / 2;
    this.fillEdge = isSmooth || settings.isCenters || align === 0 ? 0 : 0.5;
    this.middle = this.fillEdge + align * this.radius - (isSmooth ? 0 : NUDGE);
    // The backends cut an aligned hard stroke at the fill's edge, so the pen can reach past it.
    this.inner = this.middle - this.radius - (!isSmooth && align > 0 ? 1 : 0);
    // The edges of an outside stroke cut corners, which must not cost it a pixel next to the fill.
    const slack = settings.isCenters && width > 1 + 3 * TOLERANCE ? 0 : 3 * TOLERANCE;
    this.outer = this.middle + this.radius + (isSmooth || align === 0 ? 0 : align < 0 ? 1 : slack);
    this.reach = isThin ? 2 : Math.max(this.outer, -this.inner);
    this.tolerance = isSmooth ? SMOOTH_TOLERANCE : isThin ? THIN_TOLERANCE : TOLERANCE;
    if (isSmooth) this.part = this.#isOverlapFree() ? Part.SimplePath : Part.Path;
    else if (isThin) this.part = Part.OutlineInPath;
    else this.part = [Part.PathInFill, Part.Path, Part.PathOutsideFill][align + 1];
  }

  /** Whether the straight sides bound the fill that the stroke keeps in or out of. */
  get isClosed(): boolean {
    return this.sides.length > 0;
  }

  /** Areas can simply be added where no two regions overlap. */
  #isOverlapFree(): boolean {
    const { a, b } = this.curve;
    const { cap, dashes, align } = this.settings;
    if (this.isClosed || -this.inner >= (b * b) / a) return false;
    if (cap === "butt" || (this.isWhole && !dashes)) return true;
    const room = 4 * this.radius;
    const [start, end] = this.angles;
    const [from, to] = [this.curve.at(start), this.curve.at(end)];
    const areEndsApart = end - start < Math.PI || Math.hypot(to.x - from.x, to.y - from.y) >= room;
    const areDashesApart =
      dashes?.every((length, index) => index % 2 === 0 || length >= room) ?? true;
    return align >= 0 && (b * b) / a >= room && areEndsApart && areDashesApart;
  }
}
