// Turns the curve at a signed distance from an ellipse into a clockwise polygon about its centre.
//
// The curve is convex, so the point of an arc farthest from its chord is the point whose normal is
// the chord's. Splitting there needs no trigonometry, and gives the error exactly. An arc that
// cannot be seen stays a chord, which changes no visible pixel.
import { flagsOf, geometry, word } from "../command";
import { greater, lesser } from "../floats";
import { COS, CX, CY, LEFT, RX, RY, SIN, SWEEP, TOP } from "../layout";
import { vertexList } from "../memory";
import { bandBottom, bandTop, clipLeft, clipRight } from "../target";
import { crossesRay } from "./sweep";

export const VERTEX_BYTES = 16;
/** The polygon runs from `vertexList` to here, and its last vertex repeats its first. */
export let verticesEnd: usize = 0;

let rx: f64 = 0;
let ry: f64 = 0;
let cos: f64 = 0;
let sin: f64 = 0;
let offset: f64 = 0;
let tolerance: f64 = 0;
let bulge: f64 = 0;
let hasSweep = false;
let viewLeft: f64 = 0;
let viewTop: f64 = 0;
let viewRight: f64 = 0;
let viewBottom: f64 = 0;
let supportX: f64 = 0;
let supportY: f64 = 0;

/**
 * The polygon strays at most `maxError` from the curve. With `keepArea` it lies astride the curve
 * and encloses as much; without, it is inscribed. It is empty when the offset leaves nothing.
 */
export function traceContour(command: usize, distance: f64, maxError: f64, keepArea: bool): void {
  rx = geometry(command, RX);
  ry = geometry(command, RY);
  cos = geometry(command, COS);
  sin = geometry(command, SIN);
  offset = distance;
  tolerance = maxError;
  // A triangle has the area of a parabola's segment when it is a third higher.
  bulge = keepArea ? 1.0 / 3.0 : 0;
  hasSweep = (flagsOf(command) & SWEEP) !== 0;
  viewLeft = <f64>(clipLeft - 1 - word(command, LEFT)) - geometry(command, CX);
  viewRight = <f64>(clipRight - word(command, LEFT)) - geometry(command, CX);
  viewTop = <f64>(bandTop - 1 - word(command, TOP)) - geometry(command, CY);
  viewBottom = <f64>(bandBottom - word(command, TOP)) - geometry(command, CY);

  verticesEnd = vertexList;
  if (-offset > min(rx, ry)) return;
  // Between these four extremes an arc stays within the box of its ends.
  support(1, 0, 1);
  const rightX = supportX;
  const rightY = supportY;
  support(0, 1, 1);
  const bottomX = supportX;
  const bottomY = supportY;
  addVertex(rightX, rightY);
  addArc(rightX, rightY, bottomX, bottomY);
  addArc(bottomX, bottomY, -rightX, -rightY);
  addArc(-rightX, -rightY, -bottomX, -bottomY);
  addArc(-bottomX, -bottomY, rightX, rightY);
}

function addArc(x0: f64, y0: f64, x1: f64, y1: f64): void {
  const left = lesser(x0, x1);
  const right = greater(x0, x1);
  const top = lesser(y0, y1);
  const bottom = greater(y0, y1);
  const isHidden = right < viewLeft || left > viewRight || bottom < viewTop || top > viewBottom;
  const isShort = right - left + (bottom - top) <= tolerance;
  if (isShort || (isHidden && !(hasSweep && crossesRay(x0, y0, x1, y1)))) {
    addVertex(x1, y1);
    return;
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
    addArc(x0, y0, x, y);
    addArc(x, y, x1, y1);
  } else {
    addVertex(x + normalX * height * bulge, y + normalY * height * bulge);
    addVertex(x1, y1);
  }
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

function addVertex(x: f64, y: f64): void {
  store<f64>(verticesEnd, x);
  store<f64>(verticesEnd, y, 8);
  verticesEnd += VERTEX_BYTES;
}

export function vertexX(vertex: usize): f64 {
  return load<f64>(vertex);
}

export function vertexY(vertex: usize): f64 {
  return load<f64>(vertex, 8);
}
