// Joins checked input to a backend.
import type { Backend } from "./backend";
import { BLOCK_SIZE, type Settings } from "./commands/block";
import { encodeBlock } from "./commands/encode";
import type { Staging } from "./commands/staging";
import { isEmpty, type Target } from "./commands/target";
import { type Batch, loadBlock, loadConstants } from "./input/batch";

/** Draws the ellipse in the block's first row. */
export function drawSingle(backend: Backend, target: Target, settings: Settings): void {
  if (isEmpty(target)) return;
  backend.staging.reset();
  encodeBlock(1, settings, target, backend.staging);
  backend.draw(target, settings.blend);
}

export function drawBatch(backend: Backend, target: Target, batch: Batch): void {
  for (let next = 0; next < batch.count; ) {
    next = stageBatch(backend.staging, target, batch, next);
    backend.draw(target, batch.settings.blend);
  }
}

/** Stages as much of a batch as fits, from ellipse `first`. Returns the first that is left. */
export function stageBatch(staging: Staging, target: Target, batch: Batch, first: number): number {
  staging.reset();
  if (isEmpty(target)) return batch.count;
  loadConstants(batch);
  let next = first;
  while (next < batch.count && staging.hasRoomFor(BLOCK_SIZE)) {
    const count = loadBlock(batch, next);
    encodeBlock(count, batch.settings, target, staging);
    next += count;
  }
  return next;
}
