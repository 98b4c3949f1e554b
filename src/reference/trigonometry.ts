// The kernel's sine and cosine, for an angle in half turns. Each step is rounded to 32 bits.
import * as fits from "../../assembly/records/fits";
import { nearestInt } from "../pixels/floats";

const { fround: f } = Math;

const SIN = Float32Array.of(fits.SIN_3, fits.SIN_2, fits.SIN_1, fits.SIN_0);
const COS = Float32Array.of(fits.COS_4, fits.COS_3, fits.COS_2, fits.COS_1, fits.COS_0);

/** Horner's rule, with the highest power first. */
export function polynomial(coefficients: Float32Array, x: number): number {
  let sum = coefficients[0];
  for (let power = 1; power < coefficients.length; power++)
    sum = f(f(sum * x) + coefficients[power]);
  return sum;
}

export function sinOf(angle: number): number {
  const whole = nearestInt(angle);
  const rest = angle - whole;
  return f(polynomial(SIN, f(rest * rest)) * (whole & 1 ? -rest : rest));
}

export function cosOf(angle: number): number {
  const whole = nearestInt(angle);
  const rest = angle - whole;
  return polynomial(COS, f(rest * rest)) * (whole & 1 ? -1 : 1);
}
