// Paints runs. It knows nothing of ellipses, and is compiled for each pair in index.ts.
// formats/rgba8.ts and the class that it extends explain what a format provides.
//
// Hot loops are do-while, because the V8 of Node 20 moves invariant work out of a loop only if its
// body is sure to run.

import { firstBytes } from "../math";
import { Band } from "../records/band";
import { BlendCode, FormatCode } from "../records/layout";
import { Mark, SHORT_MARK_BYTES } from "../records/mark";
import { reserve } from "../records/scratch";
import { Bell, levelsAt } from "../runs/bell";
import { Mask } from "../runs/mask";
import { PixelList } from "../runs/pixel-list";
import { Placements } from "../runs/placements";
import { Points } from "../runs/points";
import { QUAD_BYTES, QUAD_LEVELS, Runs, SPAN_BYTES, Span } from "../runs/runs";
import { List, maskIn, offsetIn, Stamp } from "../runs/stamp";
import { erases, replacingAlpha, storesAlpha } from "./blends";
import { AnyFormat } from "./formats/any";
import { FloatFormat, sharesOf } from "./formats/floats";
import { pack, packed, unpack } from "./packed";
import { loadPixel, storePixel, storePoints, storeSpans, storeStamp } from "./store";
import { blendWhole, wholeFactor, wholeOddTerm, wholeTerm } from "./whole-pixels";

/** Stores go here if they must not reach the framebuffer, such as one that would leave the band. */
const overflow = reserve(64);
const quadWeights = reserve(2 * QUAD_LEVELS);

/** The two ways to paint a stamp. They are types, as the compiler would merge loops with a flag. */
@unmanaged
class Stored {}
@unmanaged
class Blended {}

/** A view of a band. Formats and blends have no state, so their types are all that it needs. */
@unmanaged
export class Painter<Format, Blend> {
  @inline get band(): Band {
    return changetype<Band>(this);
  }

  @inline private get format(): Format {
    return changetype<Format>(this);
  }

  @inline private get blend(): BlendCode {
    return changetype<Blend>(this).code;
  }

  @inline get hasFloats(): bool {
    if (this.format instanceof AnyFormat) return this.band.format >= FormatCode.Float32;
    return this.format instanceof FloatFormat;
  }

  /** Whether a paint replaces the pixels that it wholly covers. The first test folds away. */
  @inline replaces(alpha: f32): bool {
    return replacingAlpha(this.blend) !== Infinity && alpha >= replacingAlpha(this.blend);
  }

  runs(runs: Runs, color: i32, alpha: f32): void {
    const source = this.source(color, alpha);
    const sourceAlpha = this.sourceAlpha(alpha);
    if (runs.spansEnd > runs.spans) {
      if (this.replaces(alpha)) storeSpans(this.band, runs, source);
      else this.blendSpans(runs, source, sourceAlpha);
    }
    if (runs.quadsEnd > runs.quads) this.blendQuads(runs, source, sourceAlpha);
  }

  points(points: Points, color: i32, alpha: f32): void {
    if (points.end === points.first) return;
    const shift = this.format.pixelShift;
    const source = this.source(color, alpha);
    if (this.replaces(alpha)) {
      storePoints(this.band, shift, points, source);
      return;
    }
    const sourceAlpha = this.sourceAlpha(alpha);
    const term = wholeTerm(this.blend, this.format, source, sourceAlpha);
    const oddTerm = wholeOddTerm(this.blend, this.format, source, sourceAlpha);
    const factor = wholeFactor(this.blend, this.format, sourceAlpha);
    const end = pack(points, shift);
    let at = packed;
    do {
      v128.store(at, this.whole(v128.load(at), term, oddTerm, factor));
      at += 16;
    } while (at < end);
    unpack(points, shift);
  }

