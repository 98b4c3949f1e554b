// Plans the shapes that need more than their ellipse, and writes their pieces as a command's payload.

import { EDGE_WORDS, Part, REGION_BYTES } from "../../assembly/records/layout";
import type { Settings } from "../input/settings";
import { Edges, TOLERANCE } from "./path/edges";
import { drawHidden } from "./path/hidden";
import { drawHugeFill, drawHugeRing } from "./path/huge";
import { PathPen } from "./path/pen";
import { Regions } from "./regions/regions";
import { Sectors } from "./regions/sectors";
import { ThinPen } from "./regions/thin-pen";
import { WidePen } from "./regions/wide-pen";
import { writeRuler } from "./ruler";
import type { Shape } from "./shape";
import { Plan } from "./shape";
import { Dashes } from "./track/dashes";
import { trace } from "./track/trace";
import { Track } from "./track/track";
import { Window } from "./track/window";
import { Outline } from "./walk/outline";

/** A smaller arc gains less from a close window than that takes to find. */
const MIN_FITTED_RADIUS = 16;

/** One of these serves shape after shape: set the track, plan, and then write. */
export class Stroker {
  readonly track = new Track();
  readonly dashes = new Dashes(this.track);
  readonly window = new Window();
  readonly outline: Outline;
  readonly #words: Int32Array;
  readonly #floats: Float32Array;
  readonly #regions: Regions;
  readonly #thinPen: ThinPen;
  readonly #widePen: WidePen;
  #radius = 0;

  constructor(words: Int32Array, floats: Float32Array, numbers: Float64Array) {
    const { track } = this;
    this.outline = new Outline(words, floats, track, this.dashes);
    this.#words = words;
    this.#floats = floats;
    this.#regions = new Regions(words, numbers, this.window);
    const sectors = new Sectors(track.curve, this.#regions);
    this.#thinPen = new ThinPen(track, this.#regions, sectors);
    this.#widePen = new WidePen(track, this.#regions, sectors);
  }

  /** Takes a stroke that is `width` wide along the track. A smooth one is first tried as a walk. */
  setPen(width: number, dashOffset: number, settings: Settings, plan: Plan): void {
    const { track } = this;
    const isThin = plan === Plan.ThinRegions;
    const isClosed = settings.isClosed && !track.isWhole;
    const hasOverhangs = plan === Plan.WideRegions && isClosed && settings.align !== 0;
    if (
      settings.dashes ||
      plan === Plan.Ruler ||
      hasOverhangs ||
      (isThin && settings.cap !== "butt")
    )
      track.measure(isThin || plan === Plan.Ruler ? 0 : width);
    if (isClosed) track.close(settings.isChord);
    this.#radius = width / 2;
    // The caps of a thin or aligned hard pen do not lie on its track, so they hide no gap.
    const hidesGaps = plan === Plan.Walk || (!isThin && settings.align === 0);
    this.dashes.set(settings, dashOffset, hidesGaps ? width / 2 : 0);
    if (isThin) this.#thinPen.set(settings);
    else if (plan === Plan.WideRegions) this.#widePen.set(width, settings);
  }

  /**
   * Writes the pieces for the window, from a word of the staging area. The window may shrink to fit them.
   * Returns their bytes, or −1 if they do not fit.
   */
  write({ plan, part, reach }: Shape, firstWord: number, settings: Settings): number {
    if (plan <= Plan.Ruler && !this.track.isWhole && this.track.curve.a >= MIN_FITTED_RADIUS) {
      const hasCentre = part === Part.Fill || this.track.sideCount > 0;
      // An inside pen reaches inward by its whole width.
      const eitherWay = part === Part.Fill ? 0 : Math.max(reach, 2 * this.#radius);
      if (!this.window.fitArc(this.track, eitherWay, hasCentre)) return 0;
    }
    if (plan === Plan.Ruler)
      return (
        4 *
        (writeRuler(this.#words, this.#floats, firstWord, this.track, this.dashes.phase, settings) -
          firstWord)
      );
    if (plan === Plan.Walk) {
      const { outline } = this;
      const end =
        part === Part.Fill
          ? outline.writeFill(firstWord, settings.isChord)
          : outline.writeStroke(firstWord, settings.cap);
      return 4 * (end - firstWord);
    }
    if (plan >= Plan.Path) return this.#writePath(plan, part, firstWord, settings);
    const { window } = this;
    const regions = this.#regions;
    regions.clear(firstWord);
    trace(
      this.track,
      this.dashes,
      plan === Plan.ThinRegions ? this.#thinPen : this.#widePen,
      window,
      settings.cap,
    );
    if (regions.isFull) return -1;
    window.y = regions.top;
    window.height = regions.bottom + 1 - regions.top;
    return regions.count * REGION_BYTES;
  }

  #writePath(plan: Plan, part: Part, firstWord: number, settings: Settings): number {
    const { track, window } = this;
    const { align } = settings;
    const radius = this.#radius;
    // The two sides of a thin fill may cut one pixel of an aligned stroke.
    const edges = new Edges(
      this.#words,
      firstWord,
      window,
      align === 0 ? TOLERANCE : TOLERANCE / 2,
    );
    if (plan === Plan.HugeFill) drawHugeFill(edges, track, settings.isChord);
    else if (plan === Plan.HugeRing)
      drawHugeRing(edges, track.curve, (align - 1) * radius, (align + 1) * radius);
    else
      trace(track, this.dashes, new PathPen(track, edges, radius, settings), window, settings.cap);
    if (part === Part.Path) drawHidden(edges, track, settings);
    return edges.isFull ? -1 : 4 * EDGE_WORDS * edges.count;
  }
}
