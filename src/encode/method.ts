// Picks the method for a shape, and prepares what that method needs.

import {
  HALF_DIAGONAL,
  MAX_CLOSED_FORM_RADIUS,
  MAX_DISTANCE_RADIUS,
  MAX_WALK_RADIUS,
  Method,
  Part,
  SWEEP,
} from "../../assembly/records/layout";
import { TURN } from "../core/angles";
import { FILL_EDGE, HARD_MARGIN, penReach } from "../core/reach";
import { FIELD } from "../input/fields";
import type { Settings } from "../input/settings";
import { isOverlapFree } from "./path/pen";
import { fitsRuler } from "./ruler";
import type { Shape } from "./shape";
import { Plan } from "./shape";
import type { Staging } from "./staging";
import { takePieOfQuadrants } from "./walk/quadrants";

// The distance method needs the radius of a tip's bend to be this many times the depth at which it
// measures pixels. A stroke under 1 wide or over 2 needs more. A search showed that this keeps the error within 6 levels.
const FILL_MARGIN = 3;
const STROKE_MARGIN = 2.6;
/** A wider stroke has solid runs, which a walk finds. */
const MAX_DISTANCE_HALF_WIDTH = 2;
/** The arcs and dashes of a wider stroke are quicker to walk. */
const MAX_RULED_HALF_WIDTH = 0.75;

export function uprightMethod(settings: Settings): Method {
  return settings.isTextbook ? Method.Textbook : Method.Midpoint;
}

export function chooseHardMethod(row: number, sweep: number, out: Staging): Method {
  const { shape, settings } = out;
  shape.findAxis();
  if (!shape.isRotated && !settings.isCenters) shape.snap();
  if (sweep < TURN) shape.cuts |= SWEEP;
  if (shape.part !== Part.Fill) planHardStroke(row, sweep, out);
  if (settings.isCenters) return Method.Centers;
  return shape.isRotated ? Method.Rotated : uprightMethod(settings);
}

/** A hard stroke is a ring, a wedge of a circle's ring, or else regions that pick from the ring and add to it. */
function planHardStroke(row: number, sweep: number, out: Staging): void {
  const { block, shape, settings } = out;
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

  shape.plan = isThin ? Plan.ThinRegions : Plan.WideRegions;
  setTrack(row, sweep, out);
  // Thin dashes are so many that it is quicker to measure each pixel than to find each end.
  if (isThin && dashes && !isClosed && fitsRuler(out.stroker.track.curve, settings)) {
    shape.plan = Plan.Ruler;
    shape.part = Part.RuledOutline;
  }
  out.stroker.setPen(width, block[FIELD.strokeDashOffset.at + row], settings, shape.plan);
  shape.reach = penReach(width, align, cap === "square", fillEdge) + (isClosed ? HARD_MARGIN : 0.5);
  // The regions have the stroke's ends. The wedge is needed only to find the fill that a stroke is aligned to.
  if (!isClosed || align === 0) shape.cuts &= ~SWEEP;
}

function setTrack(row: number, sweep: number, { block, shape, settings, stroker }: Staging): void {
  const start = block[FIELD.startAngle.at + row];
  stroker.track.set(shape, block[FIELD.rotation.at + row], start, sweep, settings.isSmooth);
}

export function chooseSmoothMethod(row: number, sweep: number, out: Staging): Method {
  const { block, shape, settings } = out;
  const isFill = shape.part === Part.Fill;
  const isWhole = sweep === TURN && (isFill || !settings.dashes);
  const radius = shape.halfWidth;
  const outer = (settings.align + 1) * radius;
  const reach = Math.max(shape.rx, shape.ry) + outer;
  if (isWhole && shape.cuts === 0 && reach <= MAX_CLOSED_FORM_RADIUS && takeClosedForm(out))
    return Method.ClosedForm;

  shape.findAxis();
  if (isWhole && shape.cuts === 0 && (isFill || settings.align === 0) && bendsGently(shape))
    return Method.Distance;

  const { stroker } = out;
  const { track } = stroker;
  setTrack(row, sweep, out);
  shape.reach = penReach(2 * radius, settings.align, !isWhole && settings.cap === "square", 0);
  const isHairline = !isFill && !isWhole && radius <= MAX_RULED_HALF_WIDTH && settings.align === 0;
  if (isHairline && !(settings.isClosed && sweep < TURN) && fitsRuler(track.curve, settings)) {
    shape.plan = Plan.Ruler;
    stroker.setPen(2 * radius, block[FIELD.strokeDashOffset.at + row], settings, Plan.Ruler);
    return Method.Distance;
  }
  const isWalkable = reach + radius <= MAX_WALK_RADIUS;
  shape.plan = Plan.Walk;
  if (isFill) {
    const mayBePie = isWalkable && isWhole && shape.cuts !== 0 && !settings.isChord;
    if (mayBePie && takePieOfQuadrants(track, shape.cuts)) shape.cuts = 0;
    if (!isWalkable) shape.plan = Plan.HugeFill;
  } else {
    stroker.setPen(2 * radius, block[FIELD.strokeDashOffset.at + row], settings, Plan.Walk);
    if (!(isWalkable && stroker.outline.planStroke(radius, settings)))
      shape.plan = isWhole ? Plan.HugeRing : Plan.Path;
  }
  if (shape.plan !== Plan.Walk)
    shape.part =
      shape.plan !== Plan.Path || isOverlapFree(track, radius, settings)
        ? Part.SimplePath
        : Part.Path;
  return Method.Walk;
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
