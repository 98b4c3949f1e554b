// The pixels that the distance method measures. Two ellipses bound those that an edge can touch.
// The inner one always holds the centre, where there would be no normal.

import { fourFrom, nearestInts } from "../../math";
import { assertFits } from "../../records/checks";
import { Command, Geometry } from "../../records/command";
import { FAR, HALF_DIAGONAL, MAX_BAND_ROWS, Part } from "../../records/layout";
import { reserve } from "../../records/scratch";
import { MAX_QUADS, Runs } from "../../runs/runs";
import { Rows } from "../rows";

/**
 * Four pixels of a row on their way to a quad. Each stage is a loop over all probes, as a whole
 * probe's chain of roots and divisions is too long for the processor to overlap.
 */
@unmanaged
export class Probe {
  /** From the left of the command's box. */
  x: i32;
  /** How many pixels of the span are left. */
  count: i32;
  /** From the centre. */
  y: f32;
  /** The index in the framebuffer. */
  pixel: i32;
  /** The gradient, and its length. */
  slopeX: v128;
  slopeY: v128;
  slope: v128;
  /** F + 1 at first. Then the distance, times `slope` to save normalising the gradient. */
  distance: v128;
}

export const PROBE_BYTES = 80;

export const probes = reserve((MAX_QUADS + 3) * PROBE_BYTES);
/** For each row, the first four fields of a probe. */
const leftSpans = reserve(16 * MAX_BAND_ROWS);
const rightSpans = reserve(16 * MAX_BAND_ROWS);
const outer = Rows.reserve();
const inner = Rows.reserve();

/** Returns the end of the probes. The inside of a fill goes straight to `runs`. */
export function listProbes(command: Command, runs: Runs): usize {
  const firstRow = runs.top - command.top;
  const count = runs.bottom - runs.top;
  const reach = command.geometry.halfWidth + HALF_DIAGONAL;
  boundRows(command.geometry, reach, firstRow, count, outer);
  boundRows(command.geometry, -reach, firstRow, count, inner);
  if (command.part === Part.Fill)
    for (let row = 0; row < count; row++)
      runs.addSpan(runs.top + row, command.left + inner.first(row), command.left + inner.last(row));

  listSpans(command, runs, firstRow, count);
  const end = addProbes(addProbes(probes, leftSpans, count), rightSpans, count);
  assertFits(end, probes, MAX_QUADS * PROBE_BYTES);
  return end;
}

/**
 * The pixels whose centres are in an ellipse that holds all within `reach` of the curve, or for a
 * negative reach, nothing that near it. It is tight at the ends of the short axis.
 */
function boundRows(geometry: Geometry, reach: f64, firstRow: i32, count: i32, rows: Rows): void {
  const minor = min(geometry.rx, geometry.ry);
  const aa = (1 + reach / minor) * (geometry.rx * geometry.rx + reach * minor);
  const bb = (1 + reach / minor) * (geometry.ry * geometry.ry + reach * minor);
  const heightSquared = aa * geometry.sin * geometry.sin + bb * geometry.cos * geometry.cos;
  const shear = f32x4.splat(<f32>(((aa - bb) * geometry.sin * geometry.cos) / heightSquared));
  const chordScale = f32x4.splat(<f32>(Math.sqrt(aa * bb) / heightSquared));
  const cx = f32x4.splat(<f32>geometry.cx);
  const cy = f32x4.splat(<f32>geometry.cy);
  let row = 0;
  do {
    const y = f32x4.sub(f32x4.convert_i32x4_s(fourFrom(firstRow + row)), cy);
    const room = f32x4.sub(f32x4.splat(<f32>heightSquared), f32x4.mul(y, y));
    const half = f32x4.mul(chordScale, f32x4.sqrt(room));
    const middle = f32x4.add(cx, f32x4.mul(shear, y));
    const isCrossed = f32x4.gt(room, f32x4.splat(0));
    const first = nearestInts(f32x4.ceil(f32x4.sub(middle, half)));
    const last = nearestInts(f32x4.floor(f32x4.add(middle, half)));
    rows.setFour(
      row,
      v128.bitselect(first, i32x4.splat(FAR), isCrossed),
      v128.bitselect(last, i32x4.splat(-FAR), isCrossed),
    );
    row += 4;
  } while (row < count);
}

/** Each row has a span on either side of its hole. With no hole, the left one is the whole row. */
function listSpans(command: Command, runs: Runs, firstRow: i32, count: i32): void {
  const one = i32x4.splat(1);
  const cy = f32x4.splat(<f32>command.geometry.cy);
  const width = i32x4.splat(runs.surfaceWidth);
  const corner = i32x4.splat(command.top * runs.surfaceWidth + command.left);
  const left = i32x4.splat(runs.left - command.left);
  const right = i32x4.splat(runs.right - 1 - command.left);
  let row = 0;
  do {
    const rows = fourFrom(firstRow + row);
    const y = f32x4.sub(f32x4.convert_i32x4_s(rows), cy);
    const pixels = i32x4.add(corner, i32x4.mul(rows, width));
    const start = i32x4.max_s(outer.fourFirsts(row), left);
    const end = i32x4.add(i32x4.min_s(outer.fourLasts(row), right), one);
    const holeStart = inner.fourFirsts(row);
    const holeEnd = i32x4.max_s(i32x4.add(inner.fourLasts(row), one), holeStart);
    const leftEnd = i32x4.min_s(holeStart, end);
    const rightStart = i32x4.max_s(holeEnd, start);
    setSpans(leftSpans + (row << 4), y, pixels, start, leftEnd);
    setSpans(rightSpans + (row << 4), y, pixels, rightStart, end);
    row += 4;
  } while (row < count);
}

@inline
function setSpans(at: usize, y: v128, rows: v128, start: v128, end: v128): void {
  const counts = i32x4.max_s(i32x4.sub(end, start), i32x4.splat(0));
  const pixels = i32x4.add(rows, start);
  const upperColumns = i32x4.shuffle(start, counts, 0, 4, 1, 5);
  const lowerColumns = i32x4.shuffle(start, counts, 2, 6, 3, 7);
  const upperPlaces = i32x4.shuffle(y, pixels, 0, 4, 1, 5);
  const lowerPlaces = i32x4.shuffle(y, pixels, 2, 6, 3, 7);
  v128.store(at, i64x2.shuffle(upperColumns, upperPlaces, 0, 2));
  v128.store(at, i64x2.shuffle(upperColumns, upperPlaces, 1, 3), 16);
  v128.store(at, i64x2.shuffle(lowerColumns, lowerPlaces, 0, 2), 32);
  v128.store(at, i64x2.shuffle(lowerColumns, lowerPlaces, 1, 3), 48);
}

/** Most spans need up to three probes, so three are written before any branch. */
function addProbes(first: usize, spans: usize, count: i32): usize {
  const step = i32x4(4, -4, 0, 4);
  let end = first;
  let at = spans;
  do {
    let probe = end;
    let fields = v128.load(at);
    end += ((changetype<Probe>(at).count + 3) >> 2) * PROBE_BYTES;
    do {
      v128.store(probe, fields);
      fields = i32x4.add(fields, step);
      v128.store(probe, fields, PROBE_BYTES);
      fields = i32x4.add(fields, step);
      v128.store(probe, fields, 2 * PROBE_BYTES);
      fields = i32x4.add(fields, step);
      probe += 3 * PROBE_BYTES;
    } while (probe < end);
    at += 16;
  } while (at < spans + (count << 4));
  return end;
}
