import { QUARTER_TURN } from "../../core/angles";
import { halfSide } from "../../core/reach";
import type { Point } from "../../core/types";
import type { Shape } from "../shape";
import { Spot } from "./curve";
import type { Track } from "./track";

/** A smaller arc gains less from a close window than that takes to find. */
const MIN_FITTED_RADIUS = 16;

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

/** Shrinks a window to the pixels within a reach of an arc. Returns false if none are left. */
export function fitArc(window: Window, track: Track, reach: number): boolean {
  const { a, b, cos, sin } = track.curve;
  if (track.isWhole || a < MIN_FITTED_RADIUS) return true;

  const first = track.curve.at(track.start, track.first);
  const last = track.curve.at(track.end, track.last);
  const isReflex = track.end - track.start > Math.PI;
  /** How far the track reaches in a direction. It reaches the whole ellipse's side if its normal turns through that direction. */
  const extent = (dx: number, dy: number, side: number): number => {
    const passed = +(first.nx * dy - first.ny * dx >= 0) + +(last.nx * dy - last.ny * dx <= 0);
    if (passed >= (isReflex ? 1 : 2)) return side;
    return Math.max(first.x * dx + first.y * dy, last.x * dx + last.y * dy);
  };
  const across = halfSide(a, b, cos, sin);
  const down = halfSide(a, b, sin, cos);
  const margin = reach + 1;
  const x = Math.max(window.x, Math.ceil(window.cx - extent(-1, 0, across) - margin));
  const y = Math.max(window.y, Math.ceil(window.cy - extent(0, -1, down) - margin));
  window.width =
    Math.min(window.x + window.width, Math.floor(window.cx + extent(1, 0, across) + margin) + 1) -
    x;
  window.height =
    Math.min(window.y + window.height, Math.floor(window.cy + extent(0, 1, down) + margin) + 1) - y;
  window.x = x;
  window.y = y;
  return window.width > 0 && window.height > 0;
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
