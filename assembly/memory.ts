// The memory map. Nothing is allocated: the host hands over a staging area, which threads share,
// and a scratch area for each instance. Both start as zeros.
import {
  BAND_PIXELS,
  COMMAND_WORDS,
  MAX_BAND_ROWS,
  MAX_COMMANDS,
  MAX_NUMBERS,
  MAX_SIDE,
} from "./layout";

export const COMMAND_BYTES = COMMAND_WORDS * 4;
const MAX_BANDS = MAX_SIDE / (BAND_PIXELS / MAX_SIDE);
export const MAX_BIN_ENTRIES = 1 << 18;
export const STAMP_INDEX_BYTES = 4 * 64 * 64 * 8;
export const STAMP_STORE_BYTES = 1 << 21;

const MAX_QUADS = BAND_PIXELS / 4 + 3 * MAX_BAND_ROWS;
// A band's rows and one neighbour at each end, rounded up to whole vectors.
export const ROW_TABLE_BYTES = (MAX_BAND_ROWS + 8) * 4;

export let commands: usize = 0;
export let numbers: usize = 0;
export let binEnds: usize = 0;
export let binEntries: usize = 0;

export let reaches: usize = 0;
export let innerReaches: usize = 0;
export let fillRows: usize = 0;
export let holeRows: usize = 0;
export let offsetRows: usize = 0;
export let spanList: usize = 0;
export let quadList: usize = 0;
export let probeList: usize = 0;
export let pixelList: usize = 0;
export let vertexList: usize = 0;
export let cells: usize = 0;
export let touchedQuads: usize = 0;
export let rowTerms: usize = 0;
export let coveredPixels: usize = 0;
export let coveredColumns: usize = 0;
export let stampIndex: usize = 0;
export let stampStore: usize = 0;
/** Sixteen bytes of ones, then sixteen of zeros. */
export let byteMasks: usize = 0;
/** Takes stores that are cheaper to make than to skip. */
export let discard: usize = 0;

let cursor: usize = 0;

function reserve(bytes: i32): usize {
  const start = cursor;
  cursor += (bytes + 63) & ~63;
  return start;
}

/** Lays the staging area out from `base`, and returns its end. */
export function mapStaging(base: usize): usize {
  cursor = base;
  commands = reserve(MAX_COMMANDS * COMMAND_BYTES);
  numbers = reserve(MAX_NUMBERS * 8);
  binEnds = reserve((MAX_BANDS + 2) * 4) + 4; // the word before the first band's end stays zero
  binEntries = reserve(MAX_BIN_ENTRIES * COMMAND_BYTES);
  return cursor;
}

/** Lays this instance's scratch area out from `base`, and returns its end. */
export function mapScratch(base: usize): usize {
  cursor = base;
  reaches = reserve(ROW_TABLE_BYTES);
  innerReaches = reserve(ROW_TABLE_BYTES);
  fillRows = reserve(2 * ROW_TABLE_BYTES);
  holeRows = reserve(2 * ROW_TABLE_BYTES);
  offsetRows = reserve(2 * ROW_TABLE_BYTES);
  // A ring has two spans in a row. Cuts split them, and a smooth row has a few more.
  spanList = reserve(MAX_BAND_ROWS * 16 * 8);
  quadList = reserve(MAX_QUADS * 32);
  // Two pixels for each row of a band, and for each of up to 301 columns on either side.
  pixelList = reserve((MAX_BAND_ROWS + 2 * 304) * 8);
  probeList = reserve(MAX_QUADS * 64);
  // A convex curve of length L needs at most 4·√(2πL / 8·tolerance) vertices: 21,000 in any band.
  vertexList = reserve(32768 * 16);
  cells = reserve((BAND_PIXELS + 8 * MAX_BAND_ROWS) * 4);
  touchedQuads = reserve(BAND_PIXELS / 4 + 64 * MAX_BAND_ROWS);
  rowTerms = reserve(4 * 64 * 4);
  coveredPixels = reserve(BAND_PIXELS / 8 + 16 * MAX_BAND_ROWS);
  coveredColumns = reserve(MAX_SIDE / 8 + 16);
  stampIndex = reserve(STAMP_INDEX_BYTES);
  stampStore = reserve(STAMP_STORE_BYTES);
  byteMasks = reserve(32);
  discard = reserve(8);
  return cursor;
}

/** Call once the memory holds the scratch area. */
export function initScratch(): void {
  v128.store(byteMasks, i8x16.splat(-1));
}

export function commandsAddress(): usize {
  return commands;
}

export function numbersAddress(): usize {
  return numbers;
}

export function wordAt(table: usize, index: i32): i32 {
  return load<i32>(table + (index << 2));
}

export function setWord(table: usize, index: i32, value: i32): void {
  store<i32>(table + (index << 2), value);
}
