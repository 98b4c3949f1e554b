// The polynomials that both backends use in place of the engine's functions, so that they round alike.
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

// In floats, exp(−4.5q) is the eighth power of 1 + q·(this polynomial in q), to within 5·10⁻⁶.
export const FINE_GAUSS_0 = -0.562473566;
export const FINE_GAUSS_1 = 0.157945397;
export const FINE_GAUSS_2 = -0.0288696558;
export const FINE_GAUSS_3 = 0.00318140677;
/** A hair over 1 / (1 − exp(−4.5)), so that the coverage is surely 0 at the edge. */
export const FINE_GAUSS_SCALE = 1.011236;
/** Its coordinates are integers, of which this many make a radius. */
export const FINE_GAUSS_UNIT = 1 << 22;

// With s = (m − 1) / (m + 1), the natural logarithm of m is 2·(s + s³/3 + s⁵/5 + …). For m from √½ to √2,
// the terms up to this power leave an error under 10⁻¹⁶.
export const LOG_LAST_POWER = 19;
/** The upper word of √½, where the range of m starts. */
export const LOG_LEAST_WORD = 0x3fe6a09e;
export const LOG_OF_TWO = 0.3010299956639812;
/** 2 / ln 10 */
export const LOG_SERIES_SCALE = 0.8685889638065036;
/** A float under the first has no full fraction, and is multiplied by the second, 2⁶⁴. */
export const LEAST_NORMAL = 2.2250738585072014e-308;
export const LOG_BOOST = 4294967296.0 * 4294967296.0;
