import { FULL } from "../../floats";
import { bothHalves, constant, nearestInt, nearestInts } from "../../math";
import { BlendCode } from "../../records/layout";
import { applyBlend } from "../blends";
import { addBytes, ByteFormat, mixBytes, scaleBytes } from "./bytes";

const ALPHAS = memory.data<u32>([0xff000000]);
const TRACE = memory.data<f32>([1.0 / 1024.0]);

/** What is known of the pixels and the source. Opaque pixels need no test, and get the same bytes. */
@unmanaged
export class Opaque {}
@unmanaged
export class AnyAlpha {}

/** Four bytes a pixel, with straight alpha. */
@unmanaged
export class Rgba8<Alpha> extends ByteFormat {
  @inline get pixelShift(): i32 {
    return 2;
  }

  /** A vector of pixels of the colour 0xRRGGBBxx, with an alpha from 0 to 255. */
  @inline source(color: i32, alpha: f32): v128 {
    return i8x16.swizzle(i32x4.splat((color & ~255) | nearestInt(alpha)), i32x4.splat(0x00010203));
  }

  /** Moves a vector of pixels towards the source. */
  @inline mix(pixels: v128, source: v128, weight: v128): v128 {
    return changetype<Alpha>(0) instanceof Opaque || areOpaque(v128.and(pixels, source))
      ? mixBytes(pixels, source, weight, weight)
      : mixStraight(pixels, source, weight);
  }

  @inline add(pixels: v128, source: v128, weight: v128): v128 {
    const isOpaque = changetype<Alpha>(0) instanceof Opaque || areOpaque(pixels);
    return isOpaque ? addBytes(pixels, source, weight) : lighten(pixels, source, weight);
  }

  @inline max(pixels: v128, source: v128, weight: v128): v128 {
    return maxStraight(pixels, source, weight);
  }

  /** Blends four pixels, or at least the first `count`. */
  @inline quad(blend: BlendCode, at: usize, source: v128, weight: v128, _count: i32): void {
    v128.store(at, applyBlend(blend, this, v128.load(at), source, weight));
  }
}

/**
 * Alpha moves by the weight, and colour by the source's share of the result. A source alpha of 0
 * counts as a tiny one, so that `copy` still stores its colour in whole pixels.
 */
@inline
function mixStraight(pixels: v128, source: v128, weight: v128): v128 {
  const trace = constant(TRACE);
  const full = constant(FULL);
  const amount = f32x4.convert_i32x4_s(i32x4.shr_u(weight, 16));
  const fromSource = f32x4.mul(amount, f32x4.pmax(alphaOf(source), trace));
  const fromPixel = f32x4.mul(alphaOf(pixels), f32x4.sub(full, amount));
  const total = f32x4.pmax(f32x4.add(fromSource, fromPixel), trace);
  const share = nearestInts(f32x4.div(f32x4.mul(fromSource, full), total));
  const greenAndAlpha = i16x8.shuffle(share, weight, 0, 9, 2, 11, 4, 13, 6, 15);
  return mixBytes(pixels, source, bothHalves(share), greenAndAlpha);
}

/** Canvas's `lighter`: premultiplied colours add, and so do alphas. Exact on opaque pixels too. */
function lighten(pixels: v128, source: v128, weight: v128): v128 {
  const full = constant(FULL);
  const sourceAlpha = f32x4.convert_i32x4_s(i32x4.shr_u(weight, 16));
  const pixelAlpha = alphaOf(pixels);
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
  return v128.bitselect(pixels, sum, i32x4.eq(weight, i32x4.splat(0)));
}

/**
 * Compares premultiplied bytes. Those come back unchanged from a straight pixel, so the order of
 * the paints does not matter. A pixel that gains nothing keeps its own bytes.
 */
function maxStraight(pixels: v128, source: v128, weight: v128): v128 {
  const light = scaleBytes(source, weight);
  if (areOpaque(pixels)) return i8x16.max_u(pixels, light);
  const before = scaleBytes(v128.or(pixels, constant(ALPHAS)), bothHalves(i32x4.shr_u(pixels, 24)));
  const after = i8x16.max_u(before, light);
  const perAlpha = f32x4.div(constant(FULL), alphaOf(after));
  let straight = v128.and(after, constant(ALPHAS));
  for (let shift = 0; shift < 24; shift += 8)
    straight = v128.or(
      straight,
      i32x4.shl(nearestInts(f32x4.mul(channel(after, shift), perAlpha)), shift),
    );
  return v128.bitselect(pixels, straight, i32x4.eq(before, after));
}

function alphaOf(pixels: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.shr_u(pixels, 24));
}

function channel(pixels: v128, shift: i32): v128 {
  return f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, shift), i32x4.splat(255)));
}

export function areOpaque(pixels: v128): bool {
  return !v128.any_true(v128.andnot(constant(ALPHAS), pixels));
}
