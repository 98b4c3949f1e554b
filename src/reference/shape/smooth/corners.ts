// What the upright and the rotated closed forms share.
import * as fits from "../../../../assembly/records/fits";
import { MAX_CLOSED_FORM_RADIUS } from "../../../../assembly/records/layout";
import { polynomial } from "../../trigonometry";

const { fround: f, sqrt } = Math;

export const MAX_LINES = 2 * MAX_CLOSED_FORM_RADIUS + 4;

const BEYOND = Float32Array.of(
  fits.BEYOND_4,
  fits.BEYOND_3,
  fits.BEYOND_2,
  fits.BEYOND_1,
  fits.BEYOND_0,
);

/** The area of a quadrant of the unit circle beyond x = t. */
export function areaBeyond(t: number): number {
  const rest = f(1 - t);
  return f(f(rest * f(sqrt(rest))) * polynomial(BEYOND, t));
}
