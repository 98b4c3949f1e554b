// The walk of a small ring. Both edges have the same angles, and each is symmetric about the centre.
// So half a turn gives all the vertices.

import { FIRST_FOUR, FOUR } from "../../floats";
import { constant, nearestInts } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { Command } from "../../records/command";
import { MAX_RING_STEPS } from "../../records/layout";
import { reserve } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { cosOf, restOf, signOf, sinOf } from "../../trigonometry";
import { cells } from "./cells";
import { frame, pushOf, turnedX, turnedY } from "./frame";
import { BREAK, Polyline, xAt, yAt } from "./polyline";
import { addSegments } from "./segments";

const line = Polyline.reserve();
/** Four cosines and then four sines, again and again. */
const angles = reserve(8 * MAX_RING_STEPS);

export function ringRuns(command: Command, runs: Runs): void {
  countUse(Technique.Ring);
  const geometry = command.geometry;
  const halfBytes = (<i32>geometry.ringSteps) << 2;
  const step = f32x4.splat(1 / geometry.ringSteps);
  let numbers = v128.load(FIRST_FOUR);
  for (let byte = 0; byte < halfBytes; byte += 16) {
    const halfTurns = f32x4.mul(numbers, step);
    v128.store(angles + 2 * byte, cosOf(restOf(halfTurns), signOf(halfTurns)));
    v128.store(angles + 2 * byte, sinOf(restOf(halfTurns), signOf(halfTurns)), 16);
    numbers = f32x4.add(numbers, constant(FOUR));
  }

  frame.set(command, runs);
  const push = pushOf(step);
  const outerOffset = f32x4.splat(geometry.ringMiddle + <f32>geometry.halfWidth);
  const innerOffset = f32x4.splat(geometry.ringMiddle - <f32>geometry.halfWidth);
  const outer = line.first;
  const inner = outer + 2 * halfBytes + 8;
  // The last group may spill into the next half, so it is written first.
  for (let byte = (halfBytes - 4) & ~15; byte >= 0; byte -= 16) {
    const cos = v128.load(angles + 2 * byte);
    const sin = v128.load(angles + 2 * byte, 16);
    const square = frame.speedSquared(cos, sin);
    const outerShare = frame.shareOf(square, push, outerOffset);
    const innerShare = frame.shareOf(square, push, innerOffset);
    putOpposites(outer + byte, halfBytes, frame.uOf(cos, outerShare), frame.vOf(sin, outerShare));
    // The inner edge runs backwards.
    putOpposites(
      inner + byte,
      halfBytes,
      frame.uOf(cos, innerShare),
      f32x4.neg(frame.vOf(sin, innerShare)),
    );
  }
  close(outer, halfBytes);
  close(inner, halfBytes);
  cells.begin(runs);
  addSegments(line);
  cells.resolve(runs);
}

@inline
function putOpposites(at: usize, halfBytes: i32, u: v128, v: v128): void {
  const x = nearestInts(turnedX(u, v, frame.cos, frame.sin));
  const y = nearestInts(turnedY(u, v, frame.cos, frame.sin));
  line.putFour(at, i32x4.add(frame.cx, x), i32x4.add(frame.cy, y));
  line.putFour(at + halfBytes, i32x4.sub(frame.cx, x), i32x4.sub(frame.cy, y));
}

@inline
function close(first: usize, halfBytes: i32): void {
  line.end = first + 2 * halfBytes;
  line.add(xAt(first), yAt(first));
  line.add(0, BREAK);
}
