// Scans columns before a batch is drawn. src/input/scanner.ts says what each export does.

import { lanesIn } from "../math";
import {
  ColumnType,
  EXTREMES_OFFSET,
  HAS_FRACTION,
  HAS_NON_FINITE,
  SEEN_ROWS_OFFSET,
} from "../records/layout";
import { areaAddress } from "../records/scratch";

const seenRows = areaAddress + SEEN_ROWS_OFFSET;
const extremes = areaAddress + EXTREMES_OFFSET;

/** Takes at least a vector of values. Stores the extremes, and returns the flags. */
export function summarize(type: ColumnType, first: usize, count: i32): i32 {
  return type === ColumnType.Float32
    ? summarizeAs<f32>(first, count)
    : summarizeAs<f64>(first, count);
}

function summarizeAs<Float>(first: usize, count: i32): i32 {
  const end = first + count * sizeof<Float>();
  let least = v128.splat<Float>(Infinity);
  let most = v128.splat<Float>(-Infinity);
  let nonFinite = i32x4.splat(0);
  let fractions = nonFinite;
  let at = first;
  do {
    // The last vector may repeat values, which changes no result.
    const given = v128.load(min(at, end - 16));
    const zeroOrNaN = v128.sub<Float>(given, given);
    // The comparisons pass over NaN, which an infinity becomes too.
    const values = v128.add<Float>(given, zeroOrNaN);
    nonFinite = v128.or(nonFinite, zeroOrNaN);
    fractions = v128.or(fractions, v128.gt<Float>(values, v128.floor<Float>(values)));
    least = v128.pmin<Float>(least, values);
    most = v128.pmax<Float>(most, values);
    at += 16;
  } while (at < end);
  least = v128.pmin<Float>(least, i64x2.shuffle(least, least, 1, 0));
  most = v128.pmax<Float>(most, i64x2.shuffle(most, most, 1, 0));
  store<f64>(extremes, min(v128.extract_lane<Float>(least, 0), v128.extract_lane<Float>(least, 1)));
  store<f64>(
    extremes,
    max(v128.extract_lane<Float>(most, 0), v128.extract_lane<Float>(most, 1)),
    8,
  );
  return (
    (v128.any_true(nonFinite) ? HAS_NON_FINITE : 0) | (v128.any_true(fractions) ? HAS_FRACTION : 0)
  );
}

/** Lists the rows, which are numbered from `first`. Returns how many there are, with HAS_NON_FINITE. */
export function listSeen(
  type: ColumnType,
  xs: usize,
  ys: usize,
  first: i32,
  count: i32,
  left: f64,
  top: f64,
  right: f64,
  bottom: f64,
): i32 {
  // Rounding keeps the order of numbers, so a 32-bit centre within the bounds is within the rounded ones.
  return type === ColumnType.Float32
    ? listSeenAs<f32>(xs, ys, first, count, <f32>left, <f32>top, <f32>right, <f32>bottom)
    : listSeenAs<f64>(xs, ys, first, count, left, top, right, bottom);
}

function listSeenAs<Float>(
  xs: usize,
  ys: usize,
  first: i32,
  count: i32,
  left: Float,
  top: Float,
  right: Float,
  bottom: Float,
): i32 {
  const lefts = v128.splat<Float>(left);
  const tops = v128.splat<Float>(top);
  const rights = v128.splat<Float>(right);
  const bottoms = v128.splat<Float>(bottom);
  const lanes = 16 / sizeof<Float>();
  const step = i32x4.splat(lanes);
  // If what fills the last vector is listed, it is taken off again below.
  const end = <usize>(count * sizeof<Float>());
  let nonFinite = i32x4.splat(0);
  let row = i32x4.splat(first);
  let listEnd = seenRows;
  let at: usize = 0;
  do {
    const x = v128.load(xs + at);
    const y = v128.load(ys + at);
    nonFinite = v128.or(nonFinite, v128.or(v128.sub<Float>(x, x), v128.sub<Float>(y, y)));
    const isSeen = v128.and(
      v128.and(v128.le<Float>(lefts, x), v128.le<Float>(x, rights)),
      v128.and(v128.le<Float>(tops, y), v128.le<Float>(y, bottoms)),
    );
    const bits = sizeof<Float>() === 4 ? i32x4.bitmask(isSeen) : i64x2.bitmask(isSeen);
    v128.store(listEnd, i32x4.add(row, lanesIn(bits)));
    listEnd += popcnt(bits) << 2;
    row = i32x4.add(row, step);
    at += 16;
  } while (at < end);
  while (listEnd > seenRows && load<u32>(listEnd - 4) >= <u32>(first + count)) listEnd -= 4;
  return (<i32>(listEnd - seenRows) >> 2) | (v128.any_true(nonFinite) ? HAS_NON_FINITE : 0);
}
