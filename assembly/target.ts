// Where the kernel is drawing: the framebuffer, the clip, and the band of it now being painted.
// Right and bottom bounds are exclusive.
import { BAND_PIXELS, MAX_BAND_ROWS } from "./layout";

export let pixels: usize = 0;
export let surfaceWidth = 0;
/** log2 of the bytes in a pixel. */
export let pixelShift = 0;
export let blend = 0;

export let clipLeft = 0;
export let clipTop = 0;
export let clipRight = 0;
export let clipBottom = 0;

/** log2 of the rows in a band. */
export let bandShift = 0;
export let bandTop = 0;
export let bandBottom = 0;
/** The address after the band. What follows may be another thread's, and is never stored to. */
export let bandEnd: usize = 0;

export function setTarget(
  framebuffer: usize,
  width: i32,
  shift: i32,
  blendMode: i32,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
): void {
  pixels = framebuffer;
  surfaceWidth = width;
  pixelShift = shift;
  blend = blendMode;
  clipLeft = left;
  clipTop = top;
  clipRight = right;
  clipBottom = bottom;
  bandShift = min(ctz(BAND_PIXELS) - (32 - clz(right - left - 1)), ctz(MAX_BAND_ROWS));
}

export function bandCount(): i32 {
  return bandOf(clipBottom - 1) + 1;
}

export function bandOf(y: i32): i32 {
  return (y - clipTop) >> bandShift;
}

/** Selects the band that starts at row `top`. */
export function enterBand(top: i32): void {
  enterRows(top, min(top + (1 << bandShift), clipBottom));
}

export function enterRows(top: i32, bottom: i32): void {
  bandTop = top;
  bandBottom = bottom;
  bandEnd = addressOf(0, bottom);
}

export function addressOf(x: i32, y: i32): usize {
  return pixels + ((y * surfaceWidth + x) << pixelShift);
}
