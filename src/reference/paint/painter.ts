// Paints spans and partly covered pixels. It knows nothing of ellipses.
import { ADD, COPY, OVER } from "../../../assembly/layout";
import type { Target } from "../../commands/target";
import type { RunSink } from "../runs";
import { blendLevel, blendPixel, divideBy255 } from "./blend";

/** Below this, a loop is faster than a call to the engine's fill. */
const MIN_NATIVE_FILL = 32;

export class Painter implements RunSink {
  private readonly words: Int32Array;
  private target!: Target;
  private blend = OVER;
  private source = 0;
  /** How far a whole pixel moves towards the source. */
  private strength = 0;

  constructor(private readonly levels: Uint8ClampedArray) {
    this.words = new Int32Array(levels.buffer, 0, levels.length >> 2);
  }

  setTarget(target: Target, blend: number): void {
    this.target = target;
    this.blend = blend;
  }

  /** Takes a colour as 0xRRGGBBAA. */
  setPaint(color: number): void {
    // Except when copied, the colour's alpha is a strength, and what it paints is opaque.
    const alpha = this.blend === COPY ? color & 255 : 255;
    const swapped =
      (color >>> 24) | ((color >> 8) & 0xff00) | ((color & 0xff00) << 8) | (alpha << 24);
    this.source = this.target.isGray ? color >>> 24 : swapped;
    this.strength = this.blend === COPY ? 255 : color & 255;
  }

  addSpan(y: number, first: number, last: number): void {
    const { target, levels, words, source, strength, blend } = this;
    const start = y * target.width + Math.max(first, target.left);
    const end = y * target.width + Math.min(last + 1, target.right);
    const replaces = strength === 255 && blend !== ADD;
    if (replaces && end - start >= MIN_NATIVE_FILL) {
      (target.isGray ? levels : words).fill(source, start, end);
    } else if (target.isGray) {
      for (let at = start; at < end; at++)
        levels[at] = blendLevel(levels[at], source, strength, blend);
    } else if (replaces) {
      for (let at = start; at < end; at++) words[at] = source;
    } else {
      for (let at = start; at < end; at++)
        words[at] = blendPixel(words[at], source, strength, blend);
    }
  }

  addPixel(x: number, y: number, coverage: number): void {
    const { target, levels, words, source, blend } = this;
    const at = y * target.width + x;
    const strength = divideBy255(this.strength * coverage);
    if (target.isGray) levels[at] = blendLevel(levels[at], source, strength, blend);
    else words[at] = blendPixel(words[at], source, strength, blend);
  }
}
