// Where the two edges of a ribbon cross the lines of a section: its rows if it is steep, and else its columns.
// Within one line an edge is taken as straight, so the area beside it has a closed form.

import { FIRST_FOUR, FOUR, FULL, HALF, HALF_OF_FULL, ONE } from "../../floats";
import { constant, magnitudes, nearestInts } from "../../math";
import { Section } from "../../records/command";
import {
  LEAST_RISE,
  MAX_BAND_ROWS,
  SECTION_BULGE,
  SECTION_MIDDLE,
  SECTION_OFFSETS,
  SECTION_ORIGIN,
  SECTION_REACH_SQUARED,
  SECTION_SHEAR,
} from "../../records/layout";
import { reserve } from "../../records/scratch";

const LEAST = memory.data<f32>([<f32>LEAST_RISE]);
const MEAN_SAG = memory.data<f32>([1.0 / 24.0]);
export const MAX_LINES = MAX_BAND_ROWS;

/** For each of four lines in turn, the numbers of its bytes in the rows of a vector. */
const BYTES = memory.data<u32>([0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c], 16);
const FULL_LEVELS = memory.data<i32>([255]);

/** One edge on four lines. It moves by less than two pixels across a line, so it cuts at most three. */
@unmanaged
class Edge {
  /** The first pixel that it cuts, and the one after the last. */
  first: v128;
  end: v128;
  /** The share of a pixel that lies before the edge, as four rows of levels: for any earlier pixel, and then for those three. */
  profile: v128;

  /** Takes the edge's mean place across each line, and how far it moves. */
  @inline set(middle: v128, rise: v128): void {
    const half = f32x4.mul(rise, constant(HALF));
    const first = f32x4.floor(f32x4.sub(middle, half));
    const depth = f32x4.sub(middle, first);
    const reach = f32x4.add(depth, half);
    const scale = f32x4.div(constant(HALF_OF_FULL), rise);
    // The triangles that lie beyond the first pixel, and beyond the second.
    const pastOne = f32x4.pmax(f32x4.sub(reach, constant(ONE)), f32x4.splat(0));
    const pastTwo = f32x4.pmax(f32x4.sub(pastOne, constant(ONE)), f32x4.splat(0));
    const beyondOne = f32x4.mul(f32x4.mul(pastOne, pastOne), scale);
    const beyondTwo = f32x4.mul(f32x4.mul(pastTwo, pastTwo), scale);
    this.first = nearestInts(first);
    this.end = nearestInts(f32x4.add(first, f32x4.ceil(reach)));
    this.profile = i8x16.narrow_i16x8_u(
      i16x8.narrow_i32x4_s(
        constant(FULL_LEVELS),
        nearestInts(f32x4.sub(f32x4.mul(depth, constant(FULL)), beyondOne)),
      ),
      i16x8.narrow_i32x4_s(nearestInts(f32x4.sub(beyondOne, beyondTwo)), nearestInts(beyondTwo)),
    );
  }

  /** Four rows of levels, from a pixel of each line. A swizzle gives 0 for an index past the profile. */
  @inline levelsFrom(pixels: v128): v128 {
    const steps = i32x4.shl(i32x4.sub(i32x4.sub(pixels, i32x4.splat(-1)), this.first), 2);
    const halves = i16x8.narrow_i32x4_s(steps, steps);
    const indexes = i8x16.add_sat_s(i8x16.narrow_i16x8_s(halves, halves), v128.load(BYTES));
    return i8x16.swizzle(this.profile, i8x16.max_s(indexes, constant(BYTES)));
  }
}

/** Four lines, and the curve where it crosses them. The two edges follow these fields. */
@unmanaged
export class Lines {
  middle: v128;
  slope: v128;
  /** The second derivative, negated. */
  bend: v128;
  secant: v128;
  sine: v128;

  /** The left or upper edge, and then the other. */
  @inline edge(index: i32): Edge {
    return changetype<Edge>(changetype<usize>(this) + offsetof<Lines>() + index * offsetof<Edge>());
  }

  @inline get next(): Lines {
    return changetype<Lines>(this.edge(2));
  }

  /** The stroke's coverage of four pixels of each line. A line is a column of the result. */
  @inline levelsFrom(pixels: v128): v128 {
    return i8x16.sub_sat_u(this.edge(1).levelsFrom(pixels), this.edge(0).levelsFrom(pixels));
  }

  /** An edge is the curve's parallel at an offset, to the second power of that. */
  @inline setEdge(index: i32, offset: v128): void {
    const along = f32x4.mul(offset, this.sine);
    const turn = f32x4.mul(this.bend, along);
    const sag = f32x4.mul(f32x4.mul(turn, along), constant(HALF));
    this.edge(index).set(
      f32x4.sub(f32x4.add(this.middle, f32x4.mul(offset, this.secant)), sag),
      f32x4.add(magnitudes(f32x4.sub(this.slope, turn)), constant(LEAST)),
    );
  }
}

const LINES_BYTES = 176;
const table = reserve((MAX_LINES / 4) * LINES_BYTES);

/** Returns the first four lines. There are two loops, as one chain of roots and divisions would be too long to overlap. */
export function findLines(section: Section, first: i32, count: i32): Lines {
  const end = table + ((count + 3) >> 2) * LINES_BYTES;
  const bulge = section.number(SECTION_BULGE);
  const shear = section.number(SECTION_SHEAR);
  const reachSquared = section.number(SECTION_REACH_SQUARED);
  const bendScale = f32x4.mul(bulge, reachSquared);
  let numbers = f32x4.add(f32x4.splat(<f32>first), v128.load(FIRST_FOUR));
  for (let at = table; at < end; at += LINES_BYTES) {
    const lines = changetype<Lines>(at);
    const t = f32x4.sub(numbers, section.number(SECTION_ORIGIN));
    const square = f32x4.pmax(f32x4.sub(reachSquared, f32x4.mul(t, t)), constant(ONE));
    const root = f32x4.sqrt(square);
    const perSquare = f32x4.div(constant(ONE), square);
    const perRoot = f32x4.mul(root, perSquare);
    const slope = f32x4.sub(shear, f32x4.mul(f32x4.mul(bulge, t), perRoot));
    const bend = f32x4.mul(f32x4.mul(bendScale, perSquare), perRoot);
    const chord = f32x4.add(section.number(SECTION_MIDDLE), f32x4.mul(shear, t));
    const secantSquared = f32x4.add(f32x4.mul(slope, slope), constant(ONE));
    const secant = f32x4.sqrt(secantSquared);
    // Across a line, the curve falls away from its tangent by a 24th of its bend on average.
    lines.middle = f32x4.sub(
      f32x4.add(chord, f32x4.mul(bulge, root)),
      f32x4.mul(bend, constant(MEAN_SAG)),
    );
    lines.slope = slope;
    lines.bend = bend;
    lines.secant = secant;
    lines.sine = f32x4.mul(f32x4.div(slope, secantSquared), secant);
    numbers = f32x4.add(numbers, constant(FOUR));
  }
  for (let at = table; at < end; at += LINES_BYTES) {
    changetype<Lines>(at).setEdge(0, section.number(SECTION_OFFSETS));
    changetype<Lines>(at).setEdge(1, section.number(SECTION_OFFSETS + 1));
  }
  return changetype<Lines>(table);
}
