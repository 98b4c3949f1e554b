// The logarithm of src/core/logarithm.ts, for two rows at a time.
import * as fits from "../records/fits";
import { ColumnIndex } from "../records/layout";
import { columnOf } from "./columns";

/** Replaces the first `count` values of a column, as 64-bit floats. */
export function takeLogarithms(index: ColumnIndex, count: i32): void {
  const first = columnOf(index).values;
  const one = f64x2.splat(1);
  for (let at = first; at < first + (count << 3); at += 16) {
    const given = v128.load(at);
    const isTiny = f64x2.lt(given, f64x2.splat(fits.LEAST_NORMAL));
    const values = v128.bitselect(f64x2.mul(given, f64x2.splat(fits.LOG_BOOST)), given, isTiny);
    // The exponents are in the upper words, and the lower words are 0.
    const moved = i64x2.sub(values, i64x2.splat((<i64>fits.LOG_LEAST_WORD) << 32));
    const powers = v128.and(moved, i64x2.splat((<i64>-1) << 52));
    const exponents = i32x4.sub(i32x4.shr_s(powers, 20), v128.and(isTiny, i32x4.splat(64)));
    const m = i64x2.sub(values, powers);
    const s = f64x2.div(f64x2.sub(m, one), f64x2.add(m, one));
    const square = f64x2.mul(s, s);
    let sum = v128.load64_splat(SERIES);
    sum = addTerms(
      addTerms(addTerms(sum, square, SERIES + 8), square, SERIES + 32),
      square,
      SERIES + 56,
    );
    const wholes = f64x2.convert_low_i32x4_s(i32x4.shuffle(exponents, exponents, 1, 3, 1, 3));
    const logarithms = f64x2.add(
      f64x2.mul(wholes, f64x2.splat(fits.LOG_OF_TWO)),
      f64x2.mul(f64x2.mul(s, sum), f64x2.splat(fits.LOG_SERIES_SCALE)),
    );
    const isUsable = v128.and(
      f64x2.gt(given, f64x2.splat(0)),
      f64x2.lt(given, f64x2.splat(Infinity)),
    );
    // A lane of all ones is a NaN.
    v128.store(at, v128.or(logarithms, v128.not(isUsable)));
  }
}

/** From the term for LOG_LAST_POWER down. */
const SERIES = memory.data<f64>([
  1.0 / 19,
  1.0 / 17,
  1.0 / 15,
  1.0 / 13,
  1.0 / 11,
  1.0 / 9,
  1.0 / 7,
  1.0 / 5,
  1.0 / 3,
  1.0,
]);

/** Three steps of Horner's rule. */
@inline
function addTerms(sum: v128, square: v128, terms: usize): v128 {
  let next = f64x2.add(f64x2.mul(sum, square), v128.load64_splat(terms));
  next = f64x2.add(f64x2.mul(next, square), v128.load64_splat(terms, 8));
  return f64x2.add(f64x2.mul(next, square), v128.load64_splat(terms, 16));
}
