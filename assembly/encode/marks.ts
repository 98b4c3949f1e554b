// Encodes whole columns of uncut ellipses as marks, four at a time. The rules are those of
// src/encode/, which takes the ellipses that are too large for a mark, and all of the reference's.

import { nearestInts } from "../math";
import { Band } from "../records/band";
import {
  COLUMN_ROWS,
  ColumnIndex,
  HAS_FILL,
  HAS_STROKE,
  MAX_CLOSED_FORM_RADIUS,
  MAX_STAMP_SIDE,
  MarkStyle,
  Part,
  SUBPIXELS,
} from "../records/layout";
import {
  IS_TEMPLATE,
  LONG_MARK_BYTES,
  MARK_BIAS,
  Mark,
  MarkKind,
  PLACE_BYTES,
  SHORT_MARK_BYTES,
  usualMark,
} from "../records/mark";
import { reserveView } from "../records/scratch";
import { columnOf, halfTurnsAt, toFloats } from "./columns";
import { fixed, inSubpixels, listFixed, snappedSpan, snappedStart } from "./snap";

/** The `bandCount` of an ellipse that is too large for a mark. */
export const TOO_LARGE: u8 = 255;

/** The `bandCount` of a hard fill that is still to be made into a table of rows. */
export const BY_ROWS: u8 = 254;

/** Larger marks gain nothing as clones. */
const MAX_CLONE_SPAN = 4;

/** Where a mark goes. One that cannot be seen has no bands. */
@unmanaged
export class Route {
  firstBand: u16;
  bytes: u8;
  bandCount: u8;
}

/** The marks of the rows in the columns, and what the rows have in common. */
@unmanaged
export class Marks {
  originX: i32;
  originY: i32;
  parts: i32;
  roundsAlpha: bool;
  impliedAlpha: i32;
  /** How far the box of the template reaches past that of the fill, or −1 if the stroke is a plain outline. */
  margin: i32;
  style: MarkStyle;
  /** Clones have only places, and the first four have records as well. */
  areClones: bool;
  /** How many rows hold the batch's constants, from its earlier chunks. */
  constantRows: i32;

  static reserve(): Marks {
    return reserveView<Marks>(64 + COLUMN_ROWS * (4 + LONG_MARK_BYTES + PLACE_BYTES));
  }

  @inline route(row: i32): Route {
    return changetype<Route>(changetype<usize>(this) + 64 + (row << 2));
  }

  @inline record(row: i32): usize {
    return changetype<usize>(this) + 64 + 4 * COLUMN_ROWS + row * LONG_MARK_BYTES;
  }

  @inline place(row: i32): usize {
    return this.record(COLUMN_ROWS) + row * PLACE_BYTES;
  }

  /** A fill and an outline are two short records, side by side. */
  encodeHard(band: Band, count: i32): void {
    const bytes = SHORT_MARK_BYTES * popcnt(this.parts);
    const hasFill = this.parts & HAS_FILL;
    const strokeHead = MarkKind.Hard | ((Part.Outline | (this.margin < 0 ? 0 : IS_TEMPLATE)) << 8);
    const margin = i32x4.splat(max(this.margin, 0));
    const paint = hasFill ? ColumnIndex.Fill : ColumnIndex.Stroke;
    const sizesVary = columnOf(ColumnIndex.Rx).varies || columnOf(ColumnIndex.Ry).varies;
    listFixed(ColumnIndex.Cx, this.originX, count);
    listFixed(ColumnIndex.Cy, this.originY, count);
    if (count > this.constantRows || sizesVary) {
      listFixed(ColumnIndex.Rx, 0, count);
      listFixed(ColumnIndex.Ry, 0, count);
    }
    const firstSpans = snappedSpan(i32x4.max_u(fixed(ColumnIndex.Rx, 0), fixed(ColumnIndex.Ry, 0)));
    const areClones =
      !(sizesVary || paintVaries(paint) || bytes === LONG_MARK_BYTES) &&
      this.margin < 0 &&
      this.style === MarkStyle.Upright &&
      i32x4.extract_lane(firstSpans, 0) <= MAX_CLONE_SPAN;
    this.areClones = areClones;
    const sortedBytes = areClones ? PLACE_BYTES : bytes;
    let row = 0;
    do {
      const spanX = snappedSpan(fixed(ColumnIndex.Rx, row));
      const spanY = snappedSpan(fixed(ColumnIndex.Ry, row));
      const left = snappedStart(fixed(ColumnIndex.Cx, row), spanX);
      const top = snappedStart(fixed(ColumnIndex.Cy, row), spanY);
      // The stroke's box is the larger.
      const outerX = i32x4.add(spanX, i32x4.add(margin, margin));
      const outerY = i32x4.add(spanY, i32x4.add(margin, margin));
      const x = i32x4.sub(left, margin);
      const y = i32x4.sub(top, margin);
      const fits = i32x4.lt_u(i32x4.max_u(outerX, outerY), i32x4.splat(MAX_STAMP_SIDE));
      this.setRoutes(
        band,
        row,
        x,
        y,
        i32x4.add(x, outerX),
        i32x4.add(y, outerY),
        fits,
        sortedBytes,
      );
      if (areClones) v128.store(this.place(row), placeOf(left, top));
      if (row === 0 || !areClones) {
        if (hasFill) this.setPairs(row, 0, pack(MarkKind.Hard, spanX, spanY), placeOf(left, top));
        if (this.parts & HAS_STROKE)
          this.setPairs(
            row,
            bytes - SHORT_MARK_BYTES,
            pack(strokeHead, outerX, outerY),
            placeOf(x, y),
          );
      }
      row += 4;
    } while (row < count);
    this.setPaints(count, 8, paint);
    if (bytes === LONG_MARK_BYTES) this.setPaints(count, 24, ColumnIndex.Stroke);
  }

