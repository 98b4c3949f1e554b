// Picks the method for a shape, and prepares what that method needs.
import {
  HALF_DIAGONAL,
  MAX_CLOSED_FORM_RADIUS,
  MAX_WALK_RADIUS,
  Method,
  Part,
  SWEEP,
} from "../../assembly/records/layout";
import { axisOf, TURN } from "../core/angles";
import { FIELD } from "../input/fields";
import type { Settings } from "../input/settings";
import type { Shape } from "./shape";
import type { Staging } from "./staging";
import { Curve } from "./stroke/curve";
import { drawHugeFill, drawHugeRing } from "./stroke/huge";
import { drawPath } from "./stroke/path";
import { Pen, SMOOTH_TOLERANCE } from "./stroke/pen";
import { arcOf } from "./sweep";
import { pieOfQuadrants } from "./walk/quadrants";

/**
 * The distance method needs the radius of a tip's bend to be this many times the depth at which it
 * measures pixels, and a little more for a wide stroke. Measurement showed that this keeps the error
 * within 6 levels.
 */
const TIP_MARGIN = 3;
/** Beyond this, 32-bit floats are too coarse. */
const MAX_DISTANCE_RADIUS = 1024;
/** A wider stroke has solid runs, which a walk finds. */
const MAX_DISTANCE_HALF_WIDTH = 2;

export function uprightMethod(settings: Settings): Method {
  return settings.isTextbook ? Method.Textbook : Method.Midpoint;
}

export function chooseHardMethod(row: number, sweep: number, out: Staging): Method {
  const { shape, settings } = out;
  shape.findAxis();
  if (!shape.isRotated && !settings.isCenters) shape.snap();
  if (sweep < TURN) shape.cuts |= SWEEP;
  if (shape.part !== Part.Fill && !takeRing(sweep, out)) usePen(row, sweep, out);
  if (settings.isCenters) return Method.Centers;
  return shape.isRotated ? Method.Rotated : uprightMethod(settings);
}

/** Whether a hard stroke is simply a ring, or a wedge of a circle's ring. */
function takeRing(sweep: number, { shape, settings }: Staging): boolean {
  if (settings.dashes || (settings.align !== 0 && sweep < TURN)) return false;
  if (settings.align < 0) return shape.part === Part.Outline;
  if (settings.align > 0) {
    if (!settings.isCenters) return false;
    shape.part = Part.OutsideStroke;
    shape.halfWidth = Math.max(2 * shape.halfWidth, 1);
  }
  if (sweep === TURN) return true;
  const passesCentre = shape.part === Part.Stroke && shape.halfWidth > shape.rx;
  return shape.rx === shape.ry && settings.cap === "butt" && !settings.isClosed && !passesCentre;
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

  const { outline } = out;
  const { axes } = outline;
  axes.set(shape, block[FIELD.rotation.at + row], block[FIELD.startAngle.at + row]);
  // A square cap's corner lies farther out than the pen's end.
  shape.halfWidth = !isWhole && settings.cap === "square" ? Math.hypot(outer, radius) : outer;
  if (reach + radius <= MAX_WALK_RADIUS) {
    if (isFill) {
      const pie = isWhole && shape.cuts && !settings.isChord ? pieOfQuadrants(axes, shape.cuts) : 0;
      if (pie) shape.cuts = 0;
      outline.planFill(pie || sweep);
      return Method.Walk;
    }
    if (outline.planStroke(sweep, radius, block[FIELD.strokeDashOffset.at + row], settings))
      return Method.Walk;
  }
  if (isFill || isWhole) useHugePath(sweep, radius, out);
  else {
    shape.halfWidth = radius;
    usePen(row, sweep, out);
  }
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
  const margin = TIP_MARGIN + Math.max(halfWidth - 1, 0) / 2;
  const isGentle = minor * minor >= major * margin * (halfWidth + HALF_DIAGONAL);
  return isGentle && major <= MAX_DISTANCE_RADIUS && halfWidth <= MAX_DISTANCE_HALF_WIDTH;
}

function useHugePath(sweep: number, radius: number, { outline, shape, settings }: Staging): void {
  const { align, isChord } = settings;
  const isFill = shape.part === Part.Fill;
  shape.part = Part.SimplePath;
  shape.path = {
    tolerance: SMOOTH_TOLERANCE,
    draw: (edges) =>
      isFill
        ? drawHugeFill(edges, outline.axes, sweep, isChord)
        : drawHugeRing(edges, outline.axes, (align - 1) * radius, (align + 1) * radius),
  };
}

/** Leaves a stroke to the general stroker. */
function usePen(row: number, sweep: number, { block, shape, settings }: Staging): void {
  const { rx, ry, rotation, start } = arcOf(block, row, shape);
  const curve = new Curve(rx, ry, ...axisOf(rotation));
  const dashOffset = block[FIELD.strokeDashOffset.at + row];
  const pen = new Pen(curve, start, sweep, 2 * shape.halfWidth, dashOffset, settings);
  shape.path = { tolerance: pen.tolerance, draw: (edges) => drawPath(pen, edges) };
  shape.part = pen.part;
  // A square cap's corner lies farther out than the pen's end. A looser box than this could be too
  // wide for the 32-bit positions of the path's edges.
  const capLength = settings.cap === "square" ? Math.max(shape.halfWidth, 0.5) : 0;
  shape.halfWidth = Math.hypot(pen.reach, capLength);
  // The path has the stroke's ends.
  // The wedge is needed only to find the fill that a stroke is aligned to.
  const needsFill =
    pen.isClosed && (pen.part === Part.PathInFill || pen.part === Part.PathOutsideFill);
  if (!needsFill) shape.cuts &= ~SWEEP;
}
