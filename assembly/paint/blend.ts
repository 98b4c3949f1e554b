// The arithmetic of painting, sixteen bytes at a time.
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

let isOpaqueBand = false;
let source = i32x4.splat(0);
let alpha = 0;
// MIX and SUM work on the even and the odd bytes apart, in 16-bit lanes.
let evenTerm = i32x4.splat(0);
let oddTerm = i32x4.splat(0);
let kept = i32x4.splat(0);

export function setOpaqueBand(isOpaque: bool): void {
  isOpaqueBand = isOpaque;
}

/** Takes a colour as 0xRRGGBBAA, and returns the mode for whole pixels. */
export function setPaint(color: i32): i32 {
  alpha = color & 255;
  source = i32x4.splat(pixelShift ? bswap(color) : (color >>> 24) * 0x01010101);
  if (hidesPixels(color)) return STORE;
  const weight = i16x8.splat(<i16>alpha);
  const half = i16x8.splat(128);
  evenTerm = i16x8.add(i16x8.mul(evenBytes(opaqueSource()), weight), half);
  oddTerm = i16x8.add(i16x8.mul(oddBytes(opaqueSource()), weight), half);
  kept = v128.xor(weight, i16x8.splat(255));
  return edgeMode();
}

export function hidesPixels(color: i32): bool {
  return blend === COPY || (blend !== ADD && (color & 255) === 255);
}

/** The mode for partly covered pixels. */
export function edgeMode(): i32 {
  if (pixelShift && !isOpaqueBand) return WEIGH;
  return blend === ADD ? SUM : MIX;
}

/** Paints whole pixels. */
export function blendWhole(mode: i32, pixels: v128): v128 {
  if (mode === STORE) return source;
  if (mode === WEIGH && !areOpaque(pixels)) return weigh(pixels, i32x4.splat(alpha));
  if (mode === SUM || (mode === WEIGH && blend === ADD)) {
    return i8x16.add_sat_u(pixels, divideBy255(evenTerm, oddTerm));
  }
  return divideBy255(
    i16x8.add(i16x8.mul(evenBytes(pixels), kept), evenTerm),
    i16x8.add(i16x8.mul(oddBytes(pixels), kept), oddTerm),
  );
}

/** Paints four pixels, one to a 32-bit lane, each by its coverage. */
export function blendQuad(mode: i32, pixels: v128, coverage: v128): v128 {
  const half = i16x8.splat(128);
  // `copy` moves a pixel towards the colour by its coverage, whatever the colour's alpha.
  const scaled = i16x8.add(
    i16x8.mul(coverage, i16x8.splat(<i16>(blend === COPY ? 255 : alpha))),
    half,
  );
  const strength = i16x8.shr_u(i16x8.add(scaled, i16x8.shr_u(scaled, 8)), 8);
  if (mode === WEIGH && (blend === COPY || !areOpaque(pixels))) return weigh(pixels, strength);

  const weight = v128.or(strength, i32x4.shl(strength, 16));
  const even = i16x8.add(i16x8.mul(evenBytes(opaqueSource()), weight), half);
  const odd = i16x8.add(i16x8.mul(oddBytes(opaqueSource()), weight), half);
  if (mode === SUM || (mode === WEIGH && blend === ADD)) {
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
function weigh(pixels: v128, strength: v128): v128 {
  const full = f32x4.splat(255);
  const amount = f32x4.convert_i32x4_s(strength);
  const sourceWeight = f32x4.mul(amount, blend === COPY ? f32x4.splat(<f32>alpha) : full);
  const pixelWeight = f32x4.mul(
    channel(pixels, 24),
    blend === ADD ? full : f32x4.sub(full, amount),
  );
  const total = f32x4.pmin(f32x4.add(sourceWeight, pixelWeight), f32x4.splat(255 * 255));
  const perTotal = f32x4.div(f32x4.splat(1), total);

  const red = weighChannel(pixels, 0, sourceWeight, pixelWeight, perTotal);
  const green = weighChannel(pixels, 8, sourceWeight, pixelWeight, perTotal);
  const blue = weighChannel(pixels, 16, sourceWeight, pixelWeight, perTotal);
  const opacity = toByte(f32x4.mul(total, f32x4.splat(<f32>(1.0 / 255.0))), 24);
  const mean = v128.or(v128.or(red, green), v128.or(blue, opacity));

  // Where nothing has any weight there is no mean.
  const zero = i32x4.splat(0);
  const unweighted = v128.bitselect(pixels, source, i32x4.eq(strength, zero));
  return v128.bitselect(unweighted, mean, i32x4.eq(total, zero));
}

function weighChannel(
  pixels: v128,
  shift: i32,
  sourceWeight: v128,
  pixelWeight: v128,
  perTotal: v128,
): v128 {
  const sum = f32x4.add(
    f32x4.mul(channel(source, shift), sourceWeight),
    f32x4.mul(channel(pixels, shift), pixelWeight),
  );
  return toByte(f32x4.pmin(f32x4.mul(sum, perTotal), f32x4.splat(255)), shift);
}

function channel(pixels: v128, shift: i32): v128 {
  return f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, shift), i32x4.splat(255)));
}

/** Adding 2²³ leaves the nearest integer in a float's low bits. */
function toByte(level: v128, shift: i32): v128 {
  return i32x4.shl(v128.and(f32x4.add(level, f32x4.splat(8388608)), i32x4.splat(255)), shift);
}

function opaqueSource(): v128 {
  return v128.or(source, i32x4.splat(pixelShift ? 0xff000000 : 0));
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
