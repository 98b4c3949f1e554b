// Picks the method for a smooth shape, and plans the pieces of its outline.

import {
  EDGE_WORDS,
  HALF_DIAGONAL,
  MAX_CLOSED_FORM_RADIUS,
  MAX_DISTANCE_RADIUS,
  MAX_WALK_RADIUS,
  Method,
  Part,
} from "../../assembly/records/layout";
import { TURN } from "../core/angles";
import { penReach } from "../core/reach";
import { FIELD } from "../input/fields";
import { Edges, TOLERANCE } from "./path/edges";
import { drawHidden } from "./path/hidden";
import { drawHugeFill, drawHugeRing } from "./path/huge";
import { isOverlapFree, PathPen } from "./path/pen";
import { fitsRibbon, isLongRibbon, Ribbon } from "./ribbon/ribbon";
import { fitsRuler, writeRuler } from "./ruler";
import type { Shape } from "./shape";
import type { Planner, Staging } from "./staging";
import { Dashes } from "./track/dashes";
import { trace } from "./track/trace";
import { fitArc } from "./track/window";
import { Outline } from "./walk/outline";
import { takePieOfQuadrants } from "./walk/quadrants";
import { takeRing } from "./walk/ring";

// The distance method needs the radius of a tip's bend to be this many times the depth at which it
// measures pixels. A stroke under 1 wide or over 2 needs more. A search showed that this keeps the error within 6 levels.
const FILL_MARGIN = 3;
const STROKE_MARGIN = 2.6;
/** A wider stroke has solid runs, which a walk finds. */
const MAX_DISTANCE_HALF_WIDTH = 2;
/** The dashes of a wider stroke are quicker to walk. */
const MAX_RULED_HALF_WIDTH = 0.75;

/** What the pieces are. The last three are the edges of polygons. */
enum Plan {
  Ruler,
  Ribbon,
  Walk,
  Path,
  HugeFill,
  HugeRing,
}

export class SmoothPlanner implements Planner {
  readonly #dashes: Dashes;
  readonly #outline: Outline;
  readonly #ribbon: Ribbon;
  #plan = Plan.Walk;

  constructor(private readonly out: Staging) {
    this.#dashes = new Dashes(out.track);
    this.#outline = new Outline(out.words, out.floats, out.track, this.#dashes);
    this.#ribbon = new Ribbon(out, this.#outline);
  }

  chooseMethod(row: number, sweep: number): Method {
    const { out } = this;
    const { shape, settings, track } = out;
    const isFill = shape.part === Part.Fill;
    const isWhole = sweep === TURN && (isFill || !settings.dashes);
    const isPlain = isWhole && shape.cuts === 0;
    const radius = shape.halfWidth;
    const reach = Math.max(shape.rx, shape.ry) + (settings.align + 1) * radius;
    if (isPlain && reach <= MAX_CLOSED_FORM_RADIUS && takeClosedForm(out)) return Method.ClosedForm;
    shape.findAxis();
    const isCentred = isPlain && (isFill || (settings.align === 0 && !isLongRibbon(shape)));
    if (isCentred && bendsGently(shape)) return Method.Distance;

    if (isPlain && !isFill && takeRing(out)) return Method.Walk;

    out.setTrack(row, sweep);
    shape.hasPieces = true;
    shape.reach = penReach(2 * radius, settings.align, !isWhole && settings.cap === "square", 0);
    const isWalkable = reach + radius <= MAX_WALK_RADIUS;
    const plan = isFill ? this.#planFill(isWalkable) : this.#planStroke(row, isWhole, isWalkable);
    this.#plan = plan;
    if (plan >= Plan.Path) {
      const isSimple = plan !== Plan.Path || isOverlapFree(track, radius, settings);
      shape.part = isSimple ? Part.SimplePath : Part.Path;
    }
    return plan === Plan.Ruler ? Method.Distance : Method.Walk;
  }

