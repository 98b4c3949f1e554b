import {
  BOTTOM,
  COLOR,
  COMMAND_WORDS,
  LEFT,
  RIGHT,
  SHAPE,
  SWEEP_NUMBERS,
  TOP,
} from "../../assembly/layout";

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

  add(
    left: number,
    top: number,
    right: number,
    bottom: number,
    color: number,
    shape: number,
  ): void {
    const { words } = this;
    const command = this.commandCount++ * COMMAND_WORDS;
    words[command + LEFT] = left;
    words[command + TOP] = top;
    words[command + RIGHT] = right;
    words[command + BOTTOM] = bottom;
    words[command + COLOR] = color;
    words[command + SHAPE] = shape;
  }

  /** Whether this many more ellipses fit, even with a fill and a stroke each. */
  hasRoomFor(ellipses: number): boolean {
    return (
      (this.commandCount + 2 * ellipses) * COMMAND_WORDS <= this.words.length &&
      this.numberCount + 2 * ellipses * SWEEP_NUMBERS <= this.numbers.length
    );
  }
}
