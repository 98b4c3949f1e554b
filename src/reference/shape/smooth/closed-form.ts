// The coverage of a small, upright, anti-aliased fill, which is nearly all edge, in closed form.
//
// Scale the ellipse to the unit circle, and let G(x, y) be its signed area in the rectangle from the
// centre to the corner (x, y). A pixel's area is the mixed difference of G at its four corners.
//
//   corner inside the circle:  G = x·y
//   corner outside:            G = sign(y)·T(x) + sign(x)·T(y)
//
// T(t) = sign(t)·(π/8 − the quarter disc's area beyond |t|) is needed once a column and once a row.
// Each step is rounded to a 32-bit float, as in the kernel.

import { MAX_CLOSED_FORM_RADIUS } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import { nearestInt32 } from "../../floats";
import type { Band, RunSink } from "../../runs";

const { abs, fround, max, min, sqrt } = Math;

/** The area beyond t is (1 − t)^1.5 times a smooth function, fitted here to within 2·10⁻⁶. */
const FIT = Float32Array.of(-0.0015407934, 0.007658767, -0.02673045, 0.17802088, 0.7853997);
const MAX_LINES = 2 * MAX_CLOSED_FORM_RADIUS + 3;

const columns = new Float32Array(MAX_LINES);
const columnTerms = new Float32Array(MAX_LINES);
const stripsAbove = new Float32Array(MAX_LINES);

export function closedFormRuns(command: Command, band: Band, sink: RunSink): void {
  const { cx, cy, rx, ry } = command;
  const width = band.right - band.left;
  const levels = fround(255 * rx * ry);
  for (let line = 0; line <= width; line++) {
    columns[line] = onUnitCircle(band.left - command.left + line, cx, rx);
    columnTerms[line] = termOf(columns[line]);
  }

  for (let line = band.top; line <= band.bottom; line++) {
    const y = onUnitCircle(line - command.top, cy, ry);
    const termY = termOf(y);
    let before = corner(columns[0], columnTerms[0], y, termY);
    for (let column = 0; column < width; column++) {
      const after = corner(columns[column + 1], columnTerms[column + 1], y, termY);
      const strip = fround(after - before);
      if (line > band.top) {
        const coverage = nearestInt32(abs(fround(strip - stripsAbove[column])) * levels);
        if (coverage > 0) sink.addPixel(band.left + column, line - 1, coverage);
      }
      stripsAbove[column] = strip;
      before = after;
    }
  }
}

/** A line between pixels, scaled to the unit circle and held within ±1. */
function onUnitCircle(line: number, centre: number, radius: number): number {
  return min(max(fround(fround(line - fround(centre + 0.5)) * fround(1 / radius)), -1), 1);
}

function termOf(t: number): number {
  const rest = fround(1 - abs(t));
  let fit = FIT[0];
  for (let power = 1; power < FIT.length; power++) fit = fround(fround(fit * abs(t)) + FIT[power]);
  const beyond = fround(fround(rest * fround(sqrt(rest))) * fit);
  const term = fround(fround(Math.PI / 8) - beyond);
  return t < 0 ? -term : term;
}

function corner(x: number, termX: number, y: number, termY: number): number {
  if (fround(x * x) < fround(1 - fround(y * y))) return fround(x * y);
  return fround((y < 0 ? -termX : termX) + (x < 0 ? -termY : termY));
}
