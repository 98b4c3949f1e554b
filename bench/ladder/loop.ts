// The textbook's midpoint loop, as one would type it in. wasm/loop.ts is the same in AssemblyScript.

/** Each outline is five words: cx, cy, rx, ry and its pixel. */
export function drawOutlines(
  pixels: Uint32Array,
  width: number,
  height: number,
  outlines: Int32Array,
): void {
  for (let at = 0; at < outlines.length; at += 5) {
    const cx = outlines[at];
    const cy = outlines[at + 1];
    const ry = outlines[at + 3];
    const pixel = outlines[at + 4];
    const rx2 = outlines[at + 2] * outlines[at + 2];
    const ry2 = ry * ry;
    let x = 0;
    let y = ry;
    let p = 4 * ry2 - 4 * rx2 * ry + rx2;
    for (; ry2 * x < rx2 * y; p += 8 * ry2 * ++x + 4 * ry2) {
      plotFour(pixels, width, height, cx, cy, x, y, pixel);
      if (p >= 0) p -= 8 * rx2 * --y;
    }
    p = ry2 * (2 * x + 1) * (2 * x + 1) + 4 * rx2 * (y - 1) * (y - 1) - 4 * rx2 * ry2;
    for (; y >= 0; p += 4 * rx2 - 8 * rx2 * --y) {
      plotFour(pixels, width, height, cx, cy, x, y, pixel);
      if (p <= 0) p += 8 * ry2 * ++x;
    }
  }
}

function plotFour(
  pixels: Uint32Array,
  width: number,
  height: number,
  cx: number,
  cy: number,
  x: number,
  y: number,
  pixel: number,
): void {
  if (cy - y >= 0 && cx - x >= 0) pixels[(cy - y) * width + cx - x] = pixel;
  if (cy - y >= 0 && cx + x < width) pixels[(cy - y) * width + cx + x] = pixel;
  if (cy + y < height && cx - x >= 0) pixels[(cy + y) * width + cx - x] = pixel;
  if (cy + y < height && cx + x < width) pixels[(cy + y) * width + cx + x] = pixel;
}
