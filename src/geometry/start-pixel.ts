import { axisOf, TURN } from "../core/angles";
import { MIN_RADIUS } from "../core/limits";
import { RAY_LEAD } from "../encode/sweep";
import type { CheckedEllipse } from "../input/ellipse";

/** The place in a path with the least parametric angle from `startAngle`. The outermost pixel of a ray comes first. */
export function nearestAfterStart(
  path: Int32Array,

  ellipse: CheckedEllipse,
  counts?: (at: number) => boolean,
): number {
  const { cx, cy } = ellipse;
  const rx = Math.max(ellipse.rx, MIN_RADIUS);
  const ry = Math.max(ellipse.ry, MIN_RADIUS);
  const [cos, sin] = axisOf(ellipse.rotation);
  const start = ellipse.startAngle % TURN;
  const startU = Math.cos(start);
  const startV = Math.sin(start);
  // These take a pixel to the frame in which the ellipse is a unit circle, and starts at (1, 0).
  const alongX = (cos * startU) / rx - (sin * startV) / ry;
  const alongY = (sin * startU) / rx + (cos * startV) / ry;
  const acrossX = (-sin * startU) / ry - (cos * startV) / rx;
  const acrossY = (cos * startU) / ry - (sin * startV) / rx;
  let nearest = 0;
  let leastAngle = Infinity;
  let leastRough = Infinity;
  for (let at = 0; at < path.length; at += 2) {
    const dx = path[at] - cx;
    const dy = path[at + 1] - cy;
    const rough = roughAngle(dx * alongX + dy * alongY, dx * acrossX + dy * acrossY);
    if ((rough > leastRough + 1e-7 && rough < 4 - 1e-7) || (counts && !counts(at))) continue;
    const u = (dx * cos + dy * sin) / rx;
    const v = (dy * cos - dx * sin) / ry;
    const turned = (Math.atan2(v, u) - start + 2 * TURN + RAY_LEAD) % TURN;
    const angle = turned - 1e-9 * Math.min(Math.sqrt(u * u + v * v), 2);
    if (angle >= leastAngle) continue;
    nearest = at;
    leastAngle = angle;
    leastRough = angle < 1 && rough > 3 ? 0 : rough;
  }
  return nearest;
}

/** Rises from 0 to 4 with the angle of a point, and is much quicker to find. */
function roughAngle(u: number, v: number): number {
  const share = u / (Math.abs(u) + Math.abs(v));
  return v >= 0 ? 1 - share : 3 + share;
}
