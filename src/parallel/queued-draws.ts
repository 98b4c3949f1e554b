import type { Backend } from "../encode/backend";
import { stageBlock } from "../encode/stage";
import type { Block } from "../input/fields";
import { FIELDS } from "../input/fields";
import type { Settings } from "../input/settings";
import type { Target } from "../pixels/target";

/** A page holds this many draws. */
const PAGE_DRAWS = 64;

/** Calls of `draw` that wait for their turn. Each keeps little more than its numbers, and all share one promise. */
export class QueuedDraws {
  readonly #pages: Float64Array[] = [];
  readonly #targets: Target[] = [];
  readonly #settings: Settings[] = [];

  /** The ellipse is a block's first row. */
  add(block: Block, target: Target, settings: Settings): void {
    const place = this.#targets.length % PAGE_DRAWS;
    if (place === 0) this.#pages.push(new Float64Array(PAGE_DRAWS * FIELDS.length));
    const page = this.#pages[this.#pages.length - 1];
    for (const { index, at } of FIELDS) page[place * FIELDS.length + index] = block[at];
    const last = this.#settings.at(-1);
    this.#settings.push(last && areAlike(last, settings) ? last : settings);
    this.#targets.push(target);
  }

  drawOn(backend: Backend): void {
    const { staging } = backend;
    for (const [call, target] of this.#targets.entries()) {
      const page = this.#pages[Math.floor(call / PAGE_DRAWS)];
      for (const { index, at } of FIELDS)
        staging.block[at] = page[(call % PAGE_DRAWS) * FIELDS.length + index];
      stageBlock(staging, target, this.#settings[call], 1);
      backend.draw(target, this.#settings[call].blend);
    }
  }
}

function areAlike(one: Settings, other: Settings): boolean {
  for (const name in one)
    if (name !== "dashes" && one[name as keyof Settings] !== other[name as keyof Settings])
      return false;
  return one.dashes?.join() === other.dashes?.join();
}
