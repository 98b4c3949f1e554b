// Paints runs. It knows nothing of ellipses, and is compiled once for each format and blend.
// formats/rgba8.ts explains what a format provides.
//
// Hot loops test at the bottom: V8 moves invariant work only out of a body that is sure to run.
import { Band } from "../records/band";
import { Command } from "../records/command";
import { reserve } from "../records/scratch";
import { Points } from "../runs/points";
import { QUAD_BYTES, Quad, Runs, SPAN_BYTES, Span } from "../runs/runs";
import { List, Stamp } from "../runs/stamp";
import { bothHalves } from "./formats/bytes";
import { storePoints, storeSpans, storeVectors } from "./store";

/** Takes a store that would run past the end of the band. */
const overflow = reserve(32);

/** A view of a band. Formats and blends have no state, so their types are all that it needs. */
@unmanaged
@final
export class Painter<Format, Blend> {
  @inline get band(): Band {
    return changetype<Band>(this);
  }

  /** From this alpha on, a paint replaces the pixels that it wholly covers. */
  @inline get replacingAlpha(): f32 {
    return changetype<Blend>(0).replacingAlpha;
  }

  runs(runs: Runs, command: Command): void {
    const source = this.source(command);
    const strength = this.strength(command);
    if (runs.spansEnd > runs.spans) {
      if (command.alpha >= this.replacingAlpha) storeSpans(this.band, runs, source);
      else this.blendSpans(runs, source, strength);
    }
    if (runs.quadsEnd > runs.quads) this.blendQuads(runs, source, strength);
  }

  @inline points(points: Points, command: Command): void {
    storePoints<Format>(this.band, points, this.source(command));
  }

  @inline stamp(stamp: Stamp, command: Command): void {
    const band = this.band;
    const firstRow = max(band.top - command.top, 0);
    const endRow = min(band.bottom, command.bottom + 1) - command.top;
    const corner = band.addressOf(command.left, command.top);
    const source = this.source(command);
    let first = stamp.rowStart(List.Whole, firstRow);
    let end = stamp.rowStart(List.Whole, endRow);
    if (first < end) storeVectors(band, corner, first, end, source);
    first = stamp.rowStart(List.Masked, firstRow);
    end = stamp.rowStart(List.Masked, endRow);
    if (first === end) return;
    const replaces = command.alpha >= this.replacingAlpha;
    if (replaces) this.maskVectors(corner, first, end, source, source, true);
    else this.maskVectors(corner, first, end, source, this.strength(command), false);
  }

  @inline private source(command: Command): v128 {
    return changetype<Blend>(0).source<Format>(changetype<Format>(0), command.color, command.alpha);
  }

  @inline private strength(command: Command): v128 {
    return changetype<Blend>(0).strength<Format>(changetype<Format>(0), command.alpha);
  }

  @inline private blend(pixels: v128, source: v128, weight: v128): v128 {
    return changetype<Blend>(0).apply<Format>(changetype<Format>(0), pixels, source, weight);
  }

  @inline private maskVectors(
    corner: usize,
    first: usize,
    end: usize,
    source: v128,
    strength: v128,
    replaces: bool,
  ): void {
    let vector = first;
    do {
      const at = corner + load<usize>(vector);
      const before = v128.load(at);
      const after = replaces ? source : this.blend(before, source, strength);
      this.band.assertOwns(at, 16);
      v128.store(at, v128.bitselect(after, before, v128.load(load<usize>(vector, 4))));
      vector += 8;
    } while (vector < end);
  }

  private blendSpans(runs: Runs, source: v128, strength: v128): void {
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
        v128.store(at, this.blend(v128.load(at), source, strength));
        v128.store(at, this.blend(v128.load(at, 16), source, strength), 16);
        v128.store(at, this.blend(v128.load(at, 32), source, strength), 32);
        v128.store(at, this.blend(v128.load(at, 48), source, strength), 48);
      }
      for (; at + 16 < end; at += 16) v128.store(at, this.blend(v128.load(at), source, strength));
      const before = v128.load(at);
      const bytes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
      const inSpan = i8x16.lt_s(bytes, i8x16.splat(<i8>(end - at)));
      const after = v128.bitselect(this.blend(before, source, strength), before, inSpan);
      v128.store(this.roomFor(at, 16), after);
      this.keepOverflow(at, 16);
      span += SPAN_BYTES;
    } while (span < listEnd);
  }

  private blendQuads(runs: Runs, source: v128, strength: v128): void {
    const format = changetype<Format>(0);
    const pixels = this.band.pixels;
    const bytes = 4 << format.pixelShift;
    const end = runs.quadsEnd;
    let next = runs.quads;
    do {
      const quad = changetype<Quad>(next);
      const at = pixels + (quad.pixel << format.pixelShift);
      const weight = format.weigh(strength, bothHalves(quad.coverage));
      format.blendQuad<Blend>(changetype<Blend>(0), at, this.roomFor(at, bytes), source, weight);
      this.keepOverflow(at, bytes);
      next += QUAD_BYTES;
    } while (next < end);
  }

  /** Where to store the bytes for `at`. Call `keepOverflow` afterwards. */
  @inline private roomFor(at: usize, bytes: i32): usize {
    this.band.assertOwns(at, 1);
    return at + bytes <= this.band.end ? at : overflow;
  }

  @inline private keepOverflow(at: usize, bytes: i32): void {
    const end = this.band.end;
    if (at + bytes <= end) return;
    for (let next = at; next < end; next++) store<u8>(next, load<u8>(overflow + next - at));
  }
}
