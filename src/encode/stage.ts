// Takes checked input to the staging area.
import { type Batch, loadBlock } from "../input/batch";
import type { Settings } from "../input/settings";
import { isEmpty, type Target } from "../pixels/target";
import { encodeBoxes } from "./boxes";
import { encodeEllipses } from "./ellipse";
import type { Staging } from "./staging";

/** Stages the first `count` ellipses of the staging area's block. */
export function stageBlock(out: Staging, target: Target, settings: Settings, count: number): void {
  out.clear();
  if (isEmpty(target)) return;
  out.settings = settings;
  out.target = target;
  if (settings.isOneUprightPaint && !settings.isSmooth) encodeBoxes(count, out);
  else encodeEllipses(count, out);
}

/** Stages up to BLOCK_ROWS ellipses of a batch, from row `first`. */
export function stageRows(
  out: Staging,
  target: Target,
  batch: Batch,
  first: number,
  count: number,
): void {
  loadBlock(out.block, batch, first, count);
  stageBlock(out, target, batch.settings, count);
}
