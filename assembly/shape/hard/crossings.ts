// An upright outline is mostly spans of a pixel or two, which cost more to list than to paint.
// But it is also the nearest pixel to each crossing of the curve with a grid line: one in each row
// where the curve is steep, and one in each column where it is flat. The two sets overlap, so they
// are listed as points, four crossings and their mirror images at a time.
// Lengths are doubled, as in midpoint.ts.

import { fourFrom, nearestInts } from "../../math";
import { Band } from "../../records/band";
import { countPath } from "../../records/checks";
import { Command } from "../../records/command";
import { Method, Part } from "../../records/layout";
import { Path } from "../../records/paths";
import { Points } from "../../runs/points";
import { fourCrossings, MAX_LANE_SIZE } from "./midpoint-lanes";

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
  // The slope is 1 at (a², b²) / √(a² + b²). Each region runs a pixel past that point.
  const squares = f32x4.convert_i32x4_s(i32x4(a * a, b * b, 0, 0));
  const ends = nearestInts(f32x4.div(squares, f32x4.sqrt(f32x4.splat(<f32>(a * a + b * b)))));
  const flatEnd = min(i32x4.extract_lane(ends, 0) + 2, a);
  const steepEnd = gridLineBefore(min(i32x4.extract_lane(ends, 1) + 2, b), b);

  points.end = points.first;
  crossRows(command, band, points, max(firstY, -steepEnd), min(lastY, steepEnd));
  // Only a band that holds the centre has both sides.
  let side = (firstY >> 31) | 1;
  do {
    // The curve's reach just beyond the band's farthest and nearest rows on this side.
    const far = max(side * firstY, side * lastY) + 1;
    const near = max(min(side * firstY, side * lastY) - 1, 0);
    const room = f32x4.convert_i32x4_s(i32x4(max(b * b - far * far, 0), b * b - near * near, 0, 0));
    const reaches = nearestInts(f32x4.mul(f32x4.splat(<f32>a / <f32>b), f32x4.sqrt(room)));
    const from = gridLineBefore(max(i32x4.extract_lane(reaches, 0) - 1, 1), a);
    const to = gridLineBefore(min(i32x4.extract_lane(reaches, 1) + 1, flatEnd), a);
    crossColumns(command, band, points, side, from, to);
    side += 2;
  } while (side <= min(lastY + 1, 1));
}

/** In doubled lengths, pixels lie at even values if the radius is even, and else at odd ones. */
function gridLineBefore(value: i32, radius: i32): i32 {
  return value - ((value ^ radius) & 1);
}

/* @inline */ function crossRows(
  command: Command,
  band: Band,
  points: Points,
  first: i32,
  last: i32,
): void {
  if (first > last) return;
  const a = command.right - command.left;
  const b = command.bottom - command.top;
  const middle = i32x4.splat(command.left + (a >> 1));
  const mirror = i32x4.splat(command.left + command.right);
  const width = band.surfaceWidth;
  const firstStart = points.offsetOf(band, 0, (command.top + command.bottom + first) >> 1);
  const lastStart = i32x4.splat(firstStart + ((last - first) >> 1) * width);
  const lastLine = f32x4.splat(<f32>last);
  const isCut = isCutAtSide(command, band);
  let starts = i32x4.add(i32x4.splat(firstStart), i32x4.mul(i32x4.splat(width), fourFrom(0)));
  let lines = fourLinesFrom(first);
  let end = points.end;
  const lastEnd = end + ((last - first) << 2);
  do {
    const left = i32x4.sub(middle, fourCrossings(a, b, f32x4.pmin(lines, lastLine)));
    const start = i32x4.min_s(starts, lastStart);
    put(band, points, end, start, left, i32x4.splat(0), isCut);
    put(band, points, end + 16, start, i32x4.sub(mirror, left), i32x4.splat(0), isCut);
    lines = f32x4.add(lines, f32x4.splat(8));
    starts = i32x4.add(starts, i32x4.splat(width << 2));
    end += 32;
  } while (end <= lastEnd);
  points.end = end;
}

/** Above the centre if `side` is −1, and below it if it is 1. */
/* @inline */ function crossColumns(
  command: Command,
  band: Band,
  points: Points,
  side: i32,
  first: i32,
  last: i32,
): void {
  if (first > last) return;
  const a = command.right - command.left;
  const b = command.bottom - command.top;
  const mirror = command.left + command.right;
  // Above the centre, the steps are complemented, which is one less than negating them.
  const flip = side >> 1;
  const middleRow = (command.top + command.bottom + side * (b & 1)) >> 1;
  const middle = i32x4.splat(middleRow - flip - band.top);
  const lastRow = i32x4.splat(band.bottom - 1 - band.top);
  const width = i32x4.splat(band.surfaceWidth);
  const firstStart = i32x4.splat(points.offsetOf(band, 0, band.top));
  const lastLine = f32x4.splat(<f32>last);
  const lastLeft = i32x4.splat((mirror - last) >> 1);
  const isCut = isCutAtSide(command, band);
  let lefts = i32x4.sub(i32x4.splat((mirror - first) >> 1), fourFrom(0));
  let lines = fourLinesFrom(first);
  let end = points.end;
  const lastEnd = end + ((last - first) << 2);
  do {
    const steps = fourCrossings(b, a, f32x4.pmin(lines, lastLine));
    const row = i32x4.add(middle, v128.xor(steps, i32x4.splat(flip)));
    const start = i32x4.add(i32x4.mul(row, width), firstStart);
    const left = i32x4.max_s(lefts, lastLeft);
    const room = roomWithin(row, i32x4.splat(0), lastRow);
    put(band, points, end, start, left, room, isCut);
    put(band, points, end + 16, start, i32x4.sub(i32x4.splat(mirror), left), room, isCut);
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

/** Lists the pixels at `x` in four rows, except where `room` is negative or the clip cuts them. */
/* @inline */ function put(
  band: Band,
  points: Points,
  at: usize,
  rowStart: v128,
  x: v128,
  room: v128,
  isCut: bool,
): void {
  const within = isCut
    ? v128.or(room, roomWithin(x, i32x4.splat(band.left), i32x4.splat(band.right - 1)))
    : room;
  points.put(at, i32x4.add(rowStart, x), within);
}

/** Negative for a value that is not from `first` to `last`. */
function roomWithin(value: v128, first: v128, last: v128): v128 {
  return v128.or(i32x4.sub(value, first), i32x4.sub(last, value));
}
