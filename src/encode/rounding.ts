// Snapping and opacity. All round halves up, without the branch that Math.round takes.

import { MAX_PLAIN_ROTATION, SUBPIXELS } from "../../assembly/records/layout";
import { withinTurns } from "../core/angles";
import type { Viewport } from "../pixels/target";

/** round(2·radius): the distance from a snapped ellipse's first pixel to its last. */
export function snappedSpan(radius: number): number {
  return (((4 * radius) | 0) + 1) >> 1;
}

/** The middle pixel of a snapped span. An odd span has two, and this is the first. */
export function snappedMiddle(centre: number, span: number): number {
  const whole = Math.floor(centre);
  return whole + (+(centre - whole >= 0.5) & ~span);
}

/** The alpha of 0xRRGGBBAA, times an opacity. */
export function alphaOf(color: number, opacity: number, format: Viewport["format"]): number {
  const alpha = ((color | format.impliedAlpha) & 255) * opacity;
  return format.roundsAlpha ? (alpha + 0.5) | 0 : alpha;
}

/** How far a centre is into the pixel `whole`, to the nearest subpixel. Each step is exact. */
export function nearestSubpixel(centre: number, whole: number): number {
  return ((Math.floor(2 * SUBPIXELS * centre) - 2 * SUBPIXELS * whole + 1) >> 1) / SUBPIXELS;
}

/** A rotation as the closed form takes it: 1 plus its fraction of a half turn, in 32 bits. */
export function halfTurnsOf(rotation: number): number {
  const halfTurns =
    (Math.abs(rotation) < MAX_PLAIN_ROTATION ? rotation : withinTurns(rotation)) * (1 / Math.PI);
  return Math.fround(Math.fround(halfTurns - Math.floor(halfTurns)) + 1);
}
