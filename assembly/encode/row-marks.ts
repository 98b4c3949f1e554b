// Encodes a small hard fill that is rotated, or by the "centers" rule, as a table of its rows.
//
// The rows are found four at a time in 32-bit floats, for an ellipse a little larger and one a little
// smaller. The difference is more than any rounding error. So if both have the same pixels, those are
// the true ones. If not, the wrapper encodes the ellipse, which happens to a few in a thousand.

import { FIRST_FOUR, FOUR, HALF } from "../floats";
import { constant, nearestInts } from "../math";
import {
  COLUMN_ROWS,
  ColumnIndex,
  MAX_ROW_MARK_ASPECT,
  MAX_ROW_MARK_RADIUS,
  MarkStyle,
} from "../records/layout";
import { MARK_BIAS, Mark, MarkKind, SHORT_MARK_BYTES } from "../records/mark";
import { reserve, reserveView, setWord } from "../records/scratch";
import { cosOf, restOf, signOf, sinOf } from "../trigonometry";
import { columnOf, halfTurnsAt } from "./columns";
import { BY_ROWS, Marks, TOO_LARGE } from "./marks";
import { wholePixels } from "./snap";
import { settleTies } from "./ties";

/** A row starts at +EMPTY and ends at −EMPTY until the ellipse is found to reach it. */
const EMPTY = memory.data<f32>([100, -100]);

/** The numbers of four ellipses, each in a vector. A view that starts a word later is the next ellipse's. */
enum Form {
  /** The centre, from the pixel that holds it. */
  X = 0,
  Y = 16,
  /** A row's chord is centred on shear·y, and reaches scale·√(height² − y²) each way. */
  Shear = 32,
  Scale = 48,
  LargerHeightSquared = 64,
  SmallerHeightSquared = 80,
  RightmostY = 96,
  /** The pixel that holds the centre, the first row from there, and the number of rows. */
  Column = 112,
  Row = 128,
  FirstRow = 144,
  RowCount = 160,
}

const FORM_BYTES = 176;
const forms = reserve((COLUMN_ROWS / 4) * FORM_BYTES);
export const rowMark = reserveView<Mark>(4 * MAX_ROW_MARK_RADIUS + 32);

