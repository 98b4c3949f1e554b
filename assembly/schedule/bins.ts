// Cache misses cost more than arithmetic, so a batch is sorted into a bin for each band of rows, and
// each band is finished while it is in the cache. A bin is a chain of pages, with its records in
// the order of the batch.

import { BY_ROWS, Marks, TOO_LARGE } from "../encode/marks";
import {
  columnOfRowMark,
  heightOfRowMark,
  rowMark,
  topOfRowMark,
  writeRowMark,
} from "../encode/row-marks";
import { Band } from "../records/band";
import { assertFits, countUse, Technique } from "../records/checks";
import { commandAt } from "../records/command";
import { MAX_ROW_MARK_RADIUS, PAYLOAD_BYTES } from "../records/layout";
import { clonedMark, LONG_MARK_BYTES, Mark, PLACE_BYTES, SHORT_MARK_BYTES } from "../records/mark";
import { reserve, threads } from "../records/scratch";
import { gainOf } from "./survey";

/** The most rows that a surface has, over the fewest that a band has. */
const MAX_BANDS = 8192;
export const BINS_BYTES = 10 << 20;
const bins = reserve(16 * MAX_BANDS);
const pages = reserve(BINS_BYTES);
/** The bins count as full beyond this, so that many threads take little more memory than two. */
const budget = min(BINS_BYTES, (12 << 20) / threads);
/** Short of a power of two, so that the pages do not all start in one cache set. */
const MAX_PAGE_BYTES = (1 << 15) - 192;
const MIN_PAGE_BYTES = 1024;
const PAGE_HEADER_BYTES = 32;
const MAX_RECORD_BYTES = MIN_PAGE_BYTES - PAGE_HEADER_BYTES;

@unmanaged
export class Page {
  next: Page = changetype<Page>(0);
  previous: Page = changetype<Page>(0);
  /** The range of its records. */
  first: usize;
  end: usize;
  /** Whether it has records other than plain marks. */
  isMixed: bool;
  /** The size of its commands, and what they would gain from a survey of the band. */
  commandBytes: i32;
  commandGain: i32;

  @inline get exists(): bool {
    return changetype<usize>(this) !== 0;
  }
}

@unmanaged
export class Bin {
  firstPage: Page = changetype<Page>(0);
  lastPage: Page = changetype<Page>(0);
  /** Where the next record goes, and the end of that page. */
  end: usize;
  limit: usize;

  /** Returns the address for a new record. */
  @inline append(bytes: i32): usize {
    if (this.end + bytes > this.limit) this.addPage();
    const record = this.end;
    this.end = record + bytes;
    return record;
  }

  /** Copies a record that is not a plain mark, and returns the copy. */
  @inline appendCopy(from: usize, bytes: i32): usize {
    const record = this.append(bytes);
    this.lastPage.isMixed = true;
    // `memory.copy` would call into the engine.
    for (let byte = 0; byte < bytes; byte += 16) v128.store(record + byte, v128.load(from + byte));
    return record;
  }

  /** Call before reading the pages. */
  @inline close(): void {
    if (this.lastPage.exists) this.lastPage.end = this.end;
  }

  addPage(): void {
    const page = changetype<Page>(pages + usedBytes);
    usedBytes += pageBytes;
    assertFits(pages + usedBytes, pages, BINS_BYTES);
    page.next = changetype<Page>(0);
    page.previous = this.lastPage;
    page.first = changetype<usize>(page) + PAGE_HEADER_BYTES;
    page.isMixed = false;
    page.commandBytes = 0;
    page.commandGain = 0;
    this.close();
    if (this.lastPage.exists) this.lastPage.next = page;
    else this.firstPage = page;
    this.lastPage = page;
    this.end = page.first;
    this.limit = changetype<usize>(page) + pageBytes;
  }
}

let pageBytes = 0;
let usedBytes = 0;
let isFull = false;

export function binOf(index: i32): Bin {
  return changetype<Bin>(bins + (index << 4));
}

export function clearBins(count: i32): void {
  memory.fill(bins, 0, count << 4);
  // The processor prefetches within a large page, but every bin must be able to have one.
  pageBytes = min(max(budget / 5 / count, MIN_PAGE_BYTES), MAX_PAGE_BYTES) & ~63;
  clonedMark().kind = 0;
  usedBytes = 0;
  isFull = false;

  // Marks that cannot be seen are written to this page, with a length of 0. That costs less than a branch.
  binOf(0).addPage();
}

/** Whether a sort has stopped for want of room. */
export function areBinsFull(): bool {
  return isFull;
}

/** A record may need a new page in each of its bins. */
@inline
export function lacksRoom(first: i32, last: i32, bytesApart: i32 = 0): bool {
  return usedBytes > budget || usedBytes + bytesApart + (last + 1 - first) * pageBytes > BINS_BYTES;
}

function noteFull(): void {
  countUse(Technique.BinsFull);
  isFull = true;
}

