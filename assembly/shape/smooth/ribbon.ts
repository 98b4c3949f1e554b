// The coverage of a ribbon, section by section. layout.ts explains a section.
// A pixel's coverage is its share before the second edge, less that before the first.

import { HALF, INTEGER_FOUR } from "../../floats";
import { constant, firstBytes, fourFrom, nearestInts, transposed } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { Command, Section } from "../../records/command";
import {
  SECTION_BRANCH,
  SECTION_BULGE,
  SECTION_MIDDLE,
  SECTION_OFFSETS,
  SECTION_ORIGIN,
  SECTION_PIECES,
  SECTION_REACH_SQUARED,
  SECTION_SHEAR,
  SectionKind,
} from "../../records/layout";
import { Runs } from "../../runs/runs";
import { FARS } from "../rows";
import { findLines, MAX_LINES } from "./ribbon-edges";
import { walkRuns } from "./walk";

/** A lower section may be level, and then no row tells its columns apart. */
const MIN_NARROWED_ROWS = 32;

/** For each byte of four rows, its row. */
const ROWS = memory.data<u32>([0, 0x01010101, 0x02020202, 0x03030303], 16);
/** Its bytes from 4 − n on are a mask of n columns. */
const COLUMNS = memory.data<i32>([-1, 0]);

export function ribbonRuns(command: Command, runs: Runs): void {
  countUse(Technique.Ribbon);
  const box = runs.box;
  const left = command.left;
  const top = command.top;
  for (let at = command.payload.pieces; at < command.payload.rows; ) {
    const section = changetype<Section>(at);
    runs.narrow(left + section.left, top + section.top, left + section.right, top + section.bottom);
    if (runs.top < runs.bottom && runs.left < runs.right) {
      if (section.kind === SectionKind.Steep) addSteep(command, section, runs);
      else if (section.kind === SectionKind.Flat) addFlat(command, section, runs);
      else walkRuns(command, runs, at + 4 * SECTION_PIECES, at + section.bytes);
    }
    runs.box = box;
    at += section.bytes;
  }
}

/** Four rows give four quads, each from its own first pixel. */
function addSteep(command: Command, section: Section, runs: Runs): void {
  const left = i32x4.splat(runs.left - command.left);
  const right = i32x4.splat(runs.right - command.left);
  const down = i32x4.splat(4 * runs.surfaceWidth);
  let rows = i32x4.add(
    i32x4.mul(fourFrom(runs.top), i32x4.splat(runs.surfaceWidth)),
    i32x4.splat(command.left),
  );
  let lines = findLines(section, runs.top - command.top, runs.bottom - runs.top);
  let quad = runs.quadsEnd;
  for (let count = runs.bottom - runs.top; count > 0; count -= 4) {
    const end = v128.and(i32x4.min_s(lines.edge(1).end, right), firstBytes(min(count, 4) << 2));
    let x = i32x4.max_s(lines.edge(0).first, left);
    for (; i32x4.bitmask(i32x4.gt_s(end, x)); x = i32x4.add(x, constant(INTEGER_FOUR))) {
      const rooms = i32x4.sub(right, x);
      const halves = i16x8.narrow_i32x4_s(rooms, rooms);
      const isInClip = i8x16.gt_s(i8x16.narrow_i16x8_s(halves, halves), v128.load(ROWS));
      const levels = transposed(v128.and(lines.levelsFrom(x), isInClip));
      const pixels = i32x4.add(rows, i32x4.min_s(x, i32x4.add(right, i32x4.splat(-1))));
      quad = runs.putFourQuads(quad, pixels, levels, count);
    }
    rows = i32x4.add(rows, down);
    lines = lines.next;
  }
  runs.quadsEnd = quad;
}

/** Four columns give a quad in each row that any of them touches. */
function addFlat(command: Command, section: Section, runs: Runs): void {
  const top = runs.top - command.top;
  const bottom = runs.bottom - command.top;
  if (section.bottom - section.top >= MIN_NARROWED_ROWS) narrowToRows(command, section, runs);
  const width = runs.surfaceWidth;
  const rows = i32x4.mul(fourFrom(command.top), i32x4.splat(width));
  let quad = runs.quadsEnd;
  for (let x = runs.left; x < runs.right; ) {
    const right = min(runs.right, x + MAX_LINES);
    for (
      let lines = findLines(section, x - command.left, right - x);
      x < right;
      x += 4, lines = lines.next
    ) {
      const count = min(right - x, 4);
      const isColumn = firstBytes(count << 2);
      const end = min(-leastLane(v128.and(i32x4.neg(lines.edge(1).end), isColumn)), bottom);
      let row = max(leastLane(v128.bitselect(lines.edge(0).first, constant(FARS), isColumn)), top);
      for (; row < end; row += 4) {
        const levels = v128.and(
          lines.levelsFrom(i32x4.splat(row)),
          v128.load32_splat(COLUMNS + 4 - count),
        );
        quad = runs.putFourQuads(
          quad,
          i32x4.add(rows, i32x4.splat(row * width + x)),
          levels,
          end - row,
        );
      }
    }
  }
  runs.quadsEnd = quad;
}

/** Leaves out the columns in which a flat section is above or below the rows, by solving its curve for t. */
function narrowToRows(command: Command, section: Section, runs: Runs): void {
  const width = f32x4.sub(section.number(SECTION_OFFSETS + 1), section.number(SECTION_OFFSETS));
  const rows = f32x4.convert_i32x4_s(i32x4.sub(runs.box, i32x4.splat(command.top)));
  // The top and the bottom move apart by more than an edge can lie from the curve.
  const margin = f32x4.mul(f32x4.add(width, constant(HALF)), f32x4(0, -1.5, 0, 1.5));
  const shear = section.number(SECTION_SHEAR);
  const bulge = section.number(SECTION_BULGE);
  const scale = f32x4.add(f32x4.mul(shear, shear), f32x4.mul(bulge, bulge));
  const height = f32x4.sqrt(f32x4.mul(scale, section.number(SECTION_REACH_SQUARED)));
  const wanted = f32x4.sub(f32x4.add(rows, margin), section.number(SECTION_MIDDLE));
  const y = f32x4.pmin(f32x4.pmax(wanted, f32x4.neg(height)), height);
  const room = f32x4.sub(f32x4.mul(height, height), f32x4.mul(y, y));
  const half = f32x4.mul(section.number(SECTION_BRANCH), f32x4.sqrt(room));
  const t = f32x4.div(f32x4.add(f32x4.mul(shear, y), half), scale);
  const columns = nearestInts(f32x4.add(t, section.number(SECTION_ORIGIN)));
  const first = i32x4.extract_lane(columns, 1);
  const last = i32x4.extract_lane(columns, 3);
  runs.left = max(runs.left, command.left + min(first, last) - 2);
  runs.right = min(runs.right, command.left + max(first, last) + 3);
}

@inline
function leastLane(lanes: v128): i32 {
  const pairs = i32x4.min_s(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.min_s(pairs, i32x4.shuffle(pairs, pairs, 1, 0, 3, 2)), 0);
}
