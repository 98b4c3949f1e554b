// Puts the pending ellipses on the canvas: as a layer if that pays, and else by native calls.
//
// While ellipses are pending, the native context has the clip and the composite mode that they were drawn under.
import { MAX_SURFACE_SIDE } from "../../assembly/records/layout";
import type { Box } from "../core/types";
import { LAYER_COST, layerCost, pixelCostOn } from "./costs";
import { Forecast } from "./forecast";
import { isKnownToBeOnGpu, isOnGpu } from "./gpu";
import { drawLayer, hasKernel } from "./layer";
import type { Originals } from "./originals";
import type { LazyPath } from "./path";
import { PendingEllipses } from "./pending";
import { replay } from "./replay";
import type { LazyState } from "./state";
import { touchedBoxes } from "./tiles";
import type { CanvasStats, NativeContext } from "./types";

interface Plan {
  box: Box;
  parts: Box[];
  /** The share of the layer's cost that it would save. From 1 on, it is drawn. */
  share: number;
}

/** Passing calls on costs little, so a canvas that draws only this many is not worth the time to find out its kind. */
const CALLS_BEFORE_PROBE = 1000;

export class Painter {
  pending = new PendingEllipses();
  isSmooth = true;
  readonly #forecast = new Forecast();
  readonly #pixelCost: number;

  constructor(
    private readonly native: NativeContext,
    private readonly originals: Originals,
    private readonly state: LazyState,
    private readonly path: LazyPath,
    private readonly stats: CanvasStats,
  ) {
    this.#pixelCost = pixelCostOn(native.canvas);
  }

  /** Whether no layer will ever pay. Hard edges need layers all the same. */
  get isFutile(): boolean {
    const { tooFew, native } = this.stats;
    return (
      this.isSmooth &&
      (tooFew + native > CALLS_BEFORE_PROBE ? isOnGpu : isKnownToBeOnGpu)(this.native)
    );
  }

  /** Whether the next paint should go straight to the native context. */
  takesDirect(): boolean {
    if (!(this.isSmooth && this.pending.count === 0 && this.#forecast.takesDirect())) return false;
    this.stats.tooFew++;
    return true;
  }

  flush(): void {
    const { pending, native } = this;
    const plan = pending.count > 0 ? this.#plan() : undefined;
    this.#forecast.endRun(pending.paints, plan?.share ?? 0);
    if (!plan) return;
    this.#withPlainState(() => {
      if (plan.share >= 1) return this.#drawLayer(plan, undefined);
      // Only a Path2D can have been collected while the native context holds the current path.
      replay(pending, native, this.path.isNative ? () => new Path2D() : undefined);
      this.stats.tooFew += pending.paints;
    });
  }

  /** Paints a colour once wherever the pending ellipses are. If that would not pay, it drops them and returns false. */
  paintMask(color: number): boolean {
    const plan = this.#plan();
    if (plan.share >= 1) this.#withPlainState(() => this.#drawLayer(plan, color));
    else this.stats.tooFew += this.pending.paints;
    this.pending.clear();
    return plan.share >= 1;
  }

  /** Call after the native context was reset, which has wiped what was drawn before. */
  discard(): void {
    if (this.native.canvas.width * this.native.canvas.height > 0) this.pending.clear();
    else this.pending = new PendingEllipses();
  }

  #plan(): Plan {
    const { pending, native } = this;
    const pixelCost = this.#pixelCost;
    const { width, height } = native.canvas;
    const box = pending.boxWithin(
      Math.min(width, MAX_SURFACE_SIDE),
      Math.min(height, MAX_SURFACE_SIDE),
    );
    if (!this.isSmooth)
      return { box, parts: touchedBoxes(pending, box, pixelCost), share: Infinity };
    if (pending.saving < LAYER_COST)
      return { box, parts: [], share: pending.saving / layerCost([box], pixelCost) };
    const parts = touchedBoxes(pending, box, pixelCost);
    const share = pending.saving / layerCost(parts, pixelCost);
    const cannotPay = share >= 1 && (isOnGpu(native) || !hasKernel(this.originals));
    return { box, parts, share: cannotPay ? 0 : share };
  }

  #withPlainState(draw: () => void): void {
    const { native } = this;
    native.save();
    try {
      native.resetTransform();
      draw();
    } finally {
      native.restore();
      this.path.forgetApplied();
      this.pending.clear();
    }
  }

  #drawLayer({ box, parts }: Plan, tint: number | undefined): void {
    const { native, pending, stats } = this;
    const { blend, globalAlpha } = this.state.current;
    if (parts.length > 0) {
      native.globalAlpha = tint === undefined ? 1 : ((tint & 255) / 255) * globalAlpha;
      // The coverages of a mask are added, as `over` would leave a seam where two edges fill a pixel between them.
      const style = {
        antialias: this.isSmooth,
        blend: tint === undefined ? blend : "add",
      } as const;
      drawLayer(pending, { box, parts, style, tint }, native, this.originals);
      stats.layers++;
    }
    stats.kernel += pending.paints;
  }
}
