// Takes checked input to the staging area.
import { BLOCK_SIZE, type Settings } from "./commands/block";
import { encodeBlock } from "./commands/encode";
import type { Staging } from "./commands/staging";
import { isEmpty, type Target } from "./commands/target";
import { type Batch, loadBlock, loadConstants } from "./input/batch";

/** Stages the ellipse in the block's first row. */
export function stageSingle(staging: Staging, target: Target, settings: Settings): void {
  staging.reset();
  if (!isEmpty(target)) encodeBlock(1, settings, target, staging);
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
