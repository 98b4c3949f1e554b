// The passes of `shade` over one chunk. This is a module of its own, so that the main entry does not
// load it. src/shade/shader.ts says what each export does.
import { fourWords, gather, magnitudes, nearestInts } from "../math";
import { EXTRA_BINS, HIDDEN_BIN, SPLITS_ADDRESS, SUMS_ADDRESS, TABLE_ADDRESS } from "./layout";

let empty = f32x4.splat(0);
let fadeBelow = f32x4.splat(0);

export function setLimits(emptyValue: f32, fadeValue: f32): void {
  empty = f32x4.splat(emptyValue);
  fadeBelow = f32x4.splat(fadeValue);
}

let low = 0;
let high = 0;
let shift = 0;
let isSplit = false;

export function setBins(lowKey: i32, highKey: i32, keyShift: i32, hasSplits: bool): void {
  low = lowKey;
  high = highKey;
  shift = keyShift;
  isSplit = hasSplits;
}

export function divide(count: i32): void {
  for (let at = 0; at < count << 2; at += 16) {
    const divisors = v128.load(at, SUMS_ADDRESS);
    // A lane of all ones is a NaN.
    v128.store(at, v128.or(f32x4.div(v128.load(at), divisors), f32x4.eq(divisors, f32x4.splat(0))));
  }
}

export function takeAlphas(count: i32): void {
  for (let at = 0; at < count << 2; at += 16)
    v128.store(at, fourWords(SUMS_ADDRESS + (at << 2), 16, 3));
}

export function least(count: i32, sign: f32): f32 {
  const none = f32x4.splat(Infinity);
  let lanes = none;
  for (let at = 0; at < count << 2; at += 16) {
    const values = f32x4.mul(v128.load(at), f32x4.splat(sign));
    const counts = v128.and(areCounted(v128.load(at)), f32x4.lt(magnitudes(values), none));
    lanes = f32x4.pmin(lanes, v128.bitselect(values, none, counts));
  }
  lanes = f32x4.pmin(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return min(f32x4.extract_lane(lanes, 0), f32x4.extract_lane(lanes, 1));
}

export function countBins(count: i32): i32 {
  let bits = i32x4.splat(0);
  for (let at = 0; at < count << 2; at += 16) {
    const values = v128.load(at);
    if (!i32x4.bitmask(areCounted(values))) continue;
    bits = v128.or(bits, v128.and(values, areCounted(values)));
    const entries = entriesOf(values, areCounted(values));
    increment(i32x4.extract_lane(entries, 0));
    increment(i32x4.extract_lane(entries, 1));
    increment(i32x4.extract_lane(entries, 2));
    increment(i32x4.extract_lane(entries, 3));
  }
  bits = v128.or(bits, i64x2.shuffle(bits, bits, 1, 0));
  return i32x4.extract_lane(bits, 0) | i32x4.extract_lane(bits, 1);
}

export function colorBins(count: i32): bool {
  const fades = v128.any_true(fadeBelow);
  let seen = i32x4.splat(0);
  for (let at = 0; at < count << 2; at += 16) {
    const values = v128.load(at);
    const areShown = v128.and(f32x4.ne(values, empty), f32x4.eq(values, values));
    let colors = gather(i32x4.add(entriesOf(values, areShown), i32x4.splat(TABLE_ADDRESS)));
    if (fades) colors = faded(colors, values);
    v128.store(at, colors);
    seen = v128.or(seen, colors);
  }
  return v128.any_true(seen);
}

function faded(colors: v128, values: v128): v128 {
  const share = f32x4.pmin(f32x4.splat(1), f32x4.div(magnitudes(values), fadeBelow));
  const alpha = nearestInts(f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(colors, 24)), share));
  return v128.or(v128.and(colors, i32x4.splat(0xffffff)), i32x4.shl(alpha, 24));
}

export function addMeanColors(count: i32): void {
  for (let at = 0; at < count << 2; at += 16) {
    const pixels = v128.load(at);
    if (!v128.any_true(pixels)) continue;
    const sums = SUMS_ADDRESS + (at << 2);
    const firstTwo = i16x8.narrow_i32x4_u(meanOf(sums), meanOf(sums + 16));
    const means = i8x16.narrow_i16x8_u(
      firstTwo,
      i16x8.narrow_i32x4_u(meanOf(sums + 32), meanOf(sums + 48)),
    );
    const colors = v128.andnot(
      v128.and(means, i32x4.splat(0xffffff)),
      i32x4.eq(pixels, i32x4.splat(0)),
    );
    v128.store(at, v128.or(pixels, colors));
  }
}

/** The levels of one pixel. NaN becomes 0. */
@inline
function meanOf(sum: usize): v128 {
  const full = f32x4.splat(255);
  const levels = f32x4.mul(v128.load(sum), f32x4.div(full, v128.load32_splat(sum, 12)));
  return nearestInts(f32x4.pmin(full, f32x4.pmax(f32x4.splat(0), levels)));
}

@inline
function areCounted(values: v128): v128 {
  return v128.and(f32x4.ne(values, empty), f32x4.ge(magnitudes(values), fadeBelow));
}

/** The offsets in the table of the bins of four values. */
@inline
function entriesOf(values: v128, haveBins: v128): v128 {
  // Adding 0 turns −0 into 0.
  const bits = f32x4.add(values, f32x4.splat(0));
  const keys = v128.xor(bits, i32x4.shr_u(i32x4.shr_s(bits, 31), 1));
  const offsets = i32x4.sub(keys, i32x4.splat(low));
  const within = i32x4.add(i32x4.shr_u(offsets, shift), i32x4.splat(1));
  const belowTop = v128.andnot(within, i32x4.gt_s(i32x4.splat(low), keys));
  const last = i32x4.splat(((high - low) >>> shift) + 2);
  let bins = v128.bitselect(belowTop, last, i32x4.gt_s(i32x4.splat(high), keys));
  if (isSplit) {
    const splits = gather(i32x4.add(i32x4.shl(bins, 2), i32x4.splat(SPLITS_ADDRESS)));
    const parts = i32x4.add(v128.and(splits, i32x4.splat(EXTRA_BINS - 1)), i32x4.splat(1));
    const part = i32x4.shr_u(
      i32x4.mul(v128.and(offsets, i32x4.splat((1 << shift) - 1)), parts),
      shift,
    );
    bins = i32x4.add(i32x4.shr_u(splits, ctz(EXTRA_BINS)), part);
  }
  return i32x4.shl(v128.bitselect(bins, i32x4.splat(HIDDEN_BIN), haveBins), 2);
}

@inline
function increment(entry: usize): void {
  store<i32>(entry, load<i32>(entry, TABLE_ADDRESS) + 1, TABLE_ADDRESS);
}
