// Chooses the grid lines that an outline crosses in a band, as three series: the columns where it is
// flat, above and below its centre, and the rows where it is steep. Each lane is one command.
// Lengths are doubled, as in midpoint.ts. A place is x + y·DOWN, in the part of the box that shows.

import { fourFrom, fourWords, gather, nearestInts } from "../../math";
import { Band } from "../../records/band";
import { commandAt } from "../../records/command";
import {
  BOTTOM,
  BOX_BYTES,
  BYTES,
  LEFT,
  Method,
  Part,
  RIGHT,
  SHAPE,
  TOP,
} from "../../records/layout";
import { reserve } from "../../records/scratch";
import { Points } from "../../runs/points";
import { MAX_LANE_SIZE } from "./midpoint-lanes";
import { makeRoots, rootsAt } from "./roots";

const DOWN = 1 << 16;
/** The series of rows. Those of the columns above and below come before it. */
const ROWS = 2;
/** A series is listed four lines at a time, so it may run three lines past its last. */
const OVERRUN = 6;
/** Floats find a crossing to within one part in 2¹³ of a pixel. */
export const FRACTION_BITS = 13;
/** The bits of the float 2²³, which come with each number of steps. */
export const STEP_BIAS = 0x4b000000 >> FRACTION_BITS;

/** The offsets in a series of its tables, which have a word for each command. */
export enum Table {
  /** The radius along the lines, and the one across them. */
  A = 0,
  B = 16,
  /** The address of the first line's root, and that root, which is read only as a prefetch. */
  Roots = 32,
  FirstRoot = 48,
  /** From the first line to the last. */
  Length = 64,
  /** root × Scale + Shift is a float whose bits hold the steps from the line's middle pixel. */
  Scale = 80,
  Shift = 96,
  /** The place of the first middle pixel, less the bias of the steps. */
  Start = 112,
  /** The moves of one step, of four lines, and to each of the first four lines. */
  Outwards = 128,
  Onwards = 144,
  Lanes = 160,
  // Only the first series has the rest, which is for all three.
  /** A bit for each series that has lines. */
  Used = 176,
  /** ~x + Mirror is the mirror image of x. */
  Mirror = 192,
  LastPlace = 208,
  /** Place 0 as a point, and the pixels in a move across and down, negated so as to fit 16 bits. */
  Corner = 224,
  Strides = 240,
  /** For the textbook: where the columns and the rows end, and the middle pixel. */
  FlatEnd = 256,
  SteepEnd = 272,
  CentreX = 288,
  CentreY = 304,
}

export const SERIES_BYTES = 320;
export const gridLines = reserve(3 * SERIES_BYTES);

/** Returns how many of the next four commands are plain outlines by one method. */
export function chooseGridLines(at: usize, band: Band, points: Points): i32 {
  const left = fourWords(at, BOX_BYTES, LEFT);
  const top = fourWords(at, BOX_BYTES, TOP);
  const a = i32x4.sub(fourWords(at, BOX_BYTES, RIGHT), left);
  const b = i32x4.sub(fourWords(at, BOX_BYTES, BOTTOM), top);
  const one = i32x4.splat(1);
  const size = i32x4.max_s(a, b);
  const isLarge = i32x4.gt_s(size, i32x4.splat(MAX_LANE_SIZE));
  const fits = v128.andnot(i32x4.gt_s(i32x4.min_s(a, b), one), isLarge);
  const method = <Method>commandAt(at).method;
  const isPlain = v128.and(
    i32x4.eq(fourWords(at, BOX_BYTES, SHAPE), i32x4.splat(method | (Part.Outline << 8))),
    i32x4.eq(fourWords(at, BOX_BYTES, BYTES), i32x4.splat(BOX_BYTES)),
  );
  const isTaken = v128.and(fits, isPlain);
  if (!i32x4.extract_lane(isTaken, 0)) return 0;
  makeRoots(v128.and(size, isTaken));

  const x = i32x4.max_s(left, i32x4.splat(band.left));
  const y = i32x4.max_s(top, i32x4.splat(band.top));
  const lastX = i32x4.sub(i32x4.min_s(i32x4.add(left, a), i32x4.splat(band.right - 1)), x);
  const lastY = i32x4.sub(i32x4.min_s(i32x4.add(top, b), i32x4.splat(band.bottom - 1)), y);
  const cx = i32x4.add(i32x4.shl(i32x4.sub(left, x), 1), a);
  const cy = i32x4.add(i32x4.shl(i32x4.sub(top, y), 1), b);
  const centre = i32x4.add(cx, i32x4.shl(cy, 16));
  v128.store(gridLines, v128.and(i32x4.add(cx, one), i32x4.splat(0xffff)), Table.Mirror);
  v128.store(gridLines, i32x4.add(lastX, i32x4.shl(lastY, 16)), Table.LastPlace);
  v128.store(gridLines, points.offsetsOf(band, x, y), Table.Corner);
  v128.store(gridLines, i32x4.splat(0xffff - band.surfaceWidth * DOWN), Table.Strides);

  let flatEnd = regionEnd(a, b);
  let steepEnd = regionEnd(b, a);
  if (method === Method.Textbook) {
    // The textbook strays from the crossings only near its change of region. So each series stops short of
    // the other's end. A test of all sizes showed that these margins are enough.
    const lastColumn = i32x4.sub(reachAt(steepEnd, a, b), i32x4.splat(OVERRUN + 1));
    steepEnd = i32x4.sub(reachAt(flatEnd, b, a), i32x4.splat(OVERRUN + 2));
    flatEnd = lastColumn;
    v128.store(gridLines, flatEnd, Table.FlatEnd);
    v128.store(gridLines, steepEnd, Table.SteepEnd);
    v128.store(gridLines, i32x4.shr_s(cx, 1), Table.CentreX);
    v128.store(gridLines, i32x4.shr_s(cy, 1), Table.CentreY);
  }
  steepEnd = onGrid(steepEnd, b);
  const lastRow = i32x4.sub(i32x4.shl(lastY, 1), cy);
  const firstSteep = i32x4.neg(i32x4.min_s(cy, steepEnd));
  let used = setSeries(ROWS, centre, a, b, firstSteep, i32x4.min_s(lastRow, steepEnd));
  // The columns lie between the curve's reaches just beyond the band's farthest and nearest rows.
  // Those are measured outwards on each side, and ~n is −1 − n.
  let far = i32x4.add(cy, one);
  let near = v128.not(lastRow);
  for (let side = 0; side < ROWS; side++) {
    const first = onGrid(i32x4.max_s(i32x4.sub(reachAt(far, a, b), one), one), a);
    const last = i32x4.min_s(i32x4.add(reachAt(near, a, b), one), flatEnd);
    used = v128.or(used, setSeries(side, centre, b, a, first, last));
    far = i32x4.add(lastRow, one);
    near = v128.not(cy);
  }
  v128.store(gridLines, used, Table.Used);
  return ctz(~i32x4.bitmask(isTaken));
}

