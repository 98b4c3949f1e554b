import { axisOf } from "../core/angles";
import { checkPoint } from "../core/boxes";
import { between, checkNumber, FINITE, mustBe } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { Ellipse, Point } from "../core/types";
import { checkEllipse } from "../input/ellipse";

const DISTANCE_SUM = between(0, 2 * MAX_RADIUS, false);

/** The ellipse of the points whose distances to two foci add up to `distanceSum`. */
export function fromFoci(f1: Point, f2: Point, distanceSum: number): Ellipse {
  const from = checkPoint(f1, "f1", FINITE);
  const to = checkPoint(f2, "f2", FINITE);
  const rx = checkNumber(distanceSum, "distanceSum", DISTANCE_SUM) / 2;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const focalDistance = Math.hypot(dx, dy);
  // Another way to compute the same distance may round differently.
  if (distanceSum < focalDistance * (1 - 4 * Number.EPSILON)) {
    const wanted = `at least the distance between the foci, ${focalDistance}`;
    throw new RangeError(mustBe("distanceSum", wanted, distanceSum));
  }
  const ry = focalDistance === 0 ? rx : otherLeg(rx, focalDistance / 2);
  return { cx: from.x + dx / 2, cy: from.y + dy / 2, rx, ry, rotation: Math.atan2(dy, dx) };
}

/** The two foci, in the direction of the longer axis. Those of a circle are both its centre. */
export function foci(ellipse: Ellipse): [Point, Point] {
  const { cx, cy, rx, ry, rotation } = checkEllipse(ellipse);
  const [cos, sin] = axisOf(rotation);
  const distance = otherLeg(Math.max(rx, ry), Math.min(rx, ry));
  const dx = distance * (rx >= ry ? cos : -sin);
  const dy = distance * (rx >= ry ? sin : cos);
  return [
    { x: cx - dx, y: cy - dy },
    { x: cx + dx, y: cy + dy },
  ];
}

function otherLeg(hypotenuse: number, leg: number): number {
  return Math.sqrt(Math.max((hypotenuse - leg) * (hypotenuse + leg), 0));
}