  /** The first row of a batch sets the usual size. */
  encodeSmooth(band: Band, count: i32): void {
    const isFirst = this.constantRows === 0;
    this.areClones = false;
    listFixed(ColumnIndex.Cx, this.originX, count);
    listFixed(ColumnIndex.Cy, this.originY, count);
    const hasStroke = this.parts & HAS_STROKE;
    const sizesVary =
      columnOf(ColumnIndex.Rx).varies ||
      columnOf(ColumnIndex.Ry).varies ||
      columnOf(hasStroke ? ColumnIndex.StrokeWidth : ColumnIndex.Rotation).varies;
    const usual = usualMark();
    let rx = i32x4.splat(0);
    let ry = rx;
    let fits = rx;
    let halfTurns = rx;
    let away = rx;
    let kind = 0;
    let row = 0;
    do {
      if (<i32>sizesVary | <i32>(row === 0)) {
        rx = columnOf(ColumnIndex.Rx).floats(row);
        ry = columnOf(ColumnIndex.Ry).floats(row);
        let reach = f32x4.pmax(rx, ry);
        fits = f32x4.eq(rx, ry);
        halfTurns = f32x4.splat(1);
        if (!hasStroke) {
          if (!i32x4.all_true(fits)) halfTurns = halfTurnsAt(row);
          fits = f32x4.eq(halfTurns, halfTurns);
        } else {
          ry = f32x4.mul(columnOf(ColumnIndex.StrokeWidth).floats(row), f32x4.splat(0.5));
          reach = f32x4.add(rx, ry);
        }
        // The margin leaves the wrapper to decide those that are within rounding of the limit.
        fits = v128.and(fits, f32x4.lt(reach, f32x4.splat(<f32>MAX_CLOSED_FORM_RADIUS - 0.001)));
        away = nearestInts(f32x4.ceil(reach));
        if (isFirst && row === 0) {
          usual.parts = <u8>this.parts;
          usual.rx = f32x4.extract_lane(rx, 0);
          usual.ry = f32x4.extract_lane(ry, 0);
          usual.halfTurns = f32x4.extract_lane(halfTurns, 0);
        }
        const isUsual = v128.and(
          v128.and(
            f32x4.eq(rx, f32x4.splat(usual.rx)),
            f32x4.eq(halfTurns, f32x4.splat(usual.halfTurns)),
          ),
          f32x4.eq(ry, f32x4.splat(usual.ry)),
        );
        kind = !hasStroke && i32x4.all_true(isUsual) ? MarkKind.Usual : MarkKind.Smooth;
      }
      const cx = inSubpixels(fixed(ColumnIndex.Cx, row));
      const cy = inSubpixels(fixed(ColumnIndex.Cy, row));
      const x = i32x4.shr_s(cx, ctz(SUBPIXELS));
      const y = i32x4.shr_s(cy, ctz(SUBPIXELS));
      const left = i32x4.sub(x, away);
      const top = i32x4.sub(y, away);
      const bytes = (kind - MarkKind.Hard) * SHORT_MARK_BYTES;
      this.setRoutes(band, row, left, top, i32x4.add(x, away), i32x4.add(y, away), fits, bytes);
      const offset = i32x4.splat(SUBPIXELS - 1);
      const head = pack(kind | (this.parts << 8), v128.and(cx, offset), v128.and(cy, offset));
      this.setPairs(row, 0, head, placeOf(x, y));
      if (kind === MarkKind.Smooth) this.setPairs(row, 16, rx, ry);
      if (kind === MarkKind.Smooth && !hasStroke) this.setPairs(row, 24, halfTurns, halfTurns);
      row += 4;
    } while (row < count);
    this.setPaints(count, 8, ColumnIndex.Fill);
    if (!hasStroke) return;
    this.setPaints(count, 24, ColumnIndex.Stroke);
    if (isFirst) usual.copy(changetype<Mark>(this.record(0)));
  }