/** Call after the marks were encoded as upright. It routes those that are not BY_ROWS. */
export function prepareRowMarks(marks: Marks, count: i32): void {
  const isCenters = marks.style === MarkStyle.Centers;
  for (let row = 0; row < count; row += 4) {
    const form = forms + (row >> 2) * FORM_BYTES;
    const rx = columnOf(ColumnIndex.Rx).floats(row);
    const ry = columnOf(ColumnIndex.Ry).floats(row);
    const angles = halfTurnsAt(row);
    const cos = cosOf(restOf(angles), signOf(angles));
    const sin = sinOf(restOf(angles), signOf(angles));
    const width = lengthOf(f32x4.mul(rx, cos), f32x4.mul(ry, sin));
    const height = lengthOf(f32x4.mul(rx, sin), f32x4.mul(ry, cos));
    const heightSquared = f32x4.mul(height, height);
    const sinCos = f32x4.mul(sin, cos);
    const skew = f32x4.mul(f32x4.mul(f32x4.sub(rx, ry), f32x4.add(rx, ry)), sinCos);
    const longer = f32x4.pmax(rx, ry);
    const shorter = f32x4.pmin(rx, ry);
    // Rounding moves the curve by less than 2·10⁻⁶ of the longer radius, and 5·10⁻⁷ of a pixel.
    const doubt = f32x4.div(
      f32x4.add(f32x4.mul(longer, f32x4.splat(4e-6)), f32x4.splat(1e-6)),
      shorter,
    );
    const growth = f32x4.mul(heightSquared, f32x4.add(doubt, doubt));
    const x = fromNearestPixel(form, Form.X, Form.Column, ColumnIndex.Cx, row);
    const y = fromNearestPixel(form, Form.Y, Form.Row, ColumnIndex.Cy, row);
    const reach = f32x4.add(
      f32x4.mul(height, f32x4.splat(1.01)),
      f32x4.splat(isCenters ? 0.01 : 0.51),
    );
    const firstRow = f32x4.pmin(f32x4.ceil(f32x4.sub(y, reach)), f32x4.splat(0));
    const lastRow = f32x4.pmax(f32x4.floor(f32x4.add(y, reach)), f32x4.splat(0));
    v128.store(form, f32x4.div(skew, heightSquared), Form.Shear);
    v128.store(form, f32x4.div(f32x4.mul(rx, ry), heightSquared), Form.Scale);
    v128.store(form, f32x4.add(heightSquared, growth), Form.LargerHeightSquared);
    v128.store(form, f32x4.sub(heightSquared, growth), Form.SmallerHeightSquared);
    v128.store(form, f32x4.div(skew, width), Form.RightmostY);
    v128.store(form, nearestInts(firstRow), Form.FirstRow);
    v128.store(
      form,
      nearestInts(f32x4.add(f32x4.sub(lastRow, firstRow), f32x4.splat(1))),
      Form.RowCount,
    );

    let fits = v128.and(
      f32x4.le(longer, f32x4.splat(<f32>MAX_ROW_MARK_RADIUS)),
      f32x4.eq(angles, angles),
    );
    fits = v128.and(
      fits,
      f32x4.gt(
        f32x4.mul(shorter, f32x4.splat(<f32>MAX_ROW_MARK_ASPECT)),
        f32x4.pmax(longer, constant(HALF)),
      ),
    );
    let mayBeUpright = i32x4.splat(0);
    if (!isCenters) {
      // The wrapper snaps what is upright. A thin ellipse keeps the pixel that holds its centre, and that may be two.
      mayBeUpright = v128.or(f32x4.eq(rx, ry), f32x4.lt(f32x4.abs(sinCos), f32x4.splat(2e-6)));
      const isOnBorder = f32x4.gt(f32x4.pmax(f32x4.abs(x), f32x4.abs(y)), f32x4.splat(0.4999));
      fits = v128.andnot(
        fits,
        v128.or(mayBeUpright, v128.and(isOnBorder, f32x4.lt(shorter, f32x4.splat(0.51)))),
      );
    }
    const routes = changetype<usize>(marks.route(row));
    const upright = v128.load(routes);
    v128.store(
      routes,
      v128.bitselect(i32x4.splat((<i32>BY_ROWS) << 24), i32x4.splat((<i32>TOO_LARGE) << 24), fits),
    );
    // By the "centers" rule, a line has no pixels.
    for (
      let lanes = isCenters ? i32x4.bitmask(f32x4.eq(shorter, f32x4.splat(0))) : 0;
      lanes;
      lanes &= lanes - 1
    )
      if (isLine(row + ctz(lanes))) setWord(routes, ctz(lanes), 0);
    if (!v128.any_true(mayBeUpright)) continue;
    const areUpright = i32x4(
      -(<i32>isUpright(row)),
      -(<i32>isUpright(row + 1)),
      -(<i32>isUpright(row + 2)),
      -(<i32>isUpright(row + 3)),
    );
    v128.store(routes, v128.bitselect(upright, v128.load(routes), areUpright));
  }
}

function lengthOf(x: v128, y: v128): v128 {
  return f32x4.sqrt(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)));
}

/** Stores and returns one coordinate of four centres, and stores their pixels. */
@inline
function fromNearestPixel(
  form: usize,
  place: Form,
  pixel: Form,
  column: ColumnIndex,
  row: i32,
): v128 {
  const fractions = columnOf(column).fractions(row);
  const isPast = f32x4.ge(fractions, constant(HALF));
  const places = f32x4.add(fractions, f32x4.convert_i32x4_s(isPast));
  v128.store(form + place, places);
  v128.store(form + pixel, i32x4.sub(wholePixels(column, row), isPast));
  return places;
}

function isUpright(row: i32): bool {
  const rotation = columnOf(ColumnIndex.Rotation).value(row);
  return (
    rotation === 0 || columnOf(ColumnIndex.Rx).value(row) === columnOf(ColumnIndex.Ry).value(row)
  );
}

function isLine(row: i32): bool {
  return min(columnOf(ColumnIndex.Rx).value(row), columnOf(ColumnIndex.Ry).value(row)) === 0;
}

function formOf(row: i32): usize {
  return forms + (row >> 2) * FORM_BYTES + ((row & 3) << 2);
}

/** The box of a row mark: the column of its centre, its first row, and its number of rows. */
export function columnOfRowMark(row: i32): i32 {
  return load<i32>(formOf(row), Form.Column);
}

export function topOfRowMark(row: i32): i32 {
  return load<i32>(formOf(row), Form.Row) + load<i32>(formOf(row), Form.FirstRow);
}

