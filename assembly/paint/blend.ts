// The arithmetic of painting, sixteen bytes at a time.
import { nearestInts } from "../floats";
import { ADD, COPY } from "../layout";
import { blend, pixelShift } from "../target";

// How a colour meets the pixels. A painter's loop is compiled once for each mode.
/** The colour replaces the pixel. */
export const STORE = 0;
/** Pixels known to be opaque, as all of gray8 is, move towards the colour. */
export const MIX = 1;
/** So do pixels of any alpha. */
export const WEIGH = 2;
/** `add`, on any pixels. */
export const SUM = 3;

// Only types are known at compile time, so a mode travels as the type whose `alignof` it is.
export type Store = u8;
export type Mix = u16;
export type Weigh = u32;
export type Sum = u64;

let isOpaqueBand = false;

export function setOpaqueBand(isOpaque: bool): void {
  isOpaqueBand = isOpaque;
}

/** A colour given as 0xRRGGBBAA, repeated as the framebuffer would hold it. */
export function sourceOf(color: i32): v128 {
  // Except when copied, the colour's alpha is a strength, and what it paints is opaque.
  const stored = blend === COPY ? color : color | 255;
  return i32x4.splat(pixelShift ? bswap(stored) : (color >>> 24) * 0x01010101);
}

/** How far a whole pixel moves towards the source. */
export function strengthOf(color: i32): i32 {
  return blend === COPY ? 255 : color & 255;
}

export function hidesPixels(color: i32): bool {
  return blend !== ADD && strengthOf(color) === 255;
}

/** The mode for whole pixels. */
export function wholeMode(color: i32): i32 {
  return hidesPixels(color) ? STORE : edgeMode();
}

/** The mode for partly covered pixels. */
export function edgeMode(): i32 {
  if (blend === ADD) return SUM;
  return pixelShift && !isOpaqueBand ? WEIGH : MIX;
}

/** Paints whole pixels. In a loop, what depends only on the colour is worked out before it. */
export function blendWhole<Mode>(pixels: v128, source: v128, strength: i32): v128 {
  if (alignof<Mode>() === STORE) return source;
  return inline.always(blendBy<Mode>(pixels, source, i16x8.splat(<i16>strength)));
}

/** Paints four pixels, one to a 32-bit lane, each by its coverage. */
export function blendQuad<Mode>(pixels: v128, source: v128, strength: i32, coverage: v128): v128 {
  const scaled = i16x8.add(
    i16x8.mul(bothHalves(coverage), i16x8.splat(<i16>strength)),
    i16x8.splat(128),
  );
  return inline.always(
    blendBy<Mode>(pixels, source, oddBytes(i16x8.add(scaled, oddBytes(scaled)))),
  );
}

/** `strength` is in 16-bit lanes, the same in both halves of an rgba8 pixel. */
function blendBy<Mode>(pixels: v128, source: v128, strength: v128): v128 {
  if (alignof<Mode>() === SUM) {
    if (pixelShift && !areOpaque(pixels)) return lighten(pixels, source, strength);
    return i8x16.add_sat_u(pixels, inline.always(mix(i32x4.splat(0), source, strength, strength)));
  }
  if (alignof<Mode>() === MIX || areOpaque(v128.and(pixels, source))) {
    return inline.always(mix(pixels, source, strength, strength));
  }
  // With straight alpha, alpha moves by the strength, and colour by the source's share of the result.
  // A copied colour with no alpha still has a trace of weight, and replaces what it wholly covers.
  const amount = f32x4.convert_i32x4_s(i32x4.shr_u(strength, 16));
  const sourceWeight = f32x4.mul(
    amount,
    f32x4.pmax(channel(source, 24), f32x4.splat(1.0 / 1024.0)),
  );
  const pixelWeight = f32x4.mul(channel(pixels, 24), f32x4.sub(f32x4.splat(255), amount));
  const total = f32x4.pmax(f32x4.add(sourceWeight, pixelWeight), f32x4.splat(1.0 / 1024.0));
  const share = nearestInts(f32x4.div(f32x4.mul(sourceWeight, f32x4.splat(255)), total));
  const greenAndAlpha = i16x8.shuffle(share, strength, 0, 9, 2, 11, 4, 13, 6, 15);
  return inline.always(mix(pixels, source, bothHalves(share), greenAndAlpha));
}

/** round((source·weight + pixel·(255 − weight)) / 255), for the even and the odd bytes apart. */
function mix(pixels: v128, source: v128, evenWeight: v128, oddWeight: v128): v128 {
  const even = inline.always(mixTimes256(evenBytes(pixels), evenBytes(source), evenWeight));
  const odd = inline.always(mixTimes256(oddBytes(pixels), oddBytes(source), oddWeight));
  return v128.or(oddBytes(even), v128.andnot(odd, i16x8.splat(255)));
}

/** For t = n + 128, the high byte of t + (t >> 8) is exactly round(n / 255). */
function mixTimes256(levels: v128, source: v128, weight: v128): v128 {
  const fromSource = i16x8.add(i16x8.mul(source, weight), i16x8.splat(128));
  const sum = i16x8.add(i16x8.mul(levels, v128.xor(weight, i16x8.splat(255))), fromSource);
  return i16x8.add(sum, oddBytes(sum));
}

/** Canvas's `lighter`: premultiplied colours add, and so do alphas. Exact on opaque pixels too. */
function lighten(pixels: v128, source: v128, strength: v128): v128 {
  const full = f32x4.splat(255);
  const sourceAlpha = f32x4.convert_i32x4_s(i32x4.shr_u(strength, 16));
  const pixelAlpha = channel(pixels, 24);
  const alpha = f32x4.pmin(f32x4.add(sourceAlpha, pixelAlpha), full);
  const perAlpha = f32x4.div(f32x4.splat(1), alpha);
  let sum = i32x4.shl(nearestInts(alpha), 24);
  for (let shift = 0; shift < 24; shift += 8) {
    const light = f32x4.add(
      f32x4.mul(channel(source, shift), sourceAlpha),
      f32x4.mul(channel(pixels, shift), pixelAlpha),
    );
    sum = v128.or(sum, i32x4.shl(nearestInts(f32x4.pmin(f32x4.mul(light, perAlpha), full)), shift));
  }
  return v128.bitselect(pixels, sum, i32x4.eq(strength, i32x4.splat(0)));
}

function channel(pixels: v128, shift: i32): v128 {
  return f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, shift), i32x4.splat(255)));
}

export function areOpaque(pixels: v128): bool {
  return !v128.any_true(v128.andnot(i32x4.splat(0xff000000), pixels));
}

function bothHalves(lanes: v128): v128 {
  return v128.or(lanes, i32x4.shl(lanes, 16));
}

function evenBytes(bytes: v128): v128 {
  return v128.and(bytes, i16x8.splat(255));
}

function oddBytes(bytes: v128): v128 {
  return i16x8.shr_u(bytes, 8);
}
