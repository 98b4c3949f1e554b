// An upright outline is mostly spans of a pixel or two, which cost more to list than to paint.
// But it is also the nearest pixel to each crossing of the curve with a grid line: one in each row
// where the curve is steep, and one in each column where it is flat. The two sets overlap, so they
// are listed as points, four crossings and their mirror images at a time.
// Lengths are doubled, as in midpoint.ts. The loops wait on the square root, so all that can be is
// added up before it.

import { fourFrom, nearestInts } from "../../math";
import { Band } from "../../records/band";
import { countPath, Path } from "../../records/checks";
import { Command } from "../../records/command";
import { Method, Part } from "../../records/layout";
import { reserve, wordAt } from "../../records/scratch";
import { Points } from "../../runs/points";
import { fourCrossings, MAX_LANE_SIZE, STEP_BIAS } from "./midpoint-lanes";

/** The first and last column to cross above the centre, and then below it. */
const columns = reserve(16);

export function hasCrossings(command: Command): bool {
  const a = command.right - command.left;
  const b = command.bottom - command.top;
  return (
    command.shape === (Method.Midpoint | (Part.Outline << 8)) &&
    min(a, b) > 1 &&
    max(a, b) <= MAX_LANE_SIZE
  );
}

export function listCrossings(command: Command, band: Band, points: Points): void {
  countPath(Path.Crossings);
  const a = command.right - command.left;
  const b = command.bottom - command.top;
  const cy = command.top + command.bottom;
  const firstY = 2 * band.top - cy;
  const lastY = 2 * (band.bottom - 1) - cy;
  const radii = f32x4(<f32>a, <f32>b, <f32>a, <f32>b);
  const squares = f32x4.mul(radii, radii);
  const aspects = f32x4.div(radii, swapPairs(radii));
  const wide = f32x4.shuffle(aspects, aspects, 0, 0, 0, 0);
  const tall = f32x4.shuffle(aspects, aspects, 1, 1, 1, 1);
  // The slope is 1 at (a², b²) / √(a² + b²). Each region runs a pixel past that point.
  const corner = f32x4.div(squares, f32x4.sqrt(f32x4.add(squares, swapPairs(squares))));
  const ends = i32x4.min_s(i32x4.add(nearestInts(corner), i32x4.splat(2)), nearestInts(radii));
  const steepEnd = i32x4.extract_lane(gridLinesBefore(ends, b), 1);

  // The curve's reach just beyond the band's farthest and nearest rows, on each side.
  const rows = i32x4(1 - firstY, -lastY - 1, lastY + 1, firstY - 1);
  const y = f32x4.convert_i32x4_s(i32x4.max_s(rows, i32x4.splat(0)));
  const room = f32x4.sub(f32x4.splat(<f32>(b * b)), f32x4.mul(y, y));
  const reaches = nearestInts(f32x4.mul(wide, f32x4.sqrt(f32x4.pmax(room, f32x4.splat(0)))));
  const one = i32x4.splat(1);
  const from = i32x4.max_s(i32x4.sub(reaches, one), one);
  const to = i32x4.min_s(i32x4.add(reaches, one), i32x4.shuffle(ends, ends, 0, 0, 0, 0));
  v128.store(columns, gridLinesBefore(i32x4.shuffle(from, to, 0, 5, 2, 7), a));

  points.end = points.first;
  crossRows(command, band, points, wide, max(firstY, -steepEnd), min(lastY, steepEnd));
  // Only a band that holds the centre has both sides.
  let side = (firstY >> 31) | 1;
  do {
    crossColumns(command, band, points, tall, side);
    side += 2;
  } while (side <= min(lastY + 1, 1));
}

function swapPairs(lanes: v128): v128 {
  return f32x4.shuffle(lanes, lanes, 1, 0, 3, 2);
}

/** In doubled lengths, pixels lie at even values if the radius is even, and else at odd ones. */
function gridLinesBefore(values: v128, radius: i32): v128 {
  return i32x4.sub(values, v128.and(v128.xor(values, i32x4.splat(radius)), i32x4.splat(1)));
}

