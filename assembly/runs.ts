// Where shapes and painters meet. A shape lists its pixels in the current band, each once:
// whole pixels as spans, and partly covered ones as quads, four neighbours in a row.
import { quadList, spanList } from "./memory";
import { clipLeft, clipRight, surfaceWidth } from "./target";

export const SPAN_BYTES = 8;
export const QUAD_BYTES = 32;

export let spansEnd: usize = 0;
export let quadsEnd: usize = 0;

export function clearRuns(): void {
  spansEnd = spanList;
  quadsEnd = quadList;
}

/** Adds what the clip leaves of the pixels from `first` to `last`, inclusive. */
export function addSpan(y: i32, first: i32, last: i32): void {
  const left = max(first, clipLeft);
  const count = min(last + 1, clipRight) - left;
  const span = spansEnd;
  store<i32>(span, y * surfaceWidth + left);
  store<i32>(span, count, 4);
  spansEnd = span + select<i32>(SPAN_BYTES, 0, count > 0);
}

/** As `addSpan`, for up to four rows from `y`. An empty span stays in the list, with a count of 0. */
export function addFourSpans(y: i32, rows: i32, first: v128, last: v128): void {
  const lastVisible = i32x4.splat(clipRight - 1);
  const left = i32x4.max_s(first, i32x4.splat(clipLeft));
  const length = i32x4.sub(i32x4.min_s(last, lastVisible), left);
  const count = i32x4.max_s(i32x4.add(length, i32x4.splat(1)), i32x4.splat(0));
  const rowStart = i32x4.mul(fourFrom(y), i32x4.splat(surfaceWidth));
  const pixel = i32x4.add(rowStart, i32x4.min_s(left, lastVisible));
  const span = spansEnd;
  v128.store(span, i32x4.shuffle(pixel, count, 0, 4, 1, 5));
  v128.store(span, i32x4.shuffle(pixel, count, 2, 6, 3, 7), 16);
  spansEnd = span + min(rows, 4) * SPAN_BYTES;
}

/** The index in the framebuffer of the span's first pixel. */
export function spanPixel(span: usize): i32 {
  return load<i32>(span);
}

export function spanCount(span: usize): i32 {
  return load<i32>(span, 4);
}

/** `coverage` holds 0 to 255 in each 32-bit lane, and 0 in lanes past the clip. */
export function addQuad(x: i32, y: i32, coverage: v128): void {
  const quad = quadsEnd;
  v128.store(quad, coverage);
  store<i32>(quad, y * surfaceWidth + x, 16);
  quadsEnd = quad + select<i32>(QUAD_BYTES, 0, v128.any_true(coverage));
}

export function quadCoverage(quad: usize): v128 {
  return v128.load(quad);
}

export function quadPixel(quad: usize): i32 {
  return load<i32>(quad, 16);
}

/** All ones in the lanes of the quad at `x` that are left of the clip's right side. */
export function visibleLanes(x: i32): v128 {
  return i32x4.lt_s(fourFrom(x), i32x4.splat(clipRight));
}

export function fourFrom(first: i32): v128 {
  return i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
}
