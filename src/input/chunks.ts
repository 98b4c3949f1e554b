// Reads a checked batch, a chunk of rows at a time.
import { COLUMN_ROWS } from "../../assembly/records/layout";
import type { Batch, Chunk } from "./batch";
import { type Column, FEW_ROWS, isTyped, type NumberArray } from "./column";
import { mapBlock } from "./data-radii";
import { type Block, FIELD, FIELDS } from "./fields";
import { mapCentre } from "./options";

let columnRows: Uint32Array | undefined;

/** The rows that are to be drawn, in chunks of at most `size`. Each is valid until the next is taken. */
export function* chunksOf(batch: Batch, size: number): Generator<Chunk> {
  const ranges = batch.seen ?? [{ picked: undefined, first: 0, count: batch.count }];
  const kept = batch.gappy.length > 0 ? new Uint32Array(Math.min(size, batch.count)) : undefined;
  for (const range of ranges) {
    for (let offset = 0; offset < range.count; offset += size) {
      const chunk = partOf(range, offset, size);
      const complete = kept ? withoutMissing(batch, chunk, kept) : chunk;
      if (complete.count > 0) yield complete;
    }
  }
}

/** At most `most` rows of a chunk. */
export function partOf({ picked, first, count }: Chunk, offset: number, most: number): Chunk {
  return { picked, first: first + offset, count: Math.min(most, count - offset) };
}

function withoutMissing(batch: Batch, chunk: Chunk, kept: Uint32Array): Chunk {
  const { rows } = batch;
  let { picked, first, count } = chunk;
  for (const column of batch.gappy) {
    let complete = 0;
    for (let at = first; at < first + count; at++) {
      const place = picked ? picked[at] : at;
      kept[complete] = place;
      complete += Number(!column.isMissingAt(rows ? rows[place] : place));
    }
    [picked, first, count] = [kept, 0, complete];
  }
  return { picked, first, count };
}

/** The row of the columns that a chunk has at an offset. */
export function rowAt({ rows }: Batch, { picked, first }: Chunk, offset: number): number {
  const place = picked ? picked[first + offset] : first + offset;
  return rows ? rows[place] : place;
}

/** The rows of the columns that a chunk has, unless they are simply those from `first` on. The list is valid until the next call. */
export function rowsOf(batch: Batch, chunk: Chunk): Uint32Array | undefined {
  const { rows } = batch;
  const { picked, first, count } = chunk;
  if (!rows && !picked) return undefined;
  columnRows ??= new Uint32Array(COLUMN_ROWS);
  const list = rows ? !picked && rows : picked;
  if (count > FEW_ROWS && isTyped(list)) columnRows.set(list.subarray(first, first + count));
  else
    for (let offset = 0; offset < count; offset++) columnRows[offset] = rowAt(batch, chunk, offset);
  return columnRows;
}

/** Loads up to BLOCK_ROWS rows into a block, in pixels. */
export function loadBlock(block: Block, batch: Batch, chunk: Chunk): void {
  const { first, count } = chunk;
  const rows = rowsOf(batch, chunk);
  for (const { index, at } of FIELDS) loadField(block, at, batch.values[index], rows, first, count);
  const { transform } = batch;
  if (!transform) return;
  const { scaleX, scaleY, translateX, translateY } = transform;
  for (let row = 0; row < count; row++) {
    block[FIELD.cx.at + row] = mapCentre(block[FIELD.cx.at + row], scaleX, translateX);
    block[FIELD.cy.at + row] = mapCentre(block[FIELD.cy.at + row], scaleY, translateY);
  }
  if (batch.mapsRadii) mapBlock(block, count, transform);
}

/** Loads one field into an array, from its index `at`. The other arguments are those of `Column.load`. */
export function loadField(
  into: NumberArray,
  at: number,
  values: Column | number,
  rows: Uint32Array | undefined,
  first: number,
  count: number,
): void {
  if (typeof values !== "number") values.load(into, at, rows, first, count);
  else if (count > FEW_ROWS) into.fill(values, at, at + count);
  else for (let row = 0; row < count; row++) into[at + row] = values;
}
