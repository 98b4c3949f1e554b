// Takes the rows of a file from its own units and directions to the picture's.

import { MAX_RADIUS } from "../core/limits";
import { log10 } from "../core/logarithm";
import type { DrawOptions, Quadrant, Transform } from "../core/types";
import { fitTransform } from "../geometry/fit";
import { largestScale } from "../input/data-radii";
import { InputError } from "./errors";
import type { Extent, Interval } from "./extent";
import type { Size } from "./fields";
import { type Chunk, type Column, mapColumn } from "./spool";

export interface PlacementFlags {
  fit?: boolean;
  xRange?: number[];
  yRange?: number[];
  equalAspect?: boolean;
  yDown?: boolean;
  radii?: "pixels" | "data";
  anticlockwise?: boolean;
  bearing?: boolean;
  logX?: boolean;
  logY?: boolean;
  quadrants?: readonly Quadrant[];
}

export interface Placement {
  options: DrawOptions;
  quadrants: readonly Quadrant[] | undefined;
  /** The columns to draw with those options. */
  place(chunk: Chunk): Chunk;
}

/** The data at the two ends of an axis, and the pixels between them. */
interface Axis {
  from: number;
  to: number;
  start: number;
  length: number;
}

export function isFitted({ fit, xRange, yRange }: PlacementFlags): boolean {
  return Boolean(fit || xRange || yRange);
}

export function isLog({ logX, logY }: PlacementFlags): boolean {
  return Boolean(logX || logY);
}

/** The ranges in the units of the rows, which on a log axis are logarithms. */
export function rangesOf({ xRange, yRange, logX, logY }: PlacementFlags): (number[] | undefined)[] {
  return [logX ? xRange?.map(log10) : xRange, logY ? yRange?.map(log10) : yRange];
}

export function placementOf(flags: PlacementFlags, extent: Extent, size: Size): Placement {
  const { anticlockwise, bearing, equalAspect, radii, yDown } = flags;
  const [xRange, yRange] = rangesOf(flags);
  if (!isFitted(flags))
    return {
      options: {},
      quadrants: flags.quadrants,
      place: (chunk) => (anticlockwise ? turned(chunk, 1, -1) : chunk),
    };

  const isWhole = radii === "data";
  // Snapping may move a hard edge by a pixel.
  const margin = isWhole ? extent.pen + 1 : Math.max(extent.x.reach, extent.y.reach);
  const x = axisOf(xRange, extent.x, isWhole, margin, size.width);
  const y = axisOf(yRange, extent.y, isWhole, margin, size.height);
  const fit = (across: Axis, along: Axis): Transform => {
    const [top, bottom] = yDown ? [along.from, along.to] : [along.to, along.from];
    const box = { x: x.start, y: y.start, width: x.length, height: y.length };
    return fitTransform({ left: across.from, right: across.to, top, bottom }, box, {
      keepAspect: equalAspect,
    });
  };
  // Shares of an axis keep their precision however large the numbers are, and however close together.
  const isInShares = !isWhole && !equalAspect;
  const unit = { ...x, from: 0, to: 1 };
  const transform = isInShares ? fit(unit, unit) : fit(widened(x, y), widened(y, x));
  const [signX, signY] = [x, y].map(
    ({ from, to }, index) =>
      Math.sign(index ? transform.scaleY : transform.scaleX) * (isInShares && to < from ? -1 : 1),
  );
  const ratio = equalAspect ? 1 : (y.length / x.length) * Math.abs(halfSpan(x) / halfSpan(y));
  const stretch =
    ratio > 0 && ratio < Infinity && Math.min(size.width, size.height) > 1 ? ratio : 1;
  if (isWhole && largestScale(transform) * extent.radius > MAX_RADIUS)
    throw new InputError(
      `at this scale, its largest radius would be more than ${MAX_RADIUS} pixels`,
    );

  return {
    options: { transform, radii },
    quadrants: flags.quadrants?.map((quadrant) => flipped(quadrant, signX, signY)),
    place(given) {
      // A mirror already makes the angles run anticlockwise.
      const chunk = anticlockwise && signX === signY ? turned(given, 1, -1) : given;
      const [cx, cy] = isInShares
        ? [
            withEnds(sharesOf(chunk.cx, x), xRange && [0, 1]),
            withEnds(sharesOf(chunk.cy, y), yRange && [0, 1]),
          ]
        : [withEnds(chunk.cx, xRange), withEnds(chunk.cy, yRange)];
      const placed = { ...(isWhole ? chunk : turned(chunk, signX, signY * stretch)), cx, cy };
      // A bearing is already an angle on the screen, so it must undo any mirror of the transform.
      if (bearing)
        placed.rotation = isWhole ? turned(chunk, signX, signY).rotation : chunk.rotation;
      return placed;
    },
  };
}

