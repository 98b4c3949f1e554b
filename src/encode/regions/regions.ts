// Writes the regions of a hard stroke. layout.ts explains a region.
import * as layout from "../../../assembly/records/layout";
import { MAX_REGIONS, RegionKind } from "../../../assembly/records/layout";
import type { Spot } from "../track/curve";
import type { Window } from "../track/window";

const { ceil, floor, max, min } = Math;

/** A level line leans by this much, so that it crosses every row. It moves by a hair too, to keep all of a row that it lies on. */
const LEVEL_LEAN = 1e-30;
const HAIR = 1e-20;

/** Coordinates are from the ellipse's centre. Begin a region, and then add its lines. */
export class Regions {
  /** The rows that the regions have in the window, from the top of the command's box. */
  top = 0;
  bottom = 0;
  count = 0;
  #firstWord = 0;
  /** The current region, and its next line, as indexes of a word and of a 64-bit float. */
  #head = 0;
  #line = 0;

  constructor(
    private readonly words: Int32Array,
    private readonly numbers: Float64Array,
    readonly window: Window,
  ) {}

  clear(firstWord: number): void {
    this.#firstWord = firstWord;
    this.count = 0;
    this.top = layout.FAR;
    this.bottom = -layout.FAR;
  }

  get isFull(): boolean {
    return this.count > MAX_REGIONS;
  }

  /** Starts a region that lies between two heights. Returns false if it has no row in the window. */
  begin(kind: RegionKind, least: number, most: number): boolean {
    const { window, words } = this;
    const top = max(ceil(least + window.cy) | 0, window.y);
    const bottom = min(floor(most + window.cy) | 0, window.y + window.height - 1);
    if (top > bottom || ++this.count > MAX_REGIONS) return false;
    const head = this.#firstWord + (this.count - 1) * (layout.REGION_BYTES >> 2);
    words[head + layout.REGION_TOP] = top;
    words[head + layout.REGION_BOTTOM] = bottom;
    words[head + layout.REGION_KIND] = kind;
    words[head + layout.REGION_SIDES] = 1;
    this.#head = head;
    this.#line = (head + layout.REGION_LINES) >> 1;
    this.top = min(this.top, top);
    this.bottom = max(this.bottom, bottom);
    return true;
  }

  /** Keeps the points with nx·x + ny·y ≥ least. */
  line(nx: number, ny: number, least: number): void {
    const lean = nx === 0 ? LEVEL_LEAN : nx;
    const perLean = 1 / lean;
    const at = this.#line;
    this.numbers[at] = (nx === 0 ? least - HAIR * Math.abs(ny) : least) * perLean;
    this.numbers[at + 1] = -ny * perLean;
    const index = (2 * at - this.#head - layout.REGION_LINES) >> 2;
    this.words[this.#head + layout.REGION_SIDES] += (1 + +(lean > 0)) << index;
    this.#line = at + 2;
  }

  /** Keeps what lies ahead of a spot by a length or more. If `way` is −1, it keeps what lies behind that. */
  across({ x, y, nx, ny }: Spot, way: number, ahead: number): void {
    this.line(-way * ny, way * nx, way * (nx * y - ny * x + ahead));
  }

  /** Keeps what lies outside a spot by a length or more. If `way` is −1, it keeps what lies inside that. */
  along({ x, y, nx, ny }: Spot, way: number, out: number): void {
    this.line(way * nx, way * ny, way * (nx * x + ny * y + out));
  }

  /** Starts a disc, which takes up to two lines. */
  beginDisc(x: number, y: number, radius: number): boolean {
    if (!this.begin(RegionKind.Disc, y - radius, y + radius)) return false;
    const at = (this.#head + layout.REGION_DISC) >> 1;
    this.numbers[at] = x;
    this.numbers[at + 1] = y;
    this.numbers[at + 2] = radius * radius;
    return true;
  }

  /** The rectangle between two lengths ahead of a spot, and two offsets from it. */
  rectangle(spot: Spot, from: number, to: number, inner: number, outer: number): void {
    const { y, nx, ny } = spot;
    const middle = y + (nx * (from + to) + ny * (inner + outer)) / 2;
    const half = (Math.abs(nx) * (to - from) + Math.abs(ny) * (outer - inner)) / 2;
    if (!this.begin(RegionKind.Polygon, middle - half, middle + half)) return;
    this.across(spot, 1, from);
    this.across(spot, -1, to);
    this.along(spot, 1, inner);
    this.along(spot, -1, outer);
  }
}
