// The pixels of a hard stroke that is a union of regions. layout.ts explains a region.
// Each region is solved for four rows at a time, and a bitmap then takes out what they repeat,
// unless the paint is opaque.

import { firstBytes, fourFrom, WHOLE_SHIFT } from "../../math";
import { countUse } from "../../records/checks";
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
import { Technique } from "../../records/techniques";
import { claim } from "../../runs/claims";
import { Runs, SPAN_BYTES, SPAN_LIST_BYTES, Span } from "../../runs/runs";
import { Rows } from "../rows";
import { addCutSpan } from "./cut";

const BITMAP_BYTES = (MAX_BAND_ROWS * MAX_SURFACE_SIDE) / 8 + 8;
/** The spans are claimed once they have this many bytes, so that they stay in the L1 cache. */
const FULL_BYTES = 4096;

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
  for (let at = payload.pieces; at < payload.rows; at += REGION_BYTES) {
    const region = changetype<Region>(at);
    const last = min(region.bottom, lastRow);
    for (let row = max(region.top, firstRow); row <= last; row += 4) {
      solve(command, region, row);
      const tableRow = row + 1 - firstRow;
      let firsts = v128.load(ends);
      let lasts = v128.bitselect(
        v128.load(ends, 16),
        i32x4.splat(-FAR),
        firstBytes(min(last + 1 - row, 4) << 2),
      );
      if (region.kind === RegionKind.Sector) {
        firsts = i32x4.max_s(firsts, outer.fourFirsts(tableRow));
        lasts = i32x4.min_s(lasts, outer.fourLasts(tableRow));
        // If a row has no hole, all of it counts as left of the hole.
        const isSolid = i32x4.gt_s(hole.fourFirsts(tableRow), hole.fourLasts(tableRow));
        const far = v128.and(isSolid, i32x4.splat(FAR));
        const one = i32x4.splat(1);
        const beforeHole = v128.bitselect(far, i32x4.sub(hole.fourFirsts(tableRow), one), isSolid);
        const afterHole = v128.bitselect(far, i32x4.add(hole.fourLasts(tableRow), one), isSolid);
        addFour(command, fill, isCut, into, row, firsts, i32x4.min_s(lasts, beforeHole));
        firsts = i32x4.max_s(firsts, afterHole);
      }
      addFour(command, fill, isCut, into, row, firsts, lasts);
    }
    if (found.spansEnd > found.spans + FULL_BYTES) claimFound(runs);
  }
  if (into === runs) return;
  claimFound(runs);
  const corner = runs.top * runs.surfaceWidth;
  // A span that was claimed lies in one word.
  for (let at = firstSpan; at < runs.spansEnd; at += SPAN_BYTES)
    store<u64>(claimed + (((changetype<Span>(at).pixel - corner) >> 6) << 3), 0);
}

/** The first pixels of four rows, and then their last. */
const ends = reserve(32);

/** Sets `ends` for the rows from `row`, which counts from the top of the command's box. */
@inline
function solve(command: Command, region: Region, row: i32): void {
  const geometry = command.geometry;
  const upperY = f64x2.sub(f64x2.convert_low_i32x4_s(fourFrom(row)), f64x2.splat(geometry.cy));
  const lowerY = f64x2.sub(f64x2.convert_low_i32x4_s(fourFrom(row + 2)), f64x2.splat(geometry.cy));
  const far = f64x2.splat(FAR);
  let upperLast = far;
  let lowerLast = far;
  let upperFirst = f64x2.neg(far);
  let lowerFirst = upperFirst;
  if (region.kind === RegionKind.Disc) {
    const x = f64x2.splat(region.discX);
    const upperHalf = halfChords(region, upperY);
    const lowerHalf = halfChords(region, lowerY);
    upperFirst = f64x2.sub(x, upperHalf);
    upperLast = f64x2.add(x, upperHalf);
    lowerFirst = f64x2.sub(x, lowerHalf);
    lowerLast = f64x2.add(x, lowerHalf);
  }
  let line = region.lines;
  const end = line + (region.kind << 4);
  let leftLines = region.leftLines;
  do {
    const offset = v128.load64_splat(line);
    const slope = v128.load64_splat(line, 8);
    const upper = f64x2.add(offset, f64x2.mul(slope, upperY));
    const lower = f64x2.add(offset, f64x2.mul(slope, lowerY));
    // A line bounds only one end of a row. For the other end, it is moved far out of the way.
    const limit = v128.load64_splat(FAR_EITHER_WAY + ((leftLines & 1) << 3));
    upperFirst = f64x2.pmax(upperFirst, f64x2.pmin(upper, limit));
    lowerFirst = f64x2.pmax(lowerFirst, f64x2.pmin(lower, limit));
    upperLast = f64x2.pmin(upperLast, f64x2.pmax(upper, limit));
    lowerLast = f64x2.pmin(lowerLast, f64x2.pmax(lower, limit));
    leftLines >>= 1;
    line += 16;
  } while (line < end);
  const cx = f64x2.splat(geometry.cx);
  v128.store(
    ends,
    columnsOf(
      command,
      f64x2.ceil(f64x2.add(cx, upperFirst)),
      f64x2.ceil(f64x2.add(cx, lowerFirst)),
    ),
  );
  v128.store(
    ends,
    columnsOf(
      command,
      f64x2.floor(f64x2.add(cx, upperLast)),
      f64x2.floor(f64x2.add(cx, lowerLast)),
    ),
    16,
  );
}

const FAR_EITHER_WAY = memory.data<f64>([<f64>-FAR, <f64>FAR]);

/** Every row of a disc's region has a chord, but rounding may take a hair off the first and the last. */
@inline
function halfChords(region: Region, y: v128): v128 {
  const dy = f64x2.sub(y, f64x2.splat(region.discY));
  const room = f64x2.sub(f64x2.splat(region.radiusSquared), f64x2.mul(dy, dy));
  return f64x2.sqrt(f64x2.pmax(f64x2.splat(0), room));
}

/** Two pairs of whole numbers, from the left of the box, as columns. The addition is that of `nearestInt`. */
@inline
function columnsOf(command: Command, upper: v128, lower: v128): v128 {
  const shift = f64x2.splat(WHOLE_SHIFT + command.left);
  return i32x4.shuffle(f64x2.add(upper, shift), f64x2.add(lower, shift), 0, 2, 4, 6);
}

@inline
function addFour(
  command: Command,
  fill: Rows,
  isCut: bool,
  into: Runs,
  row: i32,
  firsts: v128,
  lasts: v128,
): void {
  if (isCut) addFourCut(command, fill, command.top + row, firsts, lasts);
  else into.addFourFilled(command.top + row, firsts, lasts);
}

const cutEnds = reserve(32);

/** An inside stroke keeps to the fill, and an outside one keeps out of it. */
function addFourCut(command: Command, fill: Rows, top: i32, firsts: v128, lasts: v128): void {
  v128.store(cutEnds, firsts);
  v128.store(cutEnds, lasts, 16);
  for (let lanes = i32x4.bitmask(i32x4.le_s(firsts, lasts)); lanes; lanes &= lanes - 1) {
    const y = top + ctz(lanes);
    const first = wordAt(cutEnds, ctz(lanes));
    const last = wordAt(cutEnds + 16, ctz(lanes));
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
