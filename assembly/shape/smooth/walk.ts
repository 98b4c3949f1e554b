// Walks the pieces of a smooth outline in equal steps of the angle, four vertices at a time.
// The wrapper has chosen the steps, so that a step moves about one pixel across or down at most.

import { FIRST_FOUR, FOUR } from "../../floats";
import { constant, nearestInt, nearestInts } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { Command } from "../../records/command";
import {
  CIRCLE_PIECE_BYTES,
  EDGE_STEP_BITS,
  EDGE_STEPS,
  ELLIPSE_PIECE_BYTES,
  ENDS_CONTOUR,
  IS_CIRCLE,
  IS_OPPOSITE,
  PIECE_CIRCLE,
  PIECE_OFFSET,
  PIECE_START,
  PIECE_STEP,
} from "../../records/layout";
import { Runs } from "../../runs/runs";
import { cosOf, restOf, signOf, sinOf } from "../../trigonometry";
import { cells } from "./cells";
import { Frame, frame, pushOf, turnedX, turnedY } from "./frame";
import { BREAK, POLYLINE_BYTES, Polyline, xAt, yAt } from "./polyline";
import { addShown } from "./quadrants";

/** Skipping fewer vertices saves less than its mispredicted branch costs. */
const MIN_SKIPPED_STEPS = 12;

const line = Polyline.reserve();

/** Takes the addresses between which the pieces lie. */
export function walkRuns(command: Command, runs: Runs, first: usize, end: usize): void {
  countUse(Technique.Walk);
  frame.set(command, runs);
  cells.begin(runs);
  line.clear();
  let firstX = 0;
  let firstY = BREAK;
  for (let piece = first; piece < end; ) {
    const head = load<i32>(piece);
    const start = line.end;
    if (head & IS_CIRCLE) walkCircle(piece);
    else walkEllipse(piece);
    piece += head & IS_CIRCLE ? CIRCLE_PIECE_BYTES : ELLIPSE_PIECE_BYTES;
    if (firstY === BREAK) {
      firstX = xAt(start);
      firstY = yAt(start);
    }
    if (head & ENDS_CONTOUR) {
      line.add(firstX, firstY);
      line.add(0, BREAK);
      firstY = BREAK;
    }
    if (line.isFull) {
      const lastX = xAt(line.end - 4);
      const lastY = yAt(line.end - 4);
      addShown(command, runs, line);
      line.add(lastX, lastY);
    }
  }
  addShown(command, runs, line);
  cells.resolve(runs);
}

/**
 * Lists the cosine and the sine of each of a piece's angles, in place of a vertex's x and y. It skips
 * most angles whose vertices cannot reach the band. A vertex's y is within `reach` of
 * middle + yOfCos·cos + yOfSin·sin, and no step is longer than √2 pixels.
 */
@inline
function listAngles(piece: usize, middle: i32, yOfCos: f32, yOfSin: f32, reach: i32): void {
  const flip = i32x4.splat((load<i32>(piece) & IS_OPPOSITE) << (31 - ctz(IS_OPPOSITE)));
  let numbers = v128.load(FIRST_FOUR);
  let at = line.end;
  let left = load<i32>(piece) >> 8;
  do {
    const start = v128.load32_splat(piece, 4 * PIECE_START);
    const angles = f32x4.add(start, f32x4.mul(numbers, v128.load32_splat(piece, 4 * PIECE_STEP)));
    const sign = v128.xor(signOf(angles), flip);
    const cos = cosOf(restOf(angles), sign);
    const sin = sinOf(restOf(angles), sign);
    line.putFour(at, cos, sin);
    at += 16;
    left -= 4;
    numbers = f32x4.add(numbers, constant(FOUR));
    if (left < MIN_SKIPPED_STEPS) continue;
    const y =
      middle +
      nearestInt(yOfCos * f32x4.extract_lane(cos, 3) + yOfSin * f32x4.extract_lane(sin, 3));
    const gap = (max(-y, y - (cells.rowCount << EDGE_STEP_BITS)) - reach) >> EDGE_STEP_BITS;
    const skipped = min((gap * 11) >> 4, left + 3) - 3;
    if (skipped < MIN_SKIPPED_STEPS) continue;
    left -= skipped;
    numbers = f32x4.add(numbers, f32x4.splat(<f32>skipped));
  } while (left >= 0);
  line.end = at + ((left + 1) << 2);
}

function walkCircle(piece: usize): void {
  const circle = piece + 4 * PIECE_CIRCLE;
  let at = line.end;
  const middle = i32x4.extract_lane(frame.cy, 0) + nearestInt(load<f32>(circle, 4));
  listAngles(piece, middle, load<f32>(circle, 12), load<f32>(circle, 8), 0);
  const end = line.end;
  const ellipse = frame;
  do {
    const cos = v128.load(at);
    const sin = v128.load(at, POLYLINE_BYTES);
    const radiusX = v128.load32_splat(circle, 8);
    const radiusY = v128.load32_splat(circle, 12);
    const x = f32x4.add(v128.load32_splat(circle), turnedX(cos, sin, radiusX, radiusY));
    const y = f32x4.add(v128.load32_splat(circle, 4), turnedY(cos, sin, radiusX, radiusY));
    putVertices(ellipse, at, x, y);
    at += 16;
  } while (at < end);
}

function walkEllipse(piece: usize): void {
  const ellipse = frame;
  const offset = load<f32>(piece, 4 * PIECE_OFFSET);
  let at = line.end;
  const yOfCos = f32x4.extract_lane(f32x4.mul(ellipse.a, ellipse.sin), 0);
  const yOfSin = f32x4.extract_lane(f32x4.mul(ellipse.b, ellipse.cos), 0);
  listAngles(
    piece,
    i32x4.extract_lane(ellipse.cy, 0),
    yOfCos,
    yOfSin,
    nearestInt(abs(offset) * <f32>EDGE_STEPS),
  );
  const end = line.end;
  const push = pushOf(v128.load32_splat(piece, 4 * PIECE_STEP));
  do {
    const cos = v128.load(at);
    const sin = v128.load(at, POLYLINE_BYTES);
    const share = ellipse.shareOf(
      ellipse.speedSquared(cos, sin),
      push,
      v128.load32_splat(piece, 4 * PIECE_OFFSET),
    );
    const u = ellipse.uOf(cos, share);
    const v = ellipse.vOf(sin, share);
    putVertices(
      ellipse,
      at,
      turnedX(u, v, ellipse.cos, ellipse.sin),
      turnedY(u, v, ellipse.cos, ellipse.sin),
    );
    at += 16;
  } while (at < end);
}

@inline
function putVertices(ellipse: Frame, at: usize, x: v128, y: v128): void {
  v128.store(at, i32x4.add(nearestInts(x), ellipse.cx));
  v128.store(at, i32x4.add(nearestInts(y), ellipse.cy), POLYLINE_BYTES);
}
