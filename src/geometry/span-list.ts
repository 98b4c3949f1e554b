import type { Viewport } from "../pixels/target";
import type { SpanSink } from "../reference/runs";

/** Collects spans that do not overlap, within a viewport. They may come in any order, and may touch. */
export class SpanList implements SpanSink {
  readonly #numbers: number[] = [];
  #isSorted = true;

  constructor(private readonly viewport: Viewport) {}

  addSpan(y: number, first: number, last: number): void {
    const { originX, originY, left, right } = this.viewport;
    const from = Math.max(first, left);
    const to = Math.min(last, right - 1);
    if (from <= to) this.#append(originY + y, originX + from, originX + to);
  }

  /** As y, first x, last x, from top to bottom and left to right. */
  triples(): Int32Array {
    const numbers = this.#numbers;
    if (!this.#isSorted) {
      const all = numbers.splice(0);
      const order = Array.from({ length: all.length / 3 }, (_, span) => 3 * span);
      order.sort((a, b) => all[a] - all[b] || all[a + 1] - all[b + 1]);
      for (const at of order) this.#append(all[at], all[at + 1], all[at + 2]);
    }
    return new Int32Array(numbers);
  }

  #append(y: number, first: number, last: number): void {
    const numbers = this.#numbers;
    const before = numbers.length - 3;
    const ahead = before < 0 ? 1 : y - numbers[before] || first - 1 - numbers[before + 2];
    if (ahead === 0) numbers[before + 2] = last;
    else numbers.push(y, first, last);
    if (ahead < 0) this.#isSorted = false;
  }
}
