// The coverage of a gently curved edge, from each pixel's distance to the curve and the curve's
// normal there. Two ellipses bound the pixels that an edge can touch; only those are measured.
// The inner one always holds the centre, where there would be no normal.
// Each step for a pixel is rounded to a 32-bit float, as in the kernel.

import { HALF_DIAGONAL, Part } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import { nearestInt32 } from "../../floats";
import type { Band, RunSink } from "../../runs";
import { FAR, fillRows, holeRows, type Rows } from "../rows";

const { abs, ceil, floor, fround: f, max, min, sqrt } = Math;

export function distanceRuns(command: Command, band: Band, sink: RunSink): void {
  const reach = command.halfWidth + HALF_DIAGONAL;
  boundRows(command, reach, band, fillRows);
  boundRows(command, -reach, band, holeRows);

  for (let y = band.top, row = 0; y < band.bottom; y++, row++) {
    let first = max(fillRows.first[row], band.left);
    const last = min(fillRows.last[row], band.right - 1);
    if (holeRows.first[row] <= holeRows.last[row]) {
      addCoverage(command, sink, y, first, min(holeRows.first[row] - 1, last));
      if (command.part === Part.Fill) sink.addSpan(y, holeRows.first[row], holeRows.last[row]);
      first = max(holeRows.last[row] + 1, first);
    }
    addCoverage(command, sink, y, first, last);
  }
}

/**
 * The pixels whose centres are in an ellipse that holds all within `reach` of the command's, or for
 * a negative reach, nothing that near its curve. It is tight at the ends of the short axis.
 */
function boundRows(command: Command, reach: number, band: Band, rows: Rows): void {
  const { cx, cy, rx: a, ry: b, cos, sin, left } = command;
  const minor = min(a, b);
  const rx = sqrt((1 + reach / minor) * (a * a + reach * minor));
  const ry = sqrt((1 + reach / minor) * (b * b + reach * minor));
  const reachSquared = rx * rx * sin * sin + ry * ry * cos * cos;
  const shear = ((rx - ry) * (rx + ry) * sin * cos) / reachSquared;
  const chordScale = (rx * ry) / reachSquared;
  for (let row = 0; row < band.bottom - band.top; row++) {
    const y = band.top - command.top + row - cy;
    if (y * y < reachSquared) {
      const half = chordScale * sqrt(reachSquared - y * y);
      const middle = cx + shear * y;
      rows.set(row, left + ceil(middle - half), left + floor(middle + half));
    } else {
      rows.set(row, FAR, -FAR);
    }
  }
}

function addCoverage(
  command: Command,
  sink: RunSink,
  row: number,
  first: number,
  last: number,
): void {
  const aa = f(f(command.rx) * f(command.rx));
  const bb = f(f(command.ry) * f(command.ry));
  const perAa = f(1 / aa);
  const perBb = f(1 / bb);
  const perAaBb = f(1 / f(aa * bb));
  const cos = f(command.cos);
  const sin = f(command.sin);
  const outer = f(command.halfWidth);
  const inner = command.part === Part.Stroke ? -outer : -Infinity;
  const y = f(row - command.top - f(command.cy));

  for (let column = first; column <= last; column++) {
    // In the ellipse's frame, the normal at the point nearest (u, v) is (u·(b² + t), v·(a² + t)),
    // for the t that gives (a·u / (a² + t), b·v / (b² + t)) a length of 1. One Newton step finds it.
    const x = f(column - command.left - f(command.cx));
    const u = f(f(x * cos) + f(y * sin));
    const v = f(f(y * cos) - f(x * sin));
    const uPart = f(f(u * u) * perAa);
    const vPart = f(f(v * v) * perBb);
    const level = f(uPart + vPart);
    const step = f(level / f(f(uPart * perAa) + f(vPart * perBb)));
    const t = max(f(f(-0.9) * min(aa, bb)), f(f(f(sqrt(level)) - 1) * step));
    const normalU = f(u * f(bb + t));
    const normalV = f(v * f(aa + t));

    // The distance to the tangent with that normal. An error in the normal hardly changes it.
    const uu = f(normalU * normalU);
    const vv = f(normalV * normalV);
    const perLength = f(1 / f(sqrt(f(uu + vv))));
    const tangent = f(f(sqrt(f(f(aa * uu) + f(bb * vv)))) * perLength);
    const toTangent = f(f(f(f(u * normalU) + f(v * normalV)) * perLength) - tangent);
    // Across a pixel, the curve falls away from its tangent by a 24th of its curvature on average.
    const curvature = f(f(f(tangent * tangent) * tangent) * perAaBb);
    const stretch = max(f(24 + f(f(toTangent * curvature) * 24)), 8);
    const distance = f(toTangent + f(curvature / stretch));

    const unitU = f(normalU * perLength);
    const unitV = f(normalV * perLength);
    const alongX = abs(f(f(unitU * cos) - f(unitV * sin)));
    const alongY = abs(f(f(unitU * sin) + f(unitV * cos)));
    const narrow = max(min(alongX, alongY), f(1e-2));
    const wide = max(alongX, alongY);
    const area = f(
      areaBefore(f(outer - distance), narrow, wide) - areaBefore(f(inner - distance), narrow, wide),
    );
    const coverage = nearestInt32(abs(area * f(127.5 / f(narrow * wide))));
    if (coverage > 0) sink.addPixel(column, row, coverage);
  }
}

/**
 * Seen along a normal, a pixel's square is a trapezoid, `wide` across with ramps `narrow` long.
 * This is its area before a line at `offset` from the middle, times 2·narrow·wide.
 */
function areaBefore(offset: number, narrow: number, wide: number): number {
  const span = f(narrow + wide);
  const depth = min(max(f(offset + span * 0.5), 0), span);
  const rising = min(depth, narrow);
  const falling = max(f(depth - wide), 0);
  return f(f(rising * f(2 * depth - rising)) - f(falling * falling));
}
