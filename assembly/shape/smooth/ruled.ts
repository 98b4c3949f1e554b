// Cuts the coverage of a thin ring to its dashes.
//
// Across one pixel, the ring is a straight band, and an end of a dash is a line square to it. In the
// band's frame, n runs outward and t along it. By Green's theorem, the pixel's area in the band with
// t ≤ e is the integral of max(e − t, 0) dn round the pixel's sides.

import { FULL, HALF, ONE } from "../../floats";
import { constant, fourFrom, magnitudes, nearestInts } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { Command } from "../../records/command";
import { END_REACH, LEAST_LEAN, RULER_LENGTH, RULER_PERIMETER } from "../../records/layout";
import { reserve } from "../../records/scratch";
import { QUAD_BYTES, QUAD_LEVELS, Runs } from "../../runs/runs";
import { Reading, Ruler } from "../ruler";
import { PROBE_BYTES, Probe, probes } from "./probes";

const LEAST = memory.data<f32>([<f32>LEAST_LEAN]);
const REACH = memory.data<f32>([<f32>END_REACH]);

/** Four pixels on the ring. */
@unmanaged
class Four extends Reading {
  nx: v128;
  ny: v128;
  /** The n of the band's middle. */
  middle: v128;
  isOnRing: v128;
  pixel: i32;
}

const FOUR_BYTES = 176;
/** This much at a time stays in the L1 cache. */
const LIST_BYTES = 64 * FOUR_BYTES;
const fours = reserve(LIST_BYTES);

/** Call when the last quads of `runs` are those of the probes. Quads with no coverage are taken out. */
export function cutQuads(command: Command, runs: Runs, firstQuad: usize, end: usize): void {
  countUse(Technique.Ruler);
  const ruler = changetype<Ruler>(command.payload.pieces);
  const cx = f32x4.splat(<f32>command.geometry.cx);
  const halfWidth = f32x4.splat(<f32>command.geometry.halfWidth);
  let kept = firstQuad;
  for (let at = probes, quad = firstQuad; at < end; ) {
    let foursEnd = fours;
    for (; at < end && foursEnd < fours + LIST_BYTES; at += PROBE_BYTES, quad += QUAD_BYTES) {
      const four = changetype<Four>(foursEnd);
      four.isOnRing = i32x4.gt_s(
        i32x4.extend_low_i16x8_u(v128.load8x8_u(quad, QUAD_LEVELS)),
        i32x4.splat(0),
      );
      foursEnd += select<i32>(FOUR_BYTES, 0, v128.any_true(four.isOnRing));
      setFrame(four, changetype<Probe>(at), cx);
    }
    for (let next = fours; next < foursEnd; next += FOUR_BYTES)
      ruler.findPlaces(changetype<Four>(next));
    for (let next = fours; next < foursEnd; next += FOUR_BYTES)
      ruler.findEnds(changetype<Four>(next));
    for (let next = fours; next < foursEnd; next += FOUR_BYTES) {
      const four = changetype<Four>(next);
      const levels = v128.and(measure(ruler, four, halfWidth), four.isOnRing);
      kept = select<usize>(runs.putQuad(kept, four.pixel, levels), kept, v128.any_true(levels));
    }
  }
  runs.quadsEnd = kept;
}

@inline
function setFrame(four: Four, probe: Probe, cx: v128): void {
  const perSlope = f32x4.div(constant(ONE), probe.slope);
  four.nx = leaning(f32x4.mul(probe.slopeX, perSlope));
  four.ny = leaning(f32x4.mul(probe.slopeY, perSlope));
  four.middle = f32x4.neg(f32x4.mul(probe.distance, perSlope));
  four.x = f32x4.sub(f32x4.convert_i32x4_s(fourFrom(probe.x)), cx);
  four.y = f32x4.splat(probe.y);
  four.pixel = probe.pixel;
}

