// Plain loops that return what `spans` does, for an ellipse of an everyday size with no pixel on its curve.
import type { Ellipse } from "../../dist/index.js";

type Whole = Required<Pick<Ellipse, "cx" | "cy" | "rx" | "ry" | "rotation">>;
const { ceil, floor, max, min, round, sqrt } = Math;

export function uprightLoop({ cx, cy, rx, ry }: Whole): Int32Array {
  const a = round(2 * rx) / 2;
  const b = round(2 * ry) / 2;
  const x = round(cx - a) + a;
  const top = round(cy - b);
  const triples = new Int32Array(3 * (2 * b + 1));
  for (let row = 0; row <= 2 * b; row++) {
    const y = Math.abs(row - b);
    const nearer = max(y - 0.5, 0);
    const level = (a / b) * sqrt(b * b - y * y) + 0.5;
    const reach = min(max(level, (a / b) * sqrt(b * b - nearer * nearer)) + 1e-9, a);
    triples[3 * row] = top + row;
    triples[3 * row + 1] = ceil(x - reach);
    triples[3 * row + 2] = floor(x + reach);
  }
  return triples;
}

/** By the exact rule for a rotated ellipse, or by the "centers" rule for any. */
export function chordLoop({ cx, cy, rx, ry, rotation }: Whole, isCenters: boolean): Int32Array {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  const heightSquared = (rx * sin) ** 2 + (ry * cos) ** 2;
  const height = sqrt(heightSquared);
  const skew = (rx * rx - ry * ry) * sin * cos;
  const shear = skew / heightSquared;
  const scale = (rx * ry) / heightSquared;
  const rightmost = skew / sqrt((rx * cos) ** 2 + (ry * sin) ** 2);
  const half = (y: number): number => scale * sqrt(max(heightSquared - y * y, 0));
  const margin = isCenters ? 0 : 0.5;
  const top = ceil(cy - height - margin);
  const bottom = floor(cy + height + margin);
  const triples = new Int32Array(3 * (bottom + 1 - top));
  let at = 0;
  for (let row = top; row <= bottom; row++) {
    const y = row - cy;
    const reach = y * y <= heightSquared ? half(y) + margin : -Infinity;
    let first = shear * y - reach;
    let last = shear * y + reach;
    if (!isCenters) {
      const leftY = min(max(-rightmost, y - 0.5), y + 0.5);
      const rightY = min(max(rightmost, y - 0.5), y + 0.5);
      first = min(first, shear * leftY - half(leftY));
      last = max(last, shear * rightY + half(rightY));
    }
    if (ceil(cx + first) > floor(cx + last)) continue;
    triples[at++] = row;
    triples[at++] = ceil(cx + first);
    triples[at++] = floor(cx + last);
  }
  return at < triples.length ? triples.slice(0, at) : triples;
}
