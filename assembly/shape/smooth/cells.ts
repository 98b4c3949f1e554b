// The area that closed contours cover in each pixel, as in FreeType's rasterizer.
//
// Each piece of an edge that lies in one pixel adds two numbers to that pixel's cell: its height, and
// the area between it and the pixel's left side. A pixel's coverage is its own area, less the sum of
// the heights up to it in its row. All are integers, so the sum is the same wherever the clip starts it.
//
// A cell is area × 2¹⁶ + height, so that one addition does both. Heights are in steps, and a whole
// pixel has the area 4096. Each row has a spare cell on either side, for what lies beyond the clip.

import { LANES, ONE } from "../../floats";
import { constant, firstBytes, nearestInts } from "../../math";
import { assertFits } from "../../records/checks";
import { BAND_PIXELS, EDGE_STEP_BITS, EDGE_STEPS, MAX_BAND_ROWS } from "../../records/layout";
import { reserve, reserveView } from "../../records/scratch";
import { Runs } from "../../runs/runs";

const MAX_QUADS = BAND_PIXELS / 4 + 2 * MAX_BAND_ROWS + 2;
const HALF_OF_LOW = memory.data<i32>([0x8000]);
const HALF_LEVEL = memory.data<i32>([2048]);
const HIGH_TIMES_255 = memory.data<i32>([255 << 16]);

/** Cells are read in quads. The first quad has only the first row's left spare, in its last lane. */
export const quads = reserve(16 * MAX_QUADS);
/** A byte for each quad, which is set once an edge has added to it. */
export const touched = reserve(MAX_QUADS + 64);
// The list of touched quads has two more words for each, at these offsets: its first pixel, and how many
// of the row's are left from there.
const PIXELS = 4 * (MAX_QUADS + 8);
const VISIBLE = 2 * PIXELS;
const touchedList = reserve(3 * PIXELS);

@unmanaged
export class Cells {
  columnCount: i32;
  rowCount: i32;
  /** The place in a row of the right spare cell. The left one is at 0. */
  rightSpare: i32;
  /** The cells from one row to the next. */
  stride: i32;
  /** The index of the cell that takes what lies above or below the rows. */
  sink: i32;

  @inline begin(runs: Runs): void {
    this.columnCount = runs.right - runs.left;
    this.rowCount = runs.bottom - runs.top;
    this.rightSpare = this.columnCount + 1;
    this.stride = (this.columnCount + 5) & ~3;
    this.sink = this.rowCount * this.stride;
    assertFits(quads + 4 * this.sink + 16, quads, 16 * MAX_QUADS);
  }

  /**
   * An upright edge within one of the rows. Going up, its `way` is −1, and it adds area.
   * Each end is rounded by itself, so that the parts of an edge add up to the whole.
   */
  @inline addUpright(x: i32, from: i32, to: i32, way: i32): void {
    const column = min(max(x >> EDGE_STEP_BITS, -1), this.columnCount);
    const place = x & (EDGE_STEPS - 1);
    const area = ((to * place) >> 8) - ((from * place) >> 8);
    addToCell(
      quads,
      touched,
      (from >> EDGE_STEP_BITS) * this.stride + column + 1,
      way * ((area << 16) + to - from),
    );
  }

  /**
   * Lists the touched cells as quads and the pixels between them as spans, and zeroes the cells. The
   * heights of a row add up to 0, so the rows can be read as one, with no branch between them.
   */
  resolve(runs: Runs): void {
    store<i32>(quads + 12 + (this.sink << 2), 0);
    const listEnd = listTouched(this.sink >> 2);
    this.placeTouched(runs, listEnd);
    const zero = i32x4.splat(0);
    let height = v128.load32_splat(quads, 12);
    store<i32>(quads, 0, 12);
    let before = quads + 16;
    let quadsEnd = runs.quadsEnd;
    for (let entry = touchedList; entry < listEnd; entry += 4) {
      const at = load<usize>(entry);
      const pixel = load<i32>(entry, PIXELS);
      const visible = load<i32>(entry, VISIBLE);
      const skipped = <i32>(at - before) >> 2;
      if ((i32x4.extract_lane(height, 0) & 0xffff) * skipped) {
        runs.quadsEnd = quadsEnd;
        addUntouched(
          runs,
          pixel - skipped,
          skipped + min(visible, 0),
          i32x4.extract_lane(height, 0),
        );
        quadsEnd = runs.quadsEnd;
      }
      const values = v128.load(at);
      let sums = i32x4.add(values, i32x4.shuffle(zero, values, 3, 4, 5, 6));
      sums = i32x4.add(sums, i32x4.shuffle(zero, sums, 2, 3, 4, 5));
      const heights = i32x4.add(sums, height);
      height = i32x4.add(height, i32x4.shuffle(sums, sums, 3, 3, 3, 3));
      v128.store(at, zero);
      const areas = i32x4.sub(i32x4.add(values, constant(HALF_OF_LOW)), i32x4.shl(heights, 18));
      const isVisible = i32x4.gt_s(v128.load32_splat(entry, VISIBLE), v128.load(LANES));
      quadsEnd = select<usize>(
        runs.putQuad(quadsEnd, pixel, v128.and(levelsOf(areas), isVisible)),
        quadsEnd,
        visible > 0,
      );
      before = at + 16;
    }
    runs.quadsEnd = quadsEnd;
  }

