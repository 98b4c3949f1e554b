// The way that the pen goes: the arc, and then any straight sides that close it.

import { QUARTER_TURN } from "../../core/angles";
import { periodOf, phaseOf } from "../dashes";
import { type Curve, moved, type Spot } from "./curve";
import type { Edges } from "./edges";

export interface Side {
  /** Its start, with the side's own normal. */
  readonly from: Spot;
  readonly length: number;
}

/** The sides from an arc's end back to its start, by way of the centre if it is a pie. */
export function sidesOf(curve: Curve, start: number, end: number, isChord: boolean): Side[] {
  const corners = [curve.at(end), ...(isChord ? [] : [{ x: 0, y: 0 }]), curve.at(start)];
  return corners.slice(1).map((to, index) => {
    const { x, y } = corners[index];
    const length = Math.hypot(to.x - x, to.y - y);
    const normal =
      length > 0 ? { nx: (to.y - y) / length, ny: (x - to.x) / length } : { nx: 1, ny: 0 };
    return { from: { x, y, ...normal }, length };
  });
}

/** Gives the spot at a place along one part of the track, and the length up to it. */
type Way = (place: number) => [Spot, number];

/** The stretches of the track, as lengths from its start, whose dashes may show in the window. */
export function visibleStretches(
  edges: Edges,
  curve: Curve,
  [start, end]: [number, number],
  sides: Side[],
  reach: number,
  cap: number,
): [number, number][] {
  const stretches: [number, number][] = [];
  // A curve that lies within the window is no longer than its perimeter, and so needs no search.
  const shortest = Math.max(2 * (edges.right - edges.left + edges.bottom - edges.top), 16);

  /** Whether the normals of a convex stretch, `reach` long on either side, may come near the window. */
  function maySweep(from: Spot, to: Spot, length: number): boolean {
    if (!edges.isNear(from, to, length / 2 + reach + cap)) return false;
    // How far the window's furthest corner is ahead of a spot, or behind it if `way` is −1.
    const furthest = ({ x, y, nx, ny }: Spot, way: number): number =>
      Math.max(way * nx * (edges.top - y), way * nx * (edges.bottom - y)) +
      Math.max(way * ny * (x - edges.left), way * ny * (x - edges.right));
    const reaches = (way: number): boolean =>
      Math.max(furthest(from, way), furthest(to, way)) >= -length - 1.5 * cap;
    return reaches(1) && reaches(-1);
  }

  function search(at: Way, first: number, last: number, isBent: boolean): void {
    const [[from, low], [to, high]] = [at(first), at(last)];
    const isTurning = isBent && last - first > QUARTER_TURN;
    if (!isTurning && !maySweep(from, to, high - low)) return;
    if (high - low > shortest) {
      search(at, first, (first + last) / 2, isBent);
      search(at, (first + last) / 2, last, isBent);
    } else if (stretches.at(-1)?.[1] === low) stretches[stretches.length - 1][1] = high;
    else stretches.push([low, high]);
  }

  const origin = curve.lengthTo(start);
  search((angle) => [curve.at(angle), curve.lengthTo(angle) - origin], start, end, true);
  let passed = curve.lengthTo(end) - origin;
  for (const { from, length } of sides) {
    search((along) => [moved(from, 0, along), passed + along], 0, length, false);
    passed += length;
  }
  return stretches;
}

/** Calls `visit` once for each dash that touches a stretch. Dashes are not cut to the track. */
export function forEachDash(
  pattern: readonly number[],
  offset: number,
  stretches: [number, number][],
  visit: (from: number, to: number) => void,
): void {
  const period = periodOf(pattern);
  const phase = phaseOf(offset, period);
  let lastVisited = -Infinity;
  for (const [low, high] of stretches) {
    for (
      let cycle = Math.floor((low + phase) / period) - 1;
      cycle * period - phase <= high;
      cycle++
    ) {
      let from = cycle * period - phase;
      for (let index = 0; index < pattern.length; index += 2) {
        const to = from + pattern[index];
        const number = cycle * pattern.length + index;
        if (to >= low && from <= high && number > lastVisited) {
          lastVisited = number;
          visit(from, to);
        }
        from = to + pattern[index + 1];
      }
    }
  }
}
