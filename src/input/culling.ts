// Finds the rows of a batch whose centres are near enough to the clip to be seen. The pass that checks
// the centres lists those rows too, so a zoomed-in view reads its long columns only once.

import { COLUMN_ROWS } from "../../assembly/records/layout";
import { farthestReach } from "../core/reach";
import type { Transform } from "../core/types";
import type { Target } from "../pixels/target";
import type { Batch, SeenRows } from "./batch";
import { isPixels, largest, longestRadius } from "./batch";
import type { Column } from "./column";
import { FIELD } from "./fields";
import { IDENTITY } from "./options";
import type { Bounds, Scanner } from "./scanner";
import type { Chunk } from "./sources/source";
import { FEW_ROWS, Numbers } from "./sources/source";

/** The list has a limit, so that memory does not grow with the batch. A full list is drawn, and then made anew. */
export const MAX_LISTED = 1 << 17;
/** After a chunk that is mostly seen, this many are taken to be so too, unless they must be checked. */
const TRUSTED_CHUNKS = 15;

/** Returns nothing for a batch that is small, has `rows`, or whose centres are not both columns of numbers. */
export function cullingOf(
  batch: Batch,
  target: Target,
  scanner: Scanner,
  list?: Uint32Array,
): Culling | undefined {
  const [cx, cy] = [FIELD.cx, FIELD.cy].map(({ index }) => batch.values[index] as Column);
  if (
    !(cx.source instanceof Numbers && cy.source instanceof Numbers) ||
    batch.rows ||
    batch.count <= FEW_ROWS
  )
    return undefined;
  const reach = farthestReach(longestRadius(batch), largest(batch, FIELD.strokeWidth));
  const bounds = boundsOf(target, reach, batch.transform ?? IDENTITY);
  // Picking rows out costs more than leaving a few to the encoder, and much more than that costs for pixels.
  return new Culling(cx, cy, bounds, scanner, isPixels(batch) ? 1 / 4 : 2 / 3, list);
}

export class Culling implements SeenRows {
  #hasNonFinite = false;
  /** The first row that has not been scanned. */
  #end = 0;
  /** What can be seen of the rows that were scanned last. These may be longer than the chunks that a backend takes. */
  #ranges: Chunk[] = [];

  /** Rows are picked out of a chunk if at most `maxShare` of it is seen. A `list` for them has MAX_LISTED words. */
  constructor(
    private readonly cx: Column,
    private readonly cy: Column,
    private readonly bounds: Bounds,
    private readonly scanner: Scanner,
    private readonly maxShare: number,
    private list?: Uint32Array,
  ) {}

  /** Scans until the list is full. Returns how many of the first rows are known to be finite. */
  checkAhead(): number {
    this.#scan(0);
    return this.#hasNonFinite ? 0 : this.#end;
  }

  get most(): number {
    return this.#ranges.reduce((sum, { count }) => sum + count, this.cx.length - this.#end);
  }

  *[Symbol.iterator](): Generator<Chunk> {
    yield* this.#ranges;
    while (this.#end < this.cx.length) {
      this.#scan(TRUSTED_CHUNKS);
      yield* this.#ranges;
    }
  }

  #scan(trustedChunks: number): void {
    // A batch that has had to wait has new sources.
    const [cx, cy] = [this.cx.source, this.cy.source] as Numbers[];
    this.#ranges = [];
    for (let listed = 0; this.#end < cx.length && listed + COLUMN_ROWS <= MAX_LISTED; ) {
      const first = this.#end;
      let count = Math.min(cx.length - first, COLUMN_ROWS);
      const { rows, hasNonFinite } = this.scanner.listSeen(
        cx,
        cy,
        { picked: undefined, first, count },
        this.bounds,
      );
      this.#hasNonFinite ||= hasNonFinite;
      if (rows.length > this.maxShare * count) {
        count = Math.min(cx.length - first, (1 + trustedChunks) * COLUMN_ROWS);
        this.#add(undefined, first, count);
      } else if (rows.length > 0) {
        this.list ??= new Uint32Array(Math.min(cx.length, MAX_LISTED));
        this.list.set(rows, listed);
        this.#add(this.list, listed, rows.length);
        listed += rows.length;
      }
      this.#end += count;
    }
  }

  #add(picked: Uint32Array | undefined, first: number, count: number): void {
    const last = this.#ranges[this.#ranges.length - 1];
    if (last && last.picked === picked && last.first + last.count === first) last.count += count;
    else this.#ranges.push({ picked, first, count });
  }
}

/** The centres, in the columns' own units, from which a shape of that reach in pixels may touch the clip. */
function boundsOf(target: Target, reach: number, transform: Transform): Bounds {
  const { originX: x, originY: y } = target;
  const { scaleX, scaleY, translateX, translateY, logX, logY } = transform;
  const [left, right] = unmap(
    x + target.left - reach,
    x + target.right + reach,
    scaleX,
    translateX,
    logX,
  );
  const [top, bottom] = unmap(
    y + target.top - reach,
    y + target.bottom + reach,
    scaleY,
    translateY,
    logY,
  );
  return { left, top, right, bottom };
}

function unmap(
  low: number,
  high: number,
  scale: number,
  translate: number,
  isLog = false,
): number[] {
  // This is more than rounding can move a centre by, on its way to pixels or back.
  const slack = 8 * Number.EPSILON * (Math.abs(translate) + Math.abs(low) + Math.abs(high));
  const from = (low - slack - translate) / scale;
  const to = (high + slack - translate) / scale;
  const [least, most] = scale > 0 ? [from, to] : [to, from];
  return isLog ? [10 ** (least - 1e-12), 10 ** (most + 1e-12)] : [least, most];
}
