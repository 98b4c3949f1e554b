import { html } from "./dom";
import type { Renderer } from "./renderers";

/** The first draws are slow, as the engine is still compiling. */
const WARM_UPS = 3;
const MIN_SAMPLES = 5;
const MAX_SAMPLES = 21;
/** One draw this slow warms the engine by itself, and each further one stalls the page. */
const SLOW_MS = 150;
const MIN_SLOW_SAMPLES = 2;

/** One renderer's row in the race, with its times. */
export class Lane {
  readonly row: HTMLElement;
  readonly #time = html("span", "time");
  readonly #remark = html("span", "note remark");
  #draws = 0;
  #samples: number[] = [];

  constructor(readonly renderer: Renderer) {
    this.row = html("div", "result", renderer.name, this.#time, html("div", "bar"), this.#remark);
    this.row.style.setProperty("--color", renderer.color);
  }

  /** It is undefined until there are enough warm samples. */
  get median(): number | undefined {
    const samples = this.#samples;
    return samples.length < (samples[0] > SLOW_MS ? MIN_SLOW_SAMPLES : MIN_SAMPLES)
      ? undefined
      : [...samples].sort((a, b) => a - b)[samples.length >> 1];
  }

  reset(): void {
    this.#draws = 0;
    this.#samples = [];
    this.#remark.textContent = "";
    this.show(0, false);
  }

  record(ms: number, remark = ""): void {
    if (++this.#draws > (ms > SLOW_MS ? 1 : WARM_UPS))
      this.#samples = [...this.#samples, ms].slice(-MAX_SAMPLES);
    this.#remark.textContent = remark;
  }

  show(slowest: number, isRunning: boolean): void {
    const { median } = this;
    this.#time.textContent = median === undefined ? "–" : `${median.toFixed(1)} ms`;
    this.row.style.setProperty("--share", `${(100 * (median ?? 0)) / slowest || 0}%`);
    this.row.classList.toggle("running", isRunning);
  }
}
