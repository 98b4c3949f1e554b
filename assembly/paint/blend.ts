// The arithmetic of painting, sixteen bytes at a time.
import { nearestInts } from "../floats";
import { ADD, COPY } from "../layout";
import { blend, pixelShift } from "../target";

// How a colour meets the pixels. A painter's loop is compiled once for each mode.
/** The colour replaces the pixel. */
export const STORE = 0;
/** `over` on pixels known to be opaque, which all of gray8 is. */
export const MIX = 1;
/** `add` on pixels known to be opaque. */
export const SUM = 2;
/** Any blend, on pixels of any alpha. */
export const WEIGH = 3;

// Only types are known at compile time, so a mode travels as the type whose `alignof` it is.
export type Store = u8;
export type Mix = u16;
export type Sum = u32;
export type Weigh = u64;

let isOpaqueBand = false;

export function setOpaqueBand(isOpaque: bool): void {
  isOpaqueBand = isOpaque;
}

/** A colour given as 0xRRGGBBAA, repeated as the framebuffer would hold it. */
export function sourceOf(color: i32): v128 {
  // Except when copied, the colour's alpha is a weight, and what it weighs is opaque.
  const stored = blend === COPY ? color : color | 255;
  return i32x4.splat(pixelShift ? bswap(stored) : (color >>> 24) * 0x01010101);
}

/** How far a whole pixel moves towards the source. */
export function strengthOf(color: i32): i32 {
  return blend === COPY ? 255 : color & 255;
}

/** The mode for whole pixels. */
export function wholeMode(color: i32): i32 {
  return hidesPixels(color) ? STORE : edgeMode();
}

export function hidesPixels(color: i32): bool {
  return blend === COPY || (blend !== ADD && (color & 255) === 255);
}

/** The mode for partly covered pixels. */
export function edgeMode(): i32 {
  if (pixelShift && !isOpaqueBand) return WEIGH;
  return blend === ADD ? SUM : MIX;
}

/** Paints whole pixels. In a loop, all that depends only on the colour is worked out before it. */
export function blendWhole<Mode>(pixels: v128, source: v128, alpha: i32): v128 {
  if (alignof<Mode>() === STORE) return source;
  const weight = i16x8.splat(<i16>alpha);
  if (alignof<Mode>() === WEIGH && !areOpaque(pixels))
    return inline.always(weigh(pixels, source, i32x4.splat(alpha)));
  return inline.always(blendOpaque<Mode>(pixels, source, weight));
}

/** Paints four pixels, one to a 32-bit lane, each by its coverage. */
export function blendQuad<Mode>(pixels: v128, source: v128, alpha: i32, coverage: v128): v128 {
  const half = i16x8.splat(128);
  const scaled = i16x8.add(i16x8.mul(coverage, i16x8.splat(<i16>alpha)), half);
  const strength = i16x8.shr_u(i16x8.add(scaled, i16x8.shr_u(scaled, 8)), 8);
  if (alignof<Mode>() === WEIGH && (blend === COPY || !areOpaque(pixels)))
    return inline.always(weigh(pixels, source, strength));
  return inline.always(
    blendOpaque<Mode>(pixels, source, v128.or(strength, i32x4.shl(strength, 16))),
  );
}

/** Works on the even and the odd bytes apart, each with its weight in a 16-bit lane. */
function blendOpaque<Mode>(pixels: v128, source: v128, weight: v128): v128 {
  const half = i16x8.splat(128);
  const even = i16x8.add(i16x8.mul(evenBytes(source), weight), half);
  const odd = i16x8.add(i16x8.mul(oddBytes(source), weight), half);
  if (alignof<Mode>() === SUM || (alignof<Mode>() === WEIGH && blend === ADD)) {
    return i8x16.add_sat_u(pixels, divideBy255(even, odd));
  }
  const rest = v128.xor(weight, i16x8.splat(255));
  return divideBy255(
    i16x8.add(i16x8.mul(evenBytes(pixels), rest), even),
    i16x8.add(i16x8.mul(oddBytes(pixels), rest), odd),
  );
}

/**
 * The straight-alpha blends, as a weighted mean of colour and pixel. The weights are in 255ths
 * squared, so on opaque pixels the sums are exact in a float and the result is that of MIX or SUM.
 */
function weigh(pixels: v128, source: v128, strength: v128): v128 {
  const full = f32x4.splat(255);
  const amount = f32x4.convert_i32x4_s(strength);
  const sourceWeight = f32x4.mul(amount, channel(source, 24));
  const pixelWeight = f32x4.mul(
    channel(pixels, 24),
    blend === ADD ? full : f32x4.sub(full, amount),
  );
  const total = f32x4.pmin(f32x4.add(sourceWeight, pixelWeight), f32x4.splat(255 * 255));
  const perTotal = f32x4.div(f32x4.splat(1), total);

  const red = inline.always(weighChannel(pixels, source, 0, sourceWeight, pixelWeight, perTotal));
  const green = inline.always(weighChannel(pixels, source, 8, sourceWeight, pixelWeight, perTotal));
  const blue = inline.always(weighChannel(pixels, source, 16, sourceWeight, pixelWeight, perTotal));
  const opacity = i32x4.shl(nearestInts(f32x4.mul(total, f32x4.splat(<f32>(1.0 / 255.0)))), 24);
  const mean = v128.or(v128.or(red, green), v128.or(blue, opacity));

  // Where nothing has any weight there is no mean.
  const zero = i32x4.splat(0);
  const unweighted = v128.bitselect(pixels, source, i32x4.eq(strength, zero));
  return v128.bitselect(unweighted, mean, i32x4.eq(total, zero));
}

function weighChannel(
  pixels: v128,
  source: v128,
  shift: i32,
  sourceWeight: v128,
  pixelWeight: v128,
  perTotal: v128,
): v128 {
  const sum = f32x4.add(
    f32x4.mul(channel(source, shift), sourceWeight),
    f32x4.mul(channel(pixels, shift), pixelWeight),
  );
  return i32x4.shl(nearestInts(f32x4.pmin(f32x4.mul(sum, perTotal), f32x4.splat(255))), shift);
}

function channel(pixels: v128, shift: i32): v128 {
  return f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, shift), i32x4.splat(255)));
}

export function areOpaque(pixels: v128): bool {
  return !v128.any_true(v128.andnot(i32x4.splat(0xff000000), pixels));
}

function evenBytes(bytes: v128): v128 {
  return v128.and(bytes, i16x8.splat(255));
}

function oddBytes(bytes: v128): v128 {
  return i16x8.shr_u(bytes, 8);
}

/** For t = n + 128, (t + (t >> 8)) >> 8 is round(n / 255). Also puts the bytes back together. */
function divideBy255(even: v128, odd: v128): v128 {
  return v128.or(
    oddBytes(i16x8.add(even, oddBytes(even))),
    v128.andnot(i16x8.add(odd, oddBytes(odd)), i16x8.splat(255)),
  );
}
