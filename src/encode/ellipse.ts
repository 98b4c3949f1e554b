// Turns any checked ellipse into commands, and drops what cannot be seen.
import * as layout from "../../assembly/records/layout";
import { BlendCode, Method, Part } from "../../assembly/records/layout";
import { axisOf, sweepBetween, TURN } from "../core/angles";
import { MAX_RADIUS } from "../core/limits";
import { type Block, FIELD, NO_PAINT } from "../input/fields";
import { misses } from "../pixels/target";
import { chooseMethod, MIN_SMOOTH_REACH } from "./method";
import { encodePayloads } from "./payload";
import { alphaOf } from "./rounding";
import type { Shape } from "./shape";
import { type Staging, shapeWord } from "./staging";
import { Curve } from "./stroke/curve";
import { Pen } from "./stroke/pen";
import { type Arc, encodeSweep } from "./sweep";

/** Encodes a block whose settings cannot lead to a payload. */
export function encodeEllipses(count: number, out: Staging): void {
  for (let row = 0; row < count; row++) {
    if (prepare(row, true, out)) addCommand(row, out);
    if (prepare(row, false, out)) addCommand(row, out);
  }
}

/** Encodes a block with any settings. It pauses whenever the staged commands must be drawn. */
export function* encodeWithPayloads(count: number, out: Staging): Generator<void> {
  for (let paint = 0; paint < 2 * count; paint++) {
    const row = paint >> 1;
    if (!prepare(row, paint % 2 === 0, out)) continue;
    if (out.isFull) yield;
    if (!out.shape.pen && out.shape.method !== Method.Centers) addCommand(row, out);
    else yield* encodePayloads(row, out, (bytes) => addCommand(row, out, bytes));
  }
}

/** Works out the shape of a row's fill or stroke, and says whether any of it can be seen. */
function prepare(row: number, isFill: boolean, out: Staging): boolean {
  const { block, shape, settings, target } = out;
  const color = block[(isFill ? FIELD.fill.at : FIELD.stroke.at) + row];
  const width = isFill ? 0 : block[FIELD.strokeWidth.at + row];
  if (color === NO_PAINT || (!isFill && width === 0)) return false;
  shape.color = color | 0;
  shape.alpha = alphaOf(shape.color, block[FIELD.opacity.at + row], target.format);
  const sweep = sweepBetween(block[FIELD.startAngle.at + row], block[FIELD.endAngle.at + row]);
  if (sweep === 0 || (shape.alpha === 0 && settings.blend !== BlendCode.Copy)) return false;

  shape.orient(block, row);
  shape.cuts = settings.hidden | (sweep < TURN ? layout.SWEEP : 0);
  shape.halfWidth = width / 2;
  shape.pen = undefined;
  if (isFill) shape.part = Part.Fill;
  else shape.part = settings.isSmooth || width > 1 ? Part.Stroke : Part.Outline;
  if (!settings.isSmooth && !shape.isRotated && !settings.isCenters) shape.snap();
  if (!isFill && settings.mayHavePayload) choosePen(row, sweep, out);

  shape.method = chooseMethod(shape, settings);
  const thickness = isFill ? Math.min(shape.rx, shape.ry) : width / 2;
  if (shape.method > Method.ClosedForm && thickness < MIN_SMOOTH_REACH) return false;
  shape.place(block, row, target);
  return !misses(target, shape.left, shape.top, shape.right, shape.bottom);
}

/** Gives the shape a pen, unless its stroke is simply a ring, or a wedge of a circle's ring. */
function choosePen(row: number, sweep: number, { block, shape, settings }: Staging): void {
  const isCircle = shape.rx === shape.ry;
  const hasPlainEnds =
    sweep === TURN || (isCircle && settings.cap === "butt" && !settings.isClosed);
  if (hasPlainEnds && !settings.dashes) {
    if (settings.align === 0) return;
    const middle = shape.rx + settings.align * shape.halfWidth;
    if (settings.isSmooth && isCircle && middle >= shape.halfWidth && middle <= MAX_RADIUS) {
      shape.rx = shape.ry = middle;
      return;
    }
  }
  const { rx, ry, rotation, start } = arcOf(block, row, shape);
  const curve = new Curve(rx, ry, ...axisOf(rotation));
  const dashOffset = block[FIELD.strokeDashOffset.at + row];
  const pen = new Pen(curve, start, sweep, 2 * shape.halfWidth, dashOffset, settings);
  shape.pen = pen;
  shape.part = pen.part;
  // A square cap's corner lies farther out than the pen's end. A looser box than this could be too
  // wide for the 32-bit positions of the path's edges.
  const capLength = settings.cap === "square" ? Math.max(shape.halfWidth, 0.5) : 0;
  shape.halfWidth = Math.hypot(pen.reach, capLength);
  // The path has the stroke's ends.
  // The wedge is needed only to find the fill that a stroke is aligned to.
  const needsFill =
    pen.isClosed && (pen.part === Part.PathInFill || pen.part === Part.PathOutsideFill);
  if (!needsFill) shape.cuts &= ~layout.SWEEP;
}

function addCommand(row: number, out: Staging, payloadBytes = 0): void {
  const { block, shape, settings } = out;
  const { left, top, right, bottom, method, part } = shape;
  let { cuts } = shape;
  let bytes = layout.BOX_BYTES;
  if (method > Method.Textbook || part > Part.Outline || cuts & layout.SWEEP) {
    bytes = payloadBytes || (cuts & layout.SWEEP ? layout.SWEEP_BYTES : layout.WHOLE_BYTES);
    encodeGeometry(out);
  }
  if (cuts & layout.SWEEP) {
    const isChord = settings.isChord && (part === Part.Fill || shape.pen !== undefined);
    cuts |= encodeSweep(out, arcOf(block, row, shape), isChord);
  }
  out.add(left, top, right, bottom, shape.color, shape.alpha, shapeWord(method, part, cuts), bytes);
}

function encodeGeometry({ numbers, shape, nextGeometry: at }: Staging): void {
  numbers[at + layout.CENTRE_X] = shape.cx;
  numbers[at + layout.CENTRE_Y] = shape.cy;
  numbers[at + layout.RADIUS_X] = shape.rx;
  numbers[at + layout.RADIUS_Y] = shape.ry;
  numbers[at + layout.COS] = shape.cos;
  numbers[at + layout.SIN] = shape.sin;
  numbers[at + layout.HALF_WIDTH] = shape.halfWidth;
}

/** Angles are measured on the ellipse as the caller gave it, before any swap of the radii. */
function arcOf(block: Block, row: number, { rx, ry, isSwapped }: Shape): Arc {
  return {
    rx: isSwapped ? ry : rx,
    ry: isSwapped ? rx : ry,
    rotation: block[FIELD.rotation.at + row],
    start: block[FIELD.startAngle.at + row],
    end: block[FIELD.endAngle.at + row],
  };
}
