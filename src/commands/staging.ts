import { COMMAND_WORDS, SWEEP_NUMBERS } from "../../assembly/layout";

/** Commands on their way to a backend, in the layout of assembly/layout.ts. */
export class Staging {
  commandCount = 0;
  numberCount = 0;

  constructor(
    readonly words: Int32Array,
    readonly numbers: Float64Array,
  ) {}

  static withRoomFor(ellipses: number): Staging {
    return new Staging(
      new Int32Array(2 * ellipses * COMMAND_WORDS),
      new Float64Array(2 * ellipses * SWEEP_NUMBERS),
    );
  }

  reset(): void {
    this.commandCount = 0;
    this.numberCount = 0;
  }

  /** Whether this many more ellipses fit, even with a fill and a stroke each. */
  hasRoomFor(ellipses: number): boolean {
    return (
      (this.commandCount + 2 * ellipses) * COMMAND_WORDS <= this.words.length &&
      this.numberCount + 2 * ellipses * SWEEP_NUMBERS <= this.numbers.length
    );
  }
}
