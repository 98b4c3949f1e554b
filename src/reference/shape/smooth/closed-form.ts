// The coverage of a small, upright ellipse, which is nearly all edge, in closed form. The stroke of
// a circle is the difference of two discs.
//
// Let G(x, y) be the ellipse's signed area in the rectangle from its centre to the corner (x, y).
// A pixel's area is the mixed difference of G at its four corners.
//
//   corner inside the ellipse:  G = x·y
//   corner outside:             G = sign(y)·T(x) + sign(x)·T(y)
//
// T(t) = sign(t)·(an eighth of the area − a quadrant's area beyond |t|), for each column and row.
// Lengths are integers, in subpixels, so a whole pixel has the area 4096. The steps to T are rounded
// to 32-bit floats, as in the kernel.

import { Part, SUBPIXELS } from "../../../../assembly/records/layout";
import { nearestInt32 } from "../../../pixels/floats";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { areaBeyond, MAX_LINES } from "./corners";
import { RotatedOval } from "./rotated-form";

const { abs, fround, max, min, sqrt } = Math;

class Oval {
  private rx = 0;
  private ry = 0;
  private area = 0;
  private firstX = 0;
  private readonly columnTerms = new Int32Array(MAX_LINES);

  /** Takes radii in pixels, and the lines between columns, in subpixels. */
  set(rx: number, ry: number, firstX: number, count: number): void {
    this.rx = max(fround(rx) * SUBPIXELS, 1 / 64);
    this.ry = max(fround(ry) * SUBPIXELS, 1 / 64);
    this.area = fround(this.rx * this.ry);
    this.firstX = firstX;
    for (let line = 0; line < count; line++) {
      const x = firstX + line * SUBPIXELS;
      this.columnTerms[line] = signOf(x) * this.termOf(onUnitCircle(x, this.rx));
    }
  }

  /** Adds G along the line at y, times a factor. */
  addCorners(corners: Int32Array, count: number, y: number, factor: number): void {
    const t = onUnitCircle(y, this.ry);
    const term = signOf(y) * this.termOf(t);
    const reach = nearestInt32(this.rx * fround(sqrt(fround(1 - fround(t * t)))));
    for (let line = 0, x = this.firstX; line < count; line++, x += SUBPIXELS) {
      corners[line] +=
        factor * (abs(x) < reach ? x * y : signOf(y) * this.columnTerms[line] + signOf(x) * term);
    }
  }

  private termOf(t: number): number {
    return nearestInt32(fround(fround(Math.PI / 8) - areaBeyond(t)) * this.area);
  }
}

const outer = new Oval();
const hole = new Oval();
const rotated = new RotatedOval();
const cornerRows = [new Int32Array(MAX_LINES), new Int32Array(MAX_LINES)];

export function closedFormRuns(command: Command, band: Band, sink: RunSink): void {
  const { cx, cy, halfTurns } = command;
  const rx = fround(halfTurns === 1.5 ? command.ry : command.rx);
  const ry = fround(halfTurns === 1.5 ? command.rx : command.ry);
  const isRotated = rx !== ry && !Number.isInteger(2 * halfTurns);
  const halfWidth = fround(command.halfWidth);
  const hasHole = command.part === Part.Stroke;
  const count = band.right - band.left + 1;
  const firstX = ((band.left - command.left - 0.5 - cx) * SUBPIXELS) | 0;
  if (isRotated) rotated.set(rx, ry, halfTurns, firstX, count);
  else outer.set(rx + halfWidth, ry + halfWidth, firstX, count);
  if (hasHole) hole.set(rx - halfWidth, ry - halfWidth, firstX, count);

  for (let line = band.top; line <= band.bottom; line++) {
    const y = ((line - command.top - 0.5 - cy) * SUBPIXELS) | 0;
    const above = cornerRows[line & 1];
    const below = cornerRows[~line & 1];
    for (let column = 0; column < count; column++) below[column] = 0;
    if (isRotated) rotated.addCorners(below, count, y);
    else outer.addCorners(below, count, y, 1);
    if (hasHole) hole.addCorners(below, count, y, -1);
    for (let column = 0; line > band.top && column < count - 1; column++) {
      const area = below[column + 1] - below[column] - above[column + 1] + above[column];
      const coverage = min((area - (area >> 8) + 7) >> 4, 255);
      if (coverage > 0) sink.addPixel(band.left + column, line - 1, coverage);
    }
  }
}

function signOf(value: number): number {
  return (value >> 31) | 1;
}

/** The distance of a line from the centre of the unit circle, up to 1. */
function onUnitCircle(line: number, radius: number): number {
  return min(fround(abs(line) * fround(1 / radius)), 1);
}
