// Finds the rows of a batch whose centres are near enough to the clip to be seen. The pass that checks
// the centres lists those rows too, so a zoomed-in view reads its long columns only once.
import { COLUMN_ROWS } from "../../assembly/records/layout";
import type { Transform } from "../core/types";
import type { Target } from "../pixels/target";
import type { Chunk } from "./batch";
import type { Column } from "./column";
import type { Bounds, Scanner, TypedValues } from "./scanner";

/** The list has a limit, so that memory does not grow with the batch. A full list is drawn, and then made anew. */
const MAX_LISTED = 1 << 17;

export class Culling {
  /** Whether any centre so far was NaN or infinite. */
  hasNonFinite = false;
  /** The first row that has not been scanned. */
  end = 0;
  /** What can be seen of the rows that were scanned last. These may be longer than the chunks that a backend takes. */
  #ranges: Chunk[] = [];
  #list: Uint32Array | undefined;

  /** Both columns must be typed arrays. */
  constructor(
    private readonly cx: Column,
    private readonly cy: Column,
    private readonly bounds: Bounds,
    private readonly scanner: Scanner,
  ) {
    this.#scan();
  }

  /** Gives the rows in order. It can be used once. */
  *ranges(): Generator<Chunk> {
    yield* this.#ranges;
    while (this.end < this.cx.values.length) {
      this.#scan();
      yield* this.#ranges;
    }
  }

  #scan(): void {
    const cx = this.cx.values as TypedValues;
    const cy = this.cy.values as TypedValues;
    this.#ranges = [];
    for (let listed = 0; this.end < cx.length && listed + COLUMN_ROWS <= MAX_LISTED; ) {
      const first = this.end;
      const count = Math.min(cx.length - first, COLUMN_ROWS);
      const { rows, hasNonFinite } = this.scanner.listSeen(cx, cy, first, count, this.bounds);
      this.hasNonFinite ||= hasNonFinite;
      this.end += count;
      // Where most rows are seen, picking them out costs more than leaving the others to the encoder.
      if (2 * rows.length > count) this.#add(undefined, first, count);
      else if (rows.length > 0) {
        this.#list ??= new Uint32Array(Math.min(cx.length >> 1, MAX_LISTED));
        this.#list.set(rows, listed);
        this.#add(this.#list, listed, rows.length);
        listed += rows.length;
      }
    }
  }

  #add(picked: Uint32Array | undefined, first: number, count: number): void {
    const last = this.#ranges[this.#ranges.length - 1];
    if (last && last.picked === picked && last.first + last.count === first) last.count += count;
    else this.#ranges.push({ picked, first, count });
  }
}

/** The centres, in the columns' own units, from which a shape of that reach in pixels may touch the clip. */
export function boundsOf(target: Target, reach: number, transform: Transform): Bounds {
  const { originX: x, originY: y } = target;
  const { scaleX, scaleY, translateX, translateY } = transform;
  const [left, right] = unmap(
    x + target.left - reach,
    x + target.right + reach,
    scaleX,
    translateX,
  );
  const [top, bottom] = unmap(
    y + target.top - reach,
    y + target.bottom + reach,
    scaleY,
    translateY,
  );
  return { left, top, right, bottom };
}

function unmap(low: number, high: number, scale: number, translate: number): [number, number] {
  // This is more than rounding can move a centre by, on its way to pixels or back.
  const slack = 8 * Number.EPSILON * (Math.abs(translate) + Math.abs(low) + Math.abs(high));
  const from = (low - slack - translate) / scale;
  const to = (high + slack - translate) / scale;
  return scale > 0 ? [from, to] : [to, from];
}
