// The area that a polygon covers in each pixel.
//
// An edge adds to a cell how much more of that pixel lies right of the edge than of the pixel
// before, signed by the edge's direction. A running sum along the row then gives the coverage.
// Heights and shares are integers, so the sum is the same wherever the clip starts it.
// Coordinates are measured from the top left corner of the command's box.
import { BAND_PIXELS, MAX_BAND_ROWS } from "../../../assembly/layout";
import type { Command } from "../command";
import type { Band, RunSink } from "../runs";

const { ceil, max, min } = Math;

/** The steps in a pixel's side. Its area is 2²⁴. */
const UNIT = 4096;

const cells = new Int32Array(BAND_PIXELS + 32 * MAX_BAND_ROWS);
/** A bit for each cell that an edge has added to. */
const touchedCells = new Int32Array(cells.length / 32);

let firstColumn = 0;
let firstRow = 0;
let columnCount = 0;
let rowCount = 0;
let stride = 0;

export function beginCells(command: Command, band: Band): void {
  firstColumn = band.left - command.left;
  firstRow = band.top - command.top;
  columnCount = band.right - band.left;
  rowCount = band.bottom - band.top;
  // A spare cell ends each row, and takes what falls right of the clip.
  stride = (columnCount + 32) & ~31;
}

/** A clockwise polygon adds its area with `sign` 1, and takes it away with −1. */
export function addEdge(
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
  sign: number,
): void {
  const rises = toY < fromY;
  const x0 = rises ? toX : fromX;
  const y0 = min(fromY, toY);
  const y1 = max(fromY, toY);
  const endRow = min(ceil(y1), firstRow + rowCount);
  let row = max(y0 | 0, firstRow);
  if (row >= endRow || y0 === y1) return;

  const slope = (toX - fromX) / (toY - fromY);
  const direction = rises ? sign : -sign;
  const enterY = max(y0, row);
  let enterX = x0 + (enterY - y0) * slope;
  let enterStep = ((enterY - row) * UNIT) | 0;
  for (; row < endRow; row++) {
    const exitY = min(y1, row + 1);
    const exitX = x0 + (exitY - y0) * slope;
    const height = ((((exitY - row) * UNIT) | 0) - enterStep) * direction;
    addPiece(row - firstRow, min(enterX, exitX), max(enterX, exitX), height);
    enterX = exitX;
    enterStep = 0;
  }
}

/** Adds the part of an edge that lies in one row, between `low` and `high`. */
function addPiece(row: number, low: number, high: number, height: number): void {
  const lowColumn = low | 0;
  const highColumn = high | 0;
  const lastColumn = min(highColumn, firstColumn + columnCount - 1);
  let before = 0;
  for (let column = max(lowColumn, firstColumn); column <= lastColumn; column++) {
    // The piece passes left of this pixel, then through it from enter to exit.
    const enter = max(low, column);
    const exit = min(high, column + 1);
    const rightOfPiece = column + 1 - (enter + exit) * 0.5;
    const share =
      lowColumn === highColumn
        ? rightOfPiece
        : (enter - low + (exit - enter) * rightOfPiece) / (high - low);
    const area = Math.imul(height, share * UNIT + 0.5);
    addToCell(row * stride + column - firstColumn, area - before);
    before = area;
  }
  addToCell(row * stride + max(lastColumn + 1 - firstColumn, 0), height * UNIT - before);
}

function addToCell(cell: number, area: number): void {
  cells[cell] += area;
  touchedCells[cell >> 5] |= 1 << cell;
}

/** Paints the coverage, which changes only at touched cells, and zeroes the cells. */
export function resolveCells(band: Band, sink: RunSink): void {
  for (let row = 0; row < rowCount; row++) {
    let area = 0;
    let from = 0;
    for (let word = (row * stride) >> 5; word < ((row + 1) * stride) >> 5; word++) {
      for (let bits = touchedCells[word]; bits !== 0; bits &= bits - 1) {
        const cell = word * 32 + 31 - Math.clz32(bits & -bits);
        const to = cell - row * stride;
        addStretch(sink, band.top + row, band.left + from, band.left + to, toCoverage(area));
        area += cells[cell];
        cells[cell] = 0;
        from = to;
      }
      touchedCells[word] = 0;
    }
  }
}

function addStretch(sink: RunSink, y: number, left: number, right: number, coverage: number): void {
  if (coverage === 255) sink.addSpan(y, left, right - 1);
  else if (coverage > 0) for (let x = left; x < right; x++) sink.addPixel(x, y, coverage);
}

function toCoverage(area: number): number {
  return ((min(max(area, 0), 1 << 24) >> 8) * 255 + (1 << 15)) >> 16;
}
