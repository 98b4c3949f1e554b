import { nearestInt } from "../math";
import { Command } from "./command";
import { HAS_FILL, HAS_STROKE, MAX_STAMP_SIDE, Method, Part, SUBPIXELS } from "./layout";
import { reserve } from "./scratch";

/**
 * A record's first byte is one of these, or a command's Method.
 * A smooth mark has (kind − Hard) × 16 bytes.
 */
export enum MarkKind {
  /** A hard fill with its own table of rows, which follows a short record. */
  Rows = 15,
  Hard,
  /** A smooth fill of the usual size, which needs only the short record. */
  Usual,
  Smooth,
}

export const SHORT_MARK_BYTES = 16;
export const LONG_MARK_BYTES = 32;
/** The bytes of `biasedX` and `biasedY`, which are all the record of a clone. */
export const PLACE_BYTES = 4;
/** Added to positions, which may lie a little before the surface. */
export const MARK_BIAS = 64;

/** A table with a word for each size of hard mark. */
export const SIZE_TABLE_BYTES = 4 * 64 * 64;

/** A part of a hard mark whose pixels are those of the batch's template. */
export const IS_TEMPLATE = 64;

export enum MarkWord {
  Head,
  Place,
  Color,
  Alpha,
}

/** A small whole ellipse. A fill may be rotated. It is much shorter than its commands would be. */
@unmanaged
export class Mark {
  kind: u8;
  /** Hard: 1 for an outline, 2 for the textbook, the cuts, and IS_TEMPLATE. Smooth: HAS_FILL and HAS_STROKE. */
  parts: u8;
  /** Hard: the distance from the first pixel to the last. Smooth: the centre's subpixel offset. */
  detailX: u8;
  detailY: u8;
  /** Hard: the top left pixel. Smooth: the pixel that holds the centre. */
  biasedX: u16;
  biasedY: u16;
  color: i32;
  alpha: f32;
  // Only a long record has the rest.
  rx: f32;
  /** With a stroke, the mark is a circle, and this is half of the stroke's width. */
  ry: f32;
  // The stroke's paint lies 16 bytes after the fill's. So a Mark that starts 16 bytes later reads
  // the stroke's paint as its `color` and `alpha`.
  strokeColor: i32;
  strokeAlpha: f32;

  @inline get x(): i32 {
    return <i32>this.biasedX - MARK_BIAS;
  }

  @inline get y(): i32 {
    return <i32>this.biasedY - MARK_BIAS;
  }

  /** `rx` and `ry`, as one number to compare. */
  @inline get size(): i64 {
    return load<i64>(changetype<usize>(this), offsetof<Mark>("rx"));
  }

  /** As in a command's geometry. Only a fill with no stroke can be rotated, so it takes the word of the stroke's colour. */
  @inline get halfTurns(): f32 {
    return select<f32>(
      load<f32>(changetype<usize>(this), offsetof<Mark>("strokeColor")),
      1,
      this.parts === HAS_FILL,
    );
  }

  @inline set halfTurns(halfTurns: f32) {
    store<f32>(changetype<usize>(this), halfTurns, offsetof<Mark>("strokeColor"));
  }

  /** The bytes of each half of a table of rows: the first pixels, and then the last, from `x`. */
  @inline get rowTableBytes(): i32 {
    return (<i32>this.detailY + 8) & ~7;
  }

  /** A hard mark's place in a table of sizes. */
  @inline get sizeOffset(): i32 {
    return ((<i32>this.detailY) << 8) | ((<i32>this.detailX) << 2);
  }

  /** Whether a long mark differs from this one only in its subpixel offset, its place and its colours. */
  @inline hasSameSizeAndAlphas(other: Mark): bool {
    const self = changetype<usize>(this);
    const head = v128.xor(v128.load(self), v128.load(changetype<usize>(other)));
    const rest = v128.xor(v128.load(self, 16), v128.load(changetype<usize>(other), 16));
    return !v128.any_true(
      v128.or(v128.and(head, i32x4(0xffff, 0, 0, -1)), v128.and(rest, i32x4(-1, -1, 0, -1))),
    );
  }

  /**
   * Whether a hard mark lies between two columns.
   * One sign test covers both sides, which saves a branch.
   */
  @inline isBetween(left: i32, right: i32): bool {
    return ((this.x - left) | (right - this.x - this.detailX)) >= 0;
  }

  @inline copy(other: Mark): void {
    memory.copy(changetype<usize>(this), changetype<usize>(other), LONG_MARK_BYTES);
  }

  @inline cloneAt(other: Mark, place: u32): void {
    v128.store(changetype<usize>(this), v128.load(changetype<usize>(other)));
    store<u32>(changetype<usize>(this), place, offsetof<Mark>("biasedX"));
  }

  /** Copies a command that is a small hard shape with no geometry. Returns false for any other. */
  @inline takeBox(command: Command): bool {
    const spanX = command.right - command.left;
    const spanY = command.bottom - command.top;
    if (command.hasGeometry || max(spanX, spanY) >= MAX_STAMP_SIDE) return false;
    const parts = <i32>command.part | ((<i32>command.method) << 1) | command.cuts;
    this.take(command, MarkKind.Hard | (parts << 8), spanX, spanY, 0, 0);
    return true;
  }

  /** Copies a command whose method is the closed form. Returns false for any other. */
  takeClosedForm(command: Command): bool {
    if (command.method !== Method.ClosedForm) return false;
    const geometry = command.geometry;
    const cx = nearestInt((geometry.cx + 0.5) * SUBPIXELS);
    const cy = nearestInt((geometry.cy + 0.5) * SUBPIXELS);
    const isFill = command.part === Part.Fill;
    const head = MarkKind.Smooth | ((isFill ? HAS_FILL : HAS_STROKE) << 8);
    this.take(command, head, cx % SUBPIXELS, cy % SUBPIXELS, cx / SUBPIXELS, cy / SUBPIXELS);
    this.rx = <f32>geometry.rx;
    this.ry = <f32>(isFill ? geometry.ry : geometry.halfWidth);
    if (isFill) this.halfTurns = <f32>geometry.halfTurns;
    else this.strokeColor = command.color;
    this.strokeAlpha = command.alpha;
    return true;
  }

  @inline private take(
    command: Command,
    head: i32,
    detailX: i32,
    detailY: i32,
    x: i32,
    y: i32,
  ): void {
    store<i32>(changetype<usize>(this), head | (detailX << 16) | (detailY << 24));
    this.biasedX = <u16>(command.left + x + MARK_BIAS);
    this.biasedY = <u16>(command.top + y + MARK_BIAS);
    this.color = command.color;
    this.alpha = command.alpha;
  }
}

/** `sizeOffset`, for the first words of four marks. It stays within the table even for other records. */
export function sizeOffsets(heads: v128): v128 {
  const row = v128.and(i32x4.shr_u(heads, 16), i32x4.splat(63 << 8));
  return v128.or(row, v128.and(i32x4.shr_u(heads, 14), i32x4.splat(63 << 2)));
}

const usual = reserve(LONG_MARK_BYTES);
const cloned = reserve(LONG_MARK_BYTES);

/** The first smooth mark of the batch. Its size is the usual one. */
export function usualMark(): Mark {
  return changetype<Mark>(usual);
}

/** The mark that the bins hold clones of. Its kind is 0 if they hold other records. */
export function clonedMark(): Mark {
  return changetype<Mark>(cloned);
}

export function isMark(record: usize): bool {
  return <i32>load<u8>(record) >= MarkKind.Rows;
}
