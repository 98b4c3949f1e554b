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
// Lengths are integers, in phases, so a whole pixel has the area 4096. G may wrap around in 16 bits,
// as its differences still come out right. That gives eight corners to a vector.

import { nearestInts } from "../../math";
import { assertFits, countPath, Path } from "../../records/checks";
import { HAS_STROKE, PHASES } from "../../records/layout";
import { Mark } from "../../records/mark";
import { reserve } from "../../records/scratch";
import { MAX_MASK_BYTES, MAX_MASK_SIDE, Mask } from "../../runs/mask";

/** An eighth of the unit circle. */
const EIGHTH: f32 = 0.39269908169872414;

// Tables with a word for each line between rows. The first five have it in both 16-bit halves.
const TABLE_BYTES = 4 * (MAX_MASK_SIDE + 6);
const TERM = 0;
/** Half of the chord along the line. */
const REACH = TABLE_BYTES;
const HOLE = 2 * TABLE_BYTES;
const SIGN = 4 * TABLE_BYTES;
/** G at the corner right of the strip being made. */
const RIGHT = 5 * TABLE_BYTES;
const tables = reserve(6 * TABLE_BYTES);

/** The mask has the rows from `top` to `bottom`, around the mark's pixel. `sized` has its radii. */
export function coverFill(mask: Mask, mark: Mark, sized: Mark, top: i32, bottom: i32): void {
  const ry = mark.parts & HAS_STROKE ? sized.rx : sized.ry;
  cover(mask, mark, f32x4(sized.rx, ry, 0, 0), top, bottom, false);
}

export function coverRing(mask: Mask, mark: Mark, sized: Mark, top: i32, bottom: i32): void {
  const outer = sized.rx + sized.ry;
  cover(mask, mark, f32x4(outer, outer, sized.rx - sized.ry, 0), top, bottom, true);
}

/** `sizes` holds the two radii and that of the hole, in pixels. */
/* @inline */ function cover(
  mask: Mask,
  mark: Mark,
  sizes: v128,
  topLimit: i32,
  bottomLimit: i32,
  hasHole: bool,
): void {
  countPath(Path.ClosedForm);
  const cx = <i32>mark.detailX;
  const cy = <i32>mark.detailY;
  // A least radius keeps the box from being empty, and the divisions finite.
  const radii = f32x4.pmax(f32x4.splat(1.0 / 64.0), f32x4.mul(sizes, f32x4.splat(<f32>PHASES)));
  const reaches = nearestInts(f32x4.ceil(radii));
  const left = (cx - i32x4.extract_lane(reaches, 0)) >> ctz(PHASES);
  const right = (cx + i32x4.extract_lane(reaches, 0) + PHASES - 1) >> ctz(PHASES);
  const top = max((cy - i32x4.extract_lane(reaches, 1)) >> ctz(PHASES), topLimit);
  const bottom = min(
    (cy + i32x4.extract_lane(reaches, 1) + PHASES - 1) >> ctz(PHASES),
    bottomLimit,
  );
  const height = max(bottom - top, 0);
  mask.left = <i16>left;
  mask.top = <i16>top;
  mask.width = <i16>(right - left);
  mask.height = <i16>height;
  if (height === 0) return;
  if (!ASC_NO_ASSERT) assertFits(mask.end, changetype<usize>(mask), MAX_MASK_BYTES);

  const inverses = f32x4.div(f32x4.splat(1), radii);
  const rx = f32x4.shuffle(radii, radii, 0, 0, 0, 0);
  const area = f32x4.mul(rx, f32x4.shuffle(radii, radii, 1, 1, 1, 1));
  const hole = f32x4.shuffle(radii, radii, 2, 2, 2, 2);
  const holeArea = f32x4.mul(hole, hole);
  const perRx = f32x4.shuffle(inverses, inverses, 0, 0, 0, 0);
  const perRy = f32x4.shuffle(inverses, inverses, 1, 1, 1, 1);
  const perHole = f32x4.shuffle(inverses, inverses, 2, 2, 2, 2);
  let eighth = nearestInts(f32x4.mul(area, f32x4.splat(EIGHTH)));
  if (hasHole) eighth = i32x4.sub(eighth, nearestInts(f32x4.mul(holeArea, f32x4.splat(EIGHTH))));

  const end = tables + (height << 2);
  let line = tables;
  let lines = linesFrom(top, cy);
  do {
    const sign = signsOf(lines);
    let term = setLines(line, lines, sign, perRy, rx, area);
    if (hasHole)
      term = i32x4.sub(term, setLines(line + HOLE, lines, sign, perHole, hole, holeArea));
    v128.store(line, sign, SIGN);
    v128.store(line, i16x8.add(i16x8.mul(sign, eighth), term), RIGHT);
    lines = i32x4.add(lines, i32x4.splat(4 * PHASES));
    line += 16;
  } while (line <= end);

  let strip = (right - left - 1) >> 3;
  do {
    const low = linesFrom(left + (strip << 3), cx);
    const high = i32x4.add(low, i32x4.splat(4 * PHASES));
    const x = i16x8.narrow_i32x4_s(low, high);
    const size = i16x8.abs(x);
    const sign = v128.or(i16x8.shr_s(x, 15), i16x8.splat(1));
    const term = columnTerms(low, high, sign, perRx, area);
    const holeTerm = hasHole ? columnTerms(low, high, sign, perHole, holeArea) : term;
    const step = i16x8.shl(x, ctz(PHASES));
    let product = i16x8.mul(x, i16x8.splat(<i16>(top * PHASES - cy)));
    let above = x;
    // The first line has no row above it, and what its store overwrites is put back afterwards.
    let levels = mask.levels + ((strip * height - 1) << 3);
    const overwritten = load<i64>(levels);
    line = tables;
    do {
      const signY = v128.load32_splat(line, SIGN);
      let corners = cornersOf(line, product, size, sign, i16x8.mul(signY, term));
      if (hasHole) {
        const inner = cornersOf(line + HOLE, product, size, sign, i16x8.mul(signY, holeTerm));
        corners = i16x8.sub(corners, inner);
      }
      const next = i16x8.shuffle(corners, v128.load32_zero(line, RIGHT), 1, 2, 3, 4, 5, 6, 7, 8);
      v128.store32_lane(line, corners, 0, RIGHT);
      const below = i16x8.sub(next, corners);
      v128.store64_lane(levels, toLevels(i16x8.sub(below, above)), 0);
      above = below;
      product = i16x8.add(product, step);
      levels += 8;
      line += 4;
    } while (line <= end);
    store<i64>(levels - ((height + 1) << 3), overwritten);
  } while (--strip >= 0);
}

