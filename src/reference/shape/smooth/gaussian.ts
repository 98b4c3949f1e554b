// The coverage of a soft ellipse, in the kernel's 16-bit steps. assembly/shape/smooth/gaussian.ts explains them.
import * as fits from "../../../../assembly/records/fits";
import { nearestInt } from "../../../pixels/floats";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";

const ONE = 32767;
const { abs, max, min } = Math;

const times = (a: number, b: number): number => (a * b + 16384) >> 15;

function square(coordinate: number): number {
  const held = min(abs(coordinate), ONE);
  return times(held, held);
}

function bell(q: number): number {
  const root = times(q, times(q, times(q, fits.GAUSS_2) + fits.GAUSS_1) + fits.GAUSS_0) + ONE - q;
  return times(times(root, root), times(root, root));
}

export function gaussianRuns(command: Command, band: Band, sink: RunSink): void {
  const { cx, cy, cos, sin } = command;
  const perRx = 32768 / command.rx;
  const perRy = 32768 / command.ry;
  const peak = nearestInt(command.peak * (64 * fits.GAUSS_LEVELS));
  const bias = 32 - ((peak * fits.GAUSS_EDGE) >> 15);
  for (let y = band.top; y < band.bottom; y++) {
    const uRow = (y - command.top - cy) * (sin * perRx);
    const vRow = (y - command.top - cy) * (cos * perRy);
    for (let x = band.left; x < band.right; x++) {
      const uColumn = (x - command.left - cx) * (cos * perRx);
      const vColumn = (x - command.left - cx) * (-sin * perRy);
      if (max(abs(uColumn + uRow), abs(vColumn + vRow)) > ONE) continue;
      const uu = square((nearestInt(uColumn) + nearestInt(uRow)) | 0);
      const vv = square((nearestInt(vColumn) + nearestInt(vRow)) | 0);
      const fine =
        sin === 0 ? times(times(bell(uu), peak), bell(vv)) : times(bell(min(uu + vv, ONE)), peak);
      const coverage = (fine + bias) >> 6;
      if (coverage > 0) sink.addPixel(x, y, coverage);
    }
  }
}
