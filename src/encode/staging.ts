import * as layout from "../../assembly/records/layout";
import { createBlock } from "../input/fields";
import type { Settings } from "../input/settings";
import type { Target } from "../pixels/target";
import { Shape } from "./shape";
import { Stroker } from "./stroker";

export function shapeWord(method: layout.Method, part: layout.Part, cuts: number): number {
  return method | (part << 8) | (cuts << 16);
}

/** Commands on their way to a backend, and the encoder's work space. */
export class Staging {
  readonly block = createBlock();
  readonly shape = new Shape();
  /** The settings and the target of the call that filled the block. */
  settings!: Settings;
  target!: Target;
  readonly words: Int32Array;
  readonly floats: Float32Array;
  readonly numbers: Float64Array;
  #stroker: Stroker | undefined;
  /** How much is staged. */
  bytes = 0;
  /** Stages what did not fit yet. */
  rest: Iterator<void> | undefined;

  constructor(buffer = new ArrayBuffer(layout.COMMANDS_BYTES), address = 0) {
    this.words = new Int32Array(buffer, address, layout.COMMANDS_BYTES / 4);
    this.floats = new Float32Array(buffer, address, layout.COMMANDS_BYTES / 4);
    this.numbers = new Float64Array(buffer, address, layout.COMMANDS_BYTES / 8);
  }

  /** It has large tables, so it is made only when it is needed. */
  get stroker(): Stroker {
    this.#stroker ??= new Stroker(this.words, this.floats, this.numbers);
    return this.#stroker;
  }

  /** Whether the next command might not fit, if it has a payload. */
  get isFull(): boolean {
    return this.bytes > layout.BLOCK_BYTES;
  }

  clear(): void {
    this.bytes = 0;
    this.rest = undefined;
  }

  /** Call after the staged commands are used. Stages more in their place, if there are any. */
  advance(): boolean {
    if (!this.rest) return false;
    this.bytes = 0;
    if (this.rest.next().done) this.rest = undefined;
    return true;
  }

  /** Where the geometry of the next command starts in `numbers`. */
  get nextGeometry(): number {
    return (this.bytes + layout.BOX_BYTES) >> 3;
  }

  add(
    left: number,
    top: number,
    right: number,
    bottom: number,
    color: number,
    alpha: number,
    shape: number,
    bytes: number,
  ): void {
    const { words } = this;
    const command = this.bytes >> 2;
    this.bytes += bytes;
    words[command + layout.LEFT] = left;
    words[command + layout.TOP] = top;
    words[command + layout.RIGHT] = right;
    words[command + layout.BOTTOM] = bottom;
    words[command + layout.COLOR] = color;
    this.floats[command + layout.ALPHA] = alpha;
    words[command + layout.SHAPE] = shape;
    words[command + layout.BYTES] = bytes;
  }
}
