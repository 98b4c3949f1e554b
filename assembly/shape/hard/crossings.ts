// An upright outline is mostly spans of a pixel or two, which cost more to list than to paint.
// But it is also the nearest pixel to each crossing of the curve with a grid line: one in each row
// where the curve is steep, and one in each column where it is flat. The two sets overlap, so they
// are listed as points, four crossings and their mirror images at a time.
// The loops are short, so all that they need is made ready in grid-lines.ts.

import { countUse, Technique } from "../../records/checks";
import { Points } from "../../runs/points";
import { FRACTION_BITS, gridLines, SERIES_BYTES, STEP_BIAS, Table } from "./grid-lines";

/**
 * Lists one of the outlines whose lines were chosen last. Lanes past a series' last line do no harm:
 * they cross the curve too, or lie outside its box.
 */
export function listCrossings(lane: i32, points: Points): void {
  countUse(Technique.Crossings);
  const outline = gridLines + (lane << 2);
  const mirror = v128.load32_splat(outline, Table.Mirror);
  const lastPlace = v128.load32_splat(outline, Table.LastPlace);
  const corner = v128.load32_splat(outline, Table.Corner);
  const strides = v128.load32_splat(outline, Table.Strides);
  let used = load<i32>(outline, Table.Used);
  let end = points.first;
  while (used) {
    const tables = gridLines + ctz(used) * SERIES_BYTES;
    const series = tables + (lane << 2);
    const scale = v128.load32_splat(series, Table.Scale);
    const shift = v128.load32_splat(series, Table.Shift);
    const outwards = v128.load32_splat(series, Table.Outwards);
    const onwards = v128.load32_splat(series, Table.Onwards);
    const lastEnd = end + (load<i32>(series, Table.Length) << 2);
    let middles = i32x4.add(v128.load32_splat(series, Table.Start), v128.load(tables, Table.Lanes));
    let roots = load<usize>(series, Table.Roots);
    do {
      const reaches = f32x4.add(f32x4.mul(scale, v128.load(roots)), shift);
      let steps = i32x4.shr_u(reaches, FRACTION_BITS);
      const gaps = v128.and(reaches, i32x4.splat((1 << FRACTION_BITS) - 4));
      // Only a close call needs the integer test.
      if (i32x4.bitmask(i32x4.sub(gaps, i32x4.splat(1)))) steps = settle(steps, series, roots);
      const rights = i32x4.add(middles, i32x4.mul(steps, outwards));
      const lefts = i16x8.add(v128.xor(rights, i32x4.splat(0xffff)), mirror);
      points.put(end, offsetsOf(lefts, lastPlace, corner, strides));
      points.put(end + 16, offsetsOf(rights, lastPlace, corner, strides));
      middles = i32x4.add(middles, onwards);
      roots += 16;
      end += 32;
    } while (end <= lastEnd);
    used &= used - 1;
  }
  points.end = end;
}

/**
 * Takes a step back where F(x − 1, y) > 0. This rare step uses no vector constants, as V8 would
 * build them before the caller's loop.
 */
@inline
function settle(steps: v128, series: usize, roots: usize): v128 {
  const a = load<i32>(series, Table.A);
  const b = load<i32>(series, Table.B);
  const midpoint = i16x8.sub_sat_u(i32x4.shl(steps, 1), i32x4.splat(2 * STEP_BIAS + (~a & 1)));
  const room = f32x4.nearest(f32x4.mul(v128.load(roots), v128.load(roots)));
  const inside = i32x4.sub(
    i32x4.mul(i32x4.splat(a * a), i32x4.trunc_sat_f32x4_s(room)),
    i32x4.mul(i32x4.splat(b * b), i32x4.dot_i16x8_s(midpoint, midpoint)),
  );
  return i32x4.add(steps, i32x4.shr_s(inside, 31));
}

/** A place outside the box gets the offset 0. */
@inline
export function offsetsOf(places: v128, lastPlace: v128, corner: v128, strides: v128): v128 {
  const shows = i32x4.eq(i16x8.min_u(places, lastPlace), places);
  return v128.and(i32x4.sub(corner, i32x4.dot_i16x8_s(places, strides)), shows);
}
