import { Band } from "../records/band";
import { reserve, setWord, wordAt } from "../records/scratch";
import { Runs, SPAN_BYTES, Span } from "./runs";

export const MAX_STAMP_SIDE = 33;
export const MAX_STAMP_BYTES = (MAX_STAMP_SIDE + 2) * (MAX_STAMP_SIDE / 4 + 4) * 8;

export enum List {
  /** Offsets of vectors that the shape fills. They may overlap. */
  Whole,
  /** Offsets of the other vectors, each with the address of a mask of its bytes in the shape. */
  Masked,
}

/** Sixteen bytes of ones, then sixteen of zeros. */
const byteMasks = reserve(32);

/**
 * The spans of a small, hard-edged shape, as two flat lists of vectors. Offsets are in bytes from
 * the top left of the shape's box, so they hold for only one format and surface width.
 */
@unmanaged
@final
export class Stamp {
  shape: i32;
  surfaceKey: i32;

  /** The address in a list of a row's first vector. */
  @inline rowStart(list: List, row: i32): usize {
    return wordAt(changetype<usize>(this) + offsetof<Stamp>(), 2 * row + list);
  }

  /** Takes the spans of a box whose top left is `corner`. Returns the address after the stamp. */
  fill(runs: Runs, band: Band, corner: i32, mayOverlap: bool): usize {
    v128.store(byteMasks, i8x16.splat(-1));
    const starts = changetype<usize>(this) + offsetof<Stamp>();
    const height = band.bottom - band.top;
    let vector = starts + (height + 1) * 8;
    for (let list = List.Whole; list <= List.Masked; list++) {
      for (let row = 0; row <= height; row++) {
        setWord(starts, 2 * row + list, <i32>vector);
        for (let at = runs.spans; at < runs.spansEnd; at += SPAN_BYTES) {
          const span = changetype<Span>(at);
          if (<u32>(span.pixel - corner - row * band.surfaceWidth) >= <u32>band.surfaceWidth)
            continue;
          const start = (span.pixel - corner) << band.pixelShift;
          const end = start + (span.count << band.pixelShift);
          if (list === (mayOverlap && end - start >= 16 ? List.Whole : List.Masked))
            vector = addVectors(vector, list, start, end);
        }
      }
    }
    return vector;
  }
}

function addVectors(first: usize, list: List, start: i32, end: i32): usize {
  let vector = first;
  for (let offset = start; offset < end; offset += 16) {
    store<i32>(vector, list === List.Whole ? min(offset, end - 16) : offset);
    store<usize>(vector, byteMasks + 16 - min(end - offset, 16), 4);
    vector += list === List.Whole ? 4 : 8;
  }
  return vector;
}
