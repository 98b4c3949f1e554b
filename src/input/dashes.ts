import { between, checkNumber, mustBe } from "../core/check";

export const MAX_DASH_LENGTHS = 64;
const MIN_MEAN_LENGTH = 1 / 16;
/** A pen may be this many times as wide as the mean length. That bounds the dashes over a pixel. */
const MAX_WIDTH_RATIO = 128;
const DASH_LENGTH = between(0, 1e9, false);

const meanOf = (lengths: readonly number[]): number =>
  lengths.reduce((sum, length) => sum + length, 0) / lengths.length;

/** Returns a pattern of even length, or nothing for a solid stroke. Both are as in Canvas. */
export function checkDashes(given: unknown): number[] | undefined {
  if (given === undefined) return undefined;
  if (!Array.isArray(given))
    throw new TypeError(mustBe("strokeDash", "an array of lengths", given));
  if (given.length > MAX_DASH_LENGTHS)
    throw new RangeError(
      `strokeDash must have at most ${MAX_DASH_LENGTHS} lengths, but has ${given.length}`,
    );
  const lengths = Array.from(given, (length, index) =>
    checkNumber(length, "strokeDash", DASH_LENGTH, index),
  );
  const mean = meanOf(lengths);
  if (!(mean > 0)) return undefined;
  if (mean < MIN_MEAN_LENGTH)
    throw new RangeError(
      mustBe("the mean length of strokeDash", `at least ${MIN_MEAN_LENGTH}`, mean),
    );
  return lengths.length % 2 ? [...lengths, ...lengths] : lengths;
}

export function fitsDashes(width: number, dashes: readonly number[]): boolean {
  return width <= MAX_WIDTH_RATIO * meanOf(dashes);
}

export function checkDashedWidth(width: number, dashes: readonly number[], index?: number): void {
  if (fitsDashes(width, dashes)) return;
  const most = MAX_WIDTH_RATIO * meanOf(dashes);
  const wanted = `at most ${MAX_WIDTH_RATIO} times the mean length of strokeDash, ${most}`;
  throw new RangeError(mustBe("strokeWidth", wanted, width, index));
}
