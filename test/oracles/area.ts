// Distance by a numeric nearest point, and area by dense sampling of that distance.
import type { Box, Ellipse, Point } from "midpoint-ellipse";

/** Negative inside, and never more than the distance to its edge. */
export type Region = (x: number, y: number) => number;

/** The distance from a point to the curve, negative inside. */
export function signedDistance({ cx, cy, rx, ry = rx, rotation = 0 }: Ellipse): Region {
  if (rx === ry) return (x, y) => Math.sqrt((x - cx) ** 2 + (y - cy) ** 2) - rx;
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  const focalSquare = rx * rx - ry * ry;
  // The point found is within 0.00004 of a pixel of the nearest, which is a hundredth of a level.
  const lastStep = 1e-5 / Math.max(rx, ry, 1);
  return (x, y) => {
    const u = Math.abs((x - cx) * cos + (y - cy) * sin);
    const v = Math.abs((y - cy) * cos - (x - cx) * sin);
    // Along the quadrant (rx(1 − t²), 2·ry·t) / (1 + t²), the distance falls and then rises.
    // It falls where this quartic is positive: k0 − k1·t − k3·t³ − k0·t⁴.
    const k0 = v * ry;
    const k1 = 2 * (u * rx - focalSquare);
    const k3 = 2 * (u * rx + focalSquare);
    let t = 0.5;
    for (let step = 0.25; step > lastStep; step /= 2)
      t += step * (2 * Number(k0 - k1 * t > t * t * t * (k3 + k0 * t)) - 1);
    const nearU = (rx * (1 - t * t)) / (1 + t * t);
    const nearV = (ry * 2 * t) / (1 + t * t);
    const distance = Math.sqrt((u - nearU) ** 2 + (v - nearV) ** 2);
    return (u * ry) ** 2 + (v * rx) ** 2 < (rx * ry) ** 2 ? -distance : distance;
  };
}

export function strokeRegion(ellipse: Ellipse, width: number): Region {
  const distance = signedDistance(ellipse);
  return (x, y) => Math.abs(distance(x, y)) - width / 2;
}

export function pointAt({ cx, cy, rx, ry = rx, rotation = 0 }: Ellipse, angle: number): Point {
  const [u, v] = [rx * Math.cos(angle), ry * Math.sin(angle)];
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  return { x: cx + u * cos - v * sin, y: cy + u * sin + v * cos };
}

/** What lies to the right, on screen, of the way from one point to another. */
export function halfPlane(from: Point, to: Point): Region {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return (x, y) => ((to.y - from.y) * (x - from.x) - (to.x - from.x) * (y - from.y)) / length;
}

export const intersection =
  (a: Region, b: Region): Region =>
  (x, y) =>
    Math.max(a(x, y), b(x, y));
export const union =
  (a: Region, b: Region): Region =>
  (x, y) =>
    Math.min(a(x, y), b(x, y));

/** For an end angle less than a turn after the start. */
export function wedge(ellipse: Required<Ellipse>): Region {
  const { cx, cy, startAngle, endAngle } = ellipse;
  const combine = endAngle - startAngle > Math.PI ? union : intersection;
  return combine(
    halfPlane({ x: cx, y: cy }, pointAt(ellipse, startAngle)),
    halfPlane(pointAt(ellipse, endAngle), { x: cx, y: cy }),
  );
}

/** The share of a pixel's square in a region, sampled 32 times a side wherever an edge is near. */
export function coverage(region: Region, x: number, y: number, size = 1): number {
  const distance = region(x, y);
  if (Math.abs(distance) > size * Math.SQRT1_2) return distance < 0 ? 1 : 0;
  if (size <= 1 / 32) return Math.min(Math.max(0.5 - distance / size, 0), 1);
  const step = size / 4;
  return (
    (coverage(region, x - step, y - step, size / 2) +
      coverage(region, x + step, y - step, size / 2) +
      coverage(region, x - step, y + step, size / 2) +
      coverage(region, x + step, y + step, size / 2)) /
    4
  );
}

/** In levels of 255: the worst error, and the sum over the pixels that either side calls an edge. */
export function coverageError(levels: ArrayLike<number>, window: Box, region: Region) {
  const error = { worst: 0, sum: 0, edgePixels: 0 };
  for (let index = 0; index < levels.length; index++) {
    const x = window.x + (index % window.width);
    const truth = 255 * coverage(region, x, window.y + Math.floor(index / window.width));
    const difference = Math.abs(levels[index] - truth);
    error.worst = Math.max(error.worst, difference);
    if (difference === 0 && (truth === 0 || truth === 255)) continue;
    error.sum += difference;
    error.edgePixels++;
  }
  return error;
}
