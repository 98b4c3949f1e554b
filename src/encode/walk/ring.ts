// Most small outlines are two plain contours, which the backends can walk with no list of pieces.

import { MAX_RING_STEPS, Part, RING } from "../../../assembly/records/layout";
import type { Staging } from "../staging";
import { greatestRate } from "./pieces";

/** If the width is more than this share of the longer radius, the inner edge needs far fewer steps than the outer. */
const MAX_WIDTH_SHARE = 0.5;

/** Takes a whole stroke with no cuts, if it is small and has no fold. */
export function takeRing({ shape, settings, track, floats, nextGeometry }: Staging): boolean {
  const { halfWidth } = shape;
  const curve = track.curve.set(shape.rx, shape.ry, shape.cos, shape.sin, 0);
  const { a, b } = curve;
  const middle = settings.align * halfWidth;
  if (b * b <= a * (halfWidth - middle) || 2 * halfWidth > MAX_WIDTH_SHARE * a) return false;
  const steps = Math.ceil(Math.PI * greatestRate(curve, middle + halfWidth));
  if (steps > MAX_RING_STEPS) return false;
  floats[2 * (nextGeometry + RING)] = steps;
  floats[2 * (nextGeometry + RING) + 1] = middle;
  shape.part = Part.Ring;
  shape.reach = middle + halfWidth;
  return true;
}