/** Four lines between pixels, in phases from the centre. */
/* @inline */ function linesFrom(first: i32, centre: i32): v128 {
  return i32x4.add(i32x4.splat(first * PHASES - centre), i32x4(0, PHASES, 2 * PHASES, 3 * PHASES));
}

/** −1 or 1, in both halves of each lane. */
function signsOf(lines: v128): v128 {
  return v128.or(i32x4.shr_s(lines, 31), i16x8.splat(1));
}

function lowHalves(lanes: v128): v128 {
  return v128.and(lanes, i32x4.splat(0xffff));
}

function twice(lanes: v128): v128 {
  return v128.or(lowHalves(lanes), i32x4.shl(lanes, 16));
}

/** The distance of lines from the centre of the unit circle, up to 1. */
function onUnitCircle(lines: v128, perRadius: v128): v128 {
  return f32x4.pmin(f32x4.splat(1), f32x4.mul(f32x4.convert_i32x4_s(i32x4.abs(lines)), perRadius));
}

/** T without its sign. The area beyond t is (1 − t)^1.5 times a smooth function, fitted here. */
/* @inline */ function termOf(t: v128, area: v128): v128 {
  const rest = f32x4.sub(f32x4.splat(1), t);
  let fit = f32x4.splat(-0.0015407934);
  fit = f32x4.add(f32x4.mul(fit, t), f32x4.splat(0.007658767));
  fit = f32x4.add(f32x4.mul(fit, t), f32x4.splat(-0.02673045));
  fit = f32x4.add(f32x4.mul(fit, t), f32x4.splat(0.17802088));
  fit = f32x4.add(f32x4.mul(fit, t), f32x4.splat(0.7853997));
  const beyond = f32x4.mul(f32x4.mul(rest, f32x4.sqrt(rest)), fit);
  return nearestInts(f32x4.mul(f32x4.sub(f32x4.splat(EIGHTH), beyond), area));
}

/** Fills in TERM and REACH for four lines between rows, and returns the terms. */
/* @inline */ function setLines(
  line: usize,
  lines: v128,
  sign: v128,
  perRy: v128,
  rx: v128,
  area: v128,
): v128 {
  const t = onUnitCircle(lines, perRy);
  const term = i16x8.mul(twice(termOf(t, area)), sign);
  const reach = f32x4.mul(rx, f32x4.sqrt(f32x4.sub(f32x4.splat(1), f32x4.mul(t, t))));
  v128.store(line, term, TERM);
  v128.store(line, twice(nearestInts(reach)), REACH);
  return term;
}

/* @inline */ function columnTerms(
  low: v128,
  high: v128,
  sign: v128,
  perRx: v128,
  area: v128,
): v128 {
  const lowTerms = lowHalves(termOf(onUnitCircle(low, perRx), area));
  const highTerms = lowHalves(termOf(onUnitCircle(high, perRx), area));
  return i16x8.mul(i16x8.narrow_i32x4_u(lowTerms, highTerms), sign);
}

/** G at eight corners of a line. */
/* @inline */ function cornersOf(
  line: usize,
  product: v128,
  size: v128,
  sign: v128,
  term: v128,
): v128 {
  const outside = i16x8.add(term, i16x8.mul(sign, v128.load32_splat(line, TERM)));
  return v128.bitselect(product, outside, i16x8.gt_s(v128.load32_splat(line, REACH), size));
}

/** From areas up to 4096 to eight bytes up to 255. */
/* @inline */ function toLevels(areas: v128): v128 {
  const levels = i16x8.shr_s(i16x8.add(i16x8.sub(areas, i16x8.shr_s(areas, 8)), i16x8.splat(7)), 4);
  return i8x16.narrow_i16x8_u(levels, levels);
}
