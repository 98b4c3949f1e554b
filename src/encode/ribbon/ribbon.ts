// A long, thin, solid stroke of a gentle curve. Its ends and corners are small patches, which are walked.
// All the rest is measured a row or a column at a time, which is several times quicker.

import { HALF_DIAGONAL, MAX_DISTANCE_RADIUS } from "../../../assembly/records/layout";
import type { Point } from "../../core/types";
import type { Settings } from "../../input/settings";
import type { Shape } from "../shape";
import type { Staging } from "../staging";
import { squareBetween } from "../track/curve";
import type { Side, Track } from "../track/track";
import type { Outline } from "../walk/outline";
import { RibbonArc } from "./arc";
import { Cut, Sections } from "./sections";

const { abs, ceil, floor, max, min, sqrt } = Math;

/** A smaller ellipse or a shorter arc is quicker to walk. So is a pen that reaches farther, as it has solid runs. */
const MIN_RADIUS = 32;
const MIN_ARC_LENGTH = 64;
const MAX_REACH = 4;
const MIN_WHOLE_RADIUS = 80;
const CENTRE: Point = { x: 0, y: 0 };

/** Call once the outline has planned the stroke. */
export function fitsRibbon(
  { curve, start, end, sideCount }: Track,
  { inner, outer }: Outline,
  settings: Settings,
): boolean {
  const { a, b } = curve;
  const isLong = a >= MIN_RADIUS && (sideCount === 2 || a * (end - start) >= MIN_ARC_LENGTH);
  return isLong && !settings.dashes && !settings.hidden && isGentle(a, b, max(-inner, outer));
}

/** Whether a whole, centred stroke is quicker as a ribbon than by the distance method. */
export function isLongRibbon({ rx, ry, halfWidth }: Shape): boolean {
  return max(rx, ry) >= MIN_WHOLE_RADIUS && isGentle(max(rx, ry), min(rx, ry), halfWidth);
}

/** A search showed that this bend keeps the error within 6 levels. */
function isGentle(a: number, b: number, reach: number): boolean {
  return (
    a <= MAX_DISTANCE_RADIUS && reach <= MAX_REACH && b * b >= a * (5 + reach * (6 + 6 * reach))
  );
}

export class Ribbon {
  readonly #sections: Sections;
  readonly #arc: RibbonArc;
  /** The first and the last cut of each side. */
  readonly #cuts = [new Cut(), new Cut(), new Cut(), new Cut()];

  constructor(
    private readonly out: Staging,
    private readonly outline: Outline,
  ) {
    this.#sections = new Sections(out.words, out.floats, outline.pieces, out.window);
    this.#arc = new RibbonArc(out.track, this.#sections);
  }

