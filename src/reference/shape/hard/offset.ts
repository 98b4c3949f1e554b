// Finds the pixels whose centres are within the curve at a signed distance d from an ellipse.
//
// Two ellipses bound that curve: the one whose radii are d longer, and one of the family with the
// squared radii (1 + d / m)·(r² + m·d). Most rows end at the same pixel in both. In the others, a
// search between the two tests single pixels exactly.
import type { Command } from "../../command";
import type { Rows } from "../rows";

const { abs, ceil, floor, min, sqrt } = Math;

/** Fills `rows` for `count` rows from `top`. */
export function offsetRows(
  command: Command,
  d: number,
  top: number,
  count: number,
  rows: Rows,
): void {
  const { cx, rx, ry, cos, sin } = command;
  const minor = min(rx, ry);
  rows.clear(count);
  if (-d >= minor) return;
  const m = d > 0 ? sqrt(rx * ry) + d / 4 : min(sqrt(rx * ry), (minor * (1 - minor / d)) / 2);
  const longer = boundOf(command, (rx + d) * (rx + d), (ry + d) * (ry + d));
  const ofFamily = boundOf(
    command,
    (1 + d / m) * (rx * rx + m * d),
    (1 + d / m) * (ry * ry + m * d),
  );
  const [inner, outer] = d > 0 ? [longer, ofFamily] : [ofFamily, longer];

  // The line from the centre to the curve's lowest point lies within the curve in every row.
  const reachY = sqrt(rx * rx * (sin * sin) + ry * ry * (cos * cos));
  let height = reachY + d;
  let slope = reachY > 0 ? ((rx * rx - ry * ry) * (sin * cos)) / (reachY * height) : 0;
  // Offset inwards past the long axis, the curve would cross itself. It ends in a corner there.
  if (minor * minor + d * reachY < 0) {
    const corner = sqrt(abs(rx * rx - ry * ry) * (1 - (d * d) / (minor * minor)));
    height = corner * abs(rx > ry ? sin : cos);
    slope = rx > ry ? cos / sin : -sin / cos;
  }

  /** The last pixel of a row that is within a bound, or that is not past the line, going in a direction. */
  function endOf({ heightSquared, shear, scale }: Bound, y: number, way: number): number {
    const x = shear * y + way * scale * sqrt(heightSquared - y * y);
    return way * floor(way * (cx + (way * x > way * slope * y ? x : slope * y)));
  }

  function search(y: number, way: number): number {
    let found = endOf(inner, y, way);
    for (let left = (endOf(outer, y, way) - found) * way; left > 0; ) {
      const step = ceil(left / 2);
      const isIn = isWithin(command, d, found + step * way - cx, y);
      if (isIn) found += step * way;
      left = isIn ? left - step : step - 1;
    }
    return found;
  }

  for (let row = 0; row < count; row++) {
    const y = top - command.top + row - command.cy;
    if (abs(y) <= height) rows.set(row, command.left + search(y, -1), command.left + search(y, 1));
  }
}

/** An ellipse whose chord at y is centred on shear·y, and reaches scale·√(height² − y²) each way. */
interface Bound {
  heightSquared: number;
  shear: number;
  scale: number;
}

function boundOf({ cos, sin }: Command, aa: number, bb: number): Bound {
  const heightSquared = aa * (sin * sin) + bb * (cos * cos);
  return {
    heightSquared,
    shear: ((aa - bb) * (sin * cos)) / heightSquared,
    scale: sqrt(aa * bb) / heightSquared,
  };
}

/**
 * A point is within the outer curve if it is in every ellipse of the family, and within the inner one
 * if it is in any. With λ = m·d, the sign of a cubic in λ says whether it is in one of them. So the
 * cubic's greatest value decides.
 */
function isWithin({ rx, ry, cos, sin }: Command, d: number, x: number, y: number): boolean {
  const u = x * cos + y * sin;
  const v = y * cos - x * sin;
  const aa = rx * rx;
  const bb = ry * ry;
  const dd = d * d;
  const second = u * u + v * v - (aa + bb + dd);
  const first = u * u * bb + v * v * aa - (aa * bb + dd * (aa + bb));
  const root = sqrt(second * second + 3 * first);
  const peak = second > 0 ? (second + root) / 3 : first / (root - second);
  const isPositive = peak * (first + peak * (second - peak)) > aa * bb * dd;
  return d > 0 ? !(isPositive && peak > 0) : isPositive && peak < -dd && peak > -min(aa, bb);
}
