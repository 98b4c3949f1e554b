// Turns the curve at a signed distance from an ellipse into a clockwise polygon about its centre.
//
// The curve is convex, so the point of an arc farthest from its chord is the point whose normal is
// the chord's. Splitting there needs no trigonometry, and gives the error exactly. An arc that
// cannot be seen stays a chord, which changes no visible pixel.

import { greater, lesser } from "../math";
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
  private offset: f64;
  private tolerance: f64;
  private bulge: f64;
  private viewLeft: f64;
  private viewTop: f64;
  private viewRight: f64;
  private viewBottom: f64;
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
    this.viewLeft = <f64>(runs.left - 1 - command.left) - geometry.cx;
    this.viewRight = <f64>(runs.right - command.left) - geometry.cx;
    this.viewTop = <f64>(runs.top - 1 - command.top) - geometry.cy;
    this.viewBottom = <f64>(runs.bottom - command.top) - geometry.cy;

    this.edgesEnd = this.edges - VERTEX_BYTES;
    if (-offset > min(geometry.rx, geometry.ry)) return;
    // Between these four extremes an arc stays within the box of its ends.
    const right = this.support(1, 0, 1);
    const bottom = this.support(0, 1, 1);
    this.addVertex(xOf(right), yOf(right));
    this.addArc(xOf(right), yOf(right), xOf(bottom), yOf(bottom));
    this.addArc(xOf(bottom), yOf(bottom), -xOf(right), -yOf(right));
    this.addArc(-xOf(right), -yOf(right), -xOf(bottom), -yOf(bottom));
    this.addArc(-xOf(bottom), -yOf(bottom), xOf(right), yOf(right));
  }

  private addArc(x0: f64, y0: f64, x1: f64, y1: f64): void {
    const left = lesser(x0, x1);
    const right = greater(x0, x1);
    const top = lesser(y0, y1);
    const bottom = greater(y0, y1);
    const isHidden =
      right < this.viewLeft ||
      left > this.viewRight ||
      bottom < this.viewTop ||
      top > this.viewBottom;
    const isShort = right - left + (bottom - top) <= this.tolerance;
    if (isShort || (isHidden && !(this.hasSweep && crossesRay(this.geometry, x0, y0, x1, y1)))) {
      this.addVertex(x1, y1);
      return;
    }

    const perLength = 1 / Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    const normalX = (y1 - y0) * perLength;
    const normalY = (x0 - x1) * perLength;
    const far = this.support(y1 - y0, x0 - x1, perLength);
    // On a straight side every point has the same normal, and rounding may pick one off the arc.
    const x = lesser(greater(xOf(far), left), right);
    const y = lesser(greater(yOf(far), top), bottom);
    const height = (x - x0) * normalX + (y - y0) * normalY;
    if (height > this.tolerance) {
      this.addArc(x0, y0, x, y);
      this.addArc(x, y, x1, y1);
    } else {
      this.addVertex(x + normalX * height * this.bulge, y + normalY * height * this.bulge);
      this.addVertex(x1, y1);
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

  @inline private addVertex(x: f64, y: f64): void {
    const vertex = this.edgesEnd + VERTEX_BYTES;
    assertFits(vertex + VERTEX_BYTES, this.edges, LIST_BYTES);
    changetype<Edge>(vertex).x0 = x;
    changetype<Edge>(vertex).y0 = y;
    this.edgesEnd = vertex;
  }
}

function crossesRay(geometry: Geometry, x0: f64, y0: f64, x1: f64, y1: f64): bool {
  return (
    geometry.pastStart(x0, y0) >= 0 !== geometry.pastStart(x1, y1) >= 0 ||
    geometry.pastEnd(x0, y0) >= 0 !== geometry.pastEnd(x1, y1) >= 0
  );
}

function xOf(point: v128): f64 {
  return f64x2.extract_lane(point, 0);
}

function yOf(point: v128): f64 {
  return f64x2.extract_lane(point, 1);
}
