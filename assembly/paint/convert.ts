// Reads rgba16 pixels as the straight bytes that ImageData and PNG take.

import { nearestInts } from "../math";
import { CONVERTED_PIXELS } from "../records/layout";
import { reserve } from "../records/scratch";

const converted = reserve(4 * CONVERTED_PIXELS);

/** Converts up to CONVERTED_PIXELS pixels to straight bytes, and returns where they are. */
export function toRgba8(from: usize, count: i32): usize {
  const low = i32x4.splat(0xffff);
  let at = from;
  let to = converted;
  do {
    const first = v128.load(at);
    const second = v128.load(at, 16);
    const redGreen = i32x4.shuffle(first, second, 0, 2, 4, 6);
    const blueAlpha = i32x4.shuffle(first, second, 1, 3, 5, 7);
    const alpha = f32x4.convert_i32x4_s(i32x4.shr_u(blueAlpha, 16));
    const scale = f32x4.div(f32x4.splat(255), f32x4.pmax(f32x4.splat(1), alpha));
    const red = scaled(v128.and(redGreen, low), scale);
    const green = scaled(i32x4.shr_u(redGreen, 16), scale);
    const blue = scaled(v128.and(blueAlpha, low), scale);
    const opacity = nearestInts(f32x4.mul(alpha, f32x4.splat(<f32>(255.0 / 32767.0))));
    // Narrowing also holds each level to 255.
    const planes = i8x16.narrow_i16x8_u(
      i16x8.narrow_i32x4_s(red, green),
      i16x8.narrow_i32x4_s(blue, opacity),
    );
    v128.store(
      to,
      i8x16.shuffle(planes, planes, 0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15),
    );
    at += 32;
    to += 16;
  } while (to < converted + (min(count, CONVERTED_PIXELS) << 2));
  return converted;
}

function scaled(levels: v128, scale: v128): v128 {
  return nearestInts(f32x4.mul(f32x4.convert_i32x4_s(levels), scale));
}