  /** Paints the pixels of a list, in turn. `paint` is that of all, unless their paints vary. */
  pixels(list: PixelList, paint: Mark): void {
    const end = list.end;
    const paintsVary = list.paintsVary;
    const shift = this.format.pixelShift;

    let at = list.first;
    do {
      const mark = paintsVary ? PixelList.markAt(at) : paint;
      const source = this.source(mark.color, mark.alpha);
      const sourceAlpha = this.sourceAlpha(mark.alpha);
      const term = wholeTerm(this.blend, this.format, source, sourceAlpha);
      const oddTerm = wholeOddTerm(this.blend, this.format, source, sourceAlpha);
      const factor = wholeFactor(this.blend, this.format, sourceAlpha);
      const replaces = this.replaces(mark.alpha);
      const paintEnd = paintsVary ? at : end;
      do {
        const pixel = load<usize>(at);
        storePixel(
          pixel,
          shift,
          replaces ? source : this.whole(loadPixel(pixel, shift), term, oddTerm, factor),
        );
        at += 4;
      } while (at < paintEnd);
    } while (at < end);
  }

  /** Paints the placements of `count` marks. Stored and blended stamps each have a loop. */
  stamps(placements: Placements, marks: usize, count: i32): void {
    const end = marks + count * SHORT_MARK_BYTES;
    for (let at = marks; at < end; ) {
      const first = placements.after(<i32>(at - marks) >> ctz(SHORT_MARK_BYTES));
      at = this.replaces(changetype<Mark>(at).alpha)
        ? this.likeStamps<Stored>(first, at, end)
        : this.likeStamps<Blended>(first, at, end);
    }
  }

  /**
   * Stamps differ in length, so the processor mispredicts the branch that ends each stamp's loop.
   * The next placement is read before that branch, to be ready after it. Returns the first mark left.
   */
  @inline private likeStamps<Way>(placements: Placements, first: usize, end: usize): usize {
    const isStored = changetype<Way>(0) instanceof Stored;
    let placement = placements;
    let at = first;
    let nextStarts = placement.starts;
    let nextEnds = placement.ends;
    do {
      const mark = changetype<Mark>(at);
      const corner = placement.corner;
      const starts = nextStarts;
      const ends = nextEnds;
      placement = placement.after(1);
      nextStarts = placement.starts;
      nextEnds = placement.ends;
      const source = this.source(mark.color, mark.alpha);
      if (isStored) storeStamp(this.band, corner, starts, ends, source);
      else this.blendStamp(corner, starts, ends, source, this.sourceAlpha(mark.alpha));
      at += SHORT_MARK_BYTES;
      if (at >= end) break;
    } while (this.replaces(changetype<Mark>(at).alpha) === isStored);
    return at;
  }

  /** A stamp's vectors may overlap, so each is stored only after the next has been read. */
  @inline private blendStamp(
    corner: usize,
    starts: u64,
    ends: u64,
    source: v128,
    sourceAlpha: v128,
  ): void {
    const term = wholeTerm(this.blend, this.format, source, sourceAlpha);
    const oddTerm = wholeOddTerm(this.blend, this.format, source, sourceAlpha);
    const factor = wholeFactor(this.blend, this.format, sourceAlpha);
    const end = <usize>ends;
    let entry = <usize>starts;
    if (entry < end) {
      let blendedAt = overflow;
      let blended = source;
      do {
        const at = corner + load<usize>(entry);
        const pixels = v128.load(at);
        this.band.assertOwns(at, 16);
        v128.store(blendedAt, blended);
        blendedAt = at;
        blended = this.whole(pixels, term, oddTerm, factor);
        entry += 4;
      } while (entry < end);
      v128.store(blendedAt, blended);
    }
    for (entry = <usize>(starts >> 32); entry < <usize>(ends >> 32); entry += 4) {
      const at = corner + offsetIn(entry);
      const before = v128.load(at);
      this.band.assertOwns(at, 16);
      v128.store(
        at,
        v128.bitselect(this.whole(before, term, oddTerm, factor), before, maskIn(entry)),
      );
    }
  }

  /** Paints a mark's stamp at each address in a list, one vector of the stamp at a time. */
  @inline clones(stamp: Stamp, mark: Mark, first: usize, end: usize): void {
    const source = this.source(mark.color, mark.alpha);
    const sourceAlpha = this.sourceAlpha(mark.alpha);
    const term = wholeTerm(this.blend, this.format, source, sourceAlpha);
    const oddTerm = wholeOddTerm(this.blend, this.format, source, sourceAlpha);
    const factor = wholeFactor(this.blend, this.format, sourceAlpha);
    const replaces = this.replaces(mark.alpha);
    const lastEntry = stamp.rowStart(List.Masked, <i32>mark.detailY + 1);
    for (let entry = stamp.rowStart(List.Whole, 0); entry < lastEntry; entry += 4) {
      const offset = offsetIn(entry);
      const mask = maskIn(entry);
      let corner = first;
      do {
        const at = load<usize>(corner) + offset;
        const before = v128.load(at);
        const after = replaces ? source : this.whole(before, term, oddTerm, factor);
        this.band.assertOwns(at, 16);
        v128.store(at, v128.bitselect(after, before, mask));
        corner += 4;
      } while (corner < end);
    }
  }

