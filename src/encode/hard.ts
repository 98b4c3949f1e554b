// Picks the method for a hard shape, and plans the pieces of a stroke that is more than a ring.

import { Method, Part, REGION_BYTES, SWEEP } from "../../assembly/records/layout";
import { TURN } from "../core/angles";
import { FILL_EDGE, HARD_MARGIN, penReach } from "../core/reach";
import type { Settings } from "../input/settings";
import { Regions } from "./regions/regions";
import { Sectors } from "./regions/sectors";
import { ThinPen } from "./regions/thin-pen";
import type { Planner, Staging } from "./staging";

export function uprightMethod(settings: Settings): Method {
  return settings.isTextbook ? Method.Textbook : Method.Midpoint;
}

/** A solid stroke is one dash, along a track that has not been measured. */
const SOLID = { from: 0, to: 1, hasStartCap: false, hasEndCap: false, isSolid: true };

/**
 * Plans fills, rings and plain arcs of an outline, which is all that `points` and `spans` need to load.
 * HardStrokePlanner adds the other pens.
 */
export class HardPlanner implements Planner {
  protected readonly regions: Regions;
  protected readonly sectors: Sectors;
  protected readonly thinPen: ThinPen;

  constructor(protected readonly out: Staging) {
    const { words, numbers, window, track } = out;
    this.regions = new Regions(words, numbers, window);
    this.sectors = new Sectors(track.curve, this.regions);
    this.thinPen = new ThinPen(track, this.regions, this.sectors);
  }

  chooseMethod(row: number, sweep: number): Method {
    const { shape, settings } = this.out;
    shape.findAxis();
    if (!shape.isRotated && !settings.isCenters) shape.snap();
    if (sweep < TURN) shape.cuts |= SWEEP;
    if (shape.part !== Part.Fill) this.#planStroke(row, sweep);
    if (settings.isCenters) return Method.Centers;
    return shape.isRotated ? Method.Rotated : uprightMethod(settings);
  }

  writePieces(firstWord: number): number {
    const { regions } = this;
    const { window } = this.out;
    regions.clear(firstWord);
    this.addRegions();
    if (regions.isFull) return -1;
    window.y = regions.top;
    window.height = regions.bottom + 1 - regions.top;
    return regions.count * REGION_BYTES;
  }

  protected setPen(_row: number, _width: number, _isThin: boolean): void {
    this.thinPen.set(this.out.settings);
  }

  protected addRegions(): void {
    this.thinPen.sweep(SOLID);
  }

  /** A hard stroke is a ring, a wedge of a circle's ring, or else pieces that pick from the ring and add to it. */
  #planStroke(row: number, sweep: number): void {
    const { shape, settings } = this.out;
    const { align, cap, dashes } = settings;
    const isClosed = settings.isClosed && sweep < TURN;
    const width = Math.max(2 * shape.halfWidth, 1);
    const fillEdge = settings.isCenters ? 0 : FILL_EDGE;
    const isThin = width === 1 && (align === 0 || (align < 0 && !isClosed));
    if (!isThin && align !== 0) {
      shape.part = align < 0 ? Part.InsideStroke : Part.OutsideStroke;
      shape.halfWidth = width + align * fillEdge;
      shape.reach = align < 0 ? 0.5 : shape.halfWidth;
    }
    const isWedge =
      shape.rx === shape.ry &&
      align === 0 &&
      cap === "butt" &&
      !isClosed &&
      (isThin || shape.halfWidth <= shape.rx);
    if (!dashes && (sweep === TURN || isWedge)) return;

    shape.hasPieces = true;
    shape.reach =
      penReach(width, align, cap === "square", fillEdge) + (isClosed ? HARD_MARGIN : 0.5);
    // The pieces have the stroke's ends. The wedge is needed only to find the fill that a stroke is aligned to.
    if (!isClosed || align === 0) shape.cuts &= ~SWEEP;
    this.out.setTrack(row, sweep);
    this.setPen(row, width, isThin);
  }
}
