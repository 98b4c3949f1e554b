// Source-over on rgba16 takes few steps, so weighing coverage and visiting each pixel twice are much
// of its time. A stencil does without both, and gives the bytes of two paints. One weight for both
// paints would be faster still, but would round differently.
//
// A pixel p that keeps the share k of itself under a source s becomes s + k·(p − s), which rounds
// as Rgba16.mix does. Like a weight, a share is in 32768ths and negated.
import { Band } from "../records/band";
import { Mark } from "../records/mark";
import { Mask } from "../runs/mask";
import { STENCIL_PIXEL_BYTES, Stencil } from "../runs/stencil";
import { Over } from "./blends";
import { Rgba16 } from "./formats/rgba16";
import { Painter } from "./painter";

const KEEPS_ALL: i32 = 0x80008000;

export function takesStencils<P>(painter: P): bool {
  return painter instanceof Painter<Rgba16, Over>;
}

export function clearStencil(stencil: Stencil): void {
  const end = stencil.addressOf(0, stencil.height);
  for (let at = stencil.addressOf(0, 0); at < end; at += STENCIL_PIXEL_BYTES)
    store<i32>(at, KEEPS_ALL);
}

/** Takes a paint's weights from its shares: the fill's at `shift` 0, and the stroke's at 16. */
export function cutStencil(stencil: Stencil, mask: Mask, alpha: f32, shift: i32): void {
  const format = changetype<Rgba16>(0);
  const sourceAlpha = format.sourceAlpha(alpha);
  for (let column = 0; column < mask.width; column += 4) {
    for (let row = 0; row < mask.height; row++) {
      const coverage = i32x4.extend_low_i16x8_u(v128.load8x8_u(mask.addressOf(column, row)));
      // Pixels past the mask's box have no weight, so they change nothing where they land.
      const at = stencil.addressOf(mask.left - stencil.left + column, mask.top - stencil.top + row);
      v128.store(
        at,
        i16x8.sub(v128.load(at), format.weigh(sourceAlpha, i32x4.shl(coverage, shift))),
      );
    }
  }
}

/** Paints nothing, and returns false, if a side of the clip cuts the stencil. */
@inline
export function blendStencil(band: Band, stencil: Stencil, mark: Mark, isUpsideDown: bool): bool {
  const left = mark.x + stencil.left;
  const width = <i32>stencil.width;
  if (((left - band.left) | (band.right - left - width)) < 0) return false;
  // Either way is as likely, so this takes no branch: n ^ flip is n, or −1 − n.
  const flip = -(<i32>isUpsideDown);
  const step = flip | 1;
  const y = mark.y + <i32>stencil.top * step;
  const first = max((select<i32>(band.bottom - 1, band.top, flip) - y) * step, 0);
  const end = min((select<i32>(band.top - 1, band.bottom, flip) - y) * step, <i32>stencil.height);
  if (first >= end) return true;

  const fill = changetype<Rgba16>(0).source(mark.color, 255);
  const stroke = changetype<Rgba16>(0).source(mark.strokeColor, 255);
  const between = i16x8.sub(stroke, fill);
  const toNextRow = (band.surfaceWidth * step - width) << 3;
  const sharesEnd = stencil.addressOf(0, end);
  let shares = stencil.addressOf(0, first);
  let at = band.pixels + (((y + first * step) * band.surfaceWidth + left) << 3);
  do {
    const rowEnd = shares + width * STENCIL_PIXEL_BYTES;
    do {
      const two = v128.load64_zero(shares);
      const pastFill = i16x8.q15mulr_sat_s(i16x8.sub(fill, v128.load(at)), fillShares(two));
      const pastStroke = i16x8.q15mulr_sat_s(i16x8.sub(between, pastFill), strokeShares(two));
      band.assertOwns(at, 16);
      v128.store(at, i16x8.add(stroke, pastStroke));
      at += 16;
      shares += 2 * STENCIL_PIXEL_BYTES;
    } while (shares < rowEnd);
    at += toNextRow;
  } while (shares < sharesEnd);
  return true;
}

// V8 makes one instruction of these, and more of the same shuffles.
function fillShares(two: v128): v128 {
  return i8x16.swizzle(two, i8x16(0, 1, 0, 1, 0, 1, 0, 1, 4, 5, 4, 5, 4, 5, 4, 5));
}

function strokeShares(two: v128): v128 {
  return i8x16.swizzle(two, i8x16(2, 3, 2, 3, 2, 3, 2, 3, 6, 7, 6, 7, 6, 7, 6, 7));
}