  /**
   * Writes the sections from a word of the staging area, and shrinks the
   * window to their rows. Returns false, having done neither, if the patches would touch.
   */
  write(firstWord: number): boolean {
    const { track, window } = this.out;
    const { pieces, inner, outer } = this.outline;
    const sections = this.#sections;
    sections.begin(inner, outer);
    pieces.begin(firstWord);
    this.#arc.findJoints();
    if (track.isWhole) this.#arc.addRing();
    else if (!(track.sideCount === 0 ? this.#addOpenArc() : this.#addClosedArc())) return false;
    const top = max(window.y, sections.top);
    window.height = min(window.y + window.height, sections.bottom) - top;
    window.y = top;
    return true;
  }

  #addOpenArc(): boolean {
    const { track, settings } = this.out;
    const { outline } = this;
    const sections = this.#sections;
    const arc = this.#arc;
    const first = track.curve.at(track.start, track.first);
    const last = track.curve.at(track.end, track.last);
    const areApart = squareBetween(first, last) > (2 * (sections.spread + HALF_DIAGONAL)) ** 2;
    if (!areApart || !arc.cutEnds(first, last)) return false;
    arc.addBetweenEnds();

    sections.beginPatch(first, first, arc.first);
    outline.addDash(track.start, arc.first.beyond, 0, settings.cap, "butt");
    sections.keep(arc.first, -1);
    sections.end();

    sections.beginPatch(last, arc.last, last);
    outline.addDash(arc.last.beyond, track.end, 0, "butt", settings.cap);
    sections.keep(arc.last, 1);
    sections.end();
    return true;
  }

  #addClosedArc(): boolean {
    const { first, last, sideCount } = this.out.track;
    const { border, pieces } = this.outline;
    const sections = this.#sections;
    const arc = this.#arc;
    const cuts = this.#cuts;
    const lastCut = cuts[2 * sideCount - 1];
    if (!this.#cutSides() || !arc.cutEnds(lastCut, cuts[0])) return false;
    arc.addBetweenEnds();
    sections.addStraight(cuts[0], cuts[1]);

    sections.beginPatch(first, lastCut, arc.first);
    this.#addAcross(lastCut, sections.inner, sections.outer);
    border.addStartCorner(arc.first.beyond);
    pieces.close();
    sections.keep(arc.first, -1);
    sections.end();

    sections.beginPatch(last, arc.last, cuts[0]);
    this.#addAcross(cuts[0], sections.outer, sections.inner);
    border.addEndCorner(arc.last.beyond);
    pieces.close();
    sections.keep(arc.last, 1);
    sections.end();
    if (sideCount === 1) return true;

    sections.addStraight(cuts[2], cuts[3]);
    sections.beginPatch(CENTRE, cuts[1], cuts[2]);
    this.#addAcross(cuts[1], sections.inner, sections.outer);
    border.addOuterCentre();
    this.#addAcross(cuts[2], sections.outer, sections.inner);
    border.addInnerCentre();
    pieces.close();
    sections.end();
    return true;
  }

  /** A side is cut where it has got so far from the rest of the track that no pixel holds both. */
  #cutSides(): boolean {
    const { curve, first, last, sides, sideCount } = this.out.track;
    const { inner, outer } = this.#sections;
    const apart = 2 * (max(-inner, outer) + HALF_DIAGONAL);
    // An ellipse is convex, so the depth of a side grows at least evenly, from the curve to the side's deepest point.
    if (sideCount === 1) {
      const depth = curve.b * (1 - sqrt((first.u + last.u) ** 2 + (first.v + last.v) ** 2) / 2);
      const length = (apart * sides[0].length) / (2 * depth);
      return this.#cutSide(0, length, length);
    }
    const before = sides[0];
    const after = sides[1];
    const isAcute = before.nx * after.nx + before.ny * after.ny < 0;
    const atCentre = isAcute ? apart / abs(before.nx * after.ny - before.ny * after.nx) : apart;
    return (
      this.#cutSide(0, (apart * before.length) / curve.b, atCentre) &&
      this.#cutSide(1, atCentre, (apart * after.length) / curve.b)
    );
  }

  /** Takes the least lengths to cut off. Returns false if nothing is left. */
  #cutSide(index: number, atStart: number, atEnd: number): boolean {
    const side = this.out.track.sides[index];
    const from = this.#cutAt(this.#cuts[2 * index], side, atStart, 1);
    return from < this.#cutAt(this.#cuts[2 * index + 1], side, side.length - atEnd, -1);
  }

  /** Cuts on the first line that the whole pen reaches after a length, or before it if `way` is −1. Returns the length there. */
  #cutAt(cut: Cut, side: Side, length: number, way: number): number {
    const sections = this.#sections;
    const isSteep = abs(side.nx) > abs(side.ny);
    const rate = isSteep ? side.nx : -side.ny;
    const start = sections.placeOf(side, isSteep);
    const place = start + rate * (length + way * sections.spread * Math.SQRT1_2);
    cut.isBetweenRows = isSteep;
    cut.line = way * rate > 0 ? ceil(place) : floor(place);
    const exact = (cut.line - start) / rate;
    side.at(exact, cut);
    return exact;
  }

  /** The points at two offsets from a side, on the line of its cut. */
  #addAcross({ x, y, nx, ny, isBetweenRows }: Cut, from: number, to: number): void {
    const { pieces } = this.outline;
    const dx = isBetweenRows ? 1 / nx : 0;
    const dy = isBetweenRows ? 0 : 1 / ny;
    pieces.point(x + from * dx, y + from * dy);
    pieces.point(x + to * dx, y + to * dy);
  }
}
