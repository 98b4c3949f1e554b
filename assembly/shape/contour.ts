// Turns the curve at a signed distance from an ellipse into a clockwise polygon about its centre.
//
// The curve is convex, so the point of an arc farthest from its chord is the point whose normal is
// the chord's. Splitting there needs no trigonometry, and gives the error exactly. An arc that
// cannot be seen stays a chord, which changes no visible pixel.

import { assertFits } from "../records/checks";
import { Command, Geometry } from "../records/command";
import { SWEEP } from "../records/layout";
import { reserveView } from "../records/scratch";
import { Runs } from "../runs/runs";

export const VERTEX_BYTES = 16;
/** A convex curve of length L needs at most 4·√(2πL / 8·tolerance) vertices: 21,000 in any band. */
const LIST_BYTES = 32768 * VERTEX_BYTES;

/** The ends of one of the polygon's edges. The next edge starts one vertex later. */
@unmanaged
export class Edge {
  x0: f64;
  y0: f64;
  x1: f64;
  y1: f64;
}

@unmanaged
export class Contour {
  /** The top left and the bottom right of what can be seen. Like all points, they hold x and y. */
  private viewStart: v128;
  private viewEnd: v128;
  private offset: f64;
  private tolerance: f64;
  private bulge: f64;
  private geometry: Geometry = changetype<Geometry>(0);
  private hasSweep: bool;
  /** The address of the last vertex, which repeats the first. Each before it starts an edge. */
  edgesEnd: usize;

  static reserve(): Contour {
    return reserveView<Contour>(16 + LIST_BYTES);
  }

  @inline get edges(): usize {
    return changetype<usize>(this) + ((offsetof<Contour>() + 15) & ~15);
  }

  /**
   * The polygon strays at most `tolerance` from the curve. With `keepArea` it lies astride the curve
   * and encloses as much; without, it is inscribed. It is empty when the offset leaves nothing.
   */
  trace(command: Command, runs: Runs, offset: f64, tolerance: f64, keepArea: bool): void {
    const geometry = command.geometry;
    this.geometry = geometry;
    this.offset = offset;
    this.tolerance = tolerance;
    // A triangle has the area of a parabola's segment when it is a third higher.
    this.bulge = keepArea ? 1.0 / 3.0 : 0;
    this.hasSweep = (command.cuts & SWEEP) !== 0;
    const centre = f64x2(geometry.cx, geometry.cy);
    const before = f64x2(runs.left - 1 - command.left, runs.top - 1 - command.top);
    this.viewStart = f64x2.sub(before, centre);
    this.viewEnd = f64x2.sub(f64x2(runs.right - command.left, runs.bottom - command.top), centre);

    this.edgesEnd = this.edges - VERTEX_BYTES;
    if (-offset > min(geometry.rx, geometry.ry)) return;
    // Between these four extremes an arc stays within the box of its ends.
    const right = this.support(1, 0, 1);
    const bottom = this.support(0, 1, 1);
    this.addVertex(right);
    this.addArc(right, bottom);
    this.addArc(bottom, f64x2.neg(right));
    this.addArc(f64x2.neg(right), f64x2.neg(bottom));
    this.addArc(f64x2.neg(bottom), right);
  }

  private addArc(from: v128, to: v128): void {
    const low = f64x2.pmin(from, to);
    const high = f64x2.pmax(from, to);
    const isOutside = v128.or(f64x2.lt(high, this.viewStart), f64x2.gt(low, this.viewEnd));
    const isHidden = v128.any_true(isOutside);
    const isShort = sumOf(f64x2.sub(high, low)) <= this.tolerance;
    if (isShort || (isHidden && !(this.hasSweep && crossesRay(this.geometry, from, to)))) {
      this.addVertex(to);
      return;
    }

    const chord = f64x2.sub(to, from);
    const perLength = 1 / Math.sqrt(sumOf(f64x2.mul(chord, chord)));
    const normal = f64x2.mul(f64x2(yOf(chord), -xOf(chord)), f64x2.splat(perLength));
    // On a straight side every point has the same normal, and rounding may pick one off the arc.
    const far = f64x2.pmin(f64x2.pmax(this.support(yOf(chord), -xOf(chord), perLength), low), high);
    const height = sumOf(f64x2.mul(f64x2.sub(far, from), normal));
    if (height > this.tolerance) {
      this.addArc(from, far);
      this.addArc(far, to);
    } else {
      const rise = f64x2.mul(normal, f64x2.splat(height));
      this.addVertex(f64x2.add(far, f64x2.mul(rise, f64x2.splat(this.bulge))));
      this.addVertex(to);
    }
  }

  /** The curve's farthest point in a direction, given one over the direction's length. */
  @inline private support(dx: f64, dy: f64, perLength: f64): v128 {
    const geometry = this.geometry;
    const rx = geometry.rx;
    const ry = geometry.ry;
    const u = dx * geometry.cos + dy * geometry.sin;
    const v = dy * geometry.cos - dx * geometry.sin;
    const reach = Math.sqrt(rx * rx * u * u + ry * ry * v * v);
    const scaleX = (reach > 0 ? (rx * rx) / reach : 0) + this.offset * perLength;
    const scaleY = (reach > 0 ? (ry * ry) / reach : 0) + this.offset * perLength;
    let x = u * scaleX;
    let y = v * scaleY;
    // Offset inwards past the long axis, the curve would cross itself. It ends in a corner there.
    if (scaleX < 0 || scaleY < 0) {
      const minor = min(rx, ry);
      const corner = Math.sqrt(
        abs(rx * rx - ry * ry) * (1 - (this.offset * this.offset) / (minor * minor)),
      );
      x = rx > ry ? (u < 0 ? -corner : corner) : 0;
      y = rx > ry ? 0 : v < 0 ? -corner : corner;
    }
    return f64x2(x * geometry.cos - y * geometry.sin, x * geometry.sin + y * geometry.cos);
  }

  @inline private addVertex(point: v128): void {
    this.edgesEnd += VERTEX_BYTES;
    assertFits(this.edgesEnd + VERTEX_BYTES, this.edges, LIST_BYTES);
    v128.store(this.edgesEnd, point);
  }
}

function crossesRay(geometry: Geometry, from: v128, to: v128): bool {
  return (
    geometry.pastStart(xOf(from), yOf(from)) >= 0 !== geometry.pastStart(xOf(to), yOf(to)) >= 0 ||
    geometry.pastEnd(xOf(from), yOf(from)) >= 0 !== geometry.pastEnd(xOf(to), yOf(to)) >= 0
  );
}

function sumOf(point: v128): f64 {
  return xOf(point) + yOf(point);
}

function xOf(point: v128): f64 {
  return f64x2.extract_lane(point, 0);
}

function yOf(point: v128): f64 {
  return f64x2.extract_lane(point, 1);
}
