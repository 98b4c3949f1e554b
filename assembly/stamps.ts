// Small shapes cost more to work out than to paint, and come in few sizes. A stamp is the spans of
// one size, kept as flat lists of vectors to paint.
import { flagsOf, word } from "./command";
import { BOTTOM, COLOR, FLAG_BITS, HAS_GEOMETRY, LEFT, RIGHT, STROKE, TOP } from "./layout";
import {
  STAMP_INDEX_BYTES,
  STAMP_STORE_BYTES,
  setWord,
  spanList,
  stampIndex,
  stampStore,
  wordAt,
} from "./memory";
import {
  blendWhole,
  MIX,
  Mix,
  STORE,
  Store,
  SUM,
  Sum,
  sourceOf,
  strengthOf,
  Weigh,
  wholeMode,
} from "./paint/blend";
import { maskOfFirst } from "./paint/painter";
import { SPAN_BYTES, spanCount, spanPixel, spansEnd } from "./runs";
import { listRuns } from "./shape/index";
import {
  addressOf,
  bandBottom,
  bandTop,
  clipLeft,
  clipRight,
  enterRows,
  pixelShift,
  surfaceWidth,
} from "./target";

const MAX_SIDE = 33;
const MAX_STAMP_BYTES = (MAX_SIDE + 1) * (MAX_SIDE / 4 + 4) * 8;

// A stamp has two lists, and starts with the address in each of every row's first vector.
/** Offsets of vectors that an opaque colour fills, overlapping where need be. */
const WHOLE = 0;
/** Offsets of the other vectors, each with the address of its mask. */
const MASKED = 1;

let storedBytes = 0;

/** Only the band may cut a stamp, and its last vector must end within the row. */
export function isStampable(command: usize): bool {
  const left = word(command, LEFT);
  const right = word(command, RIGHT);
  return (
    !(flagsOf(command) & HAS_GEOMETRY) &&
    right - left < MAX_SIDE &&
    word(command, BOTTOM) - word(command, TOP) < MAX_SIDE &&
    left >= clipLeft &&
    right < clipRight &&
    right + (16 >> pixelShift) <= surfaceWidth
  );
}

export function paintStamp(command: usize): void {
  const color = word(command, COLOR);
  const mode = wholeMode(color);
  const top = word(command, TOP);
  const stamp = inline.always(findStamp(command, mode === STORE));
  const firstRow = max(bandTop - top, 0);
  const endRow = min(bandBottom, word(command, BOTTOM) + 1) - top;
  const corner = addressOf(word(command, LEFT), top);
  const source = sourceOf(color);
  const strength = strengthOf(color);

  if (mode === STORE) {
    const wholeEnd = <usize>wordAt(stamp, 2 * endRow + WHOLE);
    let vector = <usize>wordAt(stamp, 2 * firstRow + WHOLE);
    if (vector < wholeEnd) {
      do {
        v128.store(corner + load<usize>(vector), source);
        vector += 4;
      } while (vector < wholeEnd);
    }
  }
  const first = <usize>wordAt(stamp, 2 * firstRow + MASKED);
  const end = <usize>wordAt(stamp, 2 * endRow + MASKED);
  if (first === end) return;
  if (mode === STORE) inline.always(paintMasked<Store>(corner, first, end, source, strength));
  else if (mode === MIX) inline.always(paintMasked<Mix>(corner, first, end, source, strength));
  else if (mode === SUM) inline.always(paintMasked<Sum>(corner, first, end, source, strength));
  else inline.always(paintMasked<Weigh>(corner, first, end, source, strength));
}

function paintMasked<Mode>(
  corner: usize,
  first: usize,
  end: usize,
  source: v128,
  strength: i32,
): void {
  let vector = first;
  do {
    const at = corner + load<usize>(vector);
    const before = v128.load(at);
    const after = inline.always(blendWhole<Mode>(before, source, strength));
    v128.store(at, v128.bitselect(after, before, v128.load(load<usize>(vector, 4))));
    vector += 8;
  } while (vector < end);
}

function findStamp(command: usize, mayOverlap: bool): usize {
  const flags = flagsOf(command);
  const width = word(command, RIGHT) - word(command, LEFT);
  const height = word(command, BOTTOM) - word(command, TOP);
  const kind = ((flags & STROKE) << 1) | <i32>mayOverlap;
  const slot = stampIndex + (((((kind << 6) | height) << 6) | width) << 3);
  // The offsets hold only for one row length and format.
  const tag = (((surfaceWidth << 2) | pixelShift) << FLAG_BITS) | flags;
  if (wordAt(slot, 0) !== tag) {
    setWord(slot, 1, <i32>makeStamp(command, mayOverlap));
    setWord(slot, 0, tag);
  }
  return <usize>wordAt(slot, 1);
}

function makeStamp(command: usize, mayOverlap: bool): usize {
  if (storedBytes + MAX_STAMP_BYTES > STAMP_STORE_BYTES) {
    memory.fill(stampIndex, 0, STAMP_INDEX_BYTES);
    storedBytes = 0;
  }
  const top = word(command, TOP);
  const height = word(command, BOTTOM) + 1 - top;
  const savedTop = bandTop;
  const savedBottom = bandBottom;
  enterRows(top, top + height);
  listRuns(command);
  enterRows(savedTop, savedBottom);

  const stamp = stampStore + storedBytes;
  let vector = stamp + (height + 1) * 8;
  for (let list = WHOLE; list <= MASKED; list++) {
    for (let row = 0; row <= height; row++) {
      setWord(stamp, 2 * row + list, <i32>vector);
      vector = listRow(
        vector,
        list,
        mayOverlap,
        top * surfaceWidth + word(command, LEFT),
        top + row,
      );
    }
  }
  storedBytes = <i32>(vector - stampStore);
  return stamp;
}

/** Writes the vectors of one list for the spans of row `y`, and returns the address after them. */
function listRow(first: usize, list: i32, mayOverlap: bool, corner: i32, y: i32): usize {
  let vector = first;
  for (let span = spanList; span < spansEnd; span += SPAN_BYTES) {
    if (<u32>(spanPixel(span) - y * surfaceWidth) >= <u32>surfaceWidth) continue;
    const start = (spanPixel(span) - corner) << pixelShift;
    const end = start + (spanCount(span) << pixelShift);
    if (list !== (mayOverlap && end - start >= 16 ? WHOLE : MASKED)) continue;
    for (let offset = start; offset < end; offset += 16) {
      store<i32>(vector, list === WHOLE ? min(offset, end - 16) : offset);
      store<usize>(vector, maskOfFirst(min(end - offset, 16)), 4);
      vector += list === WHOLE ? 4 : 8;
    }
  }
  return vector;
}
