// The coverage of a gently curved edge, from each pixel's distance to the curve and the curve's
// normal there. Two ellipses bound the pixels that an edge can touch; only those are measured.
// The inner one always holds the centre, where there would be no normal.
// Each step for a pixel is rounded to a 32-bit float, as in the kernel.

import { FAR, HALF_DIAGONAL, LEAST_RAMP, Part } from "../../../../assembly/records/layout";
import { nearestInt32 } from "../../../pixels/floats";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { Rows } from "../rows";
import { Ruler } from "../ruler";
import { dashedLevel } from "./ruled";
import { areaBefore } from "./trapezoid";

const { abs, ceil, floor, fround: f, max, min, sqrt } = Math;

const outerRows = new Rows();
const innerRows = new Rows();

export function distanceRuns(command: Command, band: Band, sink: RunSink): void {
  const reach = command.halfWidth + HALF_DIAGONAL;
  const ruler = command.rows > command.pieces ? new Ruler(command) : undefined;
  boundRows(command, reach, band, outerRows);
  boundRows(command, -reach, band, innerRows);

  for (let y = band.top, row = 0; y < band.bottom; y++, row++) {
    let first = max(outerRows.first[row], band.left);
    const last = min(outerRows.last[row], band.right - 1);
    if (innerRows.first[row] <= innerRows.last[row]) {
      addCoverage(command, ruler, sink, y, first, min(innerRows.first[row] - 1, last));
      if (command.part === Part.Fill) sink.addSpan(y, innerRows.first[row], innerRows.last[row]);
      first = max(innerRows.last[row] + 1, first);
    }
    addCoverage(command, ruler, sink, y, first, last);
  }
}

/**
 * The pixels whose centres are in an ellipse that holds all within `reach` of the command's, or for
 * a negative reach, nothing that near its curve. It is tight at the ends of the short axis.
 */
function boundRows(command: Command, reach: number, band: Band, rows: Rows): void {
  const { cx, cy, rx: a, ry: b, cos, sin, left } = command;
  const minor = min(a, b);
  const aa = (1 + reach / minor) * (a * a + reach * minor);
  const bb = (1 + reach / minor) * (b * b + reach * minor);
  const heightSquared = aa * sin * sin + bb * cos * cos;
  const shear = f(((aa - bb) * sin * cos) / heightSquared);
  const chordScale = f(sqrt(aa * bb) / heightSquared);
  for (let row = 0; row < band.bottom - band.top; row++) {
    const y = f(band.top - command.top + row - f(cy));
    const room = f(f(heightSquared) - f(y * y));
    if (room > 0) {
      const half = f(chordScale * f(sqrt(room)));
      const middle = f(f(cx) + f(shear * y));
      rows.set(row, left + ceil(f(middle - half)), left + floor(f(middle + half)));
    } else {
      rows.set(row, FAR, -FAR);
    }
  }
}

/**
 * The ellipse is F = A·(x − shear·y)² + K·y² − 1 = 0, a form that stays accurate in 32 bits. Along a
 * pixel's gradient F is a quadratic, and its root is the distance.
 */
function addCoverage(
  command: Command,
  ruler: Ruler | undefined,
  sink: RunSink,
  row: number,
  first: number,
  last: number,
): void {
  const { cos, sin } = command;
  const aa = command.rx * command.rx;
  const bb = command.ry * command.ry;
  const heightSquared = aa * sin * sin + bb * cos * cos;
  const shear = f(((aa - bb) * sin * cos) / heightSquared);
  const a = f(heightSquared / (aa * bb));
  const k = f(1 / heightSquared);
  const trace = f((aa + bb) / (aa * bb));
  const determinant = f(1 / (aa * bb));
  // Across a pixel, the curve falls away from its tangent by a 24th of its curvature on average.
  const sag = f(1 / (24 * aa * bb));
  const isStroke = command.part === Part.Stroke;
  const hasFarEdge = isStroke && command.halfWidth < HALF_DIAGONAL;
  const y = f(row - command.top - f(command.cy));
  const middle = f(f(command.cx) + f(shear * y));
  const ky = f(k * y);

  for (let column = first; column <= last; column++) {
    const across = f(column - command.left - middle);
    const slopeX = f(a * across);
    const slopeY = f(ky - f(shear * slopeX));
    const level = f(f(across * slopeX) + f(ky * y));
    const slope = f(sqrt(f(f(slopeX * slopeX) + f(slopeY * slopeY))));
    const square = f(slope * slope);
    const excess = f(level - 1);
    const bend = f(f(trace * square) - f(determinant * level));
    const discriminant = f(f(square * square) - f(excess * bend));

    // From here on, lengths are scaled by the gradient's, which saves normalising it.
    const divisor = f(square + f(sqrt(abs(discriminant))));
    const toTangent = f(f(excess * square) * square);
    const toCurve = f(toTangent + f(f(sag * level) * divisor));
    const distance = f(toCurve / f(divisor * square));
    const halfWidth = f(f(command.halfWidth) * slope);
    const narrow = f(min(abs(slopeX), abs(slopeY)) + f(LEAST_RAMP));
    const wide = max(abs(slopeX), abs(slopeY));
    const span = f(narrow + wide);
    const start = f(span * 0.5 - (isStroke ? abs(distance) : distance));
    let area = areaBefore(f(start + halfWidth), narrow, wide, span);
    if (hasFarEdge) area = f(area - areaBefore(f(start - halfWidth), narrow, wide, span));
    let coverage = nearestInt32(area * f(127.5 / f(narrow * wide)));
    if (ruler && coverage > 0) {
      const perSlope = f(1 / slope);
      const x = f(column - command.left - f(command.cx));
      const pixel = {
        x,
        y,
        nx: f(slopeX * perSlope),
        ny: f(slopeY * perSlope),
        middle: -f(distance * perSlope),
      };
      coverage = dashedLevel(ruler, pixel, f(command.halfWidth));
    }
    if (coverage > 0) sink.addPixel(column, row, coverage);
  }
}