@inline
function measure(ruler: Ruler, four: Four, halfWidth: v128): v128 {
  const end = f32x4.add(ruler.number(RULER_LENGTH), constant(ONE));
  let area = f32x4.splat(0);
  while (true) {
    area = f32x4.add(area, areaOfDash(four, halfWidth));
    // A pixel at the start may hold the stroke's last end as well.
    four.place = f32x4.add(four.place, ruler.number(RULER_PERIMETER));
    if (!v128.any_true(f32x4.lt(four.place, end))) break;
    ruler.findEnds(four);
  }
  return nearestInts(f32x4.mul(f32x4.pmin(constant(ONE), area), constant(FULL)));
}

/** Keeps the sign, and makes the size at least LEAST_LEAN. */
@inline
function leaning(part: v128): v128 {
  const size = magnitudes(part);
  return v128.or(f32x4.pmax(size, constant(LEAST)), v128.xor(part, size));
}

/** Half a turn about the pixel's centre makes a dash's start into an end, so the nearer of the two is always taken as the end. */
@inline
function areaOfDash(four: Four, halfWidth: v128): v128 {
  const near = f32x4.mul(f32x4.pmin(four.behind, four.ahead), four.spread);
  const far = f32x4.mul(f32x4.pmax(four.behind, four.ahead), four.spread);
  const middle = v128.bitselect(
    f32x4.neg(four.middle),
    four.middle,
    f32x4.lt(four.behind, four.ahead),
  );
  const inner = f32x4.sub(middle, halfWidth);
  const outer = f32x4.add(middle, halfWidth);
  let area = areaUpTo(four, f32x4.pmin(near, constant(REACH)), inner, outer);
  const hasBothEnds = f32x4.lt(far, constant(REACH));
  if (v128.any_true(hasBothEnds))
    area = f32x4.sub(area, v128.and(areaUpTo(four, f32x4.neg(far), inner, outer), hasBothEnds));
  const isTouched = v128.and(
    f32x4.gt(near, f32x4.neg(constant(REACH))),
    f32x4.gt(area, f32x4.splat(0)),
  );
  return v128.and(area, isTouched);
}

/** The pixel's corners are at (−p, −q), (q, −p), (p, q) and (−q, p). */
@inline
function areaUpTo(four: Four, end: v128, inner: v128, outer: v128): v128 {
  const p = f32x4.mul(f32x4.add(four.nx, four.ny), constant(HALF));
  const q = f32x4.mul(f32x4.sub(four.nx, four.ny), constant(HALF));
  const minusP = f32x4.neg(p);
  const minusQ = f32x4.neg(q);
  const first = f32x4.pmin(f32x4.pmax(minusP, inner), outer);
  const second = f32x4.pmin(f32x4.pmax(q, inner), outer);
  const third = f32x4.pmin(f32x4.pmax(p, inner), outer);
  const fourth = f32x4.pmin(f32x4.pmax(minusQ, inner), outer);
  // Along a level side t falls by `lean` for each step of n, and along an upright one it rises by the inverse.
  const lean = f32x4.div(four.ny, four.nx);
  const inverse = f32x4.div(four.nx, four.ny);
  const level = f32x4.add(
    alongSide(f32x4.add(end, q), minusP, first, second, lean),
    alongSide(f32x4.sub(end, q), p, third, fourth, lean),
  );
  const fall = f32x4.neg(inverse);
  const upright = f32x4.add(
    alongSide(f32x4.add(end, p), q, second, third, fall),
    alongSide(f32x4.sub(end, p), minusQ, fourth, first, fall),
  );
  return f32x4.mul(f32x4.sub(f32x4.mul(level, inverse), f32x4.mul(upright, lean)), constant(HALF));
}

/** The gain in max(e − t, 0)² between two values of n, on a side that has e − t = `room` at n = `corner`. */
@inline
function alongSide(room: v128, corner: v128, from: v128, to: v128, slope: v128): v128 {
  const zero = f32x4.splat(0);
  const before = f32x4.pmax(zero, f32x4.add(room, f32x4.mul(slope, f32x4.sub(from, corner))));
  const after = f32x4.pmax(zero, f32x4.add(room, f32x4.mul(slope, f32x4.sub(to, corner))));
  return f32x4.mul(f32x4.sub(after, before), f32x4.add(after, before));
}
