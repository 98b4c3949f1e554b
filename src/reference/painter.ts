// Paints spans and partly covered pixels. It knows nothing of ellipses.
import { BlendCode } from "../../assembly/records/layout";
import type { PixelStore } from "../pixels/store";
import type { Target } from "../pixels/target";
import type { RunSink } from "./runs";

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
    // `copy` stores the alpha. The other blends paint an opaque colour, with the alpha as its sourceAlpha.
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
