// The coverage of a ribbon, section by section. The kernel's ribbon-edges.ts explains how.
// Each step is rounded to a 32-bit float, as it is there.
import * as layout from "../../../../assembly/records/layout";
import { SectionKind } from "../../../../assembly/records/layout";
import { nearestInt32 } from "../../../pixels/floats";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { walkRuns } from "./walk";

const { abs, floor, fround: f, max, min, sqrt } = Math;

/** For the two edges on one line: where each starts, and how far it moves. */
const starts = new Float32Array(2);
const rises = new Float32Array(2);

export function ribbonRuns(command: Command, band: Band, sink: RunSink): void {
  const { words } = command;
  for (let at = command.pieces, end = at; at < command.rows; at = end) {
    end += words[at + layout.SECTION_BYTES] >> 2;
    const box = {
      left: max(band.left, command.left + words[at + layout.SECTION_BOX]),
      top: max(band.top, command.top + words[at + layout.SECTION_BOX + 1]),
      right: min(band.right, command.left + words[at + layout.SECTION_BOX + 2]),
      bottom: min(band.bottom, command.top + words[at + layout.SECTION_BOX + 3]),
    };
    if (box.left >= box.right || box.top >= box.bottom) continue;
    if (words[at + layout.SECTION_KIND] !== SectionKind.Patch) addLines(command, at, box, sink);
    else walkRuns(command, box, sink, at + layout.SECTION_PIECES, end);
  }
}

function addLines(command: Command, section: number, box: Band, sink: RunSink): void {
  const { left, top } = command;
  const isSteep = command.words[section + layout.SECTION_KIND] === SectionKind.Steep;
  const columns = [box.left - left, box.right - left];
  const rows = [box.top - top, box.bottom - top];
  const [lines, pixels] = isSteep ? [rows, columns] : [columns, rows];
  for (let line = lines[0]; line < lines[1]; line++) {
    findEdges(command.floats, section, line);
    const end = min(f(starts[1] + rises[1]), pixels[1]);
    for (let pixel = max(floor(starts[0]), pixels[0]); pixel < end; pixel++) {
      const level = nearestInt32(levelsUpTo(pixel + 1) - levelsUpTo(pixel));
      if (level > 0)
        sink.addPixel(left + (isSteep ? pixel : line), top + (isSteep ? line : pixel), level);
    }
  }
}

function findEdges(floats: Float32Array, section: number, line: number): void {
  const t = f(line - floats[section + layout.SECTION_ORIGIN]);
  const shear = floats[section + layout.SECTION_SHEAR];
  const reachSquared = floats[section + layout.SECTION_REACH_SQUARED];
  const square = max(f(reachSquared - f(t * t)), 1);
  const root = f(sqrt(square));
  const bulge = floats[section + layout.SECTION_BULGE];
  const climb = f(f(shear * root) - f(bulge * t));
  const middle = f(f(floats[section + layout.SECTION_MIDDLE] + f(shear * t)) + f(bulge * root));
  const tangentLength = f(sqrt(f(f(climb * climb) + square)));
  const inverse = f(1 / f(root * tangentLength));
  const perRoot = f(inverse * tangentLength);
  const slope = f(climb * perRoot);
  const secant = f(tangentLength * perRoot);
  const sine = f(f(climb * root) * inverse);
  const bend = f(f(f(bulge * reachSquared) * perRoot) * f(perRoot * perRoot));
  for (let edge = 0; edge < 2; edge++) {
    const offset = floats[section + layout.SECTION_OFFSETS + edge];
    const along = f(offset * sine);
    rises[edge] = abs(f(slope - f(bend * along))) + layout.LEAST_RISE;
    const sag = f(bend * f(f(along * along) + f(1 / 12)));
    starts[edge] = f(middle + f(offset * secant)) - f(sag + rises[edge]) / 2;
  }
}

function areaUpTo(edge: number, side: number): number {
  const past = max(f(side - starts[edge]), 0);
  const within = min(past, rises[edge]);
  return f(f(past - within) + f(f(within * within) * f(0.5 / rises[edge])));
}

const levelsUpTo = (side: number): number => f(f(areaUpTo(0, side) - areaUpTo(1, side)) * 255);
