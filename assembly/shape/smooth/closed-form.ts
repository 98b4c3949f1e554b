// The coverage of a small, upright ellipse, which is nearly all edge, in closed form. The stroke of
// a circle is the difference of two discs.
//
// Let G(x, y) be the ellipse's signed area in the rectangle from its centre to the corner (x, y).
// A pixel's area is the mixed difference of G at its four corners.
//
//   corner inside the ellipse:  G = x·y
//   corner outside:             G = sign(y)·T(x) + sign(x)·T(y)
//
// T(t) = sign(t)·(an eighth of the area − a quadrant's area beyond |t|), for each column and row.
// Lengths are integers, in subpixels, so a whole pixel has the area 4096. G may wrap around in 16 bits,
// as its differences still come out right. That gives eight corners to a vector.

import { bothHalves, nearestInts } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { HAS_STROKE, SUBPIXELS } from "../../records/layout";
import { Mark } from "../../records/mark";
import { reserve } from "../../records/scratch";
import { Mask } from "../../runs/mask";
import { areaBeyond, linesFrom, putRow, setBox, TABLE_BYTES } from "./corners";
import { coverRotated } from "./rotated-form";

/** An eighth of the unit circle. */
const EIGHTH: f32 = 0.39269908169872414;

// Tables with a word for each line between rows. All but the last have it in both 16-bit halves.
const TERM = 0;
/** Half of the chord along the line. */
const REACH = TABLE_BYTES;
const SIGN = 2 * TABLE_BYTES;
const HOLE = 3 * TABLE_BYTES;
/** G at the corner right of the strip being made. */
const RIGHT = 6 * TABLE_BYTES;
const tables = reserve(7 * TABLE_BYTES);

/** The mask has the rows from `top` to `bottom`, around the mark's pixel. `sized` has its radii. */
export function coverFill(mask: Mask, mark: Mark, sized: Mark, top: i32, bottom: i32): void {
  const rx = sized.rx;
  const ry = mark.parts & HAS_STROKE ? rx : sized.ry;
  const quarterTurns = sized.halfTurns * 2;
  if (rx !== ry && quarterTurns !== floor(quarterTurns))
    coverRotated(mask, mark, sized, top, bottom);
  else
    cover(
      mask,
      mark,
      quarterTurns === 3 ? f32x4(ry, rx, 0, 0) : f32x4(rx, ry, 0, 0),
      top,
      bottom,
      false,
    );
}

export function coverRing(mask: Mask, mark: Mark, sized: Mark, top: i32, bottom: i32): void {
  const outer = sized.rx + sized.ry;
  cover(mask, mark, f32x4(outer, outer, sized.rx - sized.ry, 0), top, bottom, true);
}

