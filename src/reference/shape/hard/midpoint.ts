// The midpoint loop under the exact rule, for one quadrant.
//
// Lengths are doubled, so that even sizes and midpoints are integers: the radii are a and b, pixels
// are two apart, and a midpoint is one away from its pixel. The next pixel of a row is in when
// either midpoint on its inner sides is:
//
//   p = F(x + 2, y − 1) ≤ 0    the textbook's test for region 1
//   q = F(x + 1, y)     ≤ 0    the textbook's test for region 2
import { implicit, MAX_INCREMENTAL } from "./implicit";

/** Stores the outermost x of `count` rows, from row `top` towards the centre. */
export function midpointRows(
  a: number,
  b: number,
  top: number,
  count: number,
  table: Int32Array,
): void {
  // Where the curve is flat, a row takes many steps, and most may be off the surface.
  // So each row starts near its end.
  // A huge ellipse does the same. It then takes one step in each row, so no rounding builds up.
  const isFlat = a > 64 && a * top > b * 16 * Math.max(b - top, count);
  if (isFlat || Math.max(a, b) > MAX_INCREMENTAL) {
    for (let row = 0; row < count; row++) walk(a, b, top - 2 * row, row, row + 1, table);
  } else {
    walk(a, b, top, 0, count, table);
  }
}

function walk(
  a: number,
  b: number,
  top: number,
  from: number,
  to: number,
  table: Int32Array,
): void {
  const aa = a * a;
  const bb = b * b;
  let x = seek(a, b, top);
  let y = top;
  let p = implicit(a, b, x + 2, y - 1);
  let q = implicit(a, b, x + 1, y);

  for (let row = from; row < to; row++) {
    while ((p <= 0 || q <= 0) && x < a) {
      p += 4 * bb * (x + 3);
      q += 4 * bb * (x + 2);
      x += 2;
    }
    table[row] = x;
    p -= 4 * aa * (y - 2);
    q -= 4 * aa * (y - 1);
    y -= 2;
  }
}

/**
 * Lists a quadrant's outline from the top, as x, y pairs of whole pixels from the middle one, and returns their
 * end. A step goes across if that pixel is in. If not, it goes down, and across too if that one is in.
 * Neither radius may pass MAX_INCREMENTAL.
 */
export function midpointSteps(a: number, b: number, steps: Int32Array): number {
  const aa = a * a;
  const bb = b * b;
  let x = a & 1;
  let y = b;
  // At the top, F's large terms cancel. What is left stays a small integer, which engines handle faster.
  let p = bb * (x + 2) * (x + 2) - aa * (2 * b - 1);
  let q = bb * (x + 1) * (x + 1);
  let end = 0;
  while (y >= 0) {
    steps[end++] = x >> 1;
    steps[end++] = y >> 1;
    if ((p > 0 && q > 0) || x === a) {
      p -= 4 * aa * (y - 2);
      q -= 4 * aa * (y - 1);
      y -= 2;
      if ((p > 0 && q > 0) || x === a) continue;
    }
    p += 4 * bb * (x + 3);
    q += 4 * bb * (x + 2);
    x += 2;
  }
  return end;
}

/** A pixel of row y that is certainly in, and at most one short of the row's end. */
function seek(a: number, b: number, y: number): number {
  if (y <= 1) return a;
  const atRow = (a / b) * Math.sqrt(b * b - y * y);
  const atMidpoint = (a / b) * Math.sqrt(b * b - (y - 1) * (y - 1));
  const x = Math.floor(Math.max(atRow + 1, atMidpoint) - 1e-6); // rounding is about 1e-9
  return Math.max(x - ((x ^ a) & 1), a & 1);
}