  /** Paints a mask whose box is measured from the pixel (x, y). `runs` is work space. */
  mask(mask: Mask, x: i32, y: i32, color: i32, alpha: f32, runs: Runs): void {
    const band = this.band;
    const left = x + mask.left;
    const top = y + mask.top;
    const firstRow = max(band.top - top, 0);
    const rows = min(band.bottom - top, <i32>mask.height) - firstRow;
    if (rows <= 0) return;
    let width = <i32>mask.width;
    if (((left - band.left) | (band.right - left - ((width + 3) & ~3))) < 0) {
      mask.listClipped(band, left, top, runs);
      this.runs(runs, color, alpha);
      return;
    }
    const format = this.format;
    const source = this.source(color, alpha);
    const sourceAlpha = this.sourceAlpha(alpha);
    const rowBytes = band.surfaceWidth << format.pixelShift;
    let corner = band.addressOf(left, top + firstRow);
    let strip = mask.levels + (firstRow << 3);
    do {
      const end = strip + (rows << 3);
      let levels = strip;
      let at = corner;
      if (width > 4) {
        do {
          const weights = format.weigh(sourceAlpha, v128.load8x8_u(levels));
          this.quad(at, source, sourceAlpha, firstFour(weights), 4);
          const next = at + (4 << format.pixelShift);
          this.quad(next, source, sourceAlpha, lastFour(weights), width - 4);
          at += rowBytes;
          levels += 8;
        } while (levels < end);
      } else {
        do {
          const weights = format.weigh(sourceAlpha, v128.load8x8_u(levels));
          this.quad(at, source, sourceAlpha, firstFour(weights), width);
          at += rowBytes;
          levels += 8;
        } while (levels < end);
      }
      strip += (<i32>mask.height) << 3;
      corner += 8 << format.pixelShift;
      width -= 8;
    } while (width > 0);
  }

  /** Paints a box that lies within the band. Only for `hasFloats`. */
  bell(bell: Bell, left: i32, top: i32, color: i32, alpha: f32): void {
    const format = this.format;
    if (format instanceof FloatFormat || format instanceof AnyFormat) {
      const band = this.band;
      const source = this.source(color, alpha);
      const sourceAlpha = this.sourceAlpha(alpha);
      const floor = bell.floor;
      const rowBytes = band.surfaceWidth << format.pixelShift;
      const lastCount = ((bell.width - 1) & 3) + 1;
      const lastOffset = (bell.width - lastCount) << format.pixelShift;
      const inLast = firstBytes(lastCount << 2);
      const end = bell.factors + (bell.height << 2);
      let row = band.addressOf(left, top);
      for (let factors = bell.factors, heights = bell.heights; factors < end; factors += 4) {
        const factor = v128.load32_splat(factors);
        const last = row + lastOffset;
        let from = heights;
        for (let at = row; at < last; at += 4 << format.pixelShift, from += 16) {
          const shares = sharesOf(sourceAlpha, levelsAt(from, factor, floor));
          format.quad(this.blend, at, source, shares, 4);
        }
        const overflows = last + 16 > band.end;
        const shares = v128.and(sharesOf(sourceAlpha, levelsAt(from, factor, floor)), inLast);
        if (overflows) v128.store(overflow, v128.load(last));
        format.quad(this.blend, overflows ? overflow : last, source, shares, lastCount);
        if (overflows) this.keepOverflow(last);
        heights += bell.stride;
        row += rowBytes;
      }
    }
  }

  @inline private quad(at: usize, source: v128, sourceAlpha: v128, weight: v128, count: i32): void {
    this.band.assertOwns(at, 4 << this.format.pixelShift);
    this.format.quad(this.blend, at, source, this.format.ofQuad(sourceAlpha, weight), count);
  }

