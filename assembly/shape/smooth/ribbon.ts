// The coverage of a ribbon, section by section. layout.ts explains a section.
// A pixel's coverage is the stroke's area up to its far side, less that up to its near side.

import { HALF, ONE } from "../../floats";
import { constant, firstBytes, fourFrom, nearestInts } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { Command, Section } from "../../records/command";
import {
  FAR,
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
import { QUAD_BYTES, Runs } from "../../runs/runs";
import { findLines, Lines, MAX_LINES } from "./ribbon-edges";
import { walkRuns } from "./walk";

/** A lower section may be level, and then no row tells its columns apart. */
const MIN_NARROWED_ROWS = 32;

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
  const left = f32x4.splat(<f32>(runs.left - command.left));
  const right = f32x4.splat(<f32>(runs.right - command.left));
  let lines = findLines(section, runs.top - command.top, runs.bottom - runs.top);
  let quad = runs.quadsEnd;
  for (let y = runs.top; y < runs.bottom; y += 4, lines = lines.next) {
    const rows = i32x4.add(
      i32x4.mul(fourFrom(y), i32x4.splat(runs.surfaceWidth)),
      i32x4.splat(command.left),
    );
    const isRow = i32x4.gt_s(i32x4.splat(runs.bottom), fourFrom(y));
    const end = v128.and(f32x4.pmin(lines.end, right), isRow);
    let side = f32x4.pmax(f32x4.floor(lines.start), left);
    let before = lines.levelsUpTo(side);
    for (
      let lanes = i32x4.bitmask(f32x4.lt(side, end));
      lanes;
      lanes = i32x4.bitmask(f32x4.lt(side, end))
    ) {
      const pixels = i32x4.add(rows, nearestInts(side));
      // Past the clip the sides stand still, so its pixels get nothing.
      side = f32x4.pmin(f32x4.add(side, constant(ONE)), right);
      const first = lines.levelsUpTo(side);
      side = f32x4.pmin(f32x4.add(side, constant(ONE)), right);
      const second = lines.levelsUpTo(side);
      side = f32x4.pmin(f32x4.add(side, constant(ONE)), right);
      const third = lines.levelsUpTo(side);
      side = f32x4.pmin(f32x4.add(side, constant(ONE)), right);
      const fourth = lines.levelsUpTo(side);
      quad = putTransposed(
        runs,
        quad,
        lanes,
        pixels,
        nearestInts(f32x4.sub(first, before)),
        nearestInts(f32x4.sub(second, first)),
        nearestInts(f32x4.sub(third, second)),
        nearestInts(f32x4.sub(fourth, third)),
      );
      before = fourth;
    }
  }
  runs.quadsEnd = quad;
}

/** Takes four columns, and keeps the rows whose bits are set. Returns the new end of the quads. */
@inline
function putTransposed(
  runs: Runs,
  end: usize,
  lanes: i32,
  pixels: v128,
  a: v128,
  b: v128,
  c: v128,
  d: v128,
): usize {
  const upperLeft = i32x4.shuffle(a, b, 0, 4, 1, 5);
  const upperRight = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const lowerLeft = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const lowerRight = i32x4.shuffle(c, d, 2, 6, 3, 7);
  runs.putQuad(end, i32x4.extract_lane(pixels, 0), i64x2.shuffle(upperLeft, upperRight, 0, 2));
  runs.putQuad(
    end + (lanes & 1) * QUAD_BYTES,
    i32x4.extract_lane(pixels, 1),
    i64x2.shuffle(upperLeft, upperRight, 1, 3),
  );
  runs.putQuad(
    end + popcnt(lanes & 3) * QUAD_BYTES,
    i32x4.extract_lane(pixels, 2),
    i64x2.shuffle(lowerLeft, lowerRight, 0, 2),
  );
  runs.putQuad(
    end + popcnt(lanes & 7) * QUAD_BYTES,
    i32x4.extract_lane(pixels, 3),
    i64x2.shuffle(lowerLeft, lowerRight, 1, 3),
  );
  return end + popcnt(lanes) * QUAD_BYTES;
}

/** Four columns give a quad in each row that any of them touches. */
function addFlat(command: Command, section: Section, runs: Runs): void {
  const top = runs.top - command.top;
  const bottom = runs.bottom - command.top;
  if (section.bottom - section.top >= MIN_NARROWED_ROWS) narrowToRows(command, section, runs);
  const width = runs.surfaceWidth;
  let lines = changetype<Lines>(0);
  let quad = runs.quadsEnd;
  for (let x = runs.left; x < runs.right; x += 4, lines = lines.next) {
    if ((x - runs.left) % MAX_LINES === 0)
      lines = findLines(section, x - command.left, min(runs.right - x, MAX_LINES));
    const isColumn = firstBytes(min(runs.right - x, 4) << 2);
    const starts = nearestInts(f32x4.floor(lines.start));
    const ends = nearestInts(f32x4.ceil(lines.end));
    let row = max(leastLane(v128.bitselect(starts, i32x4.splat(FAR), isColumn)), top);
    const end = min(-leastLane(v128.and(i32x4.neg(ends), isColumn)), bottom);
    if (row >= end) continue;
    let pixel = (command.top + row) * width + x;
    let side = f32x4.splat(<f32>row);
    let before = lines.levelsUpTo(side);
    do {
      side = f32x4.add(side, constant(ONE));
      const after = lines.levelsUpTo(side);
      quad = runs.putQuad(quad, pixel, v128.and(nearestInts(f32x4.sub(after, before)), isColumn));
      before = after;
      pixel += width;
    } while (++row < end);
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
