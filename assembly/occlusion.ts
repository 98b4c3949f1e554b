// Opaque shapes that pile up hide most of each other. Drawn last to first through a mask of the
// pixels already final, each pixel is stored once, and most shapes are never worked out at all.
import { flagsOf, word } from "./command";
import { BOTTOM, COLOR, LEFT, RIGHT, SMOOTH, STROKE, TOP } from "./layout";
import { COMMAND_BYTES, coveredColumns, coveredPixels, spanList } from "./memory";
import { hidesPixels, sourceOf } from "./paint/blend";
import { storeBytes } from "./paint/painter";
import { SPAN_BYTES, spanCount, spanPixel, spansEnd } from "./runs";
import { listRuns } from "./shape/index";
import {
  addressOf,
  bandBottom,
  bandTop,
  clipLeft,
  clipRight,
  pixelShift,
  surfaceWidth,
} from "./target";

// The mask costs about as much for each span as storing this many bytes,
const MIN_MEAN_ROW_BYTES = 128;
// and pays when the shapes' boxes cover the band this many times.
const MIN_OVERDRAW = 5;
const SHAPES_PER_SUMMARY = 8;

export function isMostlyHidden(first: usize, end: usize): bool {
  let area: i64 = 0;
  let rows: i64 = 0;
  for (let command = first; command < end; command += COMMAND_BYTES) {
    if (flagsOf(command) & SMOOTH || !hidesPixels(word(command, COLOR))) return false;
    const height = min(word(command, BOTTOM) + 1, bandBottom) - max(word(command, TOP), bandTop);
    const width = min(word(command, RIGHT) + 1, clipRight) - max(word(command, LEFT), clipLeft);
    if (!(flagsOf(command) & STROKE)) area += width * height;
    rows += height;
    // A long bin is judged by its start, where that speaks against the mask.
    if (command === first + 255 * COMMAND_BYTES && area << pixelShift < rows * MIN_MEAN_ROW_BYTES)
      return false;
  }
  const bandArea = (clipRight - clipLeft) * (bandBottom - bandTop);
  return area > bandArea * MIN_OVERDRAW && area << pixelShift >= rows * MIN_MEAN_ROW_BYTES;
}

export function drawFrontToBack(first: usize, end: usize): void {
  const stride = ((clipRight - clipLeft + 127) >> 7) << 4;
  memory.fill(coveredPixels, 0, stride * (bandBottom - bandTop));
  memory.fill(coveredColumns, 0, stride);
  let drawn = 0;
  for (let command = end - COMMAND_BYTES; command >= first; command -= COMMAND_BYTES) {
    const from = max(word(command, LEFT), clipLeft) - clipLeft;
    const to = min(word(command, RIGHT) + 1, clipRight) - clipLeft;
    if (areColumnsCovered(from, to)) continue;

    listRuns(command);
    const source = sourceOf(word(command, COLOR));
    for (let span = spanList; span < spansEnd; span += SPAN_BYTES) {
      const y = spanPixel(span) / surfaceWidth;
      const x = spanPixel(span) - y * surfaceWidth - clipLeft;
      inline.always(
        paintUncovered(coveredPixels + (y - bandTop) * stride, y, x, x + spanCount(span), source),
      );
    }
    if (++drawn % SHAPES_PER_SUMMARY === 0) findCoveredColumns(stride);
  }
}

/** The bits from `from` up to `to` that fall in the 64 from `base`. */
function bitsBetween(base: i32, from: i32, to: i32): u64 {
  return ((<u64>-1) << (<u64>max(from - base, 0))) & (<u64>-1 >> <u64>max(base + 64 - to, 0));
}

function areColumnsCovered(from: i32, to: i32): bool {
  for (let base = from & ~63; base < to; base += 64) {
    if (bitsBetween(base, from, to) & ~load<u64>(coveredColumns + (base >> 3))) return false;
  }
  return true;
}

function paintUncovered(row: usize, y: i32, from: i32, to: i32, source: v128): void {
  for (let base = from & ~63; base < to; base += 64) {
    const covered = load<u64>(row + (base >> 3));
    let open = bitsBetween(base, from, to) & ~covered;
    store<u64>(row + (base >> 3), covered | open);
    while (open) {
      // Adding the lowest bit carries through the lowest run of ones.
      const carried = open + (open & -open);
      const first = <i32>ctz(open);
      const bytes = (<i32>ctz(carried) - first) << pixelShift;
      inline.always(storeBytes(addressOf(clipLeft + base + first, y), bytes, source));
      open &= carried;
    }
  }
}

/** Finds the columns that are final in every row of the band. */
function findCoveredColumns(stride: i32): void {
  const size = stride * (bandBottom - bandTop);
  for (let column = 0; column < stride; column += 16) {
    let common = i32x4.splat(-1);
    for (let at = column; at < size; at += stride)
      common = v128.and(common, v128.load(coveredPixels + at));
    v128.store(coveredColumns + column, common);
  }
}
