// The pixels of a hard stroke that is a union of regions. layout.ts explains a region.
// Each region is solved for four rows at a time, and a bitmap then takes out what they repeat,
// unless the paint is opaque.

import { INTEGER_FOUR, LANES } from "../../floats";
import { constant, firstBytes, nearestOfPairs } from "../../math";
import { assertFits, countUse, Technique } from "../../records/checks";
import { Command, Region } from "../../records/command";
import {
  FAR,
  MAX_BAND_ROWS,
  MAX_SURFACE_SIDE,
  Part,
  REGION_BYTES,
  RegionKind,
  SWEEP,
  Wedge,
} from "../../records/layout";
import { reserve, wordAt } from "../../records/scratch";
import { claim } from "../../runs/claims";
import { Runs, SPAN_BYTES, SPAN_LIST_BYTES, Span } from "../../runs/runs";
import { FARS, Rows } from "../rows";
import { addCutSpan } from "./cut";

const BITMAP_BYTES = (MAX_BAND_ROWS * MAX_SURFACE_SIDE) / 8 + 8;
/** Slices are used up once they have this many bytes, so that they stay in the L1 cache. */
const FULL_BYTES = 4096;

/** Four rows of a region. They are solved in one loop and listed in another, as the whole chain is too long to overlap. */
@unmanaged
class Slice {
  firsts: v128;
  lasts: v128;
  rows: v128;
  kind: RegionKind;
}

const SLICE_BYTES = 64;
const LIST_BYTES = FULL_BYTES + (MAX_BAND_ROWS / 4) * SLICE_BYTES;
const slices = reserve(2 * LIST_BYTES + SLICE_BYTES);
/** A bit for each pixel of the framebuffer, from the start of the first row. It is clear between commands. */
const claimed = reserve(BITMAP_BYTES);
/** Spans that may overlap. */
const found = Runs.reserve();

/** The tables start one row above `runs`. The ring is `outer` less `hole`. */
export function regionSpans(
  command: Command,
  runs: Runs,
  fill: Rows,
  outer: Rows,
  hole: Rows,
): void {
  countUse(Technique.Regions);
  const payload = command.payload;
  const isCut = command.cuts !== 0 || <Part>command.part > Part.Stroke;
  const firstRow = runs.top - command.top;
  const lastRow = runs.bottom - 1 - command.top;
  const firstSpan = runs.spansEnd;
  // A row of a region that is not cut has two spans at most.
  const mostBytes = (payload.pieceBytes / REGION_BYTES) * (lastRow + 5 - firstRow) * 2 * SPAN_BYTES;
  const into = runs.mayRepeat && !isCut && mostBytes <= SPAN_LIST_BYTES ? runs : found;
  found.beginLike(runs);
  for (let at = payload.pieces; at < payload.rows; ) {
    let end = slices;
    for (; at < payload.rows && end < slices + FULL_BYTES; at += REGION_BYTES)
      end = addSlices(command, changetype<Region>(at), firstRow, lastRow, end);
    end = keepRing(runs, outer, hole, end);
    for (let next = slices; next < end; next += SLICE_BYTES) {
      const slice = changetype<Slice>(next);
      if (isCut) addCut(command, fill, slice);
      else into.addFourFilled(slice.rows, slice.firsts, slice.lasts);
    }
    if (into !== runs) claimFound(runs);
  }
  if (into === runs) return;
  const corner = runs.top * runs.surfaceWidth;
  // A span that was claimed lies in one word.
  for (let at = firstSpan; at < runs.spansEnd; at += SPAN_BYTES)
    store<u64>(claimed + (((changetype<Span>(at).pixel - corner) >> 6) << 3), 0);
}

/** The rows count from the top of the command's box. Returns the end of the slices. */
@inline
function addSlices(
  command: Command,
  region: Region,
  firstRow: i32,
  lastRow: i32,
  first: usize,
): usize {
  const top = max(region.top, firstRow);
  let left = min(region.bottom, lastRow) + 1 - top;
  if (left <= 0) return first;
  const cx = f64x2.splat(command.geometry.cx);
  const cy = f64x2.splat(command.geometry.cy);
  const boxLeft = i32x4.splat(command.left);

  let rows = i32x4.add(i32x4.splat(command.top + top), v128.load(LANES));
  let heights = f64x2.convert_low_i32x4_s(i32x4.add(i32x4.splat(top), v128.load(LANES)));
  let end = first;
  do {
    const upperY = f64x2.sub(heights, cy);
    heights = f64x2.add(heights, v128.load64_splat(TWO));
    const lowerY = f64x2.sub(heights, cy);
    heights = f64x2.add(heights, v128.load64_splat(TWO));
    let upperFirst = v128.load64_splat(FAR_EITHER_WAY);
    let lowerFirst = upperFirst;
    let upperLast = v128.load64_splat(FAR_EITHER_WAY + 8);
    let lowerLast = upperLast;
    if (region.kind === RegionKind.Disc) {
      const x = f64x2.splat(region.discX);
      const upperHalf = halfChords(region, upperY);
      const lowerHalf = halfChords(region, lowerY);
      upperFirst = f64x2.sub(x, upperHalf);
      upperLast = f64x2.add(x, upperHalf);
      lowerFirst = f64x2.sub(x, lowerHalf);
      lowerLast = f64x2.add(x, lowerHalf);
    }
    for (let line = region.lines, sides = region.sides; sides > 1; line += 16, sides >>= 1) {
      const offset = v128.load64_splat(line);
      const slope = v128.load64_splat(line, 8);
      const upper = f64x2.add(offset, f64x2.mul(slope, upperY));
      const lower = f64x2.add(offset, f64x2.mul(slope, lowerY));
      // A line bounds only one end of a row. For the other end, it is moved far out of the way.
      const limit = v128.load64_splat(FAR_EITHER_WAY + ((sides & 1) << 3));
      upperFirst = f64x2.pmax(upperFirst, f64x2.pmin(upper, limit));
      lowerFirst = f64x2.pmax(lowerFirst, f64x2.pmin(lower, limit));
      upperLast = f64x2.pmin(upperLast, f64x2.pmax(upper, limit));
      lowerLast = f64x2.pmin(lowerLast, f64x2.pmax(lower, limit));
    }
    assertFits(end + SLICE_BYTES, slices, LIST_BYTES);
    const slice = changetype<Slice>(end);
    const firsts = nearestOfPairs(
      f64x2.ceil(f64x2.add(cx, upperFirst)),
      f64x2.ceil(f64x2.add(cx, lowerFirst)),
    );
    const lasts = nearestOfPairs(
      f64x2.floor(f64x2.add(cx, upperLast)),
      f64x2.floor(f64x2.add(cx, lowerLast)),
    );
    slice.firsts = i32x4.add(boxLeft, firsts);
    slice.lasts = i32x4.add(boxLeft, lasts);
    slice.kind = region.kind;
    slice.rows = rows;
    rows = i32x4.add(rows, constant(INTEGER_FOUR));
    end += SLICE_BYTES;
    left -= 4;
  } while (left > 0);
  const last = changetype<Slice>(end - SLICE_BYTES);
  last.lasts = v128.bitselect(last.lasts, constant(FARS + 4), firstBytes((left + 4) << 2));
  return end;
}

