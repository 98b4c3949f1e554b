// Finds the pixels whose centres are within the curve at a signed distance d from an ellipse.
//
// Two ellipses bound that curve: the one whose radii are d longer, and one of the family with the
// squared radii (1 + d / m)·(r² + m·d). Most rows end at the same pixel in both. In the others, a
// search between the two tests single pixels exactly.
import { nearestInt } from "../../math";
import { Command, Geometry } from "../../records/command";
import { FAR } from "../../records/layout";
import { Rows } from "../rows";

/** Fills `rows` for `count` rows from `top`. */
export function offsetRows(command: Command, d: f64, top: i32, count: i32, rows: Rows): void {
  const geometry = command.geometry;
  const rx = geometry.rx;
  const ry = geometry.ry;
  const cos = geometry.cos;
  const sin = geometry.sin;
  const minor = select<f64>(rx, ry, rx < ry);
  if (-d >= minor) {
    rows.clear(count);
    return;
  }
  const m =
    d > 0 ? Math.sqrt(rx * ry) + d / 4 : min(Math.sqrt(rx * ry), (minor * (1 - minor / d)) / 2);
  // The first lane is the inner bound, and the second the outer.
  const aa = innerFirst((rx + d) * (rx + d), (1 + d / m) * (rx * rx + m * d), d);
  const bb = innerFirst((ry + d) * (ry + d), (1 + d / m) * (ry * ry + m * d), d);
  const heightsSquared = f64x2.add(
    f64x2.mul(aa, f64x2.splat(sin * sin)),
    f64x2.mul(bb, f64x2.splat(cos * cos)),
  );
  const shears = f64x2.div(f64x2.mul(f64x2.sub(aa, bb), f64x2.splat(sin * cos)), heightsSquared);
  const scales = f64x2.div(f64x2.sqrt(f64x2.mul(aa, bb)), heightsSquared);

  // The line from the centre to the curve's lowest point lies within the curve in every row.
  const reachY = Math.sqrt(rx * rx * (sin * sin) + ry * ry * (cos * cos));
  let height = reachY + d;
  let slope = reachY > 0 ? ((rx * rx - ry * ry) * (sin * cos)) / (reachY * height) : 0;
  // Offset inwards past the long axis, the curve would cross itself. It ends in a corner there.
  if (minor * minor + d * reachY < 0) {
    const corner = Math.sqrt(abs(rx * rx - ry * ry) * (1 - (d * d) / (minor * minor)));
    height = corner * abs(rx > ry ? sin : cos);
    slope = rx > ry ? cos / sin : -sin / cos;
  }

  const cx = f64x2.splat(geometry.cx);
  for (let row = 0; row < count; row++) {
    const y = <f64>(top - command.top + row) - geometry.cy;
    if (abs(y) > height) {
      rows.set(row, FAR, -FAR);
      continue;
    }
    // Where a bound misses the row it gives NaN, which the minimum and the maximum pass over.
    const seed = f64x2.splat(slope * y);
    const middles = f64x2.mul(shears, f64x2.splat(y));
    const halves = f64x2.mul(scales, f64x2.sqrt(f64x2.sub(heightsSquared, f64x2.splat(y * y))));
    const firsts = f64x2.ceil(f64x2.add(cx, f64x2.pmin(seed, f64x2.sub(middles, halves))));
    const lasts = f64x2.floor(f64x2.add(cx, f64x2.pmax(seed, f64x2.add(middles, halves))));
    let first = f64x2.extract_lane(firsts, 0);
    let last = f64x2.extract_lane(lasts, 0);
    if (f64x2.extract_lane(firsts, 1) < first)
      first = search(geometry, d, y, first, f64x2.extract_lane(firsts, 1), -1);
    if (f64x2.extract_lane(lasts, 1) > last)
      last = search(geometry, d, y, last, f64x2.extract_lane(lasts, 1), 1);
    rows.set(row, command.left + nearestInt(first), command.left + nearestInt(last));
  }
}

function innerFirst(longer: f64, ofFamily: f64, d: f64): v128 {
  return d > 0 ? f64x2(longer, ofFamily) : f64x2(ofFamily, longer);
}

/** The farthest pixel that is within the curve, going in a direction from `inner` up to `outer`. */
function search(geometry: Geometry, d: f64, y: f64, inner: f64, outer: f64, way: f64): f64 {
  let found = inner;
  let left = (outer - inner) * way;
  do {
    const step = ceil(left * 0.5);
    const isIn = isWithin(geometry, d, found + step * way - geometry.cx, y);
    found += <f64>(<i32>isIn) * step * way;
    left = select<f64>(left - step, step - 1, isIn);
  } while (left > 0);
  return found;
}

/**
 * A point is within the outer curve if it is in every ellipse of the family, and within the inner one
 * if it is in any. With λ = m·d, the sign of a cubic in λ says whether it is in one of them. So the
 * cubic's greatest value decides.
 */
@inline
function isWithin(geometry: Geometry, d: f64, x: f64, y: f64): bool {
  const u = x * geometry.cos + y * geometry.sin;
  const v = y * geometry.cos - x * geometry.sin;
  const aa = geometry.rx * geometry.rx;
  const bb = geometry.ry * geometry.ry;
  const dd = d * d;
  const second = u * u + v * v - (aa + bb + dd);
  const first = u * u * bb + v * v * aa - (aa * bb + dd * (aa + bb));
  const root = Math.sqrt(second * second + 3 * first);
  const peak = second > 0 ? (second + root) / 3 : first / (root - second);
  const isPositive = peak * (first + peak * (second - peak)) > aa * bb * dd;
  if (d > 0) return !(<i32>isPositive & <i32>(peak > 0));
  return (<i32>isPositive & <i32>(peak < -dd) & <i32>(peak > -aa) & <i32>(peak > -bb)) !== 0;
}
