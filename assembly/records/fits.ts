// The polynomials that both backends use in place of trigonometry, so that they round alike.
// Like layout.ts, this file is compiled as AssemblyScript and as TypeScript.

// sin(πx) / x and cos(πx) in powers of x², for |x| ≤ ½. They are good to within 6·10⁻⁷.
export const SIN_0 = 3.14158193;
export const SIN_1 = -5.1671398;
export const SIN_2 = 2.5418751;
export const SIN_3 = -0.554581506;
export const COS_0 = 0.999999953;
export const COS_1 = -4.9347928;
export const COS_2 = 4.05841079;
export const COS_3 = -1.33187297;
export const COS_4 = 0.219682424;

// The area of a quadrant of the unit circle beyond x = t is (1 − t)^1.5 times this polynomial in t,
// to within 2·10⁻⁶.
export const BEYOND_0 = 0.7853997;
export const BEYOND_1 = 0.17802088;
export const BEYOND_2 = -0.02673045;
export const BEYOND_3 = 0.007658767;
export const BEYOND_4 = -0.0015407934;

// In 32768ths, exp(−4.5q) is the fourth power of 1 − q + q·(this polynomial in q), to within 13.
export const GAUSS_0 = -3968;
export const GAUSS_1 = 19576;
export const GAUSS_2 = -4968;
/** That value at q = 1, where a soft ellipse ends. */
export const GAUSS_EDGE = 364;
/** 255 levels over the rest of the range, in 32768ths. */
export const GAUSS_LEVELS = (255.0 * 32768.0) / 32400.0;