/* @inline */ function crossRows(
  command: Command,
  band: Band,
  points: Points,
  aspect: v128,
  first: i32,
  last: i32,
): void {
  if (first > last) return;
  const a = command.right - command.left;
  const b = command.bottom - command.top;
  const middle = command.left + (a >> 1) + STEP_BIAS;
  const across = i32x4.splat((a & 1) - 2 * STEP_BIAS);
  const width = band.surfaceWidth;
  const firstStart = points.offsetOf(band, 0, (command.top + command.bottom + first) >> 1) + middle;
  const lastStart = i32x4.splat(firstStart + ((last - first) >> 1) * width);
  const lastLine = f32x4.splat(<f32>last);
  const isCut = isCutAtSide(command, band);
  let starts = i32x4.add(i32x4.splat(firstStart), i32x4.mul(i32x4.splat(width), fourFrom(0)));
  let lines = fourLinesFrom(first);
  let end = points.end;
  const lastEnd = end + ((last - first) << 2);
  do {
    const steps = fourCrossings(a, b, aspect, f32x4.pmin(lines, lastLine));
    const start = i32x4.min_s(starts, lastStart);
    const lefts = i32x4.sub(start, steps);
    const rights = i32x4.add(i32x4.add(start, across), steps);
    points.put(end, lefts);
    points.put(end + 16, rights);
    if (isCut) clipSides(command, band, points, end, i32x4.sub(i32x4.splat(middle), steps));
    lines = f32x4.add(lines, f32x4.splat(8));
    starts = i32x4.add(starts, i32x4.splat(width << 2));
    end += 32;
  } while (end <= lastEnd);
  points.end = end;
}

/**
 * Above the centre if `side` is −1, and below it if it is 1. Lanes past the last column do no harm:
 * they cross the curve too, or miss it, and then the bits of their NaN are steps beyond any band.
 */
/* @inline */ function crossColumns(
  command: Command,
  band: Band,
  points: Points,
  aspect: v128,
  side: i32,
): void {
  const first = wordAt(columns, side + 1);
  const last = wordAt(columns, side + 2);
  if (first > last) return;
  const a = command.right - command.left;
  const b = command.bottom - command.top;
  const mirror = command.left + command.right;
  const middle = ((command.top + command.bottom + side * (b & 1)) >> 1) - side * STEP_BIAS;
  // The steps that stay within the band.
  const fewest = side > 0 ? band.top - middle : middle - band.bottom + 1;
  const least = i32x4.splat(fewest);
  const most = i32x4.splat(fewest + band.bottom - 1 - band.top);
  const stride = i32x4.splat(side * band.surfaceWidth);
  const start = points.offsetOf(band, 0, band.top) + (middle - band.top) * band.surfaceWidth;
  const both = i32x4.splat(2 * start + mirror);
  const isCut = isCutAtSide(command, band);
  let lines = fourLinesFrom(first);
  let lefts = i32x4.sub(i32x4.splat(start + ((mirror - first) >> 1)), fourFrom(0));
  let end = points.end;
  const lastEnd = end + ((last - first) << 2);
  do {
    const steps = fourCrossings(b, a, aspect, lines);
    const down = i32x4.mul(steps, stride);
    const room = roomWithin(steps, least, most);
    points.put(end, clipped(i32x4.add(down, lefts), room));
    points.put(end + 16, clipped(i32x4.add(down, i32x4.sub(both, lefts)), room));
    if (isCut) clipSides(command, band, points, end, i32x4.sub(lefts, i32x4.splat(start)));
    lines = f32x4.add(lines, f32x4.splat(8));
    lefts = i32x4.sub(lefts, i32x4.splat(4));
    end += 32;
  } while (end <= lastEnd);
  points.end = end;
}

function fourLinesFrom(first: i32): v128 {
  return f32x4.add(f32x4.splat(<f32>first), f32x4(0, 2, 4, 6));
}

function isCutAtSide(command: Command, band: Band): bool {
  return ((command.left - band.left) | (band.right - 1 - command.right)) < 0;
}

/** Clips the four points at `at`, whose columns are `x`, and their mirror images after them. */
/* @inline */ function clipSides(
  command: Command,
  band: Band,
  points: Points,
  at: usize,
  x: v128,
): void {
  const first = i32x4.splat(band.left);
  const last = i32x4.splat(band.right - 1);
  const mirrored = i32x4.sub(i32x4.splat(command.left + command.right), x);
  points.put(at, clipped(v128.load(at), roomWithin(x, first, last)));
  points.put(at + 16, clipped(v128.load(at + 16), roomWithin(mirrored, first, last)));
}

/** A point whose `room` is negative gets the offset 0. */
function clipped(offsets: v128, room: v128): v128 {
  return v128.andnot(offsets, i32x4.shr_s(room, 31));
}

/** Negative for a value that is not from `first` to `last`. */
function roomWithin(value: v128, first: v128, last: v128): v128 {
  return v128.or(i32x4.sub(value, first), i32x4.sub(last, value));
}
