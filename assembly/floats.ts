// The 32-bit floats that several loops read with `constant`.

export const HALF = memory.data<f32>([0.5]);
export const ONE = memory.data<f32>([1]);
export const FOUR = memory.data<f32>([4]);
/** The greatest level of a byte. */
export const FULL = memory.data<f32>([255]);
export const HALF_OF_FULL = memory.data<f32>([127.5]);
/** Adding 1.5·2²³ rounds a float, and leaves the integer in its low bits. */
export const ROUNDING_SHIFT = memory.data<f32>([12582912]);
/** This is a whole vector, for `v128.load`. */
export const FIRST_FOUR = memory.data<f32>([0, 1, 2, 3], 16);
/** The same as integers. */
export const LANES = memory.data<i32>([0, 1, 2, 3], 16);
export const INTEGER_FOUR = memory.data<i32>([4]);
