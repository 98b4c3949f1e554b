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
    const red = toByte(v128.and(redGreen, low), scale);
    const green = i32x4.shl(toByte(i32x4.shr_u(redGreen, 16), scale), 8);
    const blue = i32x4.shl(toByte(v128.and(blueAlpha, low), scale), 16);
    const opacity = i32x4.shl(
      toByte(i32x4.shr_u(blueAlpha, 16), f32x4.splat(<f32>(255.0 / 32767.0))),
      24,
    );
    v128.store(to, v128.or(v128.or(red, green), v128.or(blue, opacity)));
    at += 32;
    to += 16;
  } while (to < converted + (min(count, CONVERTED_PIXELS) << 2));
  return converted;
}

function toByte(levels: v128, scale: v128): v128 {
  return nearestInts(f32x4.pmin(f32x4.splat(255), f32x4.mul(f32x4.convert_i32x4_s(levels), scale)));
}
