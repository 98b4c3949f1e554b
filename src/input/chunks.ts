// Reads a checked batch, a chunk of rows at a time.

import { COLUMN_ROWS } from "../../assembly/records/layout";
import type { Batch } from "./batch";
import { type Column, rowIn, rowsAt } from "./column";
import { mapBlock } from "./data-radii";
import { type Block, FIELD, FIELDS } from "./fields";
import { mapCentre } from "./options";
import type { Chunk, NumberArray } from "./sources/source";
import { FEW_ROWS } from "./sources/source";

let offsets: Uint32Array | undefined;

/** The places in the order of drawing that are to be drawn, in chunks of at most `size`. Each is valid until the next is taken. */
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

function withoutMissing(batch: Batch, places: Chunk, kept: Uint32Array): Chunk {
  offsets ??= new Uint32Array(COLUMN_ROWS);
  const present = offsets;
  let chunk = places;
  for (const column of batch.gappy) {
    const count = column.listPresent(rowsAt(batch.rows, chunk), present);
    if (count === chunk.count) continue;
    for (let at = 0; at < count; at++) kept[at] = rowIn(chunk, present[at]);
    chunk = { picked: kept, first: 0, count };
  }
  return chunk;
}

/** Loads up to BLOCK_ROWS rows into a block, in pixels. */
export function loadBlock(block: Block, batch: Batch, chunk: Chunk): void {
  const { count } = chunk;
  const rows = rowsAt(batch.rows, chunk);
  for (const { index, at } of FIELDS) loadField(block, at, batch.values[index], rows);
  const { transform } = batch;
  if (!transform) return;
  const { scaleX, scaleY, translateX, translateY, logX, logY } = transform;
  for (let row = 0; row < count; row++) {
    block[FIELD.cx.at + row] = mapCentre(block[FIELD.cx.at + row], scaleX, translateX, logX);
    block[FIELD.cy.at + row] = mapCentre(block[FIELD.cy.at + row], scaleY, translateY, logY);
  }
  if (batch.mapsRadii) mapBlock(block, count, transform);
}

/** Loads one field into an array, from its index `at`. */
export function loadField(
  into: NumberArray,
  at: number,
  values: Column | number,
  rows: Chunk,
): void {
  const { count } = rows;
  if (typeof values !== "number") values.load(into, at, rows);
  else if (count > FEW_ROWS) into.fill(values, at, at + count);
  else for (let row = 0; row < count; row++) into[at + row] = values;
}
