import * as layout from "../../assembly/records/layout";
import {
  COMMAND_WORDS,
  type Method,
  type Part,
  SWEEP_NUMBERS,
} from "../../assembly/records/layout";
import { createBlock } from "../input/fields";
import { Shape } from "./shape";

export function shapeWord(method: Method, part: Part, cuts: number): number {
  return method | (part << 8) | (cuts << 16);
}

/** Commands on their way to a backend, and the encoder's work space. */
export class Staging {
  readonly block = createBlock();
  readonly shape = new Shape();
  /** The words, read as floats. */
  readonly floats: Float32Array;
  commandCount = 0;
  numberCount = 0;

  constructor(
    readonly words: Int32Array,
    readonly numbers: Float64Array,
  ) {
    this.floats = new Float32Array(words.buffer, words.byteOffset, words.length);
  }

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
    alpha: number,
    shape: number,
    geometry: number,
  ): void {
    const { words } = this;
    const command = this.commandCount++ * COMMAND_WORDS;
    words[command + layout.LEFT] = left;
    words[command + layout.TOP] = top;
    words[command + layout.RIGHT] = right;
    words[command + layout.BOTTOM] = bottom;
    words[command + layout.COLOR] = color;
    this.floats[command + layout.ALPHA] = alpha;
    words[command + layout.SHAPE] = shape;
    words[command + layout.GEOMETRY] = geometry;
  }

  /** Whether this many more ellipses fit, even with a fill and a stroke each. */
  hasRoomFor(ellipses: number): boolean {
    return (
      (this.commandCount + 2 * ellipses) * COMMAND_WORDS <= this.words.length &&
      this.numberCount + 2 * ellipses * SWEEP_NUMBERS <= this.numbers.length
    );
  }
}
