// The area that a polygon covers in each pixel.
//
// An edge adds to a cell how much more of that pixel lies right of the edge than of the pixel
// before, signed by the edge's direction. A running sum along the row then gives the coverage.
// Areas are integers, so the sum is the same wherever the clip starts it.
// Coordinates are measured from the top left corner of a box.

import { nearestInt, nearestInts } from "../../math";
import { assertFits } from "../../records/checks";
import {
  BAND_PIXELS,
  LEAST_RAMP,
  MAX_BAND_ROWS,
  EDGE_STEP_BITS as STEP_BITS,
  EDGE_STEPS as STEPS,
} from "../../records/layout";
import { reserveView } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { areaBefore } from "./trapezoid";

/** Areas are doubled, so that a trapezoid's is whole. */
const AREA_BITS = 2 * STEP_BITS + 1;
const AREA_BYTES = (BAND_PIXELS + 8 * MAX_BAND_ROWS) * 4;
const TOUCHED_BYTES = BAND_PIXELS / 4 + 64 * MAX_BAND_ROWS;

@unmanaged
export class Cells {
  /** A clockwise polygon adds its area while this is 1, and takes it away while it is −1. */
  sign: i32;
  private firstColumn: i32;
  private firstRow: i32;
  private columnCount: i32;
  private rowCount: i32;
  private cellStride: i32;
  private touchedStride: i32;

  static reserve(): Cells {
    return reserveView<Cells>(64 + AREA_BYTES + TOUCHED_BYTES);
  }

  @inline private get areas(): usize {
    return changetype<usize>(this) + 64;
  }

  /** A byte for each four cells, which is set once an edge has added to them. */
  @inline private get touchedQuads(): usize {
    return this.areas + AREA_BYTES;
  }

  /** Takes the top left of the box. */
  begin(left: i32, top: i32, runs: Runs): void {
    this.firstColumn = runs.left - left;
    this.firstRow = runs.top - top;
    this.columnCount = runs.right - runs.left;
    this.rowCount = runs.bottom - runs.top;
    // Spare cells end each row, and take what falls right of the clip.
    this.cellStride = (((this.columnCount + 3) >> 2) + 1) << 4;
    this.touchedStride = (((this.columnCount + 3) >> 7) + 1) << 5;
    assertFits(this.areas + this.rowCount * this.cellStride, this.areas, AREA_BYTES);
    assertFits(this.rowCount * this.touchedStride, 0, TOUCHED_BYTES);
  }

  @inline addEdge(x0: f64, y0: f64, x1: f64, y1: f64): void {
    this.addEdgeInSteps(
      nearestInt(x0 * STEPS),
      nearestInt(y0 * STEPS),
      nearestInt(x1 * STEPS),
      nearestInt(y1 * STEPS),
    );
  }

  /** An upright edge within one row. A negative height takes area away. */
  addUpright(boxX: i32, boxY: i32, height: i32): void {
    const x = min(max(boxX - (this.firstColumn << STEP_BITS), 0), this.columnCount << STEP_BITS);
    const row = (boxY >> STEP_BITS) - this.firstRow;
    const column = x >> STEP_BITS;
    const leftOfEdge = 2 * height * (x & (STEPS - 1));
    const cell = this.areas + row * this.cellStride + (column << 2);
    store<i32>(cell, load<i32>(cell) + 2 * height * STEPS - leftOfEdge);
    store<i32>(cell, load<i32>(cell, 4) + leftOfEdge, 4);
    this.touch(row, column, column + 1);
  }

  addEdgeInSteps(fromX: i32, fromY: i32, toX: i32, toY: i32): void {
    const x0 = fromX - (this.firstColumn << STEP_BITS);
    const y0 = fromY - (this.firstRow << STEP_BITS);
    const y1 = toY - (this.firstRow << STEP_BITS);
    const bottom = min(max(y0, y1), this.rowCount << STEP_BITS);
    let enterY = max(min(y0, y1), 0);
    if (enterY >= bottom) return;

    const slope = <f64>(toX - fromX) / (y1 - y0);
    const weight = select<i32>(this.sign, -this.sign, y1 < y0) * STEPS;
    let enterX = x0 + nearestInt(slope * (enterY - y0));
    do {
      const exitY = min((enterY | (STEPS - 1)) + 1, bottom);
      const exitX = x0 + nearestInt(slope * (exitY - y0));
      const half = (exitY - enterY) * weight;
      this.addPiece(enterY >> STEP_BITS, min(enterX, exitX), max(enterX, exitX), half);
      enterY = exitY;
      enterX = exitX;
    } while (enterY < bottom);
  }

