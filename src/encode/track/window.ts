import { QUARTER_TURN } from "../../core/angles";
import type { Point } from "../../core/types";
import type { Shape } from "../shape";
import { Spot } from "./curve";
import type { Track } from "./track";

/** The pixels that a payload is for, from the top left pixel of the command's box. */
export class Window {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** The ellipse's centre, from that same pixel. */
  cx = 0;
  cy = 0;
  /** The window's sides, from the centre, with half a pixel to spare. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  set(x: number, y: number, width: number, height: number, { cx, cy }: Shape): void {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.cx = cx;
    this.cy = cy;
    this.left = x - cx - 1;
    this.top = y - cy - 1;
    this.right = this.left + width + 1;
    this.bottom = this.top + height + 1;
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
}

/** Gives the spot at a place along one leg of the track, and the length up to it. */
type Leg = (place: number) => [Spot, number];

/** Pairs of lengths between which the track's dashes may show in a window. `cap` is how far a dash paints past its ends. */
export function visibleRanges(window: Window, track: Track, reach: number, cap: number): number[] {
  const { left, top, right, bottom } = window;
  // A curve that lies within the window is no longer than its perimeter, and so needs no search.
  const shortest = Math.max(2 * (right - left + bottom - top), 64);
  if (track.length <= shortest) return [0, track.length];
  const ranges: number[] = [];

  /** Whether the normals of a convex piece, `reach` long on either side, may come near the window. */
  function maySweep(from: Spot, to: Spot, length: number): boolean {
    if (!window.isNear(from, to, length / 2 + reach + cap)) return false;
    // How far the window's furthest corner is ahead of a spot, or behind it if `way` is −1.
    const furthest = ({ x, y, nx, ny }: Spot, way: number): number =>
      Math.max(way * nx * (top - y), way * nx * (bottom - y)) +
      Math.max(way * ny * (x - left), way * ny * (x - right));
    const reaches = (way: number): boolean =>
      Math.max(furthest(from, way), furthest(to, way)) >= -length - 1.5 * cap;
    return reaches(1) && reaches(-1);
  }

  function search(at: Leg, first: number, last: number, isBent: boolean): void {
    const [[from, low], [to, high]] = [at(first), at(last)];
    const isTurning = isBent && last - first > QUARTER_TURN;
    if (!isTurning && !maySweep(from, to, high - low)) return;
    if (high - low > shortest) {
      search(at, first, (first + last) / 2, isBent);
      search(at, (first + last) / 2, last, isBent);
    } else if (ranges.at(-1) === low) ranges[ranges.length - 1] = high;
    else ranges.push(low, high);
  }

  const { curve, start, end } = track;
  search((angle) => [curve.at(angle, new Spot()), track.lengthTo(angle)], start, end, true);
  let passed = track.arcLength;
  for (const side of track.sides.slice(0, track.sideCount)) {
    search((along) => [side.at(along, new Spot()), passed + along], 0, side.length, false);
    passed += side.length;
  }
  return ranges;
}
