// The area that closed contours cover in each pixel, as in FreeType's rasterizer.
//
// Each piece of an edge that lies in one pixel adds two numbers to that pixel's cell: its height, and
// the area between it and the pixel's left side. A pixel's coverage is its own area, less the sum of
// the heights up to it in its row. All are integers, so the sum is the same wherever the clip starts it.
//
// Places and heights are in steps, from the band's top left, and a whole pixel has the area 4096.
import {
  BAND_PIXELS,
  MAX_BAND_ROWS,
  EDGE_STEP_BITS as STEP_BITS,
  EDGE_STEPS as STEPS,
} from "../../../../assembly/records/layout";
import type { Band, RunSink } from "../../runs";

const { max, min } = Math;

const heights = new Int32Array(BAND_PIXELS + 64 * MAX_BAND_ROWS);
const areas = new Int32Array(heights.length);
/** A bit for each cell that an edge has added to. */
const touchedCells = new Int32Array(heights.length / 32);

export class Cells {
  readonly columnCount: number;
  readonly rowCount: number;
  readonly #band: Band;
  readonly #stride: number;

  constructor(band: Band) {
    this.#band = band;
    this.columnCount = band.right - band.left;
    this.rowCount = band.bottom - band.top;
    // Each row has a spare cell on either side, for what lies beyond the clip.
    this.#stride = (this.columnCount + 33) & ~31;
  }

  add(column: number, row: number, height: number, area: number): void {
    if (row < 0 || row >= this.rowCount) return;
    const cell = row * this.#stride + min(max(column, -1), this.columnCount) + 1;
    heights[cell] += height;
    areas[cell] += area;
    touchedCells[cell >> 5] |= 1 << cell;
  }

  /**
   * An upright edge within one row. Going up, its `way` is −1, and it adds area.
   * Each end is rounded by itself, so that the parts of an edge add up to the whole.
   */
  addUpright(x: number, from: number, to: number, way: number): void {
    const place = x & (STEPS - 1);
    const area = ((to * place) >> 8) - ((from * place) >> 8);
    this.add(x >> STEP_BITS, from >> STEP_BITS, way * (to - from), way * area);
  }

  /** Paints the coverage, which changes only at touched cells, and zeroes the cells. */
  resolve(sink: RunSink): void {
    const { left, top, right, bottom } = this.#band;
    for (let y = top, row = 0; y < bottom; y++, row += this.#stride) {
      let covered = 0;
      let from = left;
      for (let word = row >> 5; word < (row + this.#stride) >> 5; word++) {
        for (let bits = touchedCells[word]; bits !== 0; bits &= bits - 1) {
          const cell = word * 32 + 31 - Math.clz32(bits & -bits);
          const x = left + cell - row - 1;
          addUntouched(sink, y, from, x, covered);
          covered -= 4 * heights[cell];
          if (x >= left && x < right) addPixel(sink, x, y, levelOf(covered + areas[cell]));
          heights[cell] = areas[cell] = 0;
          from = x + 1;
        }
        touchedCells[word] = 0;
      }
    }
  }
}

function addUntouched(sink: RunSink, y: number, left: number, right: number, area: number): void {
  const level = levelOf(area);
  if (level === 255) sink.addSpan(y, left, right - 1);
  else if (level > 0) for (let x = left; x < right; x++) sink.addPixel(x, y, level);
}

function addPixel(sink: RunSink, x: number, y: number, level: number): void {
  if (level > 0) sink.addPixel(x, y, level);
}

function levelOf(area: number): number {
  return min(max((area * 255 + 2048) >> 12, 0), 255);
}