  /**
   * Adds the part of an edge that lies in one row, between `low` and `high`, four cells at a time.
   * `half` is half of what it adds to a pixel that lies wholly to its right.
   */
  @inline private addPiece(row: i32, low: i32, high: i32, half: i32): void {
    const widths = i32x4.splat(high - low);
    const width = f32x4.convert_i32x4_s(widths);
    const side = f32x4.splat(<f32>STEPS);
    const narrow = f32x4.pmax(f32x4.pmin(width, side), f32x4.splat(<f32>LEAST_RAMP));
    const wide = f32x4.pmax(width, side);
    const span = f32x4.convert_i32x4_s(i32x4.add(widths, i32x4.splat(STEPS)));
    const scale = f32x4.div(f32x4.convert_i32x4_s(i32x4.splat(half)), f32x4.mul(narrow, wide));
    const last = max((high >> STEP_BITS) + 1, 0);
    let column = min(max(low >> STEP_BITS, 0), this.columnCount);
    let before = i32x4.splat(0);
    do {
      const rightSides = i32x4(STEPS, 2 * STEPS, 3 * STEPS, 4 * STEPS);
      const depth = f32x4.convert_i32x4_s(i32x4.add(i32x4.splat(column * STEPS - low), rightSides));
      const area = nearestInts(f32x4.mul(areaBefore(depth, narrow, wide, span), scale));
      const gain = i32x4.sub(area, i32x4.shuffle(before, area, 3, 4, 5, 6));
      const cell = this.areas + row * this.cellStride + (column << 2);
      this.touch(row, column, min(column + 3, last));
      v128.store(cell, i32x4.add(v128.load(cell), gain));
      before = area;
      column += 4;
    } while (column <= min(last, this.columnCount));
  }

  /** The columns are at most three apart. */
  @inline private touch(row: i32, first: i32, last: i32): void {
    const touched = this.touchedQuads + row * this.touchedStride;
    store<u8>(touched + (first >> 2), 255);
    store<u8>(touched + (last >> 2), 255);
  }

  /** Lists the touched cells as quads and the stretches between as spans, and zeroes the cells. */
  resolve(runs: Runs): void {
    const left = runs.left;
    const zero = i32x4.splat(0);
    for (let row = 0; row < this.rowCount; row++) {
      const y = runs.top + row;
      const rowCells = this.areas + row * this.cellStride;
      let sum = zero;
      let resolved = 0;
      for (let start = 0; start <= this.columnCount + 3; start += 128) {
        const touched = this.touchedQuads + row * this.touchedStride + (start >> 2);
        let bits =
          i8x16.bitmask(v128.load(touched)) | (i8x16.bitmask(v128.load(touched, 16)) << 16);
        v128.store(touched, zero);
        v128.store(touched, zero, 16);
        for (; bits; bits &= bits - 1) {
          const column = start + (ctz(bits) << 2);
          if (i32x4.extract_lane(sum, 0) !== 0 && column > resolved) {
            addStretch(runs, y, left + resolved, left + column, sum);
          }
          let area = v128.load(rowCells + (column << 2));
          v128.store(rowCells + (column << 2), zero);
          area = i32x4.add(area, i32x4.shuffle(zero, area, 3, 4, 5, 6));
          area = i32x4.add(area, i32x4.shuffle(zero, area, 2, 3, 4, 5));
          area = i32x4.add(area, sum);
          const x = left + column;
          runs.addQuad(x, y, v128.and(toCoverage(area), runs.visibleLanes(x)));
          sum = i32x4.shuffle(area, area, 3, 3, 3, 3);
          resolved = column + 4;
        }
      }
    }
  }
}

/** Adds pixels that no edge has touched. Only a level edge leaves them partly covered. */
@inline
function addStretch(runs: Runs, y: i32, left: i32, right: i32, area: v128): void {
  const coverage = toCoverage(area);
  const level = i32x4.extract_lane(coverage, 0);
  if (level === 255) runs.addSpan(y, left, right - 1);
  else if (level > 0)
    for (let x = left; x < min(right, runs.right); x += 4)
      runs.addQuad(x, y, v128.and(coverage, runs.visibleLanes(x)));
}

function toCoverage(area: v128): v128 {
  const share = i32x4.min_s(i32x4.max_s(area, i32x4.splat(0)), i32x4.splat(1 << AREA_BITS));
  const scaled = i32x4.sub(i32x4.shl(share, 8), share);
  return i32x4.shr_s(i32x4.add(scaled, i32x4.splat(1 << (AREA_BITS - 1))), AREA_BITS);
}
