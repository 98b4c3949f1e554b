// Turns the curve at a signed distance from an ellipse into a clockwise polygon about its centre.
//
// The curve is convex, so the point of an arc farthest from its chord is the point whose normal is
// the chord's. Splitting there needs no trigonometry, and gives the error exactly. An arc that
// cannot be seen stays a chord, which changes no visible pixel.

import { SWEEP } from "../../../assembly/records/layout";
import type { Point } from "../../core/types";
import type { Command } from "../command";
import type { Band } from "../runs";

const { abs, max, min, sqrt } = Math;

/**
 * Returns x, y pairs, the last repeating the first; none when the offset leaves nothing.
 * The polygon strays at most `tolerance` from the curve. With `keepArea` it lies astride the curve
 * and encloses as much; without, it is inscribed.
 */
export function traceContour(
  command: Command,
  band: Band,
  offset: number,
  tolerance: number,
  keepArea: boolean,
): number[] {
  const { rx, ry, cos, sin } = command;
  if (-offset > min(rx, ry)) return [];
  // A triangle has the area of a parabola's segment when it is a third higher.
  const bulge = keepArea ? 1 / 3 : 0;
  const viewLeft = band.left - 1 - command.left - command.cx;
  const viewRight = band.right - command.left - command.cx;
  const viewTop = band.top - 1 - command.top - command.cy;
  const viewBottom = band.bottom - command.top - command.cy;

  /** The curve's farthest point in a direction, given one over the direction's length. */
  function support(dx: number, dy: number, perLength: number): Point {
    const u = dx * cos + dy * sin;
    const v = dy * cos - dx * sin;
    const reach = sqrt(rx * rx * u * u + ry * ry * v * v);
    const scaleX = (reach > 0 ? (rx * rx) / reach : 0) + offset * perLength;
    const scaleY = (reach > 0 ? (ry * ry) / reach : 0) + offset * perLength;
    let x = u * scaleX;
    let y = v * scaleY;
    // Offset inwards past the long axis, the curve would cross itself. It ends in a corner there.
    if (scaleX < 0 || scaleY < 0) {
      const minor = min(rx, ry);
      const corner = sqrt(abs(rx * rx - ry * ry) * (1 - (offset * offset) / (minor * minor)));
      x = rx > ry ? (u < 0 ? -corner : corner) : 0;
      y = rx > ry ? 0 : v < 0 ? -corner : corner;
    }
    return { x: x * cos - y * sin, y: x * sin + y * cos };
  }

  const crossesRay = (x0: number, y0: number, x1: number, y1: number): boolean =>
    command.pastStart(x0, y0) >= 0 !== command.pastStart(x1, y1) >= 0 ||
    command.pastEnd(x0, y0) >= 0 !== command.pastEnd(x1, y1) >= 0;

  function addArc(x0: number, y0: number, x1: number, y1: number): void {
    const left = min(x0, x1);
    const right = max(x0, x1);
    const top = min(y0, y1);
    const bottom = max(y0, y1);
    const isHidden = right < viewLeft || left > viewRight || bottom < viewTop || top > viewBottom;
    const isShort = right - left + (bottom - top) <= tolerance;
    if (isShort || (isHidden && !(command.cuts & SWEEP && crossesRay(x0, y0, x1, y1)))) {
      vertices.push(x1, y1);
      return;
    }

    const perLength = 1 / sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    const normalX = (y1 - y0) * perLength;
    const normalY = (x0 - x1) * perLength;
    const farthest = support(y1 - y0, x0 - x1, perLength);
    // On a straight side every point has the same normal, and rounding may pick one off the arc.
    const x = min(max(farthest.x, left), right);
    const y = min(max(farthest.y, top), bottom);
    const height = (x - x0) * normalX + (y - y0) * normalY;
    if (height > tolerance) {
      addArc(x0, y0, x, y);
      addArc(x, y, x1, y1);
    } else {
      vertices.push(x + normalX * height * bulge, y + normalY * height * bulge, x1, y1);
    }
  }

  // Between these four extremes an arc stays within the box of its ends.
  const right = support(1, 0, 1);
  const bottom = support(0, 1, 1);
  const vertices = [right.x, right.y];
  addArc(right.x, right.y, bottom.x, bottom.y);
  addArc(bottom.x, bottom.y, -right.x, -right.y);
  addArc(-right.x, -right.y, -bottom.x, -bottom.y);
  addArc(-bottom.x, -bottom.y, right.x, right.y);
  return vertices;
}
