// Turns checked ellipses into commands: picks the symmetry, snaps, and drops what cannot be seen.
import * as layout from "../../assembly/layout";
import { quarterTurns, sweepBetween, TURN } from "./angles";
import {
  block,
  CX,
  CY,
  END_ANGLE,
  FILL,
  NO_PAINT,
  OPACITY,
  ROTATION,
  RX,
  RY,
  type Settings,
  START_ANGLE,
  STROKE,
  STROKE_WIDTH,
} from "./block";
import { encodeBoxes } from "./boxes";
import { isGentle, MIN_SMOOTH_REACH } from "./coverage-method";
import { fade, snappedMiddle, snappedSpan } from "./rounding";
import { encodeSmall, isSmall } from "./small";
import type { Staging } from "./staging";
import { encodeSweep } from "./sweep";
import { misses, type Target } from "./target";

/** Stages the first `count` ellipses of the block. The target must not be empty. */
export function encodeBlock(count: number, settings: Settings, target: Target, out: Staging): void {
  if (settings.isPlain && !(settings.flags & layout.SMOOTH)) {
    encodeBoxes(count, settings, target, out);
    return;
  }
  const mayBeSmall =
    settings.isPlain && settings.flags === layout.SMOOTH && block[FILL] !== NO_PAINT;
  for (let row = 0; row < count; row++) {
    if (mayBeSmall && isSmall(row)) {
      encodeSmall(row, false, target, out);
      continue;
    }
    if (block[FILL + row] !== NO_PAINT) encodePaint(row, false, settings, target, out);
    if (block[STROKE + row] !== NO_PAINT && block[STROKE_WIDTH + row] > 0) {
      encodePaint(row, true, settings, target, out);
    }
  }
}

function encodePaint(
  row: number,
  isStroke: boolean,
  settings: Settings,
  target: Target,
  out: Staging,
): void {
  const color = fade(block[(isStroke ? STROKE : FILL) + row] | 0, block[OPACITY + row]);
  const sweep = sweepBetween(block[START_ANGLE + row], block[END_ANGLE + row]);
  if (sweep === 0 || ((color & 255) === 0 && settings.blend !== layout.COPY)) return;

  const rotation = block[ROTATION + row];
  const turns = rotation === 0 || block[RX + row] === block[RY + row] ? 0 : quarterTurns(rotation);
  const isSwapped = turns === 1 || turns === 3;
  let rx = block[(isSwapped ? RY : RX) + row];
  let ry = block[(isSwapped ? RX : RY) + row];
  const halfWidth = isStroke ? block[STROKE_WIDTH + row] / 2 : 0;
  const cos = turns < 0 ? Math.cos(rotation) : 1;
  const sin = turns < 0 ? Math.sin(rotation) : 0;

  let flags = settings.flags | (isStroke ? layout.STROKE : 0);
  if (turns < 0) flags |= layout.ROTATED;
  if (sweep < TURN) flags |= layout.SWEEP;
  if (halfWidth > 0.5 && !(flags & layout.SMOOTH)) flags |= layout.WIDE;
  if (flags === layout.SMOOTH && isSmall(row)) {
    encodeSmall(row, isSwapped, target, out);
    return;
  }
  if (flags & layout.SMOOTH) {
    if ((isStroke ? halfWidth : Math.min(rx, ry)) < MIN_SMOOTH_REACH) return;
    if (isGentle(flags, rx, ry, halfWidth)) flags |= layout.GENTLE;
  }

  // The centre's whole part only places the box. All rounding is done on the rest, so that a shape
  // is the same wherever it is in the plane.
  const wholeX = Math.floor(block[CX + row]);
  const wholeY = Math.floor(block[CY + row]);
  let cx = block[CX + row] - wholeX;
  let cy = block[CY + row] - wholeY;
  let reachX: number;
  let reachY: number;
  if (flags & (layout.SMOOTH | layout.ROTATED)) {
    // Room for a hard pixel's plus sign, or for the polygon that lies astride a smooth curve.
    const margin = halfWidth + 0.25;
    reachX = margin + (turns < 0 ? Math.sqrt((rx * cos) ** 2 + (ry * sin) ** 2) : rx);
    reachY = margin + (turns < 0 ? Math.sqrt((rx * sin) ** 2 + (ry * cos) ** 2) : ry);
  } else {
    const spanX = snappedSpan(rx);
    const spanY = snappedSpan(ry);
    cx = snappedMiddle(block[CX + row], spanX) - wholeX + (spanX & 1) / 2;
    cy = snappedMiddle(block[CY + row], spanY) - wholeY + (spanY & 1) / 2;
    rx = spanX / 2;
    ry = spanY / 2;
    const margin = flags & layout.WIDE ? Math.ceil(halfWidth) : 0;
    reachX = rx + margin;
    reachY = ry + margin;
  }

  const boxX = Math.floor(cx - reachX + 0.5);
  const boxY = Math.floor(cy - reachY + 0.5);
  const left = wholeX - target.originX + boxX;
  const top = wholeY - target.originY + boxY;
  const right = left - boxX + Math.floor(cx + reachX + 0.5);
  const bottom = top - boxY + Math.floor(cy + reachY + 0.5);
  if (misses(target, left, top, right, bottom)) return;

  const { numbers } = out;
  const at = out.numberCount;
  if (flags & layout.HAS_GEOMETRY) {
    numbers[at + layout.CX] = cx - boxX;
    numbers[at + layout.CY] = cy - boxY;
    numbers[at + layout.RX] = rx;
    numbers[at + layout.RY] = ry;
    numbers[at + layout.COS] = cos;
    numbers[at + layout.SIN] = sin;
    numbers[at + layout.HALF_WIDTH] = halfWidth;
    out.numberCount += layout.WHOLE_NUMBERS;
  }
  if (flags & layout.SWEEP) {
    const start = block[START_ANGLE + row];
    const end = block[END_ANGLE + row];
    const arc = { rx: isSwapped ? ry : rx, ry: isSwapped ? rx : ry, rotation, start, end, sweep };
    const isChord = settings.isChord && !isStroke;
    flags |= encodeSweep(numbers, at, arc, isChord, (flags & layout.SMOOTH) !== 0);
    out.numberCount = at + layout.SWEEP_NUMBERS;
  }

  out.add(left, top, right, bottom, color, flags | (at << layout.FLAG_BITS));
}
