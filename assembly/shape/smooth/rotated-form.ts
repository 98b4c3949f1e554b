// The closed form of closed-form.ts, for a fill at any rotation.
//
// Let ex and ey be the half sizes of the box, skew = (rx² − ry²)·sin·cos, ρ = skew / (ex·ey), and
// S(t) the area of a quadrant of the unit circle up to x = t. For a corner, u = x / ex and v = y / ey
// are held to ±1, and p and q are the signs of u − ρ·v and v − ρ·u.
//
//   corner inside the ellipse:  G = x·y − skew·(u² + v²) / 2 + rx·ry·asin(ρ) / 2
//   corner outside:             G = rx·ry·(q·S(u) + p·S(v) − p·q·S(1))
//
// So there are still only terms for each column and for each row. The terms in S are rounded down.
// Flipping the bits of such a term negates it, so a sign costs one step, and all of G comes out ½ low.

import { HALF, ONE, ROUNDING_SHIFT } from "../../floats";
import { constant, magnitudes } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { SUBPIXELS } from "../../records/layout";
import { Mark } from "../../records/mark";
import { reserve } from "../../records/scratch";
import { Mask } from "../../runs/mask";
import { cosOf, restOf, signOf, sinOf } from "../../trigonometry";
import { areaBeyond, linesFrom, putRow, setBox, TABLE_BYTES } from "./corners";

const QUARTER = memory.data<f32>([0.7853981633974483]);
const MINUS_ONE = memory.data<f32>([-1]);
const FOUR_LINES = memory.data<i32>([4 * SUBPIXELS]);
const ONE_LINE = memory.data<i16>([<i16>SUBPIXELS, <i16>SUBPIXELS]);

// Tables with a word for each line between rows, which has its number in both halves.
const INSIDE_TERM = 0;
const OUTSIDE_TERM = TABLE_BYTES;
/** The corners just before and after the line's chord, and the first that is not left of its middle. */
const BEFORE = 2 * TABLE_BYTES;
const AFTER = 3 * TABLE_BYTES;
const MIDDLE = 4 * TABLE_BYTES;
/** G at the corner right of the strip being made. */
const RIGHT = 5 * TABLE_BYTES;
const tables = reserve(6 * TABLE_BYTES);

