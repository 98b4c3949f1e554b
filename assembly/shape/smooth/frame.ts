// The ellipse of a walk, and the vertices at an offset from it.
//
// A chord cuts a segment off its curve. Pushing each vertex out by a twelfth of length × turning,
// for one step, gives that area back.

import { ONE } from "../../floats";
import { constant } from "../../math";
import { Command } from "../../records/command";
import { EDGE_STEPS } from "../../records/layout";
import { reserveView } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { centreX, centreY } from "./quadrants";

/** The square of a step in half turns, times this, is a twelfth of its square in radians. */
const PUSH = memory.data<f32>([0.8224670334241132]);

/** It has four copies of each number. Its first radius is the longer. */
@unmanaged
export class Frame {
  a: v128;
  b: v128;
  /** An inward offset ends on the long axis, where its ratio to the speed is −b / a. */
  leastShare: v128;
  /** Times EDGE_STEPS. */
  cos: v128;
  sin: v128;
  cx: v128;
  cy: v128;

  @inline set(command: Command, runs: Runs): void {
    const geometry = command.geometry;
    this.a = f32x4.splat(<f32>geometry.rx);
    this.b = f32x4.splat(<f32>geometry.ry);
    this.leastShare = f32x4.splat(-(<f32>geometry.ry) / <f32>geometry.rx);
    this.cos = f32x4.splat(<f32>geometry.cos * <f32>EDGE_STEPS);
    this.sin = f32x4.splat(<f32>geometry.sin * <f32>EDGE_STEPS);
    this.cx = i32x4.splat(centreX(command, runs));
    this.cy = i32x4.splat(centreY(command, runs));
  }

  /** The normal at the angle t is (b·cos t, a·sin t), over the speed, which is that vector's length. */
  @inline speedSquared(cos: v128, sin: v128): v128 {
    const normalX = f32x4.mul(this.b, cos);
    const normalY = f32x4.mul(this.a, sin);
    return f32x4.add(f32x4.mul(normalX, normalX), f32x4.mul(normalY, normalY));
  }

  /** How many times that vector a vertex lies from the curve. The root and the division do not wait for each other. */
  @inline shareOf(square: v128, push: v128, offset: v128): v128 {
    const perSquare = f32x4.div(constant(ONE), square);
    const turning = f32x4.mul(f32x4.mul(this.a, this.b), perSquare);
    const pushed = f32x4.mul(push, turning);
    const gain = f32x4.mul(
      f32x4.mul(offset, perSquare),
      f32x4.add(constant(ONE), f32x4.mul(pushed, turning)),
    );
    return f32x4.pmax(f32x4.add(pushed, f32x4.mul(gain, f32x4.sqrt(square))), this.leastShare);
  }

  /** A vertex along the first axis, and then along the second. */
  @inline uOf(cos: v128, share: v128): v128 {
    return f32x4.add(f32x4.mul(this.a, cos), f32x4.mul(share, f32x4.mul(this.b, cos)));
  }

  @inline vOf(sin: v128, share: v128): v128 {
    return f32x4.add(f32x4.mul(this.b, sin), f32x4.mul(share, f32x4.mul(this.a, sin)));
  }
}

export const frame = reserveView<Frame>();

@inline
export function pushOf(step: v128): v128 {
  return f32x4.mul(f32x4.mul(step, step), constant(PUSH));
}

@inline
export function turnedX(u: v128, v: v128, cos: v128, sin: v128): v128 {
  return f32x4.sub(f32x4.mul(u, cos), f32x4.mul(v, sin));
}

@inline
export function turnedY(u: v128, v: v128, cos: v128, sin: v128): v128 {
  return f32x4.add(f32x4.mul(u, sin), f32x4.mul(v, cos));
}
