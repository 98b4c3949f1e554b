import { firstBytes } from "../math";
import { MAX_STAMP_SIDE } from "../records/layout";
import { setWord, wordAt } from "../records/scratch";
import { Runs, SPAN_BYTES, Span } from "./runs";

export const MAX_STAMP_BYTES = (MAX_STAMP_SIDE + 2) * (MAX_STAMP_SIDE / 2 + 4) * 8;

/** The offset of a stamp's table of rows, which has two `rowStart`s for each row. */
export const ROW_TABLE = 4;

export enum List {
  /** Offsets of vectors that the shape fills. A row's last may overlap the one before it. */
  Whole,
  /** Offsets of the other vectors, with the number of bytes past the shape in the top byte. */
  Masked,
}

/**
 * The spans of a small, hard-edged shape, as two flat lists of vectors. Offsets are in bytes from
 * the top left of the shape's box.
 */
@unmanaged
export class Stamp {
  /** The format, surface width and parts that the stamp was made for. */
  key: i32;

  /** The address in a list of a row's first vector. */
  @inline rowStart(list: List, row: i32): usize {
    return wordAt(changetype<usize>(this) + ROW_TABLE, 2 * row + list);
  }

  /** Takes spans at the top left of a surface. Returns the address after the stamp. */
  fill(runs: Runs, height: i32, pixelShift: i32, mayOverlap: bool): usize {
    const starts = changetype<usize>(this) + ROW_TABLE;

    let vector = starts + (height + 1) * 8;
    for (let list = List.Whole; list <= List.Masked; list++) {
      for (let row = 0; row <= height; row++) {
        setWord(starts, 2 * row + list, <i32>vector);
        for (let at = runs.spans; at < runs.spansEnd; at += SPAN_BYTES) {
          const span = changetype<Span>(at);
          if (<u32>(span.pixel - row * runs.surfaceWidth) >= <u32>runs.surfaceWidth) continue;
          const start = span.pixel << pixelShift;
          const end = start + (span.count << pixelShift);
          // With overlap, only a span shorter than a vector needs a mask.
          const split = mayOverlap && end - start >= 16 ? end : start + ((end - start) & ~15);
          if (list === List.Whole) vector = addVectors(vector, list, start, split);
          else vector = addVectors(vector, list, split, end);
        }
      }
    }
    return vector;
  }
}

function addVectors(first: usize, list: List, start: i32, end: i32): usize {
  let vector = first;
  for (let offset = start; offset < end; offset += 16) {
    const excess = max(offset + 16 - end, 0);
    store<i32>(vector, list === List.Whole ? offset - excess : offset | (excess << 24));
    vector += 4;
  }
  return vector;
}

/** `offsetIn` and `maskIn` read an entry of either list. */
export function offsetIn(entry: usize): usize {
  return load<usize>(entry) & 0xffffff;
}

/** Ones for the vector's bytes that are in the shape. */
export function maskIn(entry: usize): v128 {
  return firstBytes(16 - load<u8>(entry, 3));
}
