import { between, checkNumber, FINITE, mustBe, objectWith } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { Ellipse, Point } from "../core/types";
import { checkPoint } from "../input/frame";

const NOT_NEGATIVE = between(0, Number.MAX_VALUE, false, "a finite number that is not negative");
const PROBABILITY = between(0, 1 - Number.EPSILON / 2, false, "at least 0 and less than 1");
/** Allows for a matrix that was computed in 32-bit floats. */
const SLACK = 1e-6;
const checkSize = objectWith("size", ["sigmas", "probability"]);

/**
 * The ellipse of a two-dimensional normal distribution, at a number of standard deviations, or such
 * that it holds a share of the probability. Its `rx` is the longer radius.
 */
export function fromCovariance(
  mean: Point,
  matrix: readonly (readonly number[])[],
  size: { sigmas: number } | { probability: number } = { sigmas: 1 },
): Ellipse {
  const { x, y } = checkPoint(mean, "mean", FINITE);
  if (matrix?.length !== 2 || matrix[0]?.length !== 2 || matrix[1]?.length !== 2)
    throw new TypeError(mustBe("matrix", "two rows of two numbers", matrix));
  const entry = (row: number, column: number): number =>
    checkNumber(
      matrix[row][column],
      `matrix[${row}][${column}]`,
      row === column ? NOT_NEGATIVE : FINITE,
    );
  const [xx, xy, yx, yy] = [entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1)];
  const most = Math.sqrt(xx) * Math.sqrt(yy);
  if (Math.abs(xy - yx) > SLACK * Math.max(most, Math.abs(xy)))
    throw new RangeError(`matrix is not a covariance: it is not symmetric (${xy} and ${yx})`);
  if (Math.abs(xy) > most * (1 + SLACK))
    throw new RangeError(`matrix is not a covariance: its correlation is ${xy / most}`);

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

function sigmasOf(size: { sigmas?: number; probability?: number }): number {
  checkSize(size);
  if (size.probability === undefined) return checkNumber(size.sigmas, "sigmas", NOT_NEGATIVE);
  if (size.sigmas !== undefined)
    throw new TypeError("size must have sigmas or a probability, but has both");
  return Math.sqrt(-2 * Math.log1p(-checkNumber(size.probability, "probability", PROBABILITY)));
}
