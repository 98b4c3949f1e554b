// ../loop.ts in AssemblyScript. The pixels are at address 0, and the outlines from `first` to `end`.

export function drawOutlines(width: i32, height: i32, first: usize, end: usize): void {
  for (let at = first; at < end; at += 20) {
    const cx = load<i32>(at);
    const cy = load<i32>(at, 4);
    const ry = load<i32>(at, 12);
    const pixel = load<i32>(at, 16);
    const rx2 = load<i32>(at, 8) * load<i32>(at, 8);
    const ry2 = ry * ry;
    let x = 0;
    let y = ry;
    let p = 4 * ry2 - 4 * rx2 * ry + rx2;
    for (; ry2 * x < rx2 * y; p += 8 * ry2 * ++x + 4 * ry2) {
      inline.always(plotFour(width, height, cx, cy, x, y, pixel));
      if (p >= 0) p -= 8 * rx2 * --y;
    }
    p = ry2 * (2 * x + 1) * (2 * x + 1) + 4 * rx2 * (y - 1) * (y - 1) - 4 * rx2 * ry2;
    for (; y >= 0; p += 4 * rx2 - 8 * rx2 * --y) {
      inline.always(plotFour(width, height, cx, cy, x, y, pixel));
      if (p <= 0) p += 8 * ry2 * ++x;
    }
  }
}

function plotFour(width: i32, height: i32, cx: i32, cy: i32, x: i32, y: i32, pixel: i32): void {
  if (cy - y >= 0 && cx - x >= 0) store<i32>(4 * ((cy - y) * width + cx - x), pixel);
  if (cy - y >= 0 && cx + x < width) store<i32>(4 * ((cy - y) * width + cx + x), pixel);
  if (cy + y < height && cx - x >= 0) store<i32>(4 * ((cy + y) * width + cx - x), pixel);
  if (cy + y < height && cx + x < width) store<i32>(4 * ((cy + y) * width + cx + x), pixel);
}
