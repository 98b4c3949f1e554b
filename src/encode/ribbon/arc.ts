// Cuts the arc of a ribbon into steep and flat sections, and finds where its end patches stop.

import type { Point } from "../../core/types";
import { type Spot, squareBetween } from "../track/curve";
import type { Track } from "../track/track";
import { Cut, type Sections } from "./sections";

const { abs, SQRT1_2, sqrt } = Math;

/**
 * The normals at which the first three of an ellipse's six legs start. Legs 0 and 3 are steep. The top and
 * the bottom are two legs each, as they meet the steep ones in different rows.
 */
const JOINT_NORMALS = [SQRT1_2, -SQRT1_2, SQRT1_2, SQRT1_2, 0, 1];
const LEGS = 6;

function legOf({ nx, ny }: Spot): number {
  if (abs(nx) > abs(ny)) return nx > 0 ? 0 : 3;
  return (ny > 0 ? 1 : 4) + +(nx * ny < 0);
}

export class ArcCut extends Cut {
  leg = 0;
  /** At this angle, both edges of the stroke have left the patch. */
  beyond = 0;
}

export class RibbonArc {
  /** After the start's patch, and before the end's. */
  readonly first = new ArcCut();
  readonly last = new ArcCut();
  readonly #joints = Array.from({ length: LEGS }, () => new Cut());

  constructor(
    private readonly track: Track,
    private readonly sections: Sections,
  ) {}

  /** Call first. */
  findJoints(): void {
    const { curve } = this.track;
    const { a, b, cos, sin } = curve;
    for (let leg = 0; leg < LEGS / 2; leg++) {
      const nx = JOINT_NORMALS[2 * leg];
      const ny = JOINT_NORMALS[2 * leg + 1];
      const u = a * (nx * cos + ny * sin);
      const v = b * (ny * cos - nx * sin);
      const scale = 1 / sqrt(u * u + v * v);
      for (let way = 1, index = leg; index < LEGS; way = -1, index += LEGS / 2) {
        const joint = this.#joints[index];
        joint.u = way * scale * u;
        joint.v = way * scale * v;
        curve.place(joint);
        // Rounding must not tilt a normal that lies along an axis.
        joint.nx = way * nx;
        joint.ny = way * ny;
        this.sections.snap(joint, nx !== 0);
      }
    }
  }

  /** Each end's patch must also hold the stroke at a point. Returns false if the arc is too short for that. */
  cutEnds(atStart: Point, atEnd: Point): boolean {
    const { track, first, last } = this;
    return (
      this.#cutEnd(first, track.start, 1, track.first, atStart) &&
      this.#cutEnd(last, track.end, -1, track.last, atEnd) &&
      first.beyond < last.beyond
    );
  }

  addRing(): void {
    this.#addLegs(this.#joints[0], 0, this.#joints[0], LEGS - 1);
  }

  /** Call after `cutEnds`. */
  addBetweenEnds(): void {
    const { first, last } = this;
    const isAllRound = first.leg === last.leg && last.beyond - first.beyond > Math.PI;
    this.#addLegs(first, first.leg, last, isAllRound ? LEGS : (last.leg - first.leg + LEGS) % LEGS);
  }

  #addLegs(first: Cut, firstLeg: number, last: Cut, jointCount: number): void {
    let from = first;
    for (let leg = firstLeg; leg <= firstLeg + jointCount; leg++) {
      const to = leg < firstLeg + jointCount ? this.#joints[(leg + 1) % LEGS] : last;
      this.sections.addCurve(this.track.curve, from, to, leg % 3 === 0);
      from = to;
    }
  }

  /** Steps along the arc until a cut is clear of the patch's points, and of the next joint. */
  #cutEnd(cut: ArcCut, endAngle: number, way: number, end: Spot, held: Point): boolean {
    const { track, sections } = this;

    const { spread } = sections;
    const step = 1.5 * spread + 2;
    for (
      let angle = endAngle + (way * step) / end.speed;
      angle > track.start && angle < track.end;
      angle = cut.beyond
    ) {
      track.curve.at(angle, cut);
      cut.leg = legOf(cut);
      cut.beyond = angle + (way * step) / cut.speed;
      const isSteep = cut.leg % 3 === 0;
      sections.snap(cut, isSteep);
      const ahead = way * cut.way;
      if (
        ahead * (cut.line - sections.placeOf(end, isSteep)) >= spread &&
        ahead * (cut.line - sections.placeOf(held, isSteep)) >= spread &&
        squareBetween(cut, this.#joints[(cut.leg + +(way > 0)) % LEGS]) >= step * step
      )
        return true;
    }
    return false;
  }
}
