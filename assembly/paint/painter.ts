// Paints runs. It knows nothing of ellipses, and is compiled once for each format and blend.
// formats/rgba8.ts and the class that it extends explain what a format provides.
//
// Hot loops are do-while,
// because V8 moves invariant work out of a loop only if its body is sure to run.
import { bothHalves } from "../math";
import { Band } from "../records/band";
import { Mark, SHORT_MARK_BYTES } from "../records/mark";
import { reserve } from "../records/scratch";
import { Mask } from "../runs/mask";
import { Placements } from "../runs/placements";
import { Points } from "../runs/points";
import { QUAD_BYTES, Quad, Runs, SPAN_BYTES, Span } from "../runs/runs";
import { List, maskIn, offsetIn, Stamp } from "../runs/stamp";
import { storePoints, storeSpans, storeStamp } from "./store";

/** Takes a store that has no place yet, or would run past the end of the band. */
const overflow = reserve(32);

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

  /** From this alpha on, a paint replaces the pixels that it wholly covers. */
  @inline get replacingAlpha(): f32 {
    return changetype<Blend>(0).replacingAlpha;
  }

  /** Written so that the compiler drops the code for what a blend never does. */
  @inline replaces(alpha: f32): bool {
    if (this.replacingAlpha === 0) return true;
    if (this.replacingAlpha === Infinity) return false;
    return alpha >= this.replacingAlpha;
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

  @inline points(points: Points, color: i32, alpha: f32): void {
    storePoints<Format>(this.band, points, this.source(color, alpha));
  }

  /** Paints the placements of `count` marks. Each way has a loop, to keep its constants at hand. */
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
   * Stamps differ in length, so the loop over one ends on a wrong guess. The next is read before
   * that, or the processor would have to wait for it afterwards. Returns the first mark left.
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

  /** A vector may overlap the one before, whose store therefore waits until this one is read. */
  @inline private blendStamp(
    corner: usize,
    starts: u64,
    ends: u64,
    source: v128,
    sourceAlpha: v128,
  ): void {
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
        blended = this.blend(pixels, source, sourceAlpha);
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
        v128.bitselect(this.blend(before, source, sourceAlpha), before, maskIn(entry)),
      );
    }
  }

  /** Paints a mark's stamp at each address in a list, one vector of the stamp at a time. */
  @inline clones(stamp: Stamp, mark: Mark, first: usize, end: usize): void {
    const source = this.source(mark.color, mark.alpha);
    const sourceAlpha = this.sourceAlpha(mark.alpha);
    const replaces = this.replaces(mark.alpha);
    const lastEntry = stamp.rowStart(List.Masked, <i32>mark.detailY + 1);
    for (let entry = stamp.rowStart(List.Whole, 0); entry < lastEntry; entry += 4) {
      const offset = offsetIn(entry);
      const mask = maskIn(entry);
      let corner = first;
      do {
        const at = load<usize>(corner) + offset;
        const before = v128.load(at);
        const after = replaces ? source : this.blend(before, source, sourceAlpha);
        this.band.assertOwns(at, 16);
        v128.store(at, v128.bitselect(after, before, mask));
        corner += 4;
      } while (corner < end);
    }
  }

  /** Paints a mask whose box is measured from the pixel (x, y). `runs` is work space. */
  @inline mask(mask: Mask, x: i32, y: i32, color: i32, alpha: f32, runs: Runs): void {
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
    const format = changetype<Format>(0);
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
          this.quad(
            at + (4 << format.pixelShift),
            source,
            sourceAlpha,
            lastFour(weights),
            width - 4,
          );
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

  @inline private quad(at: usize, source: v128, sourceAlpha: v128, weight: v128, count: i32): void {
    const format = changetype<Format>(0);
    this.band.assertOwns(at, 4 << format.pixelShift);
    format.quad<Blend>(at, source, sourceAlpha, weight, count);
  }

  @inline private source(color: i32, alpha: f32): v128 {
    return changetype<Format>(0).source(color, changetype<Blend>(0).storesAlpha ? alpha : 255);
  }

  @inline private sourceAlpha(alpha: f32): v128 {
    return changetype<Format>(0).sourceAlpha(changetype<Blend>(0).storesAlpha ? 255 : alpha);
  }

  @inline private blend(pixels: v128, source: v128, weight: v128): v128 {
    return changetype<Blend>(0).apply(changetype<Format>(0), pixels, source, weight);
  }

  private blendSpans(runs: Runs, source: v128, sourceAlpha: v128): void {
    const band = this.band;
    const pixels = band.pixels;
    const shift = changetype<Format>(0).pixelShift;
    const listEnd = runs.spansEnd;
    let span = runs.spans;
    do {
      let at = pixels + (changetype<Span>(span).pixel << shift);
      const end = at + (changetype<Span>(span).count << shift);
      band.assertOwns(at, <i32>(end - at));
      for (; at + 64 < end; at += 64) {
        v128.store(at, this.blend(v128.load(at), source, sourceAlpha));
        v128.store(at, this.blend(v128.load(at, 16), source, sourceAlpha), 16);
        v128.store(at, this.blend(v128.load(at, 32), source, sourceAlpha), 32);
        v128.store(at, this.blend(v128.load(at, 48), source, sourceAlpha), 48);
      }
      for (; at + 16 < end; at += 16)
        v128.store(at, this.blend(v128.load(at), source, sourceAlpha));
      const before = v128.load(at);
      const bytes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
      const inSpan = i8x16.lt_s(bytes, i8x16.splat(<i8>(end - at)));
      const after = v128.bitselect(this.blend(before, source, sourceAlpha), before, inSpan);
      v128.store(select<usize>(at, overflow, at + 16 <= band.end), after);
      if (at + 16 > band.end) this.keepOverflow(at);
      span += SPAN_BYTES;
    } while (span < listEnd);
  }

  private blendQuads(runs: Runs, source: v128, sourceAlpha: v128): void {
    const format = changetype<Format>(0);
    const pixels = this.band.pixels;
    const bytes = 4 << format.pixelShift;
    const end = runs.quadsEnd;
    const lastWhole = this.band.end - bytes;
    let next = runs.quads;
    do {
      const quad = changetype<Quad>(next);
      const at = pixels + (quad.pixel << format.pixelShift);
      const weight = format.weigh(sourceAlpha, bothHalves(quad.coverage));
      this.band.assertOwns(at, 1);
      format.quad<Blend>(at > lastWhole ? copyToOverflow(at) : at, source, sourceAlpha, weight, 4);
      if (at > lastWhole) this.keepOverflow(at);
      next += QUAD_BYTES;
    } while (next < end);
  }

  /** Copies the part of an overflowing store that is within the band. */
  @inline private keepOverflow(at: usize): void {
    const end = this.band.end;
    for (let next = at; next < end; next++) store<u8>(next, load<u8>(overflow + next - at));
  }
}

@inline
function copyToOverflow(at: usize): usize {
  v128.store(overflow, v128.load(at));
  v128.store(overflow, v128.load(at, 16), 16);
  return overflow;
}

function firstFour(weights: v128): v128 {
  return i16x8.shuffle(weights, weights, 0, 0, 1, 1, 2, 2, 3, 3);
}

function lastFour(weights: v128): v128 {
  return i16x8.shuffle(weights, weights, 4, 4, 5, 5, 6, 6, 7, 7);
}
