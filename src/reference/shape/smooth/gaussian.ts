// The coverage of a soft ellipse, in the kernel's steps. assembly/shape/smooth/soft-terms.ts explains them.

import * as fits from "../../../../assembly/records/fits";
import { nearestInt } from "../../../pixels/floats";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { polynomial } from "../../trigonometry";

const ONE = 32767;
const { abs, fround: f, max, min } = Math;

const times = (a: number, b: number): number => (a * b + 16384) >> 15;

function square(coordinate: number): number {
  const held = min(abs(coordinate), ONE);
  return times(held, held);
}

function bell(q: number): number {
  const root = times(q, times(q, times(q, fits.GAUSS_2) + fits.GAUSS_1) + fits.GAUSS_0) + ONE - q;
  return times(times(root, root), times(root, root));
}

/** The level at (u, v), from 0 to 255. */
type Falloff = (u: number, v: number) => number;

function falloffIn16Bits(command: Command): Falloff {
  const peak = nearestInt(command.peak * (64 * fits.GAUSS_LEVELS));
  const bias = 32 - ((peak * fits.GAUSS_EDGE) >> 15);
  return (u, v) => {
    const fine =
      command.sin === 0
        ? times(times(bell(square(u)), peak), bell(square(v)))
        : times(bell(min(square(u) + square(v), ONE)), peak);
    return (fine + bias) >> 6;
  };
}

const FINE_FIT = Float32Array.of(
  fits.FINE_GAUSS_3,
  fits.FINE_GAUSS_2,
  fits.FINE_GAUSS_1,
  fits.FINE_GAUSS_0,
  1,
);
const squared = (value: number): number => f(value * value);
const fineBell = (q: number): number => squared(squared(squared(polynomial(FINE_FIT, min(q, 1)))));

function falloffInFloats(command: Command): Falloff {
  const peak = f(255 * command.peak);
  const fall = f(peak * f(fits.FINE_GAUSS_SCALE));
  return (u, v) => {
    const uu = squared(u / fits.FINE_GAUSS_UNIT);
    const vv = squared(v / fits.FINE_GAUSS_UNIT);
    const height =
      command.sin === 0 ? fineBell(uu) * f(fineBell(vv) * fall) : fineBell(f(uu + vv)) * fall;
    return f(f(height) - (fall - peak));
  };
}

/** The float formats get levels with fractions. */
export function gaussianRuns(
  command: Command,
  band: Band,
  sink: RunSink,
  hasFloats: boolean,
): void {
  const { cx, cy, cos, sin } = command;
  const unit = hasFloats ? fits.FINE_GAUSS_UNIT : 32768;
  const falloff = hasFloats ? falloffInFloats(command) : falloffIn16Bits(command);
  const perRx = unit / command.rx;
  const perRy = unit / command.ry;
  for (let y = band.top; y < band.bottom; y++) {
    const uRow = (y - command.top - cy) * (sin * perRx);
    const vRow = (y - command.top - cy) * (cos * perRy);
    for (let x = band.left; x < band.right; x++) {
      const uColumn = (x - command.left - cx) * (cos * perRx);
      const vColumn = (x - command.left - cx) * (-sin * perRy);
      if (max(abs(uColumn + uRow), abs(vColumn + vRow)) > unit - 1) continue;
      const level = falloff(
        (nearestInt(uColumn) + nearestInt(uRow)) | 0,
        (nearestInt(vColumn) + nearestInt(vRow)) | 0,
      );
      if (level > 0) sink.addPixel(x, y, level);
    }
  }
}
