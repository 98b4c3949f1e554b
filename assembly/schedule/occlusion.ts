// Many large opaque shapes hide most of each other. Drawn last to first through a bitmap of the
// pixels already final, each pixel is stored once, and most shapes are never worked out at all.

import { replacingAlpha } from "../paint/blends";
import { withPainter } from "../paint/index";
import { Band } from "../records/band";
import { assertFits, countUse, Technique } from "../records/checks";
import { Command, commandAt } from "../records/command";
import { BAND_PIXELS, BOX_BYTES, MAX_BAND_ROWS, MAX_SURFACE_SIDE, Part } from "../records/layout";
import { isMark } from "../records/mark";
import { reserve, setWord, wordAt } from "../records/scratch";
import { claim } from "../runs/claims";
import { Runs, SPAN_BYTES, SPAN_LIST_BYTES, Span } from "../runs/runs";
import { listRuns } from "../shape/index";
import { BINS_BYTES, Page } from "./bins";

// For each span, the bitmap costs about as much as storing this many bytes.
const MIN_MEAN_ROW_BYTES = 128;
// The bitmap pays when the shapes' boxes cover the band this many times.
const MIN_OVERDRAW = 5;
const SHAPES_PER_SUMMARY = 8;
const BITMAP_BYTES = BAND_PIXELS / 8 + 16 * MAX_BAND_ROWS;

const coveredPixels = reserve(BITMAP_BYTES);
const coveredColumns = reserve(MAX_SURFACE_SIDE / 8 + 16);
const visible = Runs.reserve();
/** The bin's commands, so that they can be taken last to first. */
const commands = reserve(4 * (BINS_BYTES / BOX_BYTES));

@unmanaged
class VisibleSpans {
  run<P>(painter: P, runs: Runs, command: usize, _end: usize): void {
    painter.runs(runs, commandAt(command).color, commandAt(command).alpha);
  }
}

/** Draws a bin's commands if most are hidden, and says whether it did. `runs` is work space. */
export function drawIfMostlyHidden(band: Band, runs: Runs, firstPage: Page): bool {
  const count = listIfMostlyHidden(band, firstPage, replacingAlpha(band.blend));
  for (let index = count - 1, drawn = 0; index >= 0; index--) {
    const command = commandAt(wordAt(commands, index));
    if (areColumnsCovered(command, band)) continue;
    listRuns(command, band, runs);
    for (let span = runs.spans; span < runs.spansEnd; ) {
      span = listVisible(band, span, runs.spansEnd);
      withPainter<VisibleSpans>(band, visible, changetype<usize>(command), 0);
    }
    if (++drawn % SHAPES_PER_SUMMARY === 0) findCoveredColumns(band);
  }
  return count > 0;
}

/** Lists the commands and clears the bitmap. Returns their number, or 0 if it would not pay. */
function listIfMostlyHidden(band: Band, firstPage: Page, leastAlpha: f32): i32 {
  let bytes: i64 = 0;
  let rows: i64 = 0;
  let count = 0;
  for (let page = firstPage; page.exists; page = page.next) {
    for (let at = page.first; at < page.end; at += commandAt(at).bytes) {
      const command = commandAt(at);
      if (isMark(at) || command.isSmooth || command.alpha < leastAlpha) return 0;
      const height = min(command.bottom + 1, band.bottom) - max(command.top, band.top);
      const width = min(command.right + 1, band.right) - max(command.left, band.left);
      if (command.part === Part.Fill) bytes += (width * height) << band.pixelShift;
      rows += height;
      setWord(commands, count, <i32>at);
      // If the first shapes are too narrow to gain from the bitmap, the rest are not looked at.
      if (++count === 256 && bytes < rows * MIN_MEAN_ROW_BYTES) return 0;
    }
  }
  const bandBytes = ((band.right - band.left) * (band.bottom - band.top)) << band.pixelShift;
  if (bytes <= bandBytes * MIN_OVERDRAW || bytes < rows * MIN_MEAN_ROW_BYTES) return 0;

  countUse(Technique.Occlusion);
  const bitmapBytes = strideOf(band) * (band.bottom - band.top);
  assertFits(coveredPixels + bitmapBytes, coveredPixels, BITMAP_BYTES);
  memory.fill(coveredPixels, 0, bitmapBytes);
  memory.fill(coveredColumns, 0, strideOf(band));
  return count;
}

/** The bytes in a row of the bitmap. */
function strideOf(band: Band): i32 {
  return ((band.right - band.left + 127) >> 7) << 4;
}

/** The bits from `from` up to `to` that fall in the 64 from `base`. */
function bitsBetween(base: i32, from: i32, to: i32): u64 {
  return ((<u64>-1) << (<u64>max(from - base, 0))) & (<u64>-1 >> <u64>max(base + 64 - to, 0));
}

function areColumnsCovered(command: Command, band: Band): bool {
  const from = max(command.left, band.left) - band.left;
  const to = min(command.right + 1, band.right) - band.left;
  for (let base = from & ~63; base < to; base += 64) {
    if (bitsBetween(base, from, to) & ~load<u64>(coveredColumns + (base >> 3))) return false;
  }
  return true;
}

/**
 * Lists the uncovered parts of the spans from `first` in `visible`, and covers them. If the list
 * fills up, it returns the span that it was at. Otherwise it returns `end`.
 */
function listVisible(band: Band, first: usize, end: usize): usize {
  const stride = strideOf(band);
  // A span may have a gap at every other pixel.
  const nearlyFull = visible.spans + SPAN_LIST_BYTES - (MAX_SURFACE_SIDE / 2 + 32) * SPAN_BYTES;
  visible.begin(band);
  for (let at = first; at < end; at += SPAN_BYTES) {
    const span = changetype<Span>(at);
    if (span.count === 0) continue;
    const y = span.pixel / band.surfaceWidth;
    const x = span.pixel - y * band.surfaceWidth - band.left;
    if (visible.spansEnd > nearlyFull) return at;
    claim(visible, coveredPixels + (y - band.top) * stride, x, span.pixel, span.count);
  }
  return end;
}

/** Finds the columns that are final in every row of the band. */
function findCoveredColumns(band: Band): void {
  const stride = strideOf(band);
  const size = stride * (band.bottom - band.top);
  for (let column = 0; column < stride; column += 16) {
    let common = i32x4.splat(-1);
    for (let at = column; at < size; at += stride)
      common = v128.and(common, v128.load(coveredPixels + at));
    v128.store(coveredColumns + column, common);
  }
}
