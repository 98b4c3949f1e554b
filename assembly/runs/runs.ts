// Where shapes and painters meet. A shape lists its pixels in the current band, each once unless `mayRepeat`:
// whole pixels as spans, and partly covered ones as quads, four neighbours in a row.

import { fourFrom } from "../math";
import { Band } from "../records/band";
import { assertFits } from "../records/checks";
import { BAND_PIXELS, MAX_BAND_ROWS } from "../records/layout";
import { reserveView } from "../records/scratch";

@unmanaged
export class Span {
  /** The index in the framebuffer of the first pixel. */
  pixel: i32;
  count: i32;
}

export const SPAN_BYTES = 8;
/** A quad is the index of its first pixel. Its four levels, a byte each, lie QUAD_LEVELS after it. They are 0 past the clip. */
export const QUAD_BYTES = 4;
export const MAX_QUADS = BAND_PIXELS / 4 + 3 * MAX_BAND_ROWS;
export const QUAD_LEVELS = QUAD_BYTES * (MAX_QUADS + 16);
/** There is room for a span in every pixel, as dashes may be that short. */
export const SPAN_LIST_BYTES = (BAND_PIXELS + 4 * MAX_BAND_ROWS) * SPAN_BYTES;

@unmanaged
export class Runs {
  /** The pixels that may be listed. Right and bottom are exclusive. */
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;
  surfaceWidth: i32;
  spansEnd: usize;
  quadsEnd: usize;
  /** Whether the paint replaces its pixels, so that one may be listed twice. */
  mayRepeat: bool;

  static reserve(): Runs {
    return reserveView<Runs>(64 + SPAN_LIST_BYTES + 2 * QUAD_LEVELS);
  }

  @inline get spans(): usize {
    return changetype<usize>(this) + 64;
  }

  @inline get quads(): usize {
    return this.spans + SPAN_LIST_BYTES;
  }

  /** Empties the lists, for the pixels of a band. */
  @inline begin(band: Band): void {
    this.left = band.left;
    this.top = band.top;
    this.right = band.right;
    this.bottom = band.bottom;
    this.surfaceWidth = band.surfaceWidth;
    this.spansEnd = this.spans;
    this.quadsEnd = this.quads;
    this.mayRepeat = false;
  }

  /** The left, top, right and bottom together. */
  @inline get box(): v128 {
    return v128.load(changetype<usize>(this));
  }

  @inline set box(sides: v128) {
    v128.store(changetype<usize>(this), sides);
  }

  @inline beginLike(other: Runs): void {
    this.box = other.box;
    this.surfaceWidth = other.surfaceWidth;
    this.spansEnd = this.spans;
  }

  @inline narrow(left: i32, top: i32, right: i32, bottom: i32): void {
    this.left = max(this.left, left);
    this.top = max(this.top, top);
    this.right = min(this.right, right);
    this.bottom = min(this.bottom, bottom);
  }

  /** Adds what the clip leaves of the pixels from `first` to `last`, inclusive. */
  @inline addSpan(y: i32, first: i32, last: i32): void {
    const left = max(first, this.left);
    this.addPixels(y * this.surfaceWidth + left, min(last + 1, this.right) - left);
  }

  @inline addPixels(pixel: i32, count: i32): void {
    const end = this.spansEnd;
    assertFits(end + SPAN_BYTES, this.spans, SPAN_LIST_BYTES);
    changetype<Span>(end).pixel = pixel;
    changetype<Span>(end).count = count;
    this.spansEnd = end + select<i32>(SPAN_BYTES, 0, count > 0);
  }

  /** As `addSpan`, for up to four rows from `y`. An empty span stays in the list. */
  @inline addFourSpans(y: i32, rows: i32, first: v128, last: v128): void {
    const lastVisible = i32x4.splat(this.right - 1);
    const left = i32x4.max_s(first, i32x4.splat(this.left));
    const length = i32x4.sub(i32x4.min_s(last, lastVisible), left);
    const count = i32x4.max_s(i32x4.add(length, i32x4.splat(1)), i32x4.splat(0));
    const rowStart = i32x4.mul(fourFrom(y), i32x4.splat(this.surfaceWidth));
    const pixel = i32x4.add(rowStart, i32x4.min_s(left, lastVisible));
    const end = this.spansEnd;
    assertFits(end + 4 * SPAN_BYTES, this.spans, SPAN_LIST_BYTES);
    v128.store(end, i32x4.shuffle(pixel, count, 0, 4, 1, 5));
    v128.store(end, i32x4.shuffle(pixel, count, 2, 6, 3, 7), 16);
    this.spansEnd = end + min(rows, 4) * SPAN_BYTES;
  }

  /** `addSpan` for each lane. */
  @inline addFourFilled(rows: v128, first: v128, last: v128): void {
    const self = changetype<usize>(this);
    const left = i32x4.max_s(first, v128.load32_splat(self, offsetof<Runs>("left")));
    const right = i32x4.min_s(
      i32x4.sub(last, i32x4.splat(-1)),
      v128.load32_splat(self, offsetof<Runs>("right")),
    );
    const starts = i32x4.mul(rows, v128.load32_splat(self, offsetof<Runs>("surfaceWidth")));
    this.addFourCounted(i32x4.add(starts, left), i32x4.sub(right, left));
  }

  /** `addPixels` for each lane. */
  @inline addFourCounted(pixel: v128, count: v128): void {
    const filled = i32x4.bitmask(i32x4.gt_s(count, i32x4.splat(0)));
    const upper = i32x4.shuffle(pixel, count, 0, 4, 1, 5);
    const lower = i32x4.shuffle(pixel, count, 2, 6, 3, 7);
    const end = this.spansEnd;
    assertFits(end + 4 * SPAN_BYTES, this.spans, SPAN_LIST_BYTES);
    v128.store64_lane(end, upper, 0);
    v128.store64_lane(end + (filled & 1) * SPAN_BYTES, upper, 1);
    v128.store64_lane(end + popcnt(filled & 3) * SPAN_BYTES, lower, 0);
    v128.store64_lane(end + popcnt(filled & 7) * SPAN_BYTES, lower, 1);
    this.spansEnd = end + popcnt(filled) * SPAN_BYTES;
  }

  /** For a loop that keeps the end of the list to itself. Takes a level in each lane, holds it to a byte, and returns the new end. */
  @inline putQuad(end: usize, pixel: i32, levels: v128): usize {
    const halves = i16x8.narrow_i32x4_s(levels, levels);
    assertFits(end + QUAD_BYTES, this.quads, QUAD_LEVELS);
    store<i32>(end, pixel);
    v128.store32_lane(end, i8x16.narrow_i16x8_u(halves, halves), 0, QUAD_LEVELS);
    return end + QUAD_BYTES;
  }

  /** Puts four quads, and keeps up to `count` of them. */
  @inline putFourQuads(end: usize, pixels: v128, levels: v128, count: i32): usize {
    assertFits(end + 4 * QUAD_BYTES, this.quads, QUAD_LEVELS);
    v128.store(end, pixels);
    v128.store(end, levels, QUAD_LEVELS);
    return end + min(count, 4) * QUAD_BYTES;
  }
}