  @inline source(color: i32, alpha: f32): v128 {
    if (erases(this.blend)) return i32x4.splat(0);
    return this.format.source(color, storesAlpha(this.blend) ? alpha : 255);
  }

  @inline private sourceAlpha(alpha: f32): v128 {
    return this.format.sourceAlpha(storesAlpha(this.blend) ? 255 : alpha);
  }

  @inline private whole(pixels: v128, term: v128, oddTerm: v128, factor: v128): v128 {
    return blendWhole(this.blend, this.format, pixels, term, oddTerm, factor);
  }

  private blendSpans(runs: Runs, source: v128, sourceAlpha: v128): void {
    const band = this.band;
    const pixels = band.pixels;
    const shift = this.format.pixelShift;
    const term = wholeTerm(this.blend, this.format, source, sourceAlpha);
    const oddTerm = wholeOddTerm(this.blend, this.format, source, sourceAlpha);
    const factor = wholeFactor(this.blend, this.format, sourceAlpha);
    const listEnd = runs.spansEnd;
    let span = runs.spans;
    do {
      let at = pixels + (changetype<Span>(span).pixel << shift);
      const end = at + (changetype<Span>(span).count << shift);
      band.assertOwns(at, <i32>(end - at));
      for (; at + 64 < end; at += 64) {
        v128.store(at, this.whole(v128.load(at), term, oddTerm, factor));
        v128.store(at, this.whole(v128.load(at, 16), term, oddTerm, factor), 16);
        v128.store(at, this.whole(v128.load(at, 32), term, oddTerm, factor), 32);
        v128.store(at, this.whole(v128.load(at, 48), term, oddTerm, factor), 48);
      }
      for (; at + 16 < end; at += 16)
        v128.store(at, this.whole(v128.load(at), term, oddTerm, factor));
      const before = v128.load(at);
      const inSpan = firstBytes(<i32>(end - at));
      const after = v128.bitselect(this.whole(before, term, oddTerm, factor), before, inSpan);
      v128.store(select<usize>(at, overflow, at + 16 <= band.end), after);
      if (at + 16 > band.end) this.keepOverflow(at);
      span += SPAN_BYTES;
    } while (span < listEnd);
  }

  private blendQuads(runs: Runs, source: v128, sourceAlpha: v128): void {
    const format = this.format;
    const pixels = this.band.pixels;
    const bytes = 4 << format.pixelShift;
    const end = runs.quadsEnd;
    const lastWhole = this.band.end - bytes;
    // A vector weighs two quads.
    for (let two = runs.quads, at = quadWeights; two < end; two += 2 * QUAD_BYTES, at += 16)
      v128.store(at, format.weigh(sourceAlpha, v128.load8x8_u(two, QUAD_LEVELS)));
    let next = runs.quads;
    let weights = quadWeights;
    do {
      const at = pixels + (load<i32>(next) << format.pixelShift);
      const weight = firstFour(v128.load64_zero(weights));
      this.band.assertOwns(at, 1);
      const to = at > lastWhole ? copyToOverflow(at) : at;
      format.quad(this.blend, to, source, format.ofQuad(sourceAlpha, weight), 4);
      if (at > lastWhole) this.keepOverflow(at);
      next += QUAD_BYTES;
      weights += 8;
    } while (next < end);
  }

  /** Copies the part of an overflowing store that is within the band. */
  @inline private keepOverflow(at: usize): void {
    const end = this.band.end;
    for (let next = at; next < end; next++) store<u8>(next, load<u8>(overflow + next - at));
  }
}

/** `memory.copy` would call into the engine, and the loop around it would save its registers in every turn. */
@inline
function copyToOverflow(at: usize): usize {
  v128.store(overflow, v128.load(at));
  v128.store(overflow, v128.load(at, 16), 16);
  v128.store(overflow, v128.load(at, 32), 32);
  v128.store(overflow, v128.load(at, 48), 48);
  return overflow;
}

function firstFour(weights: v128): v128 {
  return i16x8.shuffle(weights, weights, 0, 0, 1, 1, 2, 2, 3, 3);
}

function lastFour(weights: v128): v128 {
  return i16x8.shuffle(weights, weights, 4, 4, 5, 5, 6, 6, 7, 7);
}