  /** Replaces the number of each touched quad by its address, and fills in its other two words. */
  @inline private placeTouched(runs: Runs, listEnd: usize): void {
    const stride = i32x4.splat(this.stride);
    const perRow = f32x4.splat(<f32>1 / <f32>this.stride);
    const toNextRow = i32x4.splat(runs.surfaceWidth - this.stride);
    const corner = i32x4.splat(runs.top * runs.surfaceWidth + runs.left);
    const columnCount = i32x4.splat(this.columnCount);
    for (let entry = touchedList; entry < listEnd; entry += 16) {
      const cells = i32x4.shl(v128.load(entry), 2);
      // The second cell of a quad is too far from a row's ends for rounding to matter.
      const seconds = f32x4.add(f32x4.convert_i32x4_s(cells), constant(ONE));
      const rows = nearestInts(f32x4.floor(f32x4.mul(seconds, perRow)));
      v128.store(entry, i32x4.add(i32x4.splat(<i32>quads + 16), i32x4.shl(cells, 2)));
      v128.store(entry, i32x4.add(i32x4.add(corner, cells), i32x4.mul(rows, toNextRow)), PIXELS);
      v128.store(entry, i32x4.add(i32x4.sub(columnCount, cells), i32x4.mul(rows, stride)), VISIBLE);
    }
  }
}

export const cells = reserveView<Cells>();

/** A cell's index is row × stride + column + 1. A loop passes in `quads` and `touched`, to read them once. */
@inline
export function addToCell(quadsAt: usize, touchedAt: usize, index: usize, value: i32): void {
  const cell = quadsAt + (index << 2);
  store<i32>(cell, load<i32>(cell, 12) + value, 12);
  store<u8>(touchedAt + ((index + 3) >> 2), 255);
}

/** Lists the touched quads, numbered from the one after the first, and clears their bytes. Returns the end of the list. */
function listTouched(count: i32): usize {
  const zero = i32x4.splat(0);
  let end = touchedList;
  for (let first = 0; first < count; first += 32) {
    const at = touched + 1 + first;
    let bits = i8x16.bitmask(v128.load(at)) | (i8x16.bitmask(v128.load(at, 16)) << 16);
    v128.store(at, zero);
    v128.store(at, zero, 16);
    let entry = end;
    end += popcnt(bits) << 2;
    // Four entries are written at a time, whether or not they are needed, which saves branches.
    do {
      store<i32>(entry, first + ctz(bits));
      bits &= bits - 1;
      store<i32>(entry, first + ctz(bits), 4);
      bits &= bits - 1;
      store<i32>(entry, first + ctz(bits), 8);
      bits &= bits - 1;
      store<i32>(entry, first + ctz(bits), 12);
      bits &= bits - 1;
      entry += 16;
    } while (bits);
  }
  return end;
}

/** Lists pixels that no edge has touched. Only a level edge of a scanned path leaves them partly covered. */
@inline
function addUntouched(runs: Runs, pixel: i32, count: i32, height: i32): void {
  const level = min(max((((-height << 18) >> 16) * 255 + 2048) >> 12, 0), 255);
  if (level === 255) runs.addPixels(pixel, count);
  else
    for (let done = 0; done < count; done += 4) {
      const levels = v128.and(i32x4.splat(level), firstBytes(min(count - done, 4) << 2));
      runs.quadsEnd = runs.putQuad(runs.quadsEnd, pixel + done, levels);
    }
}

/** The areas are in the high half of each lane. */
@inline
function levelsOf(areas: v128): v128 {
  const scaled = i32x4.add(
    i32x4.dot_i16x8_s(areas, constant(HIGH_TIMES_255)),
    constant(HALF_LEVEL),
  );
  return i32x4.shr_s(scaled, 12);
}
