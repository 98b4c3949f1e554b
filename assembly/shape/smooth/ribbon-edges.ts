// Where the two edges of a ribbon cross the lines of a section: its rows if it is steep, and else its columns.
// Within one line an edge is taken as straight, so the area beside it has a closed form.

import { FIRST_FOUR, FOUR, FULL, HALF, ONE } from "../../floats";
import { constant, magnitudes } from "../../math";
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
const TWELFTH = memory.data<f32>([1.0 / 12.0]);
export const MAX_LINES = MAX_BAND_ROWS;

/** One edge on four lines. Across a line, it moves from `start` by `rise`. */
@unmanaged
class Edge {
  start: v128;
  rise: v128;
  halfPerRise: v128;

  /** The parallel of the curve at an offset, to the second power of that. The twelfth gives its mean across the line. */
  @inline set(offset: v128, middle: v128, slope: v128, bend: v128, secant: v128, sine: v128): void {
    const along = f32x4.mul(offset, sine);
    const rise = f32x4.add(magnitudes(f32x4.sub(slope, f32x4.mul(bend, along))), constant(LEAST));
    const sag = f32x4.mul(bend, f32x4.add(f32x4.mul(along, along), constant(TWELFTH)));
    const back = f32x4.mul(f32x4.add(sag, rise), constant(HALF));
    this.start = f32x4.sub(f32x4.add(middle, f32x4.mul(offset, secant)), back);
    this.rise = rise;
    this.halfPerRise = f32x4.div(constant(HALF), rise);
  }

  @inline areaUpTo(side: v128): v128 {
    const past = f32x4.pmax(f32x4.sub(side, this.start), f32x4.splat(0));
    const within = f32x4.pmin(past, this.rise);
    return f32x4.add(
      f32x4.sub(past, within),
      f32x4.mul(f32x4.mul(within, within), this.halfPerRise),
    );
  }
}

/** Four lines. The curve's tangent there is (root, climb). The two edges follow these fields. */
@unmanaged
export class Lines {
  middle: v128;
  root: v128;
  climb: v128;
  tangentLength: v128;

  /** The left or upper edge, and then the other. */
  @inline edge(index: i32): Edge {
    return changetype<Edge>(changetype<usize>(this) + offsetof<Lines>() + index * offsetof<Edge>());
  }

  @inline get next(): Lines {
    return changetype<Lines>(this.edge(2));
  }

  @inline get start(): v128 {
    return this.edge(0).start;
  }

  @inline get end(): v128 {
    return f32x4.add(this.edge(1).start, this.edge(1).rise);
  }

  /** The stroke's area up to a side of the pixels, in levels. */
  @inline levelsUpTo(side: v128): v128 {
    return f32x4.mul(
      f32x4.sub(this.edge(0).areaUpTo(side), this.edge(1).areaUpTo(side)),
      constant(FULL),
    );
  }
}

const table = reserve((MAX_LINES / 4) * (offsetof<Lines>() + 2 * offsetof<Edge>()));

/** Returns the first four lines. There are two loops, as one chain of roots and divisions would be too long to overlap. */
export function findLines(section: Section, first: i32, count: i32): Lines {
  const bulge = section.number(SECTION_BULGE);
  const shear = section.number(SECTION_SHEAR);
  const reachSquared = section.number(SECTION_REACH_SQUARED);
  let numbers = f32x4.add(f32x4.splat(<f32>first), v128.load(FIRST_FOUR));
  for (
    let done = 0, lines = changetype<Lines>(table);
    done < count;
    done += 4, lines = lines.next
  ) {
    const t = f32x4.sub(numbers, section.number(SECTION_ORIGIN));
    const square = f32x4.pmax(f32x4.sub(reachSquared, f32x4.mul(t, t)), constant(ONE));
    const root = f32x4.sqrt(square);
    const climb = f32x4.sub(f32x4.mul(shear, root), f32x4.mul(bulge, t));
    const chord = f32x4.add(section.number(SECTION_MIDDLE), f32x4.mul(shear, t));
    lines.middle = f32x4.add(chord, f32x4.mul(bulge, root));
    lines.root = root;
    lines.climb = climb;
    lines.tangentLength = f32x4.sqrt(f32x4.add(f32x4.mul(climb, climb), square));
    numbers = f32x4.add(numbers, constant(FOUR));
  }
  const bendScale = f32x4.mul(bulge, reachSquared);
  for (
    let done = 0, lines = changetype<Lines>(table);
    done < count;
    done += 4, lines = lines.next
  ) {
    const inverse = f32x4.div(constant(ONE), f32x4.mul(lines.root, lines.tangentLength));
    const perRoot = f32x4.mul(inverse, lines.tangentLength);
    const slope = f32x4.mul(lines.climb, perRoot);
    const secant = f32x4.mul(lines.tangentLength, perRoot);
    const sine = f32x4.mul(f32x4.mul(lines.climb, lines.root), inverse);
    // This is the second derivative, negated.
    const bend = f32x4.mul(f32x4.mul(bendScale, perRoot), f32x4.mul(perRoot, perRoot));
    lines.edge(0).set(section.number(SECTION_OFFSETS), lines.middle, slope, bend, secant, sine);
    lines.edge(1).set(section.number(SECTION_OFFSETS + 1), lines.middle, slope, bend, secant, sine);
  }
  return changetype<Lines>(table);
}
