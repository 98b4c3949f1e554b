// Turns the curve at a signed distance from an ellipse into a clockwise polygon about its centre.
//
// The curve is convex, so the point of an arc farthest from its chord is the point whose normal is
// the chord's. Splitting there needs no trigonometry, and gives the error exactly. An arc that
// cannot be seen stays a chord, which changes no visible pixel.
import { flagsOf, geometry, word } from "../command";
import { greater, lesser } from "../floats";
import { COS, CX, CY, LEFT, RX, RY, SIN, SWEEP, TOP } from "../layout";
import { arcQueue, edgeList } from "../memory";
import { bandBottom, bandTop, clipLeft, clipRight } from "../target";
import { crossesRay } from "./sweep";

/** An edge, or an arc by its ends: x0, y0, x1, y1. */
export const EDGE_BYTES = 32;
/** The polygon's edges run from `edgeList` to here, in no order. */
export let edgesEnd: usize = 0;

let rx: f64 = 0;
let ry: f64 = 0;
let cos: f64 = 0;
let sin: f64 = 0;
let offset: f64 = 0;
let supportX: f64 = 0;
let supportY: f64 = 0;

/**
 * The polygon strays at most `tolerance` from the curve. With `keepArea` it lies astride the curve
 * and encloses as much; without, it is inscribed. It is empty when the offset leaves nothing.
 */
export function traceContour(command: usize, distance: f64, tolerance: f64, keepArea: bool): void {
  rx = geometry(command, RX);
  ry = geometry(command, RY);
  cos = geometry(command, COS);
  sin = geometry(command, SIN);
  offset = distance;
  // A triangle has the area of a parabola's segment when it is a third higher.
  const bulge = keepArea ? 1.0 / 3.0 : 0;
  const hasSweep = (flagsOf(command) & SWEEP) !== 0;
  const viewLeft = <f64>(clipLeft - 1 - word(command, LEFT)) - geometry(command, CX);
  const viewRight = <f64>(clipRight - word(command, LEFT)) - geometry(command, CX);
  const viewTop = <f64>(bandTop - 1 - word(command, TOP)) - geometry(command, CY);
  const viewBottom = <f64>(bandBottom - word(command, TOP)) - geometry(command, CY);

  edgesEnd = edgeList;
  if (-offset > min(rx, ry)) return;
  // Between these four extremes an arc stays within the box of its ends.
  support(1, 0, 1);
  const rightX = supportX;
  const rightY = supportY;
  support(0, 1, 1);
  const bottomX = supportX;
  const bottomY = supportY;
  let queueEnd = put(arcQueue, rightX, rightY, bottomX, bottomY);
  queueEnd = put(queueEnd, bottomX, bottomY, -rightX, -rightY);
  queueEnd = put(queueEnd, -rightX, -rightY, -bottomX, -bottomY);
  queueEnd = put(queueEnd, -bottomX, -bottomY, rightX, rightY);

  // In a queue no arc waits for the one before, so the processor overlaps their square roots.
  let listEnd = edgeList;
  for (let arc = arcQueue; arc < queueEnd; arc += EDGE_BYTES) {
    const x0 = edgeX(arc, 0);
    const y0 = edgeY(arc, 0);
    const x1 = edgeX(arc, 1);
    const y1 = edgeY(arc, 1);
    const left = lesser(x0, x1);
    const right = greater(x0, x1);
    const top = lesser(y0, y1);
    const bottom = greater(y0, y1);
    const isHidden = right < viewLeft || left > viewRight || bottom < viewTop || top > viewBottom;
    const isShort = right - left + (bottom - top) <= tolerance;
    if (isShort || (isHidden && !(hasSweep && crossesRay(x0, y0, x1, y1)))) {
      listEnd = put(listEnd, x0, y0, x1, y1);
      continue;
    }

    const perLength = 1 / Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    const normalX = (y1 - y0) * perLength;
    const normalY = (x0 - x1) * perLength;
    inline.always(support(y1 - y0, x0 - x1, perLength));
    // On a straight side every point has the same normal, and rounding may pick one off the arc.
    const x = lesser(greater(supportX, left), right);
    const y = lesser(greater(supportY, top), bottom);
    const height = (x - x0) * normalX + (y - y0) * normalY;
    if (height > tolerance) {
      queueEnd = put(put(queueEnd, x0, y0, x, y), x, y, x1, y1);
    } else {
      const apexX = x + normalX * height * bulge;
      const apexY = y + normalY * height * bulge;
      listEnd = put(put(listEnd, x0, y0, apexX, apexY), apexX, apexY, x1, y1);
    }
  }
  edgesEnd = listEnd;
}

/** Finds the curve's farthest point in a direction, given one over the direction's length. */
function support(directionX: f64, directionY: f64, perLength: f64): void {
  const u = directionX * cos + directionY * sin;
  const v = directionY * cos - directionX * sin;
  const reach = Math.sqrt(rx * rx * u * u + ry * ry * v * v);
  const scaleX = (reach > 0 ? (rx * rx) / reach : 0) + offset * perLength;
  const scaleY = (reach > 0 ? (ry * ry) / reach : 0) + offset * perLength;
  let x = u * scaleX;
  let y = v * scaleY;
  // Offset inwards past the long axis, the curve would cross itself. It ends in a corner there.
  if (scaleX < 0 || scaleY < 0) {
    const minor = min(rx, ry);
    const corner = Math.sqrt(abs(rx * rx - ry * ry) * (1 - (offset * offset) / (minor * minor)));
    x = rx > ry ? (u < 0 ? -corner : corner) : 0;
    y = rx > ry ? 0 : v < 0 ? -corner : corner;
  }
  supportX = x * cos - y * sin;
  supportY = x * sin + y * cos;
}

function put(at: usize, x0: f64, y0: f64, x1: f64, y1: f64): usize {
  store<f64>(at, x0);
  store<f64>(at, y0, 8);
  store<f64>(at, x1, 16);
  store<f64>(at, y1, 24);
  return at + EDGE_BYTES;
}

/** `end` is 0 for where the edge starts, and 1 for where it stops. */
export function edgeX(edge: usize, end: i32): f64 {
  return load<f64>(edge + end * 16);
}

export function edgeY(edge: usize, end: i32): f64 {
  return load<f64>(edge + end * 16, 8);
}
