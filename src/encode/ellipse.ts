// Turns any checked ellipse into commands, and drops what cannot be seen.
import * as layout from "../../assembly/records/layout";
import { BlendCode, Method, Part } from "../../assembly/records/layout";
import { MAX_RADIUS } from "../input/check";
import {
  type Block,
  END_ANGLE,
  FILL,
  NO_PAINT,
  OPACITY,
  ROTATION,
  START_ANGLE,
  STROKE,
  STROKE_DASH_OFFSET,
  STROKE_WIDTH,
} from "../input/fields";
import type { Settings } from "../input/settings";
import { misses, type Target } from "../surface/target";
import { axisOf, sweepBetween, TURN } from "./angles";
import { chooseMethod, MIN_SMOOTH_REACH } from "./method";
import { encodePayloads } from "./payload";
import { alphaOf } from "./rounding";
import type { Shape } from "./shape";
import { type Staging, shapeWord } from "./staging";
import { Curve } from "./stroke/curve";
import { Pen } from "./stroke/pen";
import { type Arc, encodeSweep } from "./sweep";

/** For settings that cannot lead to a payload. */
export function encodeEllipses(
  count: number,
  settings: Settings,
  target: Target,
  out: Staging,
): void {
  for (let row = 0; row < count; row++) {
    if (prepare(row, FILL, settings, target, out)) addCommand(row, settings, out);
    if (prepare(row, STROKE, settings, target, out)) addCommand(row, settings, out);
  }
}

/** For any settings. It pauses whenever the staged commands must be drawn. */
export function* encodeWithPayloads(
  count: number,
  settings: Settings,
  target: Target,
  out: Staging,
): Generator<void> {
  for (let paint = 0; paint < 2 * count; paint++) {
    const row = paint >> 1;
    if (!prepare(row, paint & 1 ? STROKE : FILL, settings, target, out)) continue;
    if (out.isFull) yield;
    if (!out.shape.pen && out.shape.method !== Method.Centers) addCommand(row, settings, out);
    else yield* encodePayloads(row, target, out, (bytes) => addCommand(row, settings, out, bytes));
  }
}

/** Works out the shape of the paint FILL or STROKE, and says whether any of it can be seen. */
function prepare(
  row: number,
  paint: number,
  settings: Settings,
  target: Target,
  out: Staging,
): boolean {
  const { block, shape } = out;
  const width = paint === FILL ? 0 : block[STROKE_WIDTH + row];
  if (block[paint + row] === NO_PAINT || (paint === STROKE && width === 0)) return false;
  shape.color = block[paint + row] | 0;
  shape.alpha = alphaOf(shape.color, block[OPACITY + row], target.format);
  const sweep = sweepBetween(block[START_ANGLE + row], block[END_ANGLE + row]);
  if (sweep === 0 || (shape.alpha === 0 && settings.blend !== BlendCode.Copy)) return false;

  shape.orient(block, row);
  shape.cuts = settings.hidden | (sweep < TURN ? layout.SWEEP : 0);
  shape.halfWidth = width / 2;
  shape.pen = undefined;
  if (paint === FILL) shape.part = Part.Fill;
  else shape.part = settings.isSmooth || width > 1 ? Part.Stroke : Part.Outline;
  if (!settings.isSmooth && !shape.isRotated && !settings.isCenters) shape.snap();
  if (paint === STROKE && settings.mayHavePayload) choosePen(row, sweep, settings, out);

  shape.method = chooseMethod(shape, settings);
  const thickness = paint === FILL ? Math.min(shape.rx, shape.ry) : width / 2;
  if (shape.method > Method.ClosedForm && thickness < MIN_SMOOTH_REACH) return false;
  shape.place(block, row, target);
  return !misses(target, shape.left, shape.top, shape.right, shape.bottom);
}

/** Gives the shape a pen, unless its stroke is simply a ring, or a wedge of a circle's ring. */
function choosePen(
  row: number,
  sweep: number,
  settings: Settings,
  { block, shape }: Staging,
): void {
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
  const pen = new Pen(
    curve,
    start,
    sweep,
    2 * shape.halfWidth,
    block[STROKE_DASH_OFFSET + row],
    settings,
  );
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

function addCommand(row: number, settings: Settings, out: Staging, payloadBytes = 0): void {
  const { block, shape } = out;
  const { left, top, right, bottom, method, part } = shape;
  let { cuts } = shape;
  let bytes = layout.BOX_BYTES;
  if (method > Method.Textbook || part > Part.Outline || cuts & layout.SWEEP) {
    bytes = payloadBytes || (cuts & layout.SWEEP ? layout.SWEEP_BYTES : layout.WHOLE_BYTES);
    encodeGeometry(out);
  }
  if (cuts & layout.SWEEP) {
    const isChord = settings.isChord && (part === Part.Fill || shape.pen !== undefined);
    const arc = arcOf(block, row, shape);
    cuts |= encodeSweep(out.numbers, out.nextGeometry, arc, isChord, settings.isSmooth);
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
    rotation: block[ROTATION + row],
    start: block[START_ANGLE + row],
    end: block[END_ANGLE + row],
  };
}
