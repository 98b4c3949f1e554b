// Turns any checked ellipse into commands, and drops what cannot be seen.
import * as layout from "../../assembly/records/layout";
import { BlendCode, Method, Part } from "../../assembly/records/layout";
import {
  type Block,
  END_ANGLE,
  FILL,
  NO_PAINT,
  OPACITY,
  ROTATION,
  START_ANGLE,
  STROKE,
  STROKE_WIDTH,
} from "../input/fields";
import type { Settings } from "../input/settings";
import { misses, type Target } from "../surface/target";
import { sweepBetween, TURN } from "./angles";
import { chooseMethod, MIN_SMOOTH_REACH } from "./method";
import { alphaOf } from "./rounding";
import { type Staging, shapeWord } from "./staging";
import { type Arc, encodeSweep } from "./sweep";

export function encodeEllipse(row: number, settings: Settings, target: Target, out: Staging): void {
  const { block } = out;
  if (block[FILL + row] !== NO_PAINT) encodePaint(row, FILL, settings, target, out);
  if (block[STROKE + row] !== NO_PAINT && block[STROKE_WIDTH + row] > 0) {
    encodePaint(row, STROKE, settings, target, out);
  }
}

/** `paint` is the field FILL or STROKE. */
function encodePaint(
  row: number,
  paint: number,
  settings: Settings,
  target: Target,
  out: Staging,
): void {
  const { block, shape } = out;
  const color = block[paint + row] | 0;
  const alpha = alphaOf(color, block[OPACITY + row], target.format.roundsAlpha);
  const sweep = sweepBetween(block[START_ANGLE + row], block[END_ANGLE + row]);
  if (sweep === 0 || (alpha === 0 && settings.blend !== BlendCode.Copy)) return;

  shape.orient(block, row);
  shape.cuts = settings.hidden | (sweep < TURN ? layout.SWEEP : 0);
  shape.halfWidth = paint === FILL ? 0 : block[STROKE_WIDTH + row] / 2;
  if (paint === FILL) shape.part = Part.Fill;
  else shape.part = settings.isSmooth || shape.halfWidth > 0.5 ? Part.Stroke : Part.Outline;

  const method = chooseMethod(shape, settings);
  const thickness = paint === FILL ? Math.min(shape.rx, shape.ry) : shape.halfWidth;
  if (method > Method.ClosedForm && thickness < MIN_SMOOTH_REACH) return;
  shape.place(block, row, method, target);
  const { left, top, right, bottom, part } = shape;
  if (misses(target, left, top, right, bottom)) return;

  let bytes = layout.BOX_BYTES;
  if (method > Method.Textbook || part === Part.Stroke || sweep < TURN) {
    bytes = sweep < TURN ? layout.SWEEP_BYTES : layout.WHOLE_BYTES;
    encodeGeometry(out);
  }
  if (sweep < TURN) {
    const isChord = settings.isChord && part === Part.Fill;
    const arc = arcOf(block, row, out);
    shape.cuts |= encodeSweep(out.numbers, out.nextGeometry, arc, isChord, settings.isSmooth);
  }
  out.add(left, top, right, bottom, color, alpha, shapeWord(method, part, shape.cuts), bytes);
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
function arcOf(block: Block, row: number, { shape: { rx, ry, isSwapped } }: Staging): Arc {
  return {
    rx: isSwapped ? ry : rx,
    ry: isSwapped ? rx : ry,
    rotation: block[ROTATION + row],
    start: block[START_ANGLE + row],
    end: block[END_ANGLE + row],
  };
}
