// The area that a polygon covers in each pixel.
//
// An edge adds to a cell how much more of that pixel lies right of the edge than of the pixel
// before, signed by the edge's direction. A running sum along the row then gives the coverage.
// Heights and shares are integers, so the sum is the same wherever the clip starts it.
// Coordinates are measured from the top left corner of the command's box.
import { word } from "../command";
import { BOTTOM, LEFT, RIGHT, TOP } from "../layout";
import { cells, touchedQuads } from "../memory";
import { addQuad, addSpan, visibleLanes } from "../runs";
import { bandBottom, bandTop, clipLeft, clipRight } from "../target";
import { greater, lesser } from "./order";

/** The steps in a pixel's side. Its area is 2²⁴. */
const UNIT = 4096;

let boxLeft = 0;
let boxTop = 0;
let firstColumn = 0;
let firstRow = 0;
let columnCount = 0;
let rowCount = 0;
let cellStride = 0;
let touchedStride = 0;

export function beginCells(command: usize): void {
  boxLeft = word(command, LEFT);
  boxTop = word(command, TOP);
  firstColumn = max(clipLeft - boxLeft, 0);
  firstRow = max(bandTop - boxTop, 0);
  columnCount = min(word(command, RIGHT) + 1, clipRight) - boxLeft - firstColumn;
  rowCount = min(word(command, BOTTOM) + 1, bandBottom) - boxTop - firstRow;
  // A spare cell ends each row, and takes what falls right of the clip.
  cellStride = ((columnCount >> 2) + 1) << 4;
  touchedStride = ((columnCount >> 8) + 1) << 3;
}

/** A clockwise polygon adds its area with `sign` 1, and takes it away with −1. */
export function addEdge(fromX: f64, fromY: f64, toX: f64, toY: f64, sign: i32): void {
  const rises = toY < fromY;
  const x0 = rises ? toX : fromX;
  const y0 = lesser(fromY, toY);
  const y1 = greater(fromY, toY);
  const endRow = min(<i32>ceil(y1), firstRow + rowCount);
  let row = max(<i32>y0, firstRow);
  if (row >= endRow || y0 === y1) return;

  const slope = (toX - fromX) / (toY - fromY);
  const direction = rises ? sign : -sign;
  const enterY = greater(y0, <f64>row);
  let enterX = x0 + (enterY - y0) * slope;
  let enterStep = <i32>((enterY - <f64>row) * UNIT);
  for (; row < endRow; row++) {
    const exitY = lesser(y1, <f64>(row + 1));
    const exitX = x0 + (exitY - y0) * slope;
    const height = (<i32>((exitY - <f64>row) * UNIT) - enterStep) * direction;
    inline.always(addPiece(row - firstRow, lesser(enterX, exitX), greater(enterX, exitX), height));
    enterX = exitX;
    enterStep = 0;
  }
}

/** Adds the part of an edge that lies in one row, between `low` and `high`. */
function addPiece(row: i32, low: f64, high: f64, height: i32): void {
  const lowColumn = <i32>low;
  const highColumn = <i32>high;
  const lastColumn = min(highColumn, firstColumn + columnCount - 1);
  let before = 0;
  for (let column = max(lowColumn, firstColumn); column <= lastColumn; column++) {
    // The piece passes left of this pixel, then through it from enter to exit.
    const enter = greater(low, <f64>column);
    const exit = lesser(high, <f64>(column + 1));
    const rightOfPiece = <f64>(column + 1) - (enter + exit) * 0.5;
    const share =
      lowColumn === highColumn
        ? rightOfPiece
        : (enter - low + (exit - enter) * rightOfPiece) / (high - low);
    const area = height * <i32>(share * UNIT + 0.5);
    addToCell(row, column - firstColumn, area - before);
    before = area;
  }
  addToCell(row, max(lastColumn + 1 - firstColumn, 0), height * UNIT - before);
}

function addToCell(row: i32, column: i32, area: i32): void {
  const cell = cells + row * cellStride + (column << 2);
  store<i32>(cell, load<i32>(cell) + area);
  const touched = touchedQuads + row * touchedStride + ((column >> 8) << 3);
  store<u64>(touched, load<u64>(touched) | ((<u64>1) << (<u64>(column >> 2))));
}

/** Lists the touched cells as quads and the stretches between as spans, and zeroes the cells. */
export function resolveCells(): void {
  const left = boxLeft + firstColumn;
  const zero = i32x4.splat(0);
  for (let row = 0; row < rowCount; row++) {
    const y = boxTop + firstRow + row;
    let sum = zero;
    let resolved = 0;
    for (let offset = 0; offset < touchedStride; offset += 8) {
      const touched = touchedQuads + row * touchedStride + offset;
      for (let bits = load<u64>(touched); bits; bits &= bits - 1) {
        const column = (offset << 5) + ((<i32>ctz(bits)) << 2);
        if (column > resolved) addStretch(y, left + resolved, left + column, sum);
        const quad = cells + row * cellStride + (column << 2);
        let area = v128.load(quad);
        v128.store(quad, zero);
        area = i32x4.add(area, i32x4.shuffle(zero, area, 3, 4, 5, 6));
        area = i32x4.add(area, i32x4.shuffle(zero, area, 2, 3, 4, 5));
        area = i32x4.add(area, sum);
        addQuad(left + column, y, v128.and(toCoverage(area), visibleLanes(left + column)));
        sum = i32x4.shuffle(area, area, 3, 3, 3, 3);
        resolved = column + 4;
      }
      store<u64>(touched, 0);
    }
  }
}

/** Adds pixels that no edge has touched. Only a level edge leaves them partly covered. */
function addStretch(y: i32, left: i32, right: i32, area: v128): void {
  const coverage = toCoverage(area);
  const level = i32x4.extract_lane(coverage, 0);
  if (level === 255) addSpan(y, left, right - 1);
  else if (level > 0) for (let x = left; x < right; x += 4) addQuad(x, y, coverage);
}

function toCoverage(area: v128): v128 {
  const share = i32x4.shr_s(
    i32x4.min_s(i32x4.max_s(area, i32x4.splat(0)), i32x4.splat(1 << 24)),
    8,
  );
  return i32x4.shr_s(i32x4.add(i32x4.sub(i32x4.shl(share, 8), share), i32x4.splat(1 << 15)), 16);
}