  writePieces(firstWord: number): number {
    const { out } = this;
    const { shape, window, track, settings } = out;
    if (this.#plan >= Plan.Path) return this.#writePath(firstWord);
    const isFill = shape.part === Part.Fill;
    if (this.#plan === Plan.Ruler)
      return fitArc(window, track, 2 * shape.halfWidth)
        ? writeRuler(out, firstWord, this.#dashes.phase)
        : 0;
    if (this.#plan === Plan.Ribbon && this.#ribbon.write(firstWord)) {
      shape.part = Part.Ribbon;
      return window.height > 0 ? 4 * (this.#outline.pieces.end - firstWord) : 0;
    }
    const end = isFill
      ? this.#outline.writeFill(firstWord, settings.isChord)
      : this.#outline.writeStroke(firstWord, settings.cap);
    return 4 * (end - firstWord);
  }

  #planFill(isWalkable: boolean): Plan {
    const { shape, settings, track } = this.out;
    if (!isWalkable) return Plan.HugeFill;
    const mayBePie = track.isWhole && shape.cuts !== 0 && !settings.isChord;
    if (mayBePie && takePieOfQuadrants(track, shape.cuts)) shape.cuts = 0;
    return Plan.Walk;
  }

  #planStroke(row: number, isRing: boolean, isWalkable: boolean): Plan {
    const { block, shape, settings, track } = this.out;
    const radius = shape.halfWidth;
    const isHairline = radius <= MAX_RULED_HALF_WIDTH && settings.align === 0;
    const isClosed = settings.isClosed && !track.isWhole;
    const isRuled = isHairline && !isClosed && fitsRuler(track, settings);
    if (settings.dashes) track.measure(isRuled ? 0 : 2 * radius);
    if (isClosed) track.close(settings.isChord);
    this.#dashes.set(settings, block[FIELD.strokeDashOffset.at + row], radius);
    if (isRuled) return Plan.Ruler;
    if (isWalkable && this.#outline.planStroke(radius, settings))
      return fitsRibbon(track, this.#outline, settings) ? Plan.Ribbon : Plan.Walk;
    return isRing ? Plan.HugeRing : Plan.Path;
  }

  #writePath(firstWord: number): number {
    const { words, shape, track, window, settings } = this.out;
    const { align } = settings;
    const radius = shape.halfWidth;
    // Both sides of a needle may cut one pixel, and so may those of an aligned stroke's fill.
    const isFine = align !== 0 || track.curve.b + radius < HALF_DIAGONAL;
    const edges = new Edges(words, firstWord, window, isFine ? TOLERANCE / 2 : TOLERANCE);
    if (this.#plan === Plan.HugeFill) drawHugeFill(edges, track, settings.isChord);
    else if (this.#plan === Plan.HugeRing)
      drawHugeRing(edges, track.curve, (align - 1) * radius, (align + 1) * radius);
    else
      trace(track, this.#dashes, new PathPen(track, edges, radius, settings), window, settings.cap);
    if (shape.part === Part.Path) drawHidden(edges, track, settings);
    return edges.isFull ? -1 : 4 * EDGE_WORDS * edges.count;
  }
}

/** The closed form has fills, and the strokes of circles. An aligned stroke is centred on another circle. */
function takeClosedForm({ shape, settings }: Staging): boolean {
  if (shape.part === Part.Fill) return true;
  const middle = shape.rx + settings.align * shape.halfWidth;
  // The closed form works in 32-bit floats, so it can stroke what is a circle in those.
  if (Math.fround(shape.rx) !== Math.fround(shape.ry)) return false;
  if (settings.align !== 0 && middle < shape.halfWidth) return false;
  shape.rx = shape.ry = middle;
  shape.isRotated = false;
  return true;
}

/** Whether the distance method is accurate enough. It is quicker than a walk along a large, thin edge. */
function bendsGently({ rx, ry, halfWidth }: Shape): boolean {
  const major = Math.max(rx, ry);
  const minor = Math.min(rx, ry);
  const margin =
    halfWidth === 0
      ? FILL_MARGIN
      : STROKE_MARGIN + 6 * Math.max(0.5 - halfWidth, 0) + Math.max(halfWidth - 1, 0);
  const isGentle = minor * minor >= major * margin * (halfWidth + HALF_DIAGONAL);
  return isGentle && major <= MAX_DISTANCE_RADIUS && halfWidth <= MAX_DISTANCE_HALF_WIDTH;
}