/** The slope is 1 at a² / √(a² + b²). A region runs a pixel past that point. */
@inline
function regionEnd(a: v128, b: v128): v128 {
  const aa = f32x4.convert_i32x4_s(i32x4.mul(a, a));
  const end = f32x4.div(aa, f32x4.sqrt(f32x4.add(aa, f32x4.convert_i32x4_s(i32x4.mul(b, b)))));
  return i32x4.min_s(i32x4.add(nearestInts(end), i32x4.splat(2)), a);
}

@inline
function reachAt(row: v128, a: v128, b: v128): v128 {
  const y = i32x4.min_s(i32x4.max_s(row, i32x4.splat(0)), b);
  const room = f32x4.convert_i32x4_s(i32x4.mul(i32x4.sub(b, y), i32x4.add(b, y)));
  return nearestInts(f32x4.mul(aspectOf(a, b), f32x4.sqrt(room)));
}

function aspectOf(a: v128, b: v128): v128 {
  return f32x4.div(f32x4.convert_i32x4_s(a), f32x4.convert_i32x4_s(b));
}

/** In doubled lengths, pixels lie at even values if the radius is even, and else at odd ones. */
function onGrid(values: v128, radius: v128): v128 {
  return i32x4.sub(values, v128.and(v128.xor(values, radius), i32x4.splat(1)));
}

/** Returns the series' bit in the lanes where it has lines. */
@inline
function setSeries(index: i32, centre: v128, a: v128, b: v128, first: v128, last: v128): v128 {
  const series = gridLines + index * SERIES_BYTES;
  const outwards = i32x4.splat(index === ROWS ? 1 : (2 * index - 1) * DOWN);
  const next = i32x4.splat(index === ROWS ? DOWN : 1);
  const isOdd = v128.and(a, i32x4.splat(1));
  const middle = i32x4.add(i32x4.add(centre, i32x4.mul(first, next)), i32x4.mul(isOdd, outwards));
  const bias = i32x4.mul(outwards, i32x4.splat(STEP_BIAS));
  const half = 1 << (FRACTION_BITS - 1);
  // Adding 2²³ leaves the reach in a float's low bits. The further 2 outweighs any rounding error, so
  // a close call always errs outwards, and `settle` need only test one step back.
  const shift = i32x4.splat((STEP_BIAS << FRACTION_BITS) + half + 2);
  v128.store(series, a, Table.A);
  v128.store(series, b, Table.B);
  v128.store(series, rootsAt(b, first), Table.Roots);
  v128.store(series, gather(v128.load(series, Table.Roots)), Table.FirstRoot);
  v128.store(series, i32x4.sub(last, first), Table.Length);
  v128.store(series, f32x4.mul(aspectOf(a, b), f32x4.splat(<f32>half)), Table.Scale);
  v128.store(series, i32x4.sub(shift, i32x4.shl(isOdd, FRACTION_BITS - 1)), Table.Shift);
  v128.store(series, i32x4.sub(i32x4.shr_s(middle, 1), bias), Table.Start);
  v128.store(series, outwards, Table.Outwards);
  v128.store(series, i32x4.shl(next, 2), Table.Onwards);
  v128.store(series, i32x4.mul(fourFrom(0), next), Table.Lanes);
  return v128.andnot(i32x4.splat(1 << index), i32x4.gt_s(first, last));
}