/** Sorts as many commands as there is room for. Returns the first that is left. */
export function binCommands(band: Band, first: usize, end: usize): usize {
  countUse(Technique.Bins);
  let at = first;
  for (; at < end; at += commandAt(at).bytes) {
    const command = commandAt(at);
    const hasPayload = command.hasPayload;
    const firstBin = band.indexOf(hasPayload ? command.payload.top : command.top);
    const lastBin = band.indexOf(hasPayload ? command.payload.bottom - 1 : command.bottom);
    // A large payload is kept once, apart from the pages. A small one would be a cache miss there.
    const isApart = command.bytes > MAX_RECORD_BYTES;
    const bytes = isApart ? PAYLOAD_BYTES : command.bytes;
    const data = pages + usedBytes;
    if (lacksRoom(firstBin, lastBin, command.bytes - bytes)) break;
    if (isApart) memory.copy(data, at + bytes, command.bytes - bytes);
    usedBytes += command.bytes - bytes;
    const gain = gainOf(band, command);
    for (let bin = firstBin; bin <= lastBin; bin++) {
      const record = binOf(bin).appendCopy(at, bytes);
      binOf(bin).lastPage.commandBytes += bytes;
      binOf(bin).lastPage.commandGain += gain;
      commandAt(record).bytes = bytes;
      if (isApart) commandAt(record).payload.dataOffset = <i32>data - <i32>record;
    }
  }
  if (at < end) noteFull();
  return at;
}

/** Sorts marks until there is no room, or one is too large. Returns the first row that is left. */
export function binMarks(band: Band, marks: Marks, first: i32, count: i32): i32 {
  if (marks.areClones) clonedMark().cloneAt(changetype<Mark>(marks.record(0)), 0);
  let row = first;
  while (row < count) {
    row = marks.areClones ? fillPages<u32>(marks, row, count) : fillPages<v128>(marks, row, count);
    if (row === count) break;
    const route = marks.route(row);
    if (route.bandCount === BY_ROWS) {
      if (!binRowMark(band, marks, row)) break;
      row++;
      continue;
    }
    if (route.bandCount === TOO_LARGE) break;
    const lastBin = <i32>route.firstBand + max(<i32>route.bandCount, 1) - 1;
    if (lacksRoom(route.firstBand, lastBin)) break;
    for (let index = <i32>route.firstBand; index <= lastBin; index++) {
      const bin = binOf(index);
      bin.end = bin.append(LONG_MARK_BYTES);
      if (marks.areClones) copyRow<u32>(marks, row, bin);
      else copyRow<v128>(marks, row, bin);
    }
    row++;
  }
  if (row < count && marks.route(row).bandCount !== TOO_LARGE) noteFull();
  return row;
}

/** Returns false if there is no room, or if the mark has turned out to be one for the wrapper. */
function binRowMark(band: Band, marks: Marks, row: i32): bool {
  const x = columnOfRowMark(row);
  const top = topOfRowMark(row);
  const bottom = top + heightOfRowMark(row) - 1;
  const reach = MAX_ROW_MARK_RADIUS + 2;
  if (
    bottom < band.clipTop ||
    top >= band.clipBottom ||
    x + reach < band.left ||
    x - reach >= band.right
  )
    return true;
  const lastBin = band.indexOf(bottom);
  if (lacksRoom(band.indexOf(top), lastBin)) return false;
  if (!writeRowMark(marks, row)) {
    marks.route(row).bandCount = TOO_LARGE;
    return false;
  }
  for (let bin = band.indexOf(top); bin <= lastBin; bin++)
    binOf(bin).appendCopy(changetype<usize>(rowMark), SHORT_MARK_BYTES + 2 * rowMark.rowTableBytes);
  return true;
}

/** Most marks go to one or two bins, whose pages have room. Returns the first row that does not. */
function fillPages<Unit>(marks: Marks, first: i32, count: i32): i32 {
  let row = first;
  do {
    const route = marks.route(row);
    const bin = binOf(route.firstBand);
    if (bin.end + LONG_MARK_BYTES > bin.limit) break;
    if (route.bandCount > 1) {
      const below = binOf(<i32>route.firstBand + 1);
      if (route.bandCount > 2) break;
      if (below.end + LONG_MARK_BYTES > below.limit) break;
      copyRow<Unit>(marks, row, below);
    }
    copyRow<Unit>(marks, row, bin);
  } while (++row < count);
  return row;
}

/** The unit is a word for a clone, and else a vector. */
@inline
function copyRow<Unit>(marks: Marks, row: i32, bin: Bin): void {
  const record = bin.end;
  bin.end = record + marks.route(row).bytes;
  if (sizeof<Unit>() === PLACE_BYTES) {
    store<u32>(record, load<u32>(marks.place(row)));
  } else {
    v128.store(record, v128.load(marks.record(row)));
    v128.store(record, v128.load(marks.record(row), 16), 16);
  }
}
