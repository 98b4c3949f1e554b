import { checkPoint } from "../core/boxes";
import { between, checkNumber, FINITE, mustBe, objectWith } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { Ellipse, Point } from "../core/types";

type Matrix = readonly (readonly number[])[];

const NOT_NEGATIVE = between(0, Number.MAX_VALUE, false, "a finite number that is not negative");
const PROBABILITY = between(0, 1 - Number.EPSILON / 2, false, "at least 0 and less than 1");
// A filter in 32-bit floats subtracts matrices that are larger than its result, so the result is off
// by many roundings. These shares of the larger variance allow for that.
const MAX_ASYMMETRY = 2 ** -13;
const MAX_NEGATIVE_VARIANCE = 2 ** -16;
const checkSize = objectWith("size", ["sigmas", "probability"]);

/**
 * The ellipse of a two-dimensional normal distribution, at a number of standard deviations, or such
 * that it holds a share of the probability. Its `rx` is the longer radius.
 */
export function fromCovariance(
  mean: Point,
  matrix: Matrix,
  size: { sigmas: number } | { probability: number } = { sigmas: 1 },
): Ellipse {
  const { x, y } = checkPoint(mean, "mean", FINITE);
  if (matrix?.length !== 2 || matrix[0]?.length !== 2 || matrix[1]?.length !== 2)
    throw new TypeError(mustBe("matrix", "two rows of two numbers", matrix));
  const [xx, xy, yy] = checkCovariance(matrix);
  const sigmas = sigmasOf(size);
  const major = (xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy);
  // From the determinant, as the difference would lose a small variance beside a large one.
  const minor = Math.max((xx / major) * yy - (xy / major) * xy || 0, 0);
  const rx = sigmas * Math.sqrt(major);
  if (!(rx <= MAX_RADIUS))
    throw new RangeError(`matrix gives a radius of ${rx}, but the limit is ${MAX_RADIUS}`);
  const rotation = Math.atan2(2 * xy, xx - yy) / 2;
  return { cx: x, cy: y, rx, ry: sigmas * Math.sqrt(minor), rotation };
}

/** Returns the variances and the covariance, with their rounding errors mended. */
function checkCovariance(matrix: Matrix): [xx: number, xy: number, yy: number] {
  const entry = (row: number, column: number, range = FINITE): number =>
    checkNumber(matrix[row][column], `matrix[${row}][${column}]`, range);
  const slack = MAX_NEGATIVE_VARIANCE * Math.max(entry(0, 0), entry(1, 1), 0);
  const variance = { ...NOT_NEGATIVE, min: -slack };
  const [xx, xy, yx, yy] = [entry(0, 0, variance), entry(0, 1), entry(1, 0), entry(1, 1, variance)];
  if (Math.abs(xy - yx) > MAX_ASYMMETRY * Math.max(xx, yy, Math.abs(xy)))
    throw new RangeError(`matrix is not a covariance: it is not symmetric (${xy} and ${yx})`);
  const mean = xy + (yx - xy) / 2;
  if (Math.abs(mean) > Math.sqrt(xx + slack) * Math.sqrt(yy + slack)) {
    const correlation = mean / (Math.sqrt(Math.abs(xx)) * Math.sqrt(Math.abs(yy)));
    throw new RangeError(`matrix is not a covariance: its correlation is ${correlation}`);
  }
  return [Math.max(xx, 0), mean, Math.max(yy, 0)];
}

function sigmasOf(size: { sigmas?: number; probability?: number }): number {
  checkSize(size);
  if (size.probability === undefined) return checkNumber(size.sigmas, "sigmas", NOT_NEGATIVE);
  if (size.sigmas !== undefined)
    throw new TypeError("size must have sigmas or a probability, but has both");
  return Math.sqrt(-2 * Math.log1p(-checkNumber(size.probability, "probability", PROBABILITY)));
}