/** `sizes` holds the two radii and that of the hole, in pixels. */
@inline
function cover(
  mask: Mask,
  mark: Mark,
  sizes: v128,
  topLimit: i32,
  bottomLimit: i32,
  hasHole: bool,
): void {
  countUse(Technique.ClosedForm);
  const cx = <i32>mark.detailX;
  const cy = <i32>mark.detailY;
  // A least radius keeps the box from being empty, and the divisions finite.
  const radii = f32x4.pmax(f32x4.splat(1.0 / 64.0), f32x4.mul(sizes, f32x4.splat(<f32>SUBPIXELS)));
  setBox(mask, mark, radii, topLimit, bottomLimit);
  const left = <i32>mask.left;
  const top = <i32>mask.top;
  const height = <i32>mask.height;
  if (height === 0) return;

  const rx = f32x4.shuffle(radii, radii, 0, 0, 0, 0);
  const ry = f32x4.shuffle(radii, radii, 1, 1, 1, 1);
  const hole = f32x4.shuffle(radii, radii, 2, 2, 2, 2);
  const eighth = hasHole ? i32x4.sub(eighthOf(rx, ry), eighthOf(hole, hole)) : eighthOf(rx, ry);

  const end = tables + (height << 2);
  let line = tables;
  let lines = linesFrom(top, cy);
  do {
    let term = setLines(line, lines, rx, ry);
    if (hasHole) term = i32x4.sub(term, setLines(line + HOLE, lines, hole, hole));
    v128.store(line, i16x8.add(i16x8.mul(signsOf(lines), eighth), term), RIGHT);
    lines = i32x4.add(lines, i32x4.splat(4 * SUBPIXELS));
    line += 16;
  } while (line <= end);

  let strip = (<i32>mask.width - 1) >> 3;
  do {
    const low = linesFrom(left + (strip << 3), cx);
    const high = i32x4.add(low, i32x4.splat(4 * SUBPIXELS));
    const x = i16x8.narrow_i32x4_s(low, high);
    const term = columnTerms(low, high, rx, ry);
    const holeTerm = hasHole ? columnTerms(low, high, hole, hole) : term;
    const step = i16x8.shl(x, ctz(SUBPIXELS));
    let product = i16x8.mul(x, i16x8.splat(<i16>(top * SUBPIXELS - cy)));
    let above = x;
    // The first line has no row above it, and what its store overwrites is put back afterwards.
    let levels = mask.levels + ((strip * height - 1) << 3);
    const overwritten = load<i64>(levels);
    line = tables;
    do {
      let corners = cornersOf(line, x, product, term);
      if (hasHole) corners = i16x8.sub(corners, cornersOf(line + HOLE, x, product, holeTerm));
      above = putRow(levels, line + RIGHT, corners, above);
      product = i16x8.add(product, step);
      levels += 8;
      line += 4;
    } while (line <= end);
    store<i64>(levels - ((height + 1) << 3), overwritten);
  } while (--strip >= 0);
}

/** −1 or 1, in both halves of each lane. */
function signsOf(lines: v128): v128 {
  return v128.or(i32x4.shr_s(lines, 31), i16x8.splat(1));
}

function eighthOf(rx: v128, ry: v128): v128 {
  return nearestInts(f32x4.mul(f32x4.mul(rx, ry), f32x4.splat(EIGHTH)));
}

/** The distance of lines from the centre of the unit circle, up to 1. */
@inline
function onUnitCircle(lines: v128, radius: v128): v128 {
  const perRadius = f32x4.div(f32x4.splat(1), radius);
  return f32x4.pmin(f32x4.splat(1), f32x4.mul(f32x4.convert_i32x4_s(i32x4.abs(lines)), perRadius));
}

/** T in 16 bits, without its sign. */
@inline
function termOf(t: v128, area: v128): v128 {
  const term = nearestInts(f32x4.mul(f32x4.sub(f32x4.splat(EIGHTH), areaBeyond(t)), area));
  return v128.and(term, i32x4.splat(0xffff));
}

/** Fills in TERM, REACH and SIGN for four lines between rows, and returns the terms. */
@inline
function setLines(line: usize, lines: v128, rx: v128, ry: v128): v128 {
  const t = onUnitCircle(lines, ry);
  const term = i16x8.mul(bothHalves(termOf(t, f32x4.mul(rx, ry))), signsOf(lines));
  const reach = f32x4.mul(rx, f32x4.sqrt(f32x4.sub(f32x4.splat(1), f32x4.mul(t, t))));
  v128.store(line, term, TERM);
  v128.store(line, bothHalves(nearestInts(reach)), REACH);
  v128.store(line, signsOf(lines), SIGN);
  return term;
}

/** T without its sign, for eight lines between columns. */
@inline
function columnTerms(low: v128, high: v128, rx: v128, ry: v128): v128 {
  const lowTerms = termOf(onUnitCircle(low, rx), f32x4.mul(rx, ry));
  return i16x8.narrow_i32x4_u(lowTerms, termOf(onUnitCircle(high, rx), f32x4.mul(rx, ry)));
}

/** G at eight corners of a line. */
@inline
function cornersOf(line: usize, x: v128, product: v128, term: v128): v128 {
  const ofColumns = i16x8.mul(term, v128.load32_splat(line, SIGN));
  const sign = v128.or(i16x8.shr_s(x, 15), i16x8.splat(1));
  const outside = i16x8.mul(sign, i16x8.add(ofColumns, v128.load32_splat(line, TERM)));
  return v128.bitselect(product, outside, i16x8.gt_s(v128.load32_splat(line, REACH), i16x8.abs(x)));
}
