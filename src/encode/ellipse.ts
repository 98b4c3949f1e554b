// Turns any checked ellipse into commands, and drops what cannot be seen.

import * as layout from "../../assembly/records/layout";
import { BlendCode, Method, Part } from "../../assembly/records/layout";
import { sweepBetween } from "../core/angles";
import { farthestReach } from "../core/reach";
import { FIELD, NO_PAINT } from "../input/fields";
import { misses } from "../pixels/target";
import { encodeInWindows, TOO_LARGE, UNSEEN, writePayload } from "./payload";
import { alphaOf, halfTurnsOf } from "./rounding";
import type { Planner } from "./staging";
import { type Staging, shapeWord } from "./staging";
import { arcOf, encodeSweep } from "./sweep";

/** A smooth shape that is no thicker than this covers less than half a level of any pixel. */
const MIN_SMOOTH_THICKNESS = 1 / 4096;

/** Stages a block's first `count` ellipses. What does not fit is left to `out.advance`. */
export function encodeEllipses(count: number, out: Staging, planner: Planner): void {
  out.planner = planner;
  const paint = encodeWhileSimple(0, 2 * count, out);
  if (paint === 2 * count) return;
  const rest = encodeRest(paint, 2 * count, out);
  if (!rest.next().done) out.rest = rest;
}

/** Paints are numbered: each row has a fill and then a stroke. This pauses whenever the staging area is full. */
function* encodeRest(first: number, end: number, out: Staging): Generator<void> {
  for (let paint = first; paint < end; paint = encodeWhileSimple(paint, end, out)) {
    const row = paint >> 1;
    if (out.isFull) yield;
    else {
      yield* encodeInWindows(row, out, (bytes) => addCommand(row, out, bytes));
      paint++;
    }
  }
}

/**
 * Generators are slow, so this loop takes the paints that need none. Returns the first paint that is
 * left. Unless the staging area is full, that paint's shape has been prepared, and needs windows.
 */
function encodeWhileSimple(first: number, end: number, out: Staging): number {
  const { shape } = out;
  let paint = first;
  for (; paint < end && !out.isFull; paint++) {
    if (!prepare(paint >> 1, (paint & 1) === 0, out)) continue;
    const hasPayload = shape.hasPieces || shape.method === Method.Centers;
    const bytes = hasPayload ? writePayload(paint >> 1, out) : 0;
    if (bytes === TOO_LARGE) break;
    if (bytes !== UNSEEN) addCommand(paint >> 1, out, bytes);
  }
  return paint;
}

/** Works out the shape of a row's fill or stroke, and says whether any of it can be seen. */
function prepare(row: number, isFill: boolean, out: Staging): boolean {
  const { block, shape, settings, target } = out;
  const color = block[(isFill ? FIELD.fill.at : FIELD.stroke.at) + row];
  const width = isFill ? 0 : block[FIELD.strokeWidth.at + row];
  if (color === NO_PAINT || (!isFill && width === 0) || isFarAway(row, width, out)) return false;
  shape.color = color | 0;
  shape.alpha = alphaOf(shape.color, block[FIELD.opacity.at + row], target.format);
  const sweep = sweepBetween(block[FIELD.startAngle.at + row], block[FIELD.endAngle.at + row]);
  if (sweep === 0 || (shape.alpha === 0 && settings.blend !== BlendCode.Copy)) return false;

  shape.orient(block, row);
  shape.cuts = settings.hidden;
  shape.halfWidth = width / 2;
  shape.reach = width / 2;
  shape.hasPieces = false;
  if (isFill) shape.part = Part.Fill;
  else shape.part = settings.isSmooth || width > 1 ? Part.Stroke : Part.Outline;
  shape.method = out.planner.chooseMethod(row, sweep);
  const thickness = isFill ? Math.min(shape.rx, shape.ry) : width / 2;
  if (shape.method > Method.ClosedForm && thickness < MIN_SMOOTH_THICKNESS) return false;
  shape.place(block, row, target);
  return !misses(target, shape.left, shape.top, shape.right, shape.bottom);
}

function isFarAway(row: number, width: number, { block, target }: Staging): boolean {
  const reach = farthestReach(Math.max(block[FIELD.rx.at + row], block[FIELD.ry.at + row]), width);
  const x = block[FIELD.cx.at + row] - target.originX;
  const y = block[FIELD.cy.at + row] - target.originY;
  return misses(target, x - reach, y - reach, x + reach, y + reach);
}

function addCommand(row: number, out: Staging, payloadBytes: number): void {
  const { block, shape, settings } = out;
  const { left, top, right, bottom, method, part } = shape;
  let { cuts } = shape;
  let bytes = layout.BOX_BYTES;
  if (payloadBytes > 0 || method > Method.Textbook || part > Part.Outline || cuts & layout.SWEEP) {
    bytes = payloadBytes || (cuts & layout.SWEEP ? layout.SWEEP_BYTES : layout.WHOLE_BYTES);
    encodeGeometry(out);
  }
  if (cuts & layout.SWEEP) {
    const isChord = settings.isChord && (part === Part.Fill || shape.hasPieces);
    cuts |= encodeSweep(out, arcOf(block, row, shape), isChord);
  }
  out.add(left, top, right, bottom, shape.color, shape.alpha, shapeWord(method, part, cuts), bytes);
}

function encodeGeometry(out: Staging): void {
  const { numbers, shape, nextGeometry: at } = out;
  const curve = shape.method === Method.Walk ? out.track.curve : undefined;
  numbers[at + layout.CENTRE_X] = shape.cx;
  numbers[at + layout.CENTRE_Y] = shape.cy;
  numbers[at + layout.RADIUS_X] = curve ? curve.a : shape.rx;
  numbers[at + layout.RADIUS_Y] = curve ? curve.b : shape.ry;
  numbers[at + layout.COS] = curve ? curve.cos : shape.cos;
  numbers[at + layout.SIN] = curve ? curve.sin : shape.sin;
  numbers[at + layout.HALF_WIDTH] = shape.halfWidth;
  if (shape.method === Method.ClosedForm)
    numbers[at + layout.HALF_TURNS] = halfTurnsOf(shape.rotation);
}
