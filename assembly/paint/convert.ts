// Converts pixels from one encoding to another. src/pixels/convert.ts has the same arithmetic.
// Each loop takes whole vectors, so it may read and write a little past its last pixel.

import { FULL, ONE } from "../floats";
import { constant, nearestInts, transposed } from "../math";
import { CONVERTED_PIXELS, Encoding } from "../records/layout";
import { reserve } from "../records/scratch";
import { Rgba32f } from "./formats/rgba32f";

const decoded = reserve(4 * CONVERTED_PIXELS + 64);
const encoded = reserve(16 * CONVERTED_PIXELS + 64);

// Patterns for `swizzle`. An index of 128 gives a zero.
const SWAP_RED_AND_BLUE = memory.data<u32>([0x03000102, 0x07040506, 0x0b08090a, 0x0f0c0d0e], 16);
const SPREAD_TRIPLES = memory.data<u32>([0x80020100, 0x80050403, 0x80080706, 0x800b0a09], 16);
const SPREAD_LEVELS = memory.data<u32>([0x80000000, 0x80010101, 0x80020202, 0x80030303], 16);
const DROP_ALPHAS = memory.data<u32>([0x04020100, 0x09080605, 0x0e0d0c0a, 0x80808080], 16);

const LOW_HALVES = memory.data<u32>([0xffff]);
const LOW_BYTES = memory.data<u32>([0x00ff00ff]);
const LOW_BYTE = memory.data<u32>([0xff]);
const TO_8_BITS = memory.data<f32>([255.0 / 32767.0]);
const TO_15_BITS = memory.data<f32>([32767.0 / 65025.0]);
/** The weights of Rec. 709 in ten-thousandths: those of red and blue, and that of green. */
const LUMA_WEIGHTS = memory.data<u16>([2126, 722, 7152, 0]);
const LUMA_HALF = memory.data<u32>([5000]);
const LUMA_WHOLE = memory.data<f32>([10000]);

/** Converts from 1 to CONVERTED_PIXELS pixels, and returns where the result is. */
export function convert(source: usize, from: Encoding, to: Encoding, count: i32): usize {
  const end = decoded + (count << 2);
  if (from === Encoding.Bgra) rearrange(source, 16, decoded, 16, count, SWAP_RED_AND_BLUE, 0);
  else if (from === Encoding.Rgb) rearrange(source, 12, decoded, 16, count, SPREAD_TRIPLES, 255);
  else if (from === Encoding.Gray) rearrange(source, 4, decoded, 16, count, SPREAD_LEVELS, 255);
  else if (from === Encoding.Rgba16) fromRgba16(source, end);
  else if (from === Encoding.Rgba32f) fromRgba32f(source, count);
  const rgba = from === Encoding.Rgba ? source : decoded;
  if (to === Encoding.Bgra) rearrange(rgba, 16, encoded, 16, count, SWAP_RED_AND_BLUE, 0);
  else if (to === Encoding.Rgb) rearrange(rgba, 16, encoded, 12, count, DROP_ALPHAS, 0);
  else if (to === Encoding.Gray) toGray(rgba, count);
  else if (to === Encoding.Rgba16) toRgba16(rgba, count);
  else if (to === Encoding.Rgba32f) toRgba32f(rgba, count);
  return to === Encoding.Rgba ? rgba : encoded;
}

/** The steps are the bytes of four pixels. `alpha` is put into the results. */
function rearrange(
  source: usize,
  sourceStep: i32,
  result: usize,
  resultStep: i32,
  count: i32,
  pattern: usize,
  alpha: i32,
): void {
  const order = v128.load(pattern);
  const alphas = i32x4.splat(alpha << 24);
  let from = source;
  let to = result;
  for (let left = count; left > 0; left -= 4) {
    v128.store(to, v128.or(i8x16.swizzle(v128.load(from), order), alphas));
    from += sourceStep;
    to += resultStep;
  }
}

function fromRgba16(source: usize, end: usize): void {
  let from = source;
  let to = decoded;
  do {
    const first = v128.load(from);
    const second = v128.load(from, 16);
    // Much of a layer is often empty.
    v128.store(to, v128.any_true(v128.or(first, second)) ? straightBytes(first, second) : first);
    from += 32;
    to += 16;
  } while (to < end);
}

