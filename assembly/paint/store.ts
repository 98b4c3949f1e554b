// The loops for a paint that replaces pixels.
import { Band } from "../records/band";
import { Points } from "../runs/points";
import { Runs, SPAN_BYTES, Span } from "../runs/runs";
import { maskIn, offsetIn } from "../runs/stamp";

export function storeSpans(band: Band, runs: Runs, source: v128): void {
  const pixels = band.pixels;
  const shift = band.pixelShift;
  const end = runs.spansEnd;
  let at = runs.spans;
  do {
    const span = changetype<Span>(at);
    band.assertOwns(pixels + (span.pixel << shift), span.count << shift);
    storeBytes(pixels + (span.pixel << shift), span.count << shift, source);
    at += SPAN_BYTES;
  } while (at < end);
}

/** Storing a pixel twice does no harm, so stores overlap, and nothing is read or masked. */
@inline
function storeBytes(start: usize, count: i32, source: v128): void {
  const end = start + count;
  if (<u32>(count - 4) <= 8) {
    // The two lanes are the halves of an 8-byte pixel, and are equal for any smaller one.
    v128.store32_lane(start, source, 0);
    v128.store32_lane(start + ((count >> 3) << 2), source, 1);
    v128.store32_lane(end - 4, source, 1);
  } else if (count >= 16) {
    v128.store(start, source);
    v128.store(end - 16, source);
    if (count <= 32) return;
    let at = (start + 16) & ~15;
    for (; at + 64 <= end; at += 64) {
      v128.store(at, source);
      v128.store(at, source, 16);
      v128.store(at, source, 32);
      v128.store(at, source, 48);
    }
    v128.store(min(at, end - 16), source);
    v128.store(min(at + 16, end - 16), source);
    v128.store(min(at + 32, end - 16), source);
  } else if (count > 12) {
    v128.store64_lane(start, source, 0);
    v128.store64_lane(end - 8, source, 0);
  } else if (count > 0) {
    v128.store8_lane(start, source, 0);
    v128.store8_lane(start + (count >> 1), source, 0);
    v128.store8_lane(end - 1, source, 0);
  }
}

/**
 * The points are listed first and stored here.
 * In one loop, each store would delay the next point's loads.
 */
@inline
export function storePoints(band: Band, shift: i32, points: Points, source: v128): void {
  const spare = changetype<usize>(points);
  const end = points.end;
  for (let at = points.first; at < end; at += 16) {
    storePoint(band, shift, spare, load<usize>(at), source);
    storePoint(band, shift, spare, load<usize>(at, 4), source);
    storePoint(band, shift, spare, load<usize>(at, 8), source);
    storePoint(band, shift, spare, load<usize>(at, 12), source);
  }
}

@inline
function storePoint(band: Band, shift: i32, spare: usize, offset: usize, source: v128): void {
  const at = spare + (offset << shift);
  if (offset) band.assertOwns(at, 1 << shift);
  storePixel(at, shift, source);
}

/** Stores the first pixel of a vector. */
@inline
export function storePixel(at: usize, shift: i32, pixels: v128): void {
  if (shift === 0) v128.store8_lane(at, pixels, 0);
  else if (shift === 2) v128.store32_lane(at, pixels, 0);
  else if (shift === 3) v128.store64_lane(at, pixels, 0);
  else v128.store(at, pixels);
}

/** A vector of copies of one pixel. */
@inline
export function loadPixel(at: usize, shift: i32): v128 {
  if (shift === 0) return v128.load8_splat(at);
  if (shift === 2) return v128.load32_splat(at);
  return shift === 3 ? v128.load64_splat(at) : v128.load(at);
}

/** Some vectors are stored twice, which costs less than a branch. */
@inline
export function storeStamp(band: Band, corner: usize, starts: u64, ends: u64, source: v128): void {
  let whole = <usize>starts;
  let wholeEnd = <usize>ends;
  let masked = <usize>(starts >> 32);
  let maskedEnd = <usize>(ends >> 32);
  // Each turn takes entries from both ends of a list.
  if (masked < maskedEnd) {
    do {
      maskedEnd -= 4;
      storeMasked(band, corner, masked, source);
      storeMasked(band, corner, maskedEnd, source);
      masked += 4;
    } while (masked < maskedEnd);
  }
  if (wholeEnd - whole >= 16) {
    do {
      wholeEnd -= 16;
      storeFour(band, corner, whole, source);
      storeFour(band, corner, wholeEnd, source);
      whole += 16;
    } while (whole < wholeEnd);
  } else if (whole < wholeEnd) {
    const middle = whole + (((wholeEnd - whole) >> 3) << 2);
    storeVector(band, corner + load<usize>(whole), source);
    storeVector(band, corner + load<usize>(middle), source);
    storeVector(band, corner + load<usize>(wholeEnd - 4), source);
  }
}

@inline
function storeMasked(band: Band, corner: usize, entry: usize, source: v128): void {
  const at = corner + offsetIn(entry);
  storeVector(band, at, v128.bitselect(source, v128.load(at), maskIn(entry)));
}

@inline
function storeFour(band: Band, corner: usize, list: usize, source: v128): void {
  storeVector(band, corner + load<usize>(list), source);
  storeVector(band, corner + load<usize>(list, 4), source);
  storeVector(band, corner + load<usize>(list, 8), source);
  storeVector(band, corner + load<usize>(list, 12), source);
}

@inline
function storeVector(band: Band, at: usize, source: v128): void {
  band.assertOwns(at, 16);
  v128.store(at, source);
}