  countTooLarge(count: i32): i32 {
    let large = 0;
    for (let row = 0; row < count; row += 4) {
      const bandCounts = i32x4.shr_u(v128.load(changetype<usize>(this.route(row))), 24);
      const lanes = i32x4.bitmask(i32x4.eq(bandCounts, i32x4.splat(TOO_LARGE)));
      large += popcnt(lanes & ((1 << min(count - row, 4)) - 1));
    }
    return large;
  }

  @inline private setRoutes(
    band: Band,
    row: i32,
    left: v128,
    top: v128,
    right: v128,
    bottom: v128,
    fits: v128,
    bytes: i32,
  ): void {
    const clipTop = i32x4.splat(band.clipTop);
    const first = i32x4.sub(i32x4.max_s(top, clipTop), clipTop);
    const last = i32x4.sub(i32x4.min_s(bottom, i32x4.splat(band.clipBottom - 1)), clipTop);
    const isAside = v128.or(
      i32x4.gt_s(i32x4.splat(band.left), right),
      i32x4.gt_s(left, i32x4.splat(band.right - 1)),
    );
    const firstBand = i32x4.shr_u(first, band.rowShift);
    const more = i32x4.sub(i32x4.shr_u(last, band.rowShift), firstBand);
    const route = i32x4.add(
      v128.or(firstBand, i32x4.shl(more, 24)),
      i32x4.splat((256 + bytes) << 16),
    );
    const shown = v128.and(v128.andnot(route, v128.or(isAside, i32x4.gt_s(first, last))), fits);
    const tooLarge = v128.andnot(i32x4.splat((<i32>TOO_LARGE) << 24), fits);
    v128.store(changetype<usize>(this.route(row)), v128.or(shown, tooLarge));
  }

  /** Stores two words at the same offset in each of four records. */
  @inline private setPairs(row: i32, offset: i32, first: v128, second: v128): void {
    const low = i32x4.shuffle(first, second, 0, 4, 1, 5);
    const high = i32x4.shuffle(first, second, 2, 6, 3, 7);
    const at = this.record(row) + offset;
    v128.store64_lane(at, low, 0);
    v128.store64_lane(at, low, 1, LONG_MARK_BYTES);
    v128.store64_lane(at, high, 0, 2 * LONG_MARK_BYTES);
    v128.store64_lane(at, high, 1, 3 * LONG_MARK_BYTES);
  }

  setPaints(count: i32, offset: i32, paint: ColumnIndex): void {
    const opacity = columnOf(ColumnIndex.Opacity);
    if (count <= this.constantRows && !paintVaries(paint)) return;
    const isFaded = opacity.varies || load<f64>(opacity.values) !== 1;
    let row = 0;
    do {
      const color = columnOf(paint).words(row);
      const levels = v128.and(v128.or(color, i32x4.splat(this.impliedAlpha)), i32x4.splat(255));
      const alpha = isFaded
        ? toFloats(
            this.faded(levels, row),
            this.faded(i64x2.shuffle(levels, levels, 1, 1), row + 2),
          )
        : f32x4.convert_i32x4_s(levels);
      this.setPairs(row, offset, color, alpha);
      row += 4;
    } while (row < count);
  }

  /** Two alphas times their opacities, in 64 bits, so that halves round as in the wrapper. */
  @inline private faded(levels: v128, row: i32): v128 {
    const opacity = columnOf(ColumnIndex.Opacity).doubles(row);
    const alpha = f64x2.mul(f64x2.convert_low_i32x4_s(levels), opacity);
    return this.roundsAlpha ? f64x2.floor(f64x2.add(alpha, f64x2.splat(0.5))) : alpha;
  }
}

export function paintVaries(paint: ColumnIndex): bool {
  return columnOf(paint).varies || columnOf(ColumnIndex.Opacity).varies;
}

function pack(low: i32, third: v128, fourth: v128): v128 {
  return v128.or(i32x4.splat(low), v128.or(i32x4.shl(third, 16), i32x4.shl(fourth, 24)));
}

function placeOf(x: v128, y: v128): v128 {
  return i32x4.add(i32x4.add(x, i32x4.shl(y, 16)), i32x4.splat(MARK_BIAS * 0x10001));
}
