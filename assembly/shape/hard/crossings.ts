// An upright outline is mostly spans of a pixel or two, which cost more to list than to paint.
// But it is also the nearest pixel to each crossing of the curve with a grid line: one in each row
// where the curve is steep, and one in each column where it is flat. The two sets overlap, so they
// are listed as points, four crossings and their mirror images at a time.
// Lengths are doubled, as in midpoint.ts.

import { nearestInt } from "../../math";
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
  const perDiagonal = 1 / Math.sqrt(<f64>(a * a + b * b));
  const steepEnd = gridLineBefore(min(nearestInt(perDiagonal * (b * b)) + 2, b), b);
  const flatEnd = min(nearestInt(perDiagonal * (a * a)) + 2, a);

  points.end = points.first;
  cross(command, band, points, 0, max(firstY, -steepEnd), min(lastY, steepEnd));
  for (let side = -1; side <= 1; side += 2) {
    // The columns that cross between the band's nearest and farthest rows on this side.
    const near = max(side < 0 ? -lastY : firstY, 1) - 1;
    const far = (side < 0 ? -firstY : lastY) + 1;
    if (far <= 0 || near > b) continue;
    const from = gridLineBefore(max(reachAt(a, b, far) - 1, 1), a);
    const to = min(reachAt(a, b, near) + 1, flatEnd);
    cross(command, band, points, side, from, to);
  }
}

/** In doubled lengths, pixels lie at even values if the radius is even, and else at odd ones. */
function gridLineBefore(value: i32, radius: i32): i32 {
  return value - ((value ^ radius) & 1);
}

function reachAt(a: i32, b: i32, y: i32): i32 {
  return nearestInt((<f64>a / b) * Math.sqrt(max(b * b - y * y, 0)));
}

/** Crosses rows if `side` is 0, and else columns, above (−1) or below (1) the centre. */
/* @inline */ function cross(
  command: Command,
  band: Band,
  points: Points,
  side: i32,
  first: i32,
  last: i32,
): void {
  if (first > last) return;
  const areRows = side === 0;
  const a = command.right - command.left;
  const b = command.bottom - command.top;
  // Measured from the top left of the band's visible part.
  const cx = i32x4.splat(command.left + command.right - 2 * band.left);
  const cy = i32x4.splat(command.top + command.bottom - 2 * band.top);
  const lastColumn = i32x4.splat(band.right - 1 - band.left);
  const lastRow = i32x4.splat(band.bottom - 1 - band.top);
  const width = i32x4.splat(band.surfaceWidth);
  const corner = i32x4.splat(points.offsetOf(band, band.left, band.top));
  const lastLine = i32x4.splat(gridLineBefore(last, areRows ? b : a));
  const isClipped = command.left < band.left || command.right >= band.right;

  const flip = i32x4.splat(side >> 1);
  let end = points.end;
  let line = first;
  let next = i32x4.add(i32x4.splat(first), i32x4(0, 2, 4, 6));
  do {
    const lines = i32x4.min_s(next, lastLine);
    next = i32x4.add(next, i32x4.splat(8));
    const reach = fourCrossings(areRows ? a : b, areRows ? b : a, lines);
    const left = i32x4.shr_s(i32x4.sub(cx, areRows ? reach : lines), 1);
    const right = i32x4.sub(cx, left);
    const row = i32x4.shr_s(
      i32x4.add(cy, areRows ? lines : i32x4.sub(v128.xor(reach, flip), flip)),
      1,
    );
    const rowStart = i32x4.add(i32x4.mul(row, width), corner);
    const rowRoom = areRows ? row : roomWithin(row, lastRow);
    let leftRoom = rowRoom;
    let rightRoom = rowRoom;
    if (isClipped) {
      leftRoom = v128.or(rowRoom, roomWithin(left, lastColumn));
      rightRoom = v128.or(rowRoom, roomWithin(right, lastColumn));
    }
    points.put(end, i32x4.add(rowStart, left), leftRoom);
    points.put(end + 16, i32x4.add(rowStart, right), rightRoom);
    end += 32;
    line += 8;
  } while (line <= last);
  points.end = end;
}

/** Negative for a value that is not from 0 to `last`. */
function roomWithin(value: v128, last: v128): v128 {
  return v128.or(value, i32x4.sub(last, value));
}