/** The arguments are those of `coverFill`. */
export function coverRotated(
  mask: Mask,
  mark: Mark,
  sized: Mark,
  topLimit: i32,
  bottomLimit: i32,
): void {
  countUse(Technique.RotatedForm);
  const angle = f32x4.splat(sized.halfTurns);
  const cos = f32x4.extract_lane(cosOf(restOf(angle), signOf(angle)), 0);
  const sin = f32x4.extract_lane(sinOf(restOf(angle), signOf(angle)), 0);
  const radii = f32x4.pmax(
    f32x4.splat(1.0 / 64.0),
    f32x4.mul(f32x4(sized.rx, sized.ry, 0, 0), f32x4.splat(<f32>SUBPIXELS)),
  );
  const rx = f32x4.extract_lane(radii, 0);
  const ry = f32x4.extract_lane(radii, 1);
  const ex = sqrt(rx * cos * (rx * cos) + ry * sin * (ry * sin));
  const ey = sqrt(rx * sin * (rx * sin) + ry * cos * (ry * cos));
  // The fitted sine may be a hair too large, and the box must not be.
  setBox(
    mask,
    mark,
    f32x4.pmin(f32x4(ex, ey, 0, 0), f32x4.splat(select<f32>(rx, ry, rx > ry))),
    topLimit,
    bottomLimit,
  );
  const height = <i32>mask.height;
  if (height === 0) return;

  const skew = (rx - ry) * (rx + ry) * (sin * cos);
  const perX: f32 = 1 / ex;
  const perY: f32 = 1 / ey;
  const area = f32x4.splat(rx * ry);
  const halfSkew = f32x4.splat(-0.5 * skew);
  const rho = f32x4.pmin(constant(ONE), f32x4.splat(abs(skew) * perX * perY));
  // asin(ρ) / 2 = S(ρ) − ρ·√(1 − ρ²) / 2, and that root is rx·ry / (ex·ey).
  const triangle = f32x4.mul(rho, f32x4.splat(0.5 * (rx * ry) * perX * perY));
  const sector = f32x4.mul(
    f32x4.sub(f32x4.sub(constant(QUARTER), areaBeyond(rho)), triangle),
    area,
  );
  const insideBase = f32x4.splat(copysign(f32x4.extract_lane(sector, 0), skew) - 0.5);

  const end = tables + (height << 2);
  let line = tables;
  let lines = linesFrom(mask.top, mark.detailY);
  do {
    const v = held(lines, f32x4.splat(perY));
    const square = f32x4.mul(v, v);
    const middle = f32x4.mul(v, f32x4.splat(skew * perY));
    const half = f32x4.mul(
      f32x4.sqrt(f32x4.sub(constant(ONE), square)),
      f32x4.splat(rx * ry * perY),
    );
    const outside = lowTwice(outsideTerms(lines, v, area));
    v128.store(
      line,
      lowTwice(rounded(f32x4.add(f32x4.mul(square, halfSkew), insideBase))),
      INSIDE_TERM,
    );
    v128.store(line, outside, OUTSIDE_TERM);
    v128.store(line, outside, RIGHT);
    v128.store(line, lowTwice(rounded(f32x4.floor(f32x4.sub(middle, half)))), BEFORE);
    v128.store(line, lowTwice(rounded(f32x4.ceil(f32x4.add(middle, half)))), AFTER);
    v128.store(line, lowTwice(rounded(f32x4.ceil(middle))), MIDDLE);
    lines = i32x4.add(lines, constant(FOUR_LINES));
    line += 16;
  } while (line <= end);

  const whole = lowTwice(rounded(f32x4.sub(f32x4.mul(constant(QUARTER), area), constant(HALF))));
  let strip = (<i32>mask.width - 1) >> 3;
  do {
    const low = linesFrom(<i32>mask.left + (strip << 3), mark.detailX);
    const high = i32x4.add(low, constant(FOUR_LINES));
    const lowU = held(low, f32x4.splat(perX));
    const highU = held(high, f32x4.splat(perX));
    const slope = f32x4.splat(skew * perX);
    const x = i16x8.narrow_i32x4_s(low, high);
    const term = lowHalves(outsideTerms(low, lowU, area), outsideTerms(high, highU, area));
    const middleY = lowHalves(
      rounded(f32x4.ceil(f32x4.mul(lowU, slope))),
      rounded(f32x4.ceil(f32x4.mul(highU, slope))),
    );
    const bend = lowHalves(
      rounded(f32x4.mul(f32x4.mul(lowU, lowU), halfSkew)),
      rounded(f32x4.mul(f32x4.mul(highU, highU), halfSkew)),
    );
    const firstY = i16x8.splat(<i16>(<i32>mask.top * SUBPIXELS - mark.detailY));
    const step = i16x8.shl(x, ctz(SUBPIXELS));
    let belowMiddle = i16x8.sub(firstY, middleY);
    let product = i16x8.add(i16x8.mul(x, firstY), bend);
    let above = x;
    // The first line has no row above it, and what its store overwrites is put back afterwards.
    let levels = mask.levels + ((strip * height - 1) << 3);
    const overwritten = load<i64>(levels);
    line = tables;
    do {
      const p = i16x8.gt_s(v128.load32_splat(line, MIDDLE), x);
      const q = i16x8.shr_s(belowMiddle, 15);
      const ofColumns = i16x8.sub(v128.xor(term, q), v128.xor(whole, v128.xor(p, q)));
      const outside = i16x8.add(ofColumns, v128.xor(v128.load32_splat(line, OUTSIDE_TERM), p));
      const isInside = v128.and(
        i16x8.gt_s(x, v128.load32_splat(line, BEFORE)),
        i16x8.gt_s(v128.load32_splat(line, AFTER), x),
      );
      const corners = v128.bitselect(
        i16x8.add(product, v128.load32_splat(line, INSIDE_TERM)),
        outside,
        isInside,
      );
      above = putRow(levels, line + RIGHT, corners, above);
      product = i16x8.add(product, step);
      belowMiddle = i16x8.add(belowMiddle, constant(ONE_LINE));
      levels += 8;
      line += 4;
    } while (line <= end);
    store<i64>(levels - ((height + 1) << 3), overwritten);
  } while (--strip >= 0);
}

/** u or v, for four lines. */
@inline
function held(lines: v128, perHalfSize: v128): v128 {
  const share = f32x4.mul(f32x4.convert_i32x4_s(lines), perHalfSize);
  return f32x4.pmax(constant(MINUS_ONE), f32x4.pmin(constant(ONE), share));
}

/** rx·ry·S(t), rounded down. */
@inline
function outsideTerms(lines: v128, t: v128, area: v128): v128 {
  const share = f32x4.sub(constant(QUARTER), areaBeyond(magnitudes(t)));
  return v128.xor(
    rounded(f32x4.sub(f32x4.mul(share, area), constant(HALF))),
    i32x4.shr_s(lines, 31),
  );
}

/** The low half of each lane is the nearest integer, wrapped around. */
@inline
function rounded(values: v128): v128 {
  return f32x4.add(values, constant(ROUNDING_SHIFT));
}

function lowTwice(lanes: v128): v128 {
  return i16x8.shuffle(lanes, lanes, 0, 0, 2, 2, 4, 4, 6, 6);
}

function lowHalves(first: v128, second: v128): v128 {
  return i16x8.shuffle(first, second, 0, 2, 4, 6, 8, 10, 12, 14);
}
