// Smooth markers come in great numbers, and their encoding is work that threads cannot share.
import * as layout from "../../assembly/layout";
import { block, CX, CY, FILL, OPACITY, RX, RY } from "./block";
import { MIN_SMOOTH_REACH } from "./coverage-method";
import { fade } from "./rounding";
import type { Staging } from "./staging";
import { misses, type Target } from "./target";

export function isSmall(row: number): boolean {
  return block[RX + row] <= layout.SMALL_RADIUS && block[RY + row] <= layout.SMALL_RADIUS;
}

/** Stages a smooth, upright, uncut fill that `isSmall`. A quarter turn swaps its radii. */
export function encodeSmall(row: number, isSwapped: boolean, target: Target, out: Staging): void {
  const rx = block[(isSwapped ? RY : RX) + row];
  const ry = block[(isSwapped ? RX : RY) + row];
  const wholeX = Math.floor(block[CX + row]);
  const wholeY = Math.floor(block[CY + row]);
  // Counted from well left of and above the centre, so that truncating rounds down.
  const cx = block[CX + row] - wholeX + 2 * layout.SMALL_RADIUS;
  const cy = block[CY + row] - wholeY + 2 * layout.SMALL_RADIUS;
  const boxX = (cx - rx + 0.5) | 0;
  const boxY = (cy - ry + 0.5) | 0;
  const left = wholeX - target.originX + (boxX - 2 * layout.SMALL_RADIUS);
  const top = wholeY - target.originY + (boxY - 2 * layout.SMALL_RADIUS);
  const right = left + (((cx + rx + 0.5) | 0) - boxX);
  const bottom = top + (((cy + ry + 0.5) | 0) - boxY);
  if (misses(target, left, top, right, bottom)) return;
  if (rx < MIN_SMOOTH_REACH || ry < MIN_SMOOTH_REACH) return;

  const { numbers, numberCount: at } = out;
  numbers[at + layout.CX] = cx - boxX;
  numbers[at + layout.CY] = cy - boxY;
  numbers[at + layout.RX] = rx;
  numbers[at + layout.RY] = ry;
  out.numberCount += layout.SMALL_NUMBERS;
  const color = fade(block[FILL + row] | 0, block[OPACITY + row]);
  out.add(
    left | 0,
    top | 0,
    right | 0,
    bottom | 0,
    color,
    layout.SMOOTH | layout.SMALL | (at << layout.FLAG_BITS),
  );
}