@inline
export function straightBytes(first: v128, second: v128): v128 {
  const redGreen = i32x4.shuffle(first, second, 0, 2, 4, 6);
  const blueAlpha = i32x4.shuffle(first, second, 1, 3, 5, 7);
  const alpha = f32x4.convert_i32x4_s(i32x4.shr_u(blueAlpha, 16));
  const scale = f32x4.div(constant(FULL), f32x4.pmax(constant(ONE), alpha));
  const red = scaled(v128.and(redGreen, constant(LOW_HALVES)), scale);
  const green = scaled(i32x4.shr_u(redGreen, 16), scale);
  const blue = scaled(v128.and(blueAlpha, constant(LOW_HALVES)), scale);
  const opacity = nearestInts(f32x4.mul(alpha, constant(TO_8_BITS)));
  // Narrowing also holds each level to 255.
  const planes = i8x16.narrow_i16x8_u(
    i16x8.narrow_i32x4_s(red, green),
    i16x8.narrow_i32x4_s(blue, opacity),
  );
  return transposed(planes);
}

/** A pixel gets the channels that `Rgba16.source` gives its colour. */
function toRgba16(source: usize, count: i32): void {
  for (let pixel = 0; pixel < count; pixel += 4) {
    const pixels = v128.load(source + (pixel << 2));
    const scale = f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(pixels, 24)), constant(TO_15_BITS));
    const red = scaled(v128.and(pixels, constant(LOW_BYTE)), scale);
    const green = scaled(v128.and(i32x4.shr_u(pixels, 8), constant(LOW_BYTE)), scale);
    const blue = scaled(v128.and(i32x4.shr_u(pixels, 16), constant(LOW_BYTE)), scale);
    const redGreen = v128.or(red, i32x4.shl(green, 16));
    const blueAlpha = v128.or(blue, i32x4.shl(scaled(constant(LOW_BYTE), scale), 16));
    v128.store(encoded + (pixel << 3), i32x4.shuffle(redGreen, blueAlpha, 0, 4, 1, 5));
    v128.store(encoded + (pixel << 3), i32x4.shuffle(redGreen, blueAlpha, 2, 6, 3, 7), 16);
  }
}

/** Each channel is first held from 0 to 1. */
function fromRgba32f(source: usize, count: i32): void {
  for (let pixel = 0; pixel < count; pixel++) {
    const held = f32x4.pmin(
      constant(ONE),
      f32x4.pmax(f32x4.splat(0), v128.load(source + (pixel << 4))),
    );
    const divisors = f32x4.shuffle(held, constant(ONE), 3, 3, 3, 4);
    // Where alpha is 0, the quotient may be NaN, which becomes 0.
    const straight = f32x4.pmin(
      constant(ONE),
      f32x4.pmax(f32x4.splat(0), f32x4.div(held, divisors)),
    );
    const levels = nearestInts(f32x4.mul(straight, constant(FULL)));
    const halves = i16x8.narrow_i32x4_u(levels, levels);
    v128.store32_lane(decoded + (pixel << 2), i8x16.narrow_i16x8_u(halves, halves), 0);
  }
}

function toRgba32f(source: usize, count: i32): void {
  for (let pixel = 0; pixel < count; pixel++) {
    const color = bswap(load<i32>(source + (pixel << 2)));
    v128.store(encoded + (pixel << 4), changetype<Rgba32f>(0).source(color, <f32>(color & 255)));
  }
}

function toGray(source: usize, count: i32): void {
  for (let pixel = 0; pixel < count; pixel += 4) {
    const pixels = v128.load(source + (pixel << 2));
    const redBlue = i32x4.dot_i16x8_s(
      v128.and(pixels, constant(LOW_BYTES)),
      constant(LUMA_WEIGHTS),
    );
    const green = i32x4.dot_i16x8_s(i16x8.shr_u(pixels, 8), constant(LUMA_WEIGHTS + 4));
    const sum = f32x4.convert_i32x4_s(i32x4.add(i32x4.add(redBlue, green), constant(LUMA_HALF)));
    const levels = nearestInts(f32x4.floor(f32x4.div(sum, constant(LUMA_WHOLE))));
    const halves = i16x8.narrow_i32x4_u(levels, levels);
    v128.store32_lane(encoded + pixel, i8x16.narrow_i16x8_u(halves, halves), 0);
  }
}

function scaled(levels: v128, scale: v128): v128 {
  return nearestInts(f32x4.mul(f32x4.convert_i32x4_s(levels), scale));
}
