// The pixel rules, asked of one pixel at a time. Nothing here is shared with the library.

/** The exact rule for the upright ellipse in a box, in integers on doubled coordinates. */
export function boxFill({ x: left, y: top, width, height }) {
  const [a, b] = [width - 1, height - 1];
  // Plain numbers are exact for a small ellipse, and far quicker.
  const both = BigInt(a * b) ** 2n;
  const isInside =
    both < 2n ** 52n
      ? (x, y) => b * x * b * x + a * y * a * y <= a * b * a * b
      : (x, y) => BigInt(b * x) ** 2n + BigInt(a * y) ** 2n <= both;
  const inward = (value) => Math.max(value - 1, 0);
  return (px, py) => {
    const x = Math.abs(2 * (px - left) - a);
    const y = Math.abs(2 * (py - top) - b);
    return x <= a && y <= b && (isInside(inward(x), y) || isInside(x, inward(y)));
  };
}

export function snappedBox({ cx, cy, rx, ry = rx }) {
  const width = Math.round(2 * rx) + 1;
  const height = Math.round(2 * ry) + 1;
  return {
    x: Math.round(cx - (width - 1) / 2),
    y: Math.round(cy - (height - 1) / 2),
    width,
    height,
  };
}

export const uprightFill = (ellipse) => boxFill(snappedBox(ellipse));

export function outlineOf(isIn) {
  return (x, y) =>
    isIn(x, y) && !(isIn(x - 1, y) && isIn(x + 1, y) && isIn(x, y - 1) && isIn(x, y + 1));
}

/** Takes points to the frame where the ellipse is the unit circle. */
function unitFrame({ cx, cy, rx, ry = rx, rotation = 0 }) {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  return (x, y) => ({
    u: ((x - cx) * cos + (y - cy) * sin) / rx,
    v: ((y - cy) * cos - (x - cx) * sin) / ry,
  });
}

/** The exact rule at any rotation: does either bar of the plus sign come within the unit circle? */
export function rotatedFill(ellipse) {
  const toUnitCircle = unitFrame(ellipse);
  const touches = (x0, y0, x1, y1) => {
    const { u: u0, v: v0 } = toUnitCircle(x0, y0);
    const { u: u1, v: v1 } = toUnitCircle(x1, y1);
    const du = u1 - u0;
    const dv = v1 - v0;
    const t = Math.min(Math.max(-(u0 * du + v0 * dv) / (du * du + dv * dv), 0), 1);
    return (u0 + t * du) ** 2 + (v0 + t * dv) ** 2 <= 1;
  };
  return (x, y) =>
    (x === Math.round(ellipse.cx) && y === Math.round(ellipse.cy)) ||
    touches(x - 0.5, y, x + 0.5, y) ||
    touches(x, y - 0.5, x, y + 0.5);
}

/** How far clockwise a point's parametric angle is from `from`, in [0, 2π). */
export function angleFrom(ellipse, from, x, y) {
  const { u, v } = unitFrame(ellipse)(x, y);
  const angle = (u === 0 && v === 0 ? 0 : Math.atan2(v, u)) - from;
  return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
}

/** The textbook's quadrant, with each decision made afresh from F rather than by increments. */
export function textbookQuadrant(rx, ry) {
  const a = BigInt(rx);
  const b = BigInt(ry);
  const [aa, bb, fourBoth] = [a * a, b * b, 4n * a * a * b * b];
  const fourF = (twoX, twoY) => bb * twoX * twoX + aa * twoY * twoY - fourBoth;
  let x = 0n;
  let y = b;
  const pixels = [[0, ry]];
  while (bb * x < aa * y) {
    if (fourF(2n * x + 2n, 2n * y - 1n) >= 0n) y--;
    pixels.push([Number(++x), Number(y)]);
  }
  while (y > 0n) {
    if (fourF(2n * x + 1n, 2n * y - 2n) <= 0n) x++;
    pixels.push([Number(x), Number(--y)]);
  }
  return pixels;
}
