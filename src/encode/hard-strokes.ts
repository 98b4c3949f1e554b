// Plans any hard shape: also wide pens, caps, dashes and straight sides.

import { Part } from "../../assembly/records/layout";
import { FIELD } from "../input/fields";
import { HardPlanner } from "./hard";
import { WidePen } from "./regions/wide-pen";
import { fitsRuler, writeRuler } from "./ruler";
import { Dashes } from "./track/dashes";
import type { Pen } from "./track/trace";
import { trace } from "./track/trace";
import { fitArc } from "./track/window";

export class HardStrokePlanner extends HardPlanner {
  readonly #dashes = new Dashes(this.out.track);
  readonly #widePen = new WidePen(this.out.track, this.regions, this.sectors);
  #pen: Pen = this.thinPen;

  override writePieces(firstWord: number): number {
    const { out } = this;
    if (out.shape.part !== Part.RuledOutline) return super.writePieces(firstWord);
    const isSeen = fitArc(out.window, out.track, Math.max(out.shape.reach, 1));
    return isSeen ? writeRuler(out, firstWord, this.#dashes.phase) : 0;
  }

  protected override setPen(row: number, width: number, isThin: boolean): void {
    const { block, shape, settings, track } = this.out;
    const { dashes, cap, align } = settings;
    const isClosed = settings.isClosed && !track.isWhole;
    if (dashes || (isThin ? cap !== "butt" : isClosed && align !== 0))
      track.measure(isThin ? 0 : width);
    if (isClosed) track.close(settings.isChord);
    // The caps of a thin or aligned pen do not lie on its track, so they hide no gap.
    const capRadius = isThin || align !== 0 ? 0 : width / 2;
    this.#dashes.set(settings, block[FIELD.strokeDashOffset.at + row], capRadius);
    this.#pen = isThin ? this.thinPen : this.#widePen;
    if (isThin) this.thinPen.set(settings);
    else this.#widePen.set(width, settings);
    // Thin dashes are so many that it is quicker to measure each pixel than to find each end.
    if (isThin && !isClosed && fitsRuler(track, settings)) shape.part = Part.RuledOutline;
  }

  protected override addRegions(): void {
    const { track, window, settings } = this.out;
    trace(track, this.#dashes, this.#pen, window, settings.cap);
  }
}
