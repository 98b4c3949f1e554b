// Takes checked input to the staging area.

import { BLOCK_ROWS } from "../../assembly/records/layout";
import type { Batch } from "../input/batch";
import { chunksOf, loadBlock } from "../input/chunks";
import type { Settings } from "../input/settings";
import type { Chunk } from "../input/sources/source";
import { isEmpty, type Target } from "../pixels/target";
import type { Backend } from "./backend";
import { encodeBoxes } from "./boxes";
import { encodeEllipses } from "./ellipse";
import { HardStrokePlanner } from "./hard-strokes";
import { SmoothPlanner } from "./smooth";
import { encodeSoft } from "./soft";
import type { Planner, Staging } from "./staging";

/** Stages the first `count` ellipses of the staging area's block. */
export function stageBlock(out: Staging, target: Target, settings: Settings, count: number): void {
  out.begin(target, settings);
  if (isEmpty(target)) return;
  if (settings.isSoft) encodeSoft(count, out);
  else if (settings.isOneUprightPaint && !settings.isSmooth) encodeBoxes(count, out);
  else encodeEllipses(count, out, plannerOf(out));
}

function plannerOf(out: Staging): Planner {
  out.hardPlanner ??= new HardStrokePlanner(out);
  out.smoothPlanner ??= new SmoothPlanner(out);
  return out.settings.isSmooth ? out.smoothPlanner : out.hardPlanner;
}

/** Stages up to BLOCK_ROWS ellipses of a batch. */
export function stageChunk(out: Staging, target: Target, batch: Batch, chunk: Chunk): void {
  loadBlock(out.block, batch, chunk);
  stageBlock(out, target, batch.settings, chunk.count);
}

/** Draws a batch in its own order, a block at a time. */
export function drawUnsorted(
  backend: Pick<Backend, "staging" | "draw">,
  target: Target,
  batch: Batch,
): void {
  for (const chunk of chunksOf(batch, BLOCK_ROWS)) {
    stageChunk(backend.staging, target, batch, chunk);
    backend.draw(target, batch.settings.blend);
  }
}