/** A range lies on the picture's outer edges. Data that is fitted has a margin, which keeps the outermost ellipses whole. */
function axisOf(
  range: number[] | undefined,
  data: Interval,
  isWhole: boolean,
  reach: number,
  side: number,
): Axis {
  if (range) return { from: range[0], to: range[1], start: 0, length: side };
  const margin = Math.min(Math.ceil(reach), (side - 1) / 4);
  const [from, to] = isWhole ? [data.low, data.high] : [data.min, data.max];
  return { from, to, start: margin + 0.5, length: Math.max(side - 1 - 2 * margin, 1e-9) };
}

/** Half of the span stays finite even for the widest axis. */
function halfSpan({ from, to }: Axis): number {
  return to / 2 - from / 2;
}

/** Data with one value on an axis goes in the middle of it, and leaves the scale to the other axis. */
function widened(axis: Axis, other: Axis): Axis {
  if (axis.from !== axis.to) return axis;
  const half = Math.max(Math.abs(halfSpan(other)) * 1e-6 || 1, Math.abs(axis.from) * 1e-14);
  return { ...axis, from: axis.from - half, to: axis.to + half };
}

/** A picture's far edge belongs to the next pixel. A range has both of its ends, so a centre on one moves in by a hair. */
function withEnds(centres: Column, range: number[] | undefined): Column {
  if (!range) return centres;
  const [from, to] = range;
  const hair = (to / 2 - from / 2) * 2 ** -30;
  return mapColumn(centres, (centre) =>
    centre === from ? from + hair : centre === to ? to - hair : centre,
  );
}

function sharesOf(column: Column, axis: Axis): Column {
  const span = halfSpan(axis);
  const start = axis.from / 2;
  // A centre that is very far outside a narrow range must not overflow.
  return mapColumn(column, (value) =>
    span === 0 ? 0.5 : Math.min(Math.max((value / 2 - start) / span, -1e30), 1e30),
  );
}

/** Radii in pixels keep their lengths, but a rotation follows the direction that it names, and a mirror reverses arcs. */
function turned(chunk: Chunk, scaleX: number, scaleY: number): Chunk {
  const direction = (angle: number): number =>
    scaleX === 1 && Math.abs(scaleY) === 1
      ? scaleY * angle + 0
      : Math.atan2(scaleY * Math.sin(angle), scaleX * Math.cos(angle)) + 0;
  const rotation = mapColumn(chunk.rotation, direction);
  if (scaleX * scaleY > 0) return { ...chunk, rotation };
  const negated = (column: Column): Column => mapColumn(column, (angle) => -angle);
  return {
    ...chunk,
    rotation,
    startAngle: negated(chunk.endAngle),
    endAngle: negated(chunk.startAngle),
  };
}

function flipped(quadrant: Quadrant, signX: number, signY: number): Quadrant {
  const isTop = quadrant.startsWith("top") === signY > 0;
  const isLeft = quadrant.endsWith("left") === signX > 0;
  return `${isTop ? "top" : "bottom"}-${isLeft ? "left" : "right"}`;
}
