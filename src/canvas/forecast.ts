// Ellipses that turn out too few for a layer are drawn twice over: collected, and then replayed. Pages
// draw much the same from run to run, so after such a run, the start of the next goes straight to native.

const LEAST_DIRECT = 32;
/** Runs that are too few for so long are judged anew all the same, as their ellipses may have changed. */
const MAX_UNJUDGED_RUNS = 30;

export class Forecast {
  /** How many paints of this run may go straight to native. */
  #allowance = 0;
  #direct = 0;
  #unjudgedRuns = 0;
  /** About how many paints would have paid for a layer, the last time that too few were collected. */
  #breakEven = 0;

  /** Whether the next paint is to go straight to native. None may be pending, or it would be drawn before them. */
  takesDirect(): boolean {
    if (this.#direct >= this.#allowance) return false;
    this.#direct++;
    return true;
  }

  /** A run has ended, in which `paints` were collected. They would save that `share` of their layer's cost. */
  endRun(paints: number, share: number): void {
    const total = this.#direct + paints;
    this.#direct = 0;
    if (total === 0) return;
    // The rest of a run says little of the whole, unless it pays by itself.
    if (total === paints || share >= 1) this.#breakEven = share > 0 ? paints / share : Infinity;
    this.#unjudgedRuns = total === paints ? 0 : this.#unjudgedRuns + 1;
    const wouldPay =
      total >= this.#breakEven || (total > LEAST_DIRECT && this.#unjudgedRuns > MAX_UNJUDGED_RUNS);
    // A run that has grown to the break-even is followed by one that is collected whole, and judged anew.
    this.#allowance = wouldPay
      ? 0
      : Math.min(1.25 * total + LEAST_DIRECT, Math.ceil(this.#breakEven));
  }
}
