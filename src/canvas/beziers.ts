// Libraries such as paper.js and two.js write a whole ellipse as four Bézier curves.
import { MappedEllipse } from "../core/affine";
import { TURN } from "../core/angles";
import type { Arc } from "./arc";

/** The numbers of four `bezierCurveTo` calls. */
export const CURVE_NUMBERS = 24;

/** The length of the usual handles, and how far such a curve strays from its circle, for a radius of 1. */
const HANDLE = (4 / 3) * Math.tan(Math.PI / 8);
const USUAL_ERROR = 2.73e-4;

const mapped = new MappedEllipse();

/**
 * Sets an arc to the ellipse through the ends of four curves, which start at (x, y). Returns how far
 * they may stray from it.
 */
export function fitEllipse(arc: Arc, x: number, y: number, curves: number[]): number {
  const cx = (x + curves[10]) / 2;
  const cy = (y + curves[11]) / 2;
  // The unit circle maps to the ellipse, with (1, 0) going to the start and (0, 1) to the first curve's end.
  const map = { a: x - cx, b: y - cy, c: curves[4] - cx, d: curves[5] - cy };
  const determinant = map.a * map.d - map.b * map.c;
  let { a: ux, b: uy, c: vx, d: vy } = map;
  let worst = 0;
  const compare = (at: number, u: number, v: number): void => {
    const dx = cx + u * ux + v * vx - curves[at];
    const dy = cy + u * uy + v * vy - curves[at + 1];
    worst = Math.max(worst, dx * dx + dy * dy);
  };
  for (let at = 0; at < CURVE_NUMBERS; at += 6) {
    compare(at, 1, HANDLE);
    compare(at + 2, HANDLE, 1);
    compare(at + 4, 0, 1);
    const backX = -ux;
    const backY = -uy;
    ux = vx;
    uy = vy;
    vx = backX;
    vy = backY;
  }
  if (determinant === 0) return Infinity;
  mapped.setAxes(map, 1, 1, 0);
  mapped.setArc(0, TURN);
  const { rx, ry, rotation, start } = mapped;
  // A circle's radii must be equal to the last bit, or it would be drawn as an ellipse.
  const isCircle = Math.abs(rx - ry) < 1e-9 * rx;
  arc.set(
    cx,
    cy,
    rx,
    isCircle ? rx : ry,
    rotation,
    start,
    start + Math.sign(determinant) * TURN,
    determinant < 0,
    false,
  );
  // A curve lies within the hull of its points, so it strays from the usual one by no more than they do.
  return Math.sqrt(worst) + USUAL_ERROR * Math.max(rx, ry);
}
