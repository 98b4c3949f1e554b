import { EDGE_STEPS, EDGE_WORDS, MAX_EDGES } from "../../../assembly/records/layout";
import type { Box, Point } from "../../surface/types";
import type { Curve } from "./curve";

/** The points at a distance from an ellipse, along its normals. */
export interface Offset {
  curve: Curve;
  centre: Point;
  by: number;
  /** Whether an inward normal ends at the centre of the bend. */
  stopsAtPivot: boolean;
}

// A place is the cosine and sine of its angle, its normal and its position. The first is where the
// pen is, and the others are a stack of those that it has yet to reach.
const U = 0;
const V = 1;
const NX = 2;
const NY = 3;
const X = 4;
const Y = 5;
const PLACE_SIZE = 6;
const LAST_PLACE = 50 * PLACE_SIZE;
const places = new Float64Array(LAST_PLACE + PLACE_SIZE);
const last = { x: 0.5, y: 0.5 };
const next = { x: 0.5, y: 0.5 };

/**
 * Writes a path's edges for one window of pixels. Points are measured from the ellipse's centre.
 * Regions are closed and clockwise, and what lies outside the window may be coarse.
 */
export class Edges {
  count = 0;
  /** 1 for the pen's regions, or SECOND_WEIGHT. */
  weight = 1;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;

  /** The window and the centre are measured from the top left pixel of the command's box. */
  constructor(
    private readonly words: Int32Array,
    private readonly firstWord: number,
    private readonly window: Box,
    private readonly centre: Point,
    readonly tolerance: number,
  ) {
    this.left = window.x - centre.x - 1;
    this.top = window.y - centre.y - 1;
    this.right = this.left + window.width + 1;
    this.bottom = this.top + window.height + 1;
  }

  get isFull(): boolean {
    return this.count > MAX_EDGES;
  }

  /** Whether the window is within a margin of the box between two points. */
  isNear(from: Point, to: Point, margin: number): boolean {
    return (
      Math.max(from.x, to.x) + margin >= this.left &&
      Math.min(from.x, to.x) - margin <= this.right &&
      Math.max(from.y, to.y) + margin >= this.top &&
      Math.min(from.y, to.y) - margin <= this.bottom
    );
  }

  /** `times` is how often the edge is drawn. A negative number draws it backwards. */
  line(from: Point, to: Point, times = 1): void {
    const { words, window, centre } = this;
    // Rounded before the window is taken off, so that no pixel depends on the window.
    const y0 = stepsOf(from.y + centre.y, window.y);
    const y1 = stepsOf(to.y + centre.y, window.y);
    const isUnseen = Math.max(y0, y1) <= 0 || Math.min(y0, y1) >= window.height * EDGE_STEPS;
    if (y0 === y1 || isUnseen || ++this.count > MAX_EDGES) return;
    const at = this.firstWord + (this.count - 1) * EDGE_WORDS;
    const isUpward = y1 < y0;
    words[at] = stepsOf((isUpward ? to.x : from.x) + centre.x, window.x);
    words[at + 1] = Math.min(y0, y1);
    words[at + 2] = stepsOf((isUpward ? from.x : to.x) + centre.x, window.x);
    words[at + 3] = Math.max(y0, y1);
    words[at + 4] = (isUpward ? times : -times) * this.weight;
  }

  polygon(corners: Point[], times = 1): void {
    for (let index = 0; index < corners.length; index++)
      this.line(corners[index], corners[(index + 1) % corners.length], times);
  }

  /**
   * Draws at most a quadrant of an offset curve, whose ends are given so that they meet what is
   * next to them exactly. Most of a path's time goes here, so it makes no objects and calls no sines.
   */
  curve(offset: Offset, start: number, end: number, from: Point, to: Point, times = 1): void {
    let top = PLACE_SIZE;
    setPlace(0, offset, Math.cos(start), Math.sin(start));
    setPlace(top, offset, Math.cos(end), Math.sin(end));
    places[top + X] = to.x;
    places[top + Y] = to.y;
    last.x = from.x;
    last.y = from.y;
    while (top > 0) {
      next.x = places[top + X];
      next.y = places[top + Y];
      const length = Math.sqrt((next.x - last.x) ** 2 + (next.y - last.y) ** 2);
      const turn = Math.sqrt(
        (places[top + NX] - places[NX]) ** 2 + (places[top + NY] - places[NY]) ** 2,
      );
      const bulge = (length * turn) / 8;
      // An arc that cannot be seen stays a chord, which changes no visible pixel.
      if (
        bulge > this.tolerance &&
        top < LAST_PLACE &&
        !this.isFull &&
        this.isNear(last, next, 4 * bulge)
      ) {
        const u = places[U] + places[top + U];
        const v = places[V] + places[top + V];
        const scale = 1 / Math.sqrt(u * u + v * v);
        top += PLACE_SIZE;
        setPlace(top, offset, u * scale, v * scale);
      } else {
        this.line(last, next, times);
        last.x = next.x;
        last.y = next.y;
        for (let field = U; field <= NY; field++) places[field] = places[top + field];
        top -= PLACE_SIZE;
      }
    }
  }
}

function setPlace(
  at: number,
  { curve, centre, by, stopsAtPivot }: Offset,
  u: number,
  v: number,
): void {
  const { a, b, cos, sin } = curve;
  const speed = Math.sqrt(a * a * v * v + b * b * u * u);
  const out = stopsAtPivot ? Math.max(by, -(speed * speed * speed) / (a * b)) : by;
  const nx = (b * u) / speed;
  const ny = (a * v) / speed;
  const x = a * u + out * nx;
  const y = b * v + out * ny;
  places[at + U] = u;
  places[at + V] = v;
  places[at + NX] = nx;
  places[at + NY] = ny;
  places[at + X] = centre.x + x * cos - y * sin;
  places[at + Y] = centre.y + x * sin + y * cos;
}

function stepsOf(place: number, windowStart: number): number {
  return Math.floor((place + 0.5) * EDGE_STEPS + 0.5) - windowStart * EDGE_STEPS;
}
