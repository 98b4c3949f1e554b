// Takes checked input to the staging area.

import { type Batch, loadBlock, loadConstants } from "../input/batch";
import { BLOCK_ROWS, FILL, NO_PAINT, RX, RY } from "../input/fields";
import type { Settings } from "../input/settings";
import { isEmpty, type Target } from "../surface/target";
import { encodeBoxes } from "./boxes";
import { encodeClosedForm } from "./closed-form";
import { encodeEllipse } from "./ellipse";
import { fitsClosedForm } from "./method";
import type { Staging } from "./staging";

/** Stages the ellipse in the first row of the staging area's block. */
export function stageSingle(staging: Staging, target: Target, settings: Settings): void {
  staging.reset();
  if (!isEmpty(target)) encodeBlock(1, settings, target, staging);
}

/** Stages as much of a batch as fits, from ellipse `first`. Returns the first that is left. */
export function stageBatch(staging: Staging, target: Target, batch: Batch, first: number): number {
  staging.reset();
  if (isEmpty(target)) return batch.count;
  loadConstants(staging.block, batch);
  let next = first;
  while (next < batch.count && staging.hasRoomFor(BLOCK_ROWS)) {
    const count = loadBlock(staging.block, batch, next);
    encodeBlock(count, batch.settings, target, staging);
    next += count;
  }
  return next;
}

function encodeBlock(count: number, settings: Settings, target: Target, out: Staging): void {
  if (settings.isOneUprightPaint && !settings.isSmooth) {
    encodeBoxes(count, settings, target, out);
    return;
  }
  const { block } = out;
  const areFills = settings.isOneUprightPaint && !settings.hidden && block[FILL] !== NO_PAINT;
  for (let row = 0; row < count; row++) {
    if (areFills && fitsClosedForm(block[RX + row], block[RY + row]))
      encodeClosedForm(row, false, target, out);
    else encodeEllipse(row, settings, target, out);
  }
}