/** Cuts the slices of sectors to the ring. One that has pixels on both sides of the hole becomes two. Returns the new end. */
@inline
function keepRing(runs: Runs, outer: Rows, hole: Rows, end: usize): usize {
  const top = runs.top - 1;
  let added = end;
  for (let next = slices; next < end; next += SLICE_BYTES) {
    const slice = changetype<Slice>(next);
    if (slice.kind !== RegionKind.Sector) continue;
    const row = load<i32>(next, offsetof<Slice>("rows")) - top;
    const firsts = i32x4.max_s(slice.firsts, outer.fourFirsts(row));
    const lasts = i32x4.min_s(slice.lasts, outer.fourLasts(row));
    const holeFirsts = hole.fourFirsts(row);
    const holeLasts = hole.fourLasts(row);
    const isSolid = i32x4.gt_s(holeFirsts, holeLasts);
    const hasLeft = v128.andnot(i32x4.gt_s(holeFirsts, firsts), isSolid);
    const afterHole = i32x4.max_s(firsts, i32x4.sub(holeLasts, i32x4.splat(-1)));
    const beforeHole = i32x4.min_s(lasts, i32x4.add(holeFirsts, i32x4.splat(-1)));
    slice.firsts = v128.bitselect(firsts, afterHole, v128.or(hasLeft, isSolid));
    slice.lasts = v128.bitselect(beforeHole, lasts, hasLeft);
    const hasBoth = v128.and(hasLeft, i32x4.gt_s(lasts, holeLasts));
    const second = changetype<Slice>(added);
    second.firsts = afterHole;
    second.lasts = v128.bitselect(lasts, holeLasts, hasBoth);
    second.rows = slice.rows;
    added += select<i32>(SLICE_BYTES, 0, v128.any_true(hasBoth));
  }
  return added;
}

const TWO = memory.data<f64>([2]);
const FAR_EITHER_WAY = memory.data<f64>([<f64>-FAR, <f64>FAR]);

/** Every row of a disc's region has a chord, but rounding may take a hair off the first and the last. */
@inline
function halfChords(region: Region, y: v128): v128 {
  const dy = f64x2.sub(y, f64x2.splat(region.discY));
  const room = f64x2.sub(f64x2.splat(region.radiusSquared), f64x2.mul(dy, dy));
  return f64x2.sqrt(f64x2.pmax(f64x2.splat(0), room));
}

/** An inside stroke keeps to the fill, and an outside one keeps out of it. */
function addCut(command: Command, fill: Rows, slice: Slice): void {
  const at = changetype<usize>(slice);
  for (
    let lanes = i32x4.bitmask(i32x4.le_s(slice.firsts, slice.lasts));
    lanes;
    lanes &= lanes - 1
  ) {
    const y = wordAt(at + offsetof<Slice>("rows"), ctz(lanes));
    const first = wordAt(at, ctz(lanes));
    const last = wordAt(at + offsetof<Slice>("lasts"), ctz(lanes));
    const fillFirst = max(first, fill.first(y + 1 - found.top));
    const fillLast = min(last, fill.last(y + 1 - found.top));
    if (command.part === Part.InsideStroke) {
      addCutSpan(command, found, y, fillFirst, fillLast, Wedge.Kept);
    } else if (command.part !== Part.OutsideStroke || fillFirst > fillLast) {
      addCutSpan(command, found, y, first, last, Wedge.Ignored);
    } else {
      addCutSpan(command, found, y, first, fillFirst - 1, Wedge.Ignored);
      addCutSpan(command, found, y, fillLast + 1, last, Wedge.Ignored);
      if (command.cuts & SWEEP) addCutSpan(command, found, y, fillFirst, fillLast, Wedge.Dropped);
    }
  }
}

function claimFound(runs: Runs): void {
  const corner = runs.top * runs.surfaceWidth;
  const end = found.spansEnd;
  for (let at = found.spans; at < end; at += SPAN_BYTES) {
    const span = changetype<Span>(at);
    claim(runs, claimed, span.pixel - corner, span.pixel, span.count);
  }
  found.spansEnd = found.spans;
}