export function heightOfRowMark(row: i32): i32 {
  return load<i32>(formOf(row), Form.RowCount);
}

/** Writes `rowMark`. Returns false if a pixel is too close to call. */
export function writeRowMark(marks: Marks, row: i32): bool {
  const form = formOf(row);
  const mark = rowMark;
  const count = heightOfRowMark(row);
  v128.store(changetype<usize>(mark), v128.load(marks.record(row)));
  mark.kind = <u8>MarkKind.Rows;
  mark.detailY = <u8>(count - 1);
  mark.biasedX = <u16>(columnOfRowMark(row) + MARK_BIAS);
  mark.biasedY = <u16>(topOfRowMark(row) + MARK_BIAS);
  if (marks.style === MarkStyle.Rotated) return listRows(form, mark, count, true);
  return listRows(form, mark, count, false) || settleTies(marks, mark, row, isUpright(row));
}

/** Lists the rows of the larger ellipse, and says whether the smaller has the same. The exact rule is that of rotated.ts. */
@inline
function listRows(form: usize, mark: Mark, count: i32, isExactRule: bool): bool {
  const lasts = mark.rowTableBytes;
  let at = changetype<usize>(mark) + SHORT_MARK_BYTES;
  const end = at + count;
  let rows = f32x4.add(f32x4.splat(<f32>load<i32>(form, Form.FirstRow)), v128.load(FIRST_FOUR));
  let differences = i32x4.splat(0);
  do {
    const y = f32x4.sub(rows, v128.load32_splat(form, Form.Y));
    const larger = fourRows(
      form,
      rows,
      y,
      v128.load32_splat(form, Form.LargerHeightSquared),
      isExactRule,
    );
    const smaller = fourRows(
      form,
      rows,
      y,
      v128.load32_splat(form, Form.SmallerHeightSquared),
      isExactRule,
    );
    differences = v128.or(differences, v128.xor(larger, smaller));
    const bytes = i8x16.narrow_i16x8_s(larger, larger);
    v128.store32_lane(at, bytes, 0);
    v128.store32_lane(at + lasts, bytes, 1);
    rows = f32x4.add(rows, constant(FOUR));
    at += 4;
  } while (at < end);
  return !v128.any_true(differences);
}

/** The first pixels of four rows and then their last, in 16 bits. A line that misses the ellipse gives NaN, which the minimums and maximums pass over. */
@inline
function fourRows(form: usize, rows: v128, y: v128, heightSquared: v128, isExactRule: bool): v128 {
  let reach = halfChord(form, y, heightSquared);
  if (isExactRule) reach = f32x4.add(reach, constant(HALF));
  let first = f32x4.pmin(constant(EMPTY), f32x4.sub(middleOf(form, y), reach));
  let last = f32x4.pmax(constant(EMPTY + 4), f32x4.add(middleOf(form, y), reach));
  if (isExactRule) {
    const above = f32x4.sub(y, constant(HALF));
    const below = f32x4.add(y, constant(HALF));
    const rightmost = v128.load32_splat(form, Form.RightmostY);
    const rightY = f32x4.pmin(f32x4.pmax(rightmost, above), below);
    const leftY = f32x4.pmin(f32x4.pmax(f32x4.sub(f32x4.splat(0), rightmost), above), below);
    first = f32x4.pmin(
      first,
      f32x4.sub(middleOf(form, leftY), halfChord(form, leftY, heightSquared)),
    );
    last = f32x4.pmax(
      last,
      f32x4.add(middleOf(form, rightY), halfChord(form, rightY, heightSquared)),
    );
    // The centre's row reaches pixel 0. In the other rows, these are NaN.
    const zeroInCentreRow = f32x4.ne(rows, f32x4.splat(0));
    first = f32x4.pmin(first, zeroInCentreRow);
    last = f32x4.pmax(last, zeroInCentreRow);
  }
  return i16x8.narrow_i32x4_s(nearestInts(f32x4.ceil(first)), nearestInts(f32x4.floor(last)));
}

@inline
function middleOf(form: usize, y: v128): v128 {
  return f32x4.add(
    v128.load32_splat(form, Form.X),
    f32x4.mul(v128.load32_splat(form, Form.Shear), y),
  );
}

@inline
function halfChord(form: usize, y: v128, heightSquared: v128): v128 {
  return f32x4.mul(
    v128.load32_splat(form, Form.Scale),
    f32x4.sqrt(f32x4.sub(heightSquared, f32x4.mul(y, y))),
  );
}
