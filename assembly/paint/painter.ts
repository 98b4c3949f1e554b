// Paints the listed spans and quads. It knows nothing of ellipses.
//
// Hot loops test at the bottom: V8 moves invariant work only out of a body that is sure to run.
import { byteMasks, quadList, spanList } from "../memory";
import {
  QUAD_BYTES,
  quadCoverage,
  quadPixel,
  quadsEnd,
  SPAN_BYTES,
  spanCount,
  spanPixel,
  spansEnd,
} from "../runs";
import { bandEnd, pixelShift, pixels } from "../target";
import {
  blendQuad,
  blendWhole,
  edgeMode,
  MIX,
  Mix,
  STORE,
  SUM,
  Sum,
  sourceOf,
  strengthOf,
  WEIGH,
  Weigh,
  wholeMode,
} from "./blend";

export function paintRuns(color: i32): void {
  const source = sourceOf(color);
  const strength = strengthOf(color);
  if (spansEnd > spanList) {
    const mode = wholeMode(color);
    if (mode === STORE) storeSpans(source);
    else if (mode === MIX) blendSpans<Mix>(source, strength);
    else if (mode === SUM) blendSpans<Sum>(source, strength);
    else blendSpans<Weigh>(source, strength);
  }
  if (quadsEnd > quadList) {
    if (edgeMode() === MIX) blendQuads<Mix>(source, strength);
    else if (edgeMode() === SUM) blendQuads<Sum>(source, strength);
    else blendQuads<Weigh>(source, strength);
  }
}

function storeSpans(source: v128): void {
  const framebuffer = pixels;
  const shift = pixelShift;
  const end = spansEnd;
  let span = spanList;
  do {
    inline.always(
      storeBytes(framebuffer + (spanPixel(span) << shift), spanCount(span) << shift, source),
    );
    span += SPAN_BYTES;
  } while (span < end);
}

/** Storing a pixel twice does no harm, so stores overlap, and nothing is read or masked. */
export function storeBytes(start: usize, count: i32, source: v128): void {
  const end = start + count;
  if (count >= 16) {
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
  } else if (count >= 4) {
    v128.store32_lane(start, source, 0);
    v128.store32_lane(start + ((count >> 3) << 2), source, 0);
    v128.store32_lane(end - 4 - ((count >> 3) << 2), source, 0);
    v128.store32_lane(end - 4, source, 0);
  } else if (count > 0) {
    v128.store8_lane(start, source, 0);
    v128.store8_lane(start + (count >> 1), source, 0);
    v128.store8_lane(end - 1, source, 0);
  }
}

function blendSpans<Mode>(source: v128, strength: i32): void {
  const framebuffer = pixels;
  const shift = pixelShift;
  const listEnd = spansEnd;
  let span = spanList;
  do {
    let at = framebuffer + (spanPixel(span) << shift);
    const end = at + (spanCount(span) << shift);
    for (; at + 64 < end; at += 64) {
      v128.store(at, inline.always(blendWhole<Mode>(v128.load(at), source, strength)));
      v128.store(at, inline.always(blendWhole<Mode>(v128.load(at, 16), source, strength)), 16);
      v128.store(at, inline.always(blendWhole<Mode>(v128.load(at, 32), source, strength)), 32);
      v128.store(at, inline.always(blendWhole<Mode>(v128.load(at, 48), source, strength)), 48);
    }
    for (; at + 16 < end; at += 16) {
      v128.store(at, inline.always(blendWhole<Mode>(v128.load(at), source, strength)));
    }
    const before = v128.load(at);
    const after = inline.always(blendWhole<Mode>(before, source, strength));
    inline.always(
      storeInBand(at, v128.bitselect(after, before, v128.load(maskOfFirst(<i32>(end - at))))),
    );
    span += SPAN_BYTES;
  } while (span < listEnd);
}

function blendQuads<Mode>(source: v128, strength: i32): void {
  const framebuffer = pixels;
  const shift = pixelShift;
  const isGray = alignof<Mode>() !== WEIGH && shift === 0;
  const end = quadsEnd;
  let quad = quadList;
  do {
    const at = framebuffer + (quadPixel(quad) << shift);
    const before = v128.load(at);
    const lanes = isGray ? i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(before)) : before;
    let after = inline.always(blendQuad<Mode>(lanes, source, strength, quadCoverage(quad)));
    if (isGray) {
      const levels = v128.and(after, i32x4.splat(255));
      const halves = i16x8.narrow_i32x4_u(levels, levels);
      after = i32x4.shuffle(i8x16.narrow_i16x8_u(halves, halves), before, 0, 5, 6, 7);
    }
    inline.always(storeInBand(at, after));
    quad += QUAD_BYTES;
  } while (quad < end);
}

/** The address of a mask of the first `count` bytes, for a count up to 16. */
export function maskOfFirst(count: i32): usize {
  return byteMasks + 16 - count;
}

/** Even unchanged bytes must not be stored past the band: another thread may be painting them. */
function storeInBand(at: usize, bytes: v128): void {
  if (at + 16 <= bandEnd) {
    v128.store(at, bytes);
    return;
  }
  let low = i64x2.extract_lane(bytes, 0);
  for (let next = at; next < bandEnd; next++) {
    if (next === at + 8) low = i64x2.extract_lane(bytes, 1);
    store<u8>(next, <u8>low);
    low >>>= 8;
  }
}
