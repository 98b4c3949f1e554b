// The passes of `shade` over one chunk. This is a module of its own, so that the main entry does not
// load it. src/shade/shader.ts says what each export does.
import { gather } from "../math";
import { HIDDEN_BIN, TABLE_ADDRESS } from "./layout";

export function least(count: i32, sign: f32): f32 {
  const none = f32x4.splat(Infinity);
  let lanes = none;
  for (let at = 0; at < count << 2; at += 16) {
    const values = f32x4.mul(v128.load(at), f32x4.splat(sign));
    const counts = v128.and(areShown(values), f32x4.lt(f32x4.abs(values), none));
    lanes = f32x4.pmin(lanes, v128.bitselect(values, none, counts));
  }
  lanes = f32x4.pmin(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return min(f32x4.extract_lane(lanes, 0), f32x4.extract_lane(lanes, 1));
}

export function countBins(count: i32, low: i32, high: i32, shift: i32): void {
  for (let at = 0; at < count << 2; at += 16) {
    const values = v128.load(at);
    if (!i32x4.bitmask(areShown(values))) continue;
    const entries = entriesOf(values, low, high, shift);
    increment(i32x4.extract_lane(entries, 0));
    increment(i32x4.extract_lane(entries, 1));
    increment(i32x4.extract_lane(entries, 2));
    increment(i32x4.extract_lane(entries, 3));
  }
}

export function colorBins(count: i32, low: i32, high: i32, shift: i32): bool {
  let seen = i32x4.splat(0);
  for (let at = 0; at < count << 2; at += 16) {
    const entries = entriesOf(v128.load(at), low, high, shift);
    const colors = gather(i32x4.add(entries, i32x4.splat(TABLE_ADDRESS)));
    v128.store(at, colors);
    seen = v128.or(seen, colors);
  }
  return v128.any_true(seen);
}

function areShown(values: v128): v128 {
  return f32x4.gt(f32x4.abs(values), f32x4.splat(0));
}

/** The offsets in the table of the bins of four values. */
@inline
function entriesOf(values: v128, low: i32, high: i32, shift: i32): v128 {
  const keys = v128.xor(values, i32x4.shr_u(i32x4.shr_s(values, 31), 1));
  const within = i32x4.add(i32x4.shr_u(i32x4.sub(keys, i32x4.splat(low)), shift), i32x4.splat(1));
  const belowTop = v128.andnot(within, i32x4.gt_s(i32x4.splat(low), keys));
  const last = i32x4.splat(((high - low) >>> shift) + 2);
  const bins = v128.bitselect(belowTop, last, i32x4.gt_s(i32x4.splat(high), keys));
  return i32x4.shl(v128.bitselect(bins, i32x4.splat(HIDDEN_BIN), areShown(values)), 2);
}

@inline
function increment(entry: usize): void {
  store<i32>(entry, load<i32>(entry, TABLE_ADDRESS) + 1, TABLE_ADDRESS);
}
