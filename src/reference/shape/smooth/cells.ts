// The area that a polygon covers in each pixel.
//
// An edge adds to a cell how much more of that pixel lies right of the edge than of the pixel
// before, signed by the edge's direction. A running sum along the row then gives the coverage.
// Areas are integers, so the sum is the same wherever the clip starts it.
// Coordinates are measured from the top left corner of a box.
import {
  BAND_PIXELS,
  LEAST_RAMP,
  MAX_BAND_ROWS,
  EDGE_STEP_BITS as STEP_BITS,
  EDGE_STEPS as STEPS,
} from "../../../../assembly/records/layout";
import { nearestInt, nearestInt32 } from "../../../pixels/floats";
import type { Band, RunSink } from "../../runs";
import { areaBefore } from "./trapezoid";

const { fround: f, max, min } = Math;

/** Areas are doubled, so that a trapezoid's is whole. */
const AREA_BITS = 2 * STEP_BITS + 1;

const cells = new Int32Array(BAND_PIXELS + 64 * MAX_BAND_ROWS);
/** A bit for each cell that an edge has added to. */
const touchedCells = new Int32Array(cells.length / 32);

export class Cells {
  /** A clockwise polygon adds its area while this is 1, and takes it away while it is −1. */
  sign = 1;
  readonly #band: Band;
  /** The band's top left corner, in steps. */
  readonly #left: number;
  readonly #top: number;
  readonly #stride: number;

  constructor(boxLeft: number, boxTop: number, band: Band) {
    this.#band = band;
    this.#left = (band.left - boxLeft) << STEP_BITS;
    this.#top = (band.top - boxTop) << STEP_BITS;
    // Spare cells end each row, and take what falls right of the clip.
    this.#stride = (band.right - band.left + 33) & ~31;
  }

  addEdge(x0: number, y0: number, x1: number, y1: number): void {
    this.addEdgeInSteps(stepsOf(x0), stepsOf(y0), stepsOf(x1), stepsOf(y1));
  }

  addEdgeInSteps(fromX: number, fromY: number, toX: number, toY: number): void {
    const x0 = fromX - this.#left;
    const y0 = fromY - this.#top;
    const y1 = toY - this.#top;
    const bottom = min(max(y0, y1), (this.#band.bottom - this.#band.top) << STEP_BITS);
    let enterY = max(min(y0, y1), 0);
    if (enterY >= bottom) return;

    const slope = (toX - fromX) / (y1 - y0);
    const way = y1 < y0 ? this.sign : -this.sign;
    let enterX = x0 + nearestInt(slope * (enterY - y0));
    while (enterY < bottom) {
      const exitY = min((enterY | (STEPS - 1)) + 1, bottom);
      const exitX = x0 + nearestInt(slope * (exitY - y0));
      const row = (enterY >> STEP_BITS) * this.#stride;
      this.#addPiece(row, min(enterX, exitX), max(enterX, exitX), (exitY - enterY) * way);
      enterY = exitY;
      enterX = exitX;
    }
  }

  /** Adds the part of an edge between `low` and `high` in the row that starts at the cell `row`. */
  #addPiece(row: number, low: number, high: number, height: number): void {
    const columnCount = this.#band.right - this.#band.left;
    const narrow = max(min(high - low, STEPS), f(LEAST_RAMP));
    const wide = max(f(high - low), STEPS);
    const span = f(high - low + STEPS);
    const scale = f((height * STEPS) / f(narrow * wide));
    const first = min(max(low >> STEP_BITS, 0), columnCount);
    const last = min(max((high >> STEP_BITS) + 1, 0), columnCount);
    for (let column = first, before = 0; column <= last; column++) {
      const depth = f((column + 1) * STEPS - low);
      const area = nearestInt32(areaBefore(depth, narrow, wide, span) * scale);
      addToCell(row + column, area - before);
      before = area;
    }
  }

  /** Paints the coverage, which changes only at touched cells, and zeroes the cells. */
  resolve(sink: RunSink): void {
    const { left, top, right, bottom } = this.#band;
    for (let y = top, row = 0; y < bottom; y++, row += this.#stride) {
      let area = 0;
      let from = left;
      for (let word = row >> 5; word < (row + this.#stride) >> 5; word++) {
        for (let bits = touchedCells[word]; bits !== 0; bits &= bits - 1) {
          const cell = word * 32 + 31 - Math.clz32(bits & -bits);
          const to = left + cell - row;
          addStretch(sink, y, from, min(to, right), toCoverage(area));
          area += cells[cell];
          cells[cell] = 0;
          from = to;
        }
        touchedCells[word] = 0;
      }
    }
  }
}

const stepsOf = (place: number): number => nearestInt(place * STEPS);

function addToCell(cell: number, area: number): void {
  cells[cell] += area;
  touchedCells[cell >> 5] |= 1 << cell;
}

function addStretch(sink: RunSink, y: number, left: number, right: number, coverage: number): void {
  if (coverage === 255) sink.addSpan(y, left, right - 1);
  else if (coverage > 0) for (let x = left; x < right; x++) sink.addPixel(x, y, coverage);
}

function toCoverage(area: number): number {
  return (min(max(area, 0), 1 << AREA_BITS) * 255 + (1 << (AREA_BITS - 1))) >> AREA_BITS;
}
