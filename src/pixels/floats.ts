// Rounding as the kernel does it: to the nearest integer, halves going to the even one.

const WHOLE_SHIFT = 1.5 * 2 ** 52;

/** Adding the shift leaves no bits for a fraction. */
export function nearestInt(value: number): number {
  return (value + WHOLE_SHIFT - WHOLE_SHIFT) | 0;
}

/** For the result of a step that the kernel takes in 32-bit floats. */
export function nearestInt32(value: number): number {
  return nearestInt(Math.fround(value));
}
