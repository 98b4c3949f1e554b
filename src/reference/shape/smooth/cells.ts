// The area that a polygon covers in each pixel.
//
// An edge adds to a cell how much more of that pixel lies right of the edge than of the pixel
// before, signed by the edge's direction. A running sum along the row then gives the coverage.
// Areas are integers, so the sum is the same wherever the clip starts it.
// Coordinates are measured from the top left corner of a box.
import {
  BAND_PIXELS,
  MAX_BAND_ROWS,
  EDGE_STEP_BITS as STEP_BITS,
  EDGE_STEPS as STEPS,
} from "../../../../assembly/records/layout";
import { nearestInt } from "../../floats";
import type { Band, RunSink } from "../../runs";

const { abs, max, min } = Math;

/** Areas are doubled, so that a trapezoid's is whole. */
const AREA_BITS = 2 * STEP_BITS + 1;

const cells = new Int32Array(BAND_PIXELS + 64 * MAX_BAND_ROWS);
/** A bit for each cell that an edge has added to. */
const touchedCells = new Int32Array(cells.length / 32);

let firstColumn = 0;
let firstRow = 0;
let columnCount = 0;
let rowCount = 0;
let stride = 0;

export function beginCells(left: number, top: number, band: Band): void {
  firstColumn = band.left - left;
  firstRow = band.top - top;
  columnCount = band.right - band.left;
  rowCount = band.bottom - band.top;
  // Spare cells end each row, and take what falls right of the clip.
  stride = (columnCount + 33) & ~31;
}

/** A clockwise polygon adds its area with `sign` 1, and takes it away with −1. */
export function addEdge(
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
  sign: number,
): void {
  const steps = (place: number): number => nearestInt(place * STEPS);
  addEdgeInSteps(steps(fromX), steps(fromY), steps(toX), steps(toY), sign);
}

export function addEdgeInSteps(
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
  sign: number,
): void {
  const x0 = fromX - (firstColumn << STEP_BITS);
  const y0 = fromY - (firstRow << STEP_BITS);
  const x1 = toX - (firstColumn << STEP_BITS);
  const y1 = toY - (firstRow << STEP_BITS);
  const bottom = min(max(y0, y1), rowCount << STEP_BITS);
  let enterY = max(min(y0, y1), 0);
  if (enterY >= bottom) return;

  const slope = (x1 - x0) / (y1 - y0);
  const steepness = abs((y1 - y0) / (x1 - x0));
  const direction = y1 < y0 ? sign : -sign;
  let enterX = x0 + nearestInt(slope * (enterY - y0));
  while (enterY < bottom) {
    const exitY = min((enterY | (STEPS - 1)) + 1, bottom);
    const exitX = x0 + nearestInt(slope * (exitY - y0));
    addPiece(
      enterY >> STEP_BITS,
      min(enterX, exitX),
      max(enterX, exitX),
      exitY - enterY,
      steepness,
      direction,
    );
    enterY = exitY;
    enterX = exitX;
  }
}

/** Adds the part of an edge that lies in one row, between `low` and `high`. */
function addPiece(
  row: number,
  low: number,
  high: number,
  height: number,
  steepness: number,
  direction: number,
): void {
  const clipEnd = columnCount << STEP_BITS;
  const end = min(max(high, 0), clipEnd);
  let x = min(max(low, 0), clipEnd);
  // How much of the height lies left of x.
  let passed = 0;
  if (low < 0 && high > 0) {
    passed = min(nearestInt(steepness * -low), height);
    addTrapezoid(row, 0, 0, passed * direction);
  }
  for (let next = (x | (STEPS - 1)) + 1; next < end; next += STEPS) {
    const reached = min(nearestInt(steepness * (next - low)), height);
    addTrapezoid(row, x, next, (reached - passed) * direction);
    passed = reached;
    x = next;
  }
  const reached =
    high > end && low < end ? min(nearestInt(steepness * (end - low)), height) : height;
  addTrapezoid(row, x, end, (reached - passed) * direction);
}

/** Adds the part of an edge that lies in one pixel. */
function addTrapezoid(row: number, low: number, high: number, height: number): void {
  const column = low >> STEP_BITS;
  const leftOfEdge = Math.imul(height, low + high - (column << (STEP_BITS + 1)));
  addToCell(row * stride + column, (height << (STEP_BITS + 1)) - leftOfEdge);
  addToCell(row * stride + column + 1, leftOfEdge);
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
        const right = band.left + min(to, columnCount);
        addStretch(sink, band.top + row, band.left + from, right, toCoverage(area));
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
  return (min(max(area, 0), 1 << AREA_BITS) * 255 + (1 << (AREA_BITS - 1))) >> AREA_BITS;
}
