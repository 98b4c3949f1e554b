// Engines round `Math.log10` differently. This one takes the kernel's steps, so all give the same pixels.
import * as fits from "../../assembly/records/fits";

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/** NaN for a value that is not a finite number above 0. */
export function log10(value: number): number {
  if (!(value > 0 && value < Infinity)) return NaN;
  const isTiny = value < fits.LEAST_NORMAL;
  float[0] = isTiny ? value * fits.LOG_BOOST : value;
  const exponent = (words[1] - fits.LOG_LEAST_WORD) >> 20;
  words[1] -= exponent << 20;
  const s = (float[0] - 1) / (float[0] + 1);
  const square = s * s;
  let sum = 1 / fits.LOG_LAST_POWER;
  for (let power = fits.LOG_LAST_POWER - 2; power > 0; power -= 2) sum = sum * square + 1 / power;
  return (isTiny ? exponent - 64 : exponent) * fits.LOG_OF_TWO + s * sum * fits.LOG_SERIES_SCALE;
}
