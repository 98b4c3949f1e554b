// Writes the sections of a ribbon. layout.ts explains a section.

import * as layout from "../../../assembly/records/layout";
import { FAR, SectionKind } from "../../../assembly/records/layout";
import type { Point } from "../../core/types";
import { type Curve, Spot, squareBetween } from "../track/curve";
import type { Window } from "../track/window";
import type { Pieces } from "../walk/pieces";

const { abs, ceil, floor, max, min, sqrt } = Math;

/** A straight section has no bulge, so any reach that is longer than it will do. */
const ENDLESS = 2 ** 26;

/** Where one section gives way to the next: a spot of the track, and the side of the pixels that passes by it. */
export class Cut extends Spot {
  isBetweenRows = false;
  /** From the command's box. */
  line = 0;

  /** 1 if the track goes down or to the right across the line, and else −1. */
  get way(): number {
    return (this.isBetweenRows ? this.nx : -this.ny) > 0 ? 1 : -1;
  }
}

export class Sections {
  /** The rows that the sections have, from the top of the command's box. The bottom is exclusive. */
  top = 0;
  bottom = 0;
  /** The offsets of the stroke's edges from the track. */
  inner = 0;
  outer = 0;
  /** On a line that the track crosses at 45° or more, the stroke is within this many pixels of the track. */
  spread = 0;
  #head = 0;

  constructor(
    private readonly words: Int32Array,
    private readonly floats: Float32Array,
    private readonly pieces: Pieces,
    private readonly window: Window,
  ) {}

  begin(inner: number, outer: number): void {
    this.top = FAR;
    this.bottom = -FAR;
    this.inner = inner;
    this.outer = outer;
    this.spread = Math.SQRT2 * max(-inner, outer);
  }

  /** Where a point lies among the rows or the columns. */
  placeOf({ x, y }: Point, isAmongRows: boolean): number {
    return (isAmongRows ? y + this.window.cy : x + this.window.cx) + 0.5;
  }

  /** Call for a cut whose spot has been set. */
  snap(cut: Cut, isBetweenRows: boolean): void {
    cut.isBetweenRows = isBetweenRows;
    cut.line = floor(this.placeOf(cut, isBetweenRows) + 0.5);
  }

  /** The curve between two cuts, on which it is all steep or all flat. */
  addCurve({ a, b, cos, sin }: Curve, from: Cut, to: Cut, isSteep: boolean): void {
    const reachSquared = b * b + (a * a - b * b) * (isSteep ? sin * sin : cos * cos);
    const side = (isSteep ? from.nx : from.ny) > 0 ? 1 : -1;
    const at = this.#addLines(from, to, isSteep, side, 0);
    this.floats[at + layout.SECTION_SHEAR] = ((a * a - b * b) * sin * cos) / reachSquared;
    this.floats[at + layout.SECTION_BULGE] = (side * a * b) / reachSquared;
    this.floats[at + layout.SECTION_REACH_SQUARED] = reachSquared;
    this.floats[at + layout.SECTION_BRANCH] =
      ((from.nx + to.nx > 0 ? 1 : -1) * a * b) / reachSquared;
  }

  addStraight(from: Cut, to: Cut): void {
    const { x, y, nx, ny, isBetweenRows: isSteep } = from;
    const across = isSteep ? nx : ny;
    const at = this.#addLines(from, to, isSteep, across > 0 ? 1 : -1, (x * nx + y * ny) / across);
    this.floats[at + layout.SECTION_SHEAR] = -(isSteep ? ny : nx) / across;
    this.floats[at + layout.SECTION_BULGE] = 0;
    this.floats[at + layout.SECTION_BRANCH] = 0;
    this.floats[at + layout.SECTION_REACH_SQUARED] = ENDLESS;
  }

  /** Starts the patch of a corner that lies between two cuts. Its pieces follow. */
  beginPatch(corner: Point, from: Point, to: Point): void {
    const far = sqrt(max(squareBetween(corner, from), squareBetween(corner, to)));
    this.#begin(SectionKind.Patch, layout.SECTION_PIECES, corner, corner, far + 1);
  }

  /** Keeps only what the last section has ahead of a cut, or behind it if `way` is −1. */
  keep(cut: Cut, way: number): void {
    const side = +cut.isBetweenRows + (cut.way === way ? 0 : 2);
    this.words[this.#head + layout.SECTION_BOX + side] = cut.line;
  }

  end(): void {
    const { words } = this;
    const head = this.#head;
    words[head + layout.SECTION_BYTES] = 4 * (this.pieces.end - head);
    this.top = min(this.top, words[head + layout.SECTION_BOX + 1]);
    this.bottom = max(this.bottom, words[head + layout.SECTION_BOX + 3]);
  }

  /** `side` is 1 if the stroke's outer edge is its right or lower one, and else −1. */
  #addLines(from: Cut, to: Cut, isSteep: boolean, side: number, middle: number): number {
    const { floats, window } = this;
    const at = this.#begin(
      isSteep ? SectionKind.Steep : SectionKind.Flat,
      layout.SECTION_WORDS,
      from,
      to,
      0.5,
    );
    if (isSteep) {
      this.words[at + layout.SECTION_BOX] = 0;
      this.words[at + layout.SECTION_BOX + 2] = FAR;
    }
    this.keep(from, 1);
    this.keep(to, -1);
    this.end();
    floats[at + layout.SECTION_ORIGIN] = isSteep ? window.cy : window.cx;
    floats[at + layout.SECTION_MIDDLE] = (isSteep ? window.cx : window.cy) + 0.5 + middle;
    floats[at + layout.SECTION_OFFSETS] = side > 0 ? this.inner : -this.outer;
    floats[at + layout.SECTION_OFFSETS + 1] = side > 0 ? this.outer : -this.inner;
    return at;
  }

  /** The section's box holds the stroke's pixels within a margin of the box between two points. */
  #begin(kind: SectionKind, size: number, from: Point, to: Point, margin: number): number {
    const { words, window, pieces } = this;
    const x = window.cx + 0.5 + (from.x + to.x) / 2;
    const y = window.cy + 0.5 + (from.y + to.y) / 2;
    const across = abs(to.x - from.x) / 2 + this.spread + margin;
    const down = abs(to.y - from.y) / 2 + this.spread + margin;
    const head = pieces.end;
    words[head + layout.SECTION_KIND] = kind;
    words[head + layout.SECTION_BOX] = floor(x - across);
    words[head + layout.SECTION_BOX + 1] = floor(y - down);
    words[head + layout.SECTION_BOX + 2] = ceil(x + across);
    words[head + layout.SECTION_BOX + 3] = ceil(y + down);
    this.#head = head;
    pieces.end = head + size;
    return head;
  }
}
