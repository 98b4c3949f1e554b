import { HALF_DIAGONAL, MAX_CLOSED_FORM_RADIUS, Method, Part } from "../../assembly/records/layout";
import type { Settings } from "../input/settings";
import type { Shape } from "./shape";

/** A smooth shape that reaches no farther than this covers less than half a level of any pixel. */
export const MIN_SMOOTH_REACH = 1 / 4096;

/** Beyond this, 32-bit floats are too coarse. */
const MAX_DISTANCE_RADIUS = 1024;
/** A wider stroke has solid runs, which the polygon finds. */
const MAX_DISTANCE_HALF_WIDTH = 2;

export function chooseMethod(shape: Shape, settings: Settings): Method {
  if (settings.isCenters) return Method.Centers;
  if (!settings.isSmooth) return shape.isRotated ? Method.Rotated : uprightMethod(settings);
  if (shape.cuts !== 0 || shape.pen) return Method.Polygon;
  const { rx, ry, halfWidth } = shape;
  const major = Math.max(rx, ry);
  const minor = Math.min(rx, ry);
  // The closed form works in 32-bit floats, so it can stroke what is a circle in those.
  const hasFormula = shape.part === Part.Fill || Math.fround(rx) === Math.fround(ry);
  if (hasFormula && !shape.isRotated && major + halfWidth <= MAX_CLOSED_FORM_RADIUS)
    return Method.ClosedForm;
  // The tips bend most. Their radius must be this many times the depth at which pixels are measured.
  // The margins were found by measuring the error, which is worst on very thin and on wide strokes.
  const margin = halfWidth < 0.5 ? 2 : Math.max(1.5, 0.5 + halfWidth);
  const bendsGently = (minor * minor) / major >= margin * (halfWidth + HALF_DIAGONAL);
  return bendsGently && major <= MAX_DISTANCE_RADIUS && halfWidth <= MAX_DISTANCE_HALF_WIDTH
    ? Method.Distance
    : Method.Polygon;
}

export function uprightMethod(settings: Settings): Method {
  return settings.isTextbook ? Method.Textbook : Method.Midpoint;
}
