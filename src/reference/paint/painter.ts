// Paints spans and partly covered pixels. It knows nothing of ellipses.
import { BlendCode } from "../../../assembly/records/layout";
import type { Target } from "../../surface/target";
import type { RunSink } from "../runs";

/** A framebuffer in one format. Stretches are in pixels, and coverage is from 0 to 255. */
export interface PixelStore {
  /** The source is the colour 0xRRGGBBxx with that alpha. Whole pixels move by `strength` of 255. */
  setPaint(color: number, alpha: number, strength: number): void;
  fill(start: number, end: number): void;
  mix(start: number, end: number, coverage: number): void;
  add(start: number, end: number, coverage: number): void;
  /** Fills `bytes` with the first pixels, as straight 8-bit RGBA. */
  readRgba8(bytes: Uint8ClampedArray): void;
}

export class Painter implements RunSink {
  private target!: Target;
  private blend = BlendCode.Over;
  private replaces = false;

  constructor(private readonly store: PixelStore) {}

  setTarget(target: Target, blend: BlendCode): void {
    this.target = target;
    this.blend = blend;
  }

  setPaint(color: number, alpha: number): void {
    // `copy` stores the alpha. The other blends paint an opaque colour, with the alpha as its strength.
    const isCopied = this.blend === BlendCode.Copy;
    this.store.setPaint(color, isCopied ? alpha : 255, isCopied ? 255 : alpha);
    this.replaces = isCopied || (alpha === 255 && this.blend !== BlendCode.Add);
  }

  addSpan(y: number, first: number, last: number): void {
    const { target, store } = this;
    const start = y * target.width + Math.max(first, target.left);
    const end = y * target.width + Math.min(last + 1, target.right);
    if (start >= end) return;
    if (this.replaces) store.fill(start, end);
    else if (this.blend === BlendCode.Add) store.add(start, end, 255);
    else store.mix(start, end, 255);
  }

  addPixel(x: number, y: number, coverage: number): void {
    const at = y * this.target.width + x;
    if (this.blend === BlendCode.Add) this.store.add(at, at + 1, coverage);
    else this.store.mix(at, at + 1, coverage);
  }
}
