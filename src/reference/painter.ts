// Paints spans and partly covered pixels. It knows nothing of ellipses.
import { BlendCode } from "../../assembly/records/layout";
import type { PixelStore } from "../pixels/store";
import type { Target } from "../pixels/target";
import type { RunSink } from "./runs";

interface Blend {
  /** Whether the source has the paint's alpha. If not, it is opaque, and is weighted by that alpha. */
  readonly storesAlpha: boolean;
  /** Whether the source is zeros in place of the paint's colour. */
  readonly erases?: boolean;
  /** From this alpha on, a paint replaces the pixels that it wholly covers. */
  readonly replacingAlpha: number;
  apply(store: PixelStore, start: number, end: number, coverage: number): void;
}

const mix: Blend["apply"] = (store, start, end, coverage) => store.mix(start, end, coverage);
const add: Blend["apply"] = (store, start, end, coverage) => store.add(start, end, coverage);
const max: Blend["apply"] = (store, start, end, coverage) => store.max(start, end, coverage);

const BLENDS: Record<BlendCode, Blend> = {
  [BlendCode.Over]: { storesAlpha: false, replacingAlpha: 255, apply: mix },
  [BlendCode.Copy]: { storesAlpha: true, replacingAlpha: 0, apply: mix },
  [BlendCode.Add]: { storesAlpha: false, replacingAlpha: Infinity, apply: add },
  [BlendCode.Max]: { storesAlpha: false, replacingAlpha: Infinity, apply: max },
  [BlendCode.Erase]: { storesAlpha: false, erases: true, replacingAlpha: 255, apply: mix },
};

export class Painter implements RunSink {
  private target!: Target;
  private blend = BLENDS[BlendCode.Over];
  private replaces = false;

  constructor(private readonly store: PixelStore) {}

  setTarget(target: Target, blend: BlendCode): void {
    this.target = target;
    this.blend = BLENDS[blend];
  }

  setPaint(color: number, alpha: number): void {
    const { storesAlpha, erases, replacingAlpha } = this.blend;
    if (erases) this.store.setPaint(0, 0, alpha);
    else this.store.setPaint(color, storesAlpha ? alpha : 255, storesAlpha ? 255 : alpha);
    this.replaces = alpha >= replacingAlpha;
  }

  addSpan(y: number, first: number, last: number): void {
    const { target, store } = this;
    const start = y * target.width + Math.max(first, target.left);
    const end = y * target.width + Math.min(last + 1, target.right);
    if (start >= end) return;
    if (this.replaces) store.fill(start, end);
    else this.blend.apply(store, start, end, 255);
  }

  addPixel(x: number, y: number, coverage: number): void {
    const at = y * this.target.width + x;
    this.blend.apply(this.store, at, at + 1, coverage);
  }
}
