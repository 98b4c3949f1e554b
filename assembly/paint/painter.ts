// Paints the listed spans and quads. It knows nothing of ellipses.
import { quadList, spanList } from "../memory";
import {
  QUAD_BYTES,
  quadCoverage,
  quadPixel,
  quadsEnd,
  SPAN_BYTES,
  spanCount,
  spansEnd,
  spanX,
  spanY,
} from "../runs";
import { addressOf, bandEnd, pixelShift, pixels } from "../target";
import { blendQuad, blendWhole, edgeMode, MIX, STORE, SUM, setPaint, WEIGH } from "./blend";

export function paintRuns(color: i32): void {
  const mode = inline.always(setPaint(color));
  if (spansEnd > spanList) {
    if (mode === STORE) inline.always(paintSpans(STORE));
    else if (mode === MIX) inline.always(paintSpans(MIX));
    else if (mode === SUM) inline.always(paintSpans(SUM));
    else inline.always(paintSpans(WEIGH));
  }
  if (quadsEnd > quadList) {
    if (edgeMode() === MIX) inline.always(paintQuads(MIX));
    else if (edgeMode() === SUM) inline.always(paintQuads(SUM));
    else inline.always(paintQuads(WEIGH));
  }
}

function paintSpans(mode: i32): void {
  for (let span = spanList; span < spansEnd; span += SPAN_BYTES) {
    paintBytes(mode, addressOf(spanX(span), spanY(span)), spanCount(span) << pixelShift);
  }
}

export function paintBytes(mode: i32, start: usize, count: i32): void {
  const end = start + count;
  let at = start;
  for (; at + 16 < end; at += 16) v128.store(at, blendWhole(mode, v128.load(at)));
  const before = v128.load(at);
  storeInBand(at, v128.bitselect(blendWhole(mode, before), before, firstBytes(<i32>(end - at))));
}

function paintQuads(mode: i32): void {
  for (let quad = quadList; quad < quadsEnd; quad += QUAD_BYTES) {
    const at = pixels + (quadPixel(quad) << pixelShift);
    const before = v128.load(at);
    if (mode === WEIGH || pixelShift) {
      storeInBand(at, blendQuad(mode, before, quadCoverage(quad)));
    } else {
      const spread = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(before));
      const levels = v128.and(blendQuad(mode, spread, quadCoverage(quad)), i32x4.splat(255));
      const halves = i16x8.narrow_i32x4_u(levels, levels);
      const bytes = i32x4.extract_lane(i8x16.narrow_i16x8_u(halves, halves), 0);
      storeInBand(at, i32x4.replace_lane(before, 0, bytes));
    }
  }
}

/** A mask of the first `count` bytes, for a count up to 127. */
export function firstBytes(count: i32): v128 {
  const positions = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  return i8x16.lt_s(positions, i8x16.splat(<i8>count));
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
