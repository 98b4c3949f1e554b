// The coverage of a ribbon, section by section. The kernel's ribbon-edges.ts explains how.
// Each step is rounded to a 32-bit float, as it is there.
import * as layout from "../../../../assembly/records/layout";
import { SectionKind } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { walkRuns } from "./walk";

const { abs, floor, fround: f, max, min, sqrt } = Math;

/** One edge on one line. */
class Edge {
  first = 0;
  /** The share of a pixel that lies before the edge, in levels: for any earlier pixel, for the three from `first`, and for any later. */
  readonly #profile = Uint8ClampedArray.of(255, 0, 0, 0, 0);

  /** Takes the edge's mean place across the line, and how far it moves. */
  set(middle: number, rise: number): void {
    this.first = floor(f(middle - rise / 2));
    const depth = f(middle - this.first);
    const scale = f(127.5 / rise);
    const pastOne = max(f(depth + rise / 2) - 1, 0);
    const pastTwo = max(pastOne - 1, 0);
    const beyondOne = f(f(pastOne * pastOne) * scale);
    const beyondTwo = f(f(pastTwo * pastTwo) * scale);
    this.#profile[1] = f(f(depth * 255) - beyondOne);
    this.#profile[2] = f(beyondOne - beyondTwo);
    this.#profile[3] = beyondTwo;
  }

  levelAt(pixel: number): number {
    return this.#profile[min(max(pixel + 1 - this.first, 0), 4)];
  }
}

/** The left or upper edge, and then the other. */
const edges = [new Edge(), new Edge()];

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
    const end = min(edges[1].first + 3, pixels[1]);
    for (let pixel = max(edges[0].first, pixels[0]); pixel < end; pixel++) {
      const level = edges[1].levelAt(pixel) - edges[0].levelAt(pixel);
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
  const perSquare = f(1 / square);
  const perRoot = f(root * perSquare);
  const slope = f(shear - f(f(bulge * t) * perRoot));
  const bend = f(f(f(bulge * reachSquared) * perSquare) * perRoot);
  const chord = f(floats[section + layout.SECTION_MIDDLE] + f(shear * t));
  const middle = f(f(chord + f(bulge * root)) - f(bend * f(1 / 24)));
  const secantSquared = f(f(slope * slope) + 1);
  const secant = f(sqrt(secantSquared));
  const sine = f(f(slope / secantSquared) * secant);
  for (let edge = 0; edge < 2; edge++) {
    const offset = floats[section + layout.SECTION_OFFSETS + edge];
    const along = f(offset * sine);
    const turn = f(bend * along);
    edges[edge].set(
      f(f(middle + f(offset * secant)) - f(turn * along) / 2),
      f(abs(f(slope - turn)) + layout.LEAST_RISE),
    );
  }
}
