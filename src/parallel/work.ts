// Estimates from a sample of a batch's rows how much work it is, and where on the surface that lies.

import { BlendCode } from "../../assembly/records/layout";
import { sweepBetween, TURN } from "../core/angles";
import type { Ellipse } from "../core/types";
import { alphaOf } from "../encode/rounding";
import type { Batch } from "../input/batch";
import { constantOf, isPixels, largest, longestRadius } from "../input/batch";
import { loadBlock } from "../input/chunks";
import type { Block } from "../input/fields";
import { createBlock, FIELD, NO_PAINT } from "../input/fields";
import type { Target } from "../pixels/target";
import { isEmpty } from "../pixels/target";
import { canSnap } from "../wasm/marks";

// Rough costs in nanoseconds. They err low, so that a call is not shared for nothing.
const COUNT_COST = 1.2;
const PIXEL_COST = 3;
const MARK_COST = 25;
/** For a shape that the wrapper encodes and plans. */
const PLANNED_COST = 400;
const HARD_ROW_COST = 4;
const SMOOTH_ROW_COST = 12;
const STORED_PIXEL_COST = 0.1;
const BLENDED_PIXEL_COST = 0.35;
const SCAN_COST = 1.1;

/** The calling thread finishes less work than this before the workers could gain. */
const MIN_SHARED_WORK = 600_000;
/** Pixels gain little from threads, and a short call loses more than that as the framebuffer moves between their caches. */
const MIN_SHARED_PIXEL_WORK = 3_000_000;
/** Enough to tell a large call from a small one. */
const FIRST_SAMPLES = 64;

/** More stripes even out the threads' work. They may add this share to it. */
const SPARE_SHARE = 0.05;
const MAX_ROUNDS = 4;
const MAX_SNAPPING_THREADS = 4;
/** The cuts of the wave before are kept while no stripe has more than this many times its share. */
const MAX_IMBALANCE = 1.25;

let spareBlock: Block | undefined;

/** Whether one ellipse could be enough work to share. It need not have been checked. */
export function mayBeLarge(ellipse: Ellipse): boolean {
  const { rx, ry = rx } = Object(ellipse);
  return (
    typeof rx === "number" &&
    typeof ry === "number" &&
    mostCostOf(2 * rx, 2 * ry) >= MIN_SHARED_WORK
  );
}

/** The nanoseconds that a batch would take one thread, or 0 if that is too little to share. */
export function workToShare(batch: Batch, target: Target): number {
  const side = 2 * longestRadius(batch) + largest(batch, FIELD.strokeWidth) + 1;
  const rows = batch.seen?.most ?? batch.count;
  const most = rows * (baseCostOf(batch, target) + (isPixels(batch) ? 0 : mostCostOf(side, side)));
  const least = isPixels(batch) ? MIN_SHARED_PIXEL_WORK : MIN_SHARED_WORK;
  // A sample would be much of the time of a small call.
  if (most < least || isEmpty(target)) return 0;
  const { total } = new Workload(batch, target, FIRST_SAMPLES);
  return total < least ? 0 : total;
}

/** The most that an ellipse with this box can cost, beyond its base. */
function mostCostOf(width: number, height: number): number {
  return height * (SMOOTH_ROW_COST + BLENDED_PIXEL_COST * width);
}

/**
 * Whether the caller should find the rows' pixels as it copies them. Every stripe would map all the centres again, and
 * that is half of the work of counting. But many threads do it sooner than one, and rows that are out of sight need none of it.
 */
export function paysToSnap(batch: Batch, target: Target, threads: number): boolean {
  if (threads > MAX_SNAPPING_THREADS || !isCounting(batch, target)) return false;
  return new Workload(batch, target, FIRST_SAMPLES).total > (batch.count * COUNT_COST) / 2;
}

/** Whether the rows are like pixels, on a surface of one channel. */
function isCounting(batch: Batch, target: Target): boolean {
  return target.format.channels === 1 && canSnap(batch, target);
}

function baseCostOf(batch: Batch, target: Target): number {
  if (isPixels(batch)) return isCounting(batch, target) ? COUNT_COST : PIXEL_COST;
  const sweep = sweepBetween(
    constantOf(batch, FIELD.startAngle),
    constantOf(batch, FIELD.endAngle),
  );
  const isStroked = constantOf(batch, FIELD.stroke) !== NO_PAINT;
  const isPlain =
    batch.values[FIELD.rx.index] === batch.values[FIELD.ry.index] ||
    batch.settings.isOneUprightPaint;
  return sweep !== TURN || (isStroked && (!isPlain || batch.settings.dashes))
    ? PLANNED_COST
    : MARK_COST;
}

