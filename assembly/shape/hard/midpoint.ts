// The midpoint loop under the exact rule, for one quadrant.
//
// Lengths are doubled, so that even sizes and midpoints are integers: the radii are a and b, pixels
// are two apart, and a midpoint is one away from its pixel. With F(x, y) = b²x² + a²y² − a²b²,
// the next pixel of a row is in when either midpoint on its inner sides is:
//
//   p = F(x + 2, y − 1) ≤ 0    the textbook's test for region 1
//   q = F(x + 1, y)     ≤ 0    the textbook's test for region 2
//
// Making both tests at every step leaves no change of region to get wrong.
//
// With a and b up to 10⁶ the terms of F wrap around, but F itself stays within 6·10¹⁸ of zero
// this near the curve, so 64-bit arithmetic gives it exactly.

import { countUse, Technique } from "../../records/checks";
import { setWord } from "../../records/scratch";

/** Stores the outermost x of `count` rows, from row `top` towards the centre. */
export function midpointRows(a: i32, b: i32, top: i32, count: i32, table: usize): void {
  countUse(Technique.MidpointLoop);
  // Where the curve is flat, a row takes many steps, and most may be off the surface.
  // So each row starts near its end.
  if (a > 64 && <i64>a * top > <i64>b * 16 * max(b - top, count)) {
    for (let row = 0; row < count; row++) walk(a, b, top - 2 * row, 1, table + (row << 2));
  } else {
    walk(a, b, top, count, table);
  }
}

function walk(a: i32, b: i32, top: i32, count: i32, table: usize): void {
  const aa = <i64>a * a;
  const bb = <i64>b * b;
  let x = <i64>seek(a, b, top);
  let y = <i64>top;
  let p = bb * (x + 2) * (x + 2) + aa * (y - 1) * (y - 1) - aa * bb;
  let q = bb * (x + 1) * (x + 1) + aa * y * y - aa * bb;

  for (let row = 0; row < count; row++) {
    while ((p <= 0 || q <= 0) && x < a) {
      p += 4 * bb * (x + 3);
      q += 4 * bb * (x + 2);
      x += 2;
    }
    setWord(table, row, <i32>x);
    p -= 4 * aa * (y - 2);
    q -= 4 * aa * (y - 1);
    y -= 2;
  }
}

/**
 * Visits each pixel of a quadrant's outline, from the top, as whole pixels from the middle one.
 * A step goes across if that pixel is in. If not, it goes down, and across too if that one is in.
 */
@inline
export function midpointWalk<Visitor>(a: i32, b: i32, visitor: Visitor): void {
  const aa = <i64>a * a;
  const bb = <i64>b * b;
  let x = a & 1;
  let y = b;
  let p = bb * (x + 2) * (x + 2) + aa * (y - 1) * (y - 1) - aa * bb;
  let q = bb * (x + 1) * (x + 1);
  do {
    visitor.visit(x >> 1, y >> 1);
    if ((p > 0 && q > 0) || x === a) {
      p -= 4 * aa * (y - 2);
      q -= 4 * aa * (y - 1);
      y -= 2;
      if ((p > 0 && q > 0) || x === a) continue;
    }
    p += 4 * bb * (x + 3);
    q += 4 * bb * (x + 2);
    x += 2;
  } while (y >= 0);
}

/** A pixel of row y that is certainly in, and at most one short of the row's end. */
function seek(a: i32, b: i32, y: i32): i32 {
  if (y <= 1) return a;
  const bb = <f64>b * b;
  const scale = <f64>a / b;
  const atRow = scale * Math.sqrt(bb - <f64>y * y);
  const atMidpoint = scale * Math.sqrt(bb - <f64>(y - 1) * (y - 1));
  const x = <i32>(max(atRow + 1, atMidpoint) - 1e-6); // the margin outweighs rounding, about 1e-9
  return max(x - ((x ^ a) & 1), a & 1);
}