export class Workload {
  /** In nanoseconds, on one thread. */
  readonly total: number;
  /** What one more stripe adds: it reads all the centres, and the shapes on its edge are encoded twice. */
  readonly #stripeCost: number;
  /** For each row of the clip, the work above it, and then the total. */
  readonly #above: Float64Array;
  readonly #top: number;

  constructor(batch: Batch, target: Target, samples: number) {
    const count = Math.min(batch.count, samples);
    const block = sampleOf(batch, count);
    const { originX, originY, left, top, right, bottom } = target;
    const { blend, isSmooth } = batch.settings;
    const baseCost = baseCostOf(batch, target);
    const rowCost = isSmooth ? SMOOTH_ROW_COST : HARD_ROW_COST;
    const isFilled = constantOf(batch, FIELD.fill) !== NO_PAINT;
    const pen = constantOf(batch, FIELD.stroke) === NO_PAINT ? 0 : 0.5;
    // It first holds the change in the work from one row to the next.
    const above = new Float64Array(bottom - top + 1);
    let heights = 0;
    for (let row = 0; row < count; row++) {
      const x = block[FIELD.cx.at + row] - originX + 0.5;
      const y = block[FIELD.cy.at + row] - originY + 0.5;
      const rx = block[FIELD.rx.at + row];
      const ry = block[FIELD.ry.at + row];
      const margin = pen * block[FIELD.strokeWidth.at + row];
      const reach = (block[FIELD.rotation.at + row] === 0 ? ry : (rx + ry) / 2) + margin;
      const width = Math.min(x + rx + margin + 1, right) - Math.max(x - rx - margin, left);
      const first = Math.max(Math.floor(y - reach), top);
      const height = Math.min(Math.floor(y + reach) + 1, bottom) - first;
      if (!(width > 0 && height > 0)) continue;
      const isOpaque =
        alphaOf(block[FIELD.fill.at + row], block[FIELD.opacity.at + row], target.format) === 255;
      const pixelCost =
        isOpaque && blend <= BlendCode.Copy ? STORED_PIXEL_COST : BLENDED_PIXEL_COST;
      const cost = baseCost + (height - 1) * (rowCost + (isFilled ? pixelCost * width : 0));
      above[first - top] += cost / height;
      above[first - top + height] -= cost / height;

      heights += height;
    }
    for (let row = 0, inRow = 0, sum = 0; row < above.length; row++) {
      inRow += above[row];
      above[row] = sum;
      sum += inRow;
    }
    this.#above = above;
    this.#top = top;
    this.total = (above[bottom - top] * batch.count) / count;
    this.#stripeCost = batch.count * (SCAN_COST + (baseCost * heights) / count / (bottom - top));
  }

  /**
   * The rows that cut the clip into stripes, from its top to its bottom. There are one or more rounds, with a stripe
   * for each thread. A round takes half of the work that is left, so the threads finish close together.
   */
  cuts(threads: number, before?: number[]): number[] {
    const above = this.#above;
    const top = this.#top;
    const height = above.length - 1;
    const affordable = Math.floor((SPARE_SHARE * this.total) / this.#stripeCost / threads);
    const rounds = Math.min(Math.max(affordable, 1), MAX_ROUNDS);
    const shareOf = (stripe: number): number =>
      above[height] / threads / 2 ** Math.min(Math.floor(stripe / threads) + 1, rounds - 1);
    // With the same cuts, a stripe need not wait for its neighbours.
    const isFair = (cut: number, at: number, cuts: number[]): boolean =>
      at === 0 || above[cut - top] - above[cuts[at - 1] - top] <= MAX_IMBALANCE * shareOf(at - 1);
    if (before?.every(isFair)) return before;
    const cuts = [top];
    for (let row = 1, due = shareOf(0); row < height && cuts.length < threads * rounds; row++) {
      if (above[row] < due || above[row] >= above[height]) continue;
      due += shareOf(cuts.length);
      cuts.push(top + row);
    }
    return [...cuts, top + height];
  }
}

/** Loads rows from all over a batch, in pixels. Even steps could fall in with a pattern in the data, so these follow the golden ratio. */
function sampleOf(batch: Batch, count: number): Block {
  spareBlock ??= createBlock();
  const picked = new Uint32Array(count);
  for (let sample = 0; sample < count; sample++)
    picked[sample] = ((sample + ((sample * 0.618034) % 1)) * batch.count) / count;
  loadBlock(spareBlock, batch, { picked, first: 0, count });
  return spareBlock;
}
