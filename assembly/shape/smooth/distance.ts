// The coverage of a gently curved edge, from each pixel's distance to the curve and the curve's
// normal there.

import { magnitudes, nearestInts } from "../../math";
import { Band } from "../../records/band";
import { countPath, Path } from "../../records/checks";
import { Command, Geometry } from "../../records/command";
import { Part } from "../../records/layout";
import { Runs } from "../../runs/runs";
import { listProbes, PROBE_BYTES, Probe, probes } from "./probes";

export function distanceRuns(command: Command, band: Band, runs: Runs): void {
  countPath(Path.Distance);
  const end = listProbes(command, band, runs);
  if (end === probes) return;
  findGradients(command.geometry, end);
  findDepths(command, end);
  addCoverage(runs, end, command.top * band.surfaceWidth + command.left, band.surfaceWidth);
}

/**
 * The ellipse is F = A·(x − shear·y)² + K·y² − 1 = 0, a form that stays accurate in 32 bits. Along a
 * pixel's gradient F is a quadratic, and its root is the distance.
 */
function findGradients(geometry: Geometry, end: usize): void {
  const aa = geometry.rx * geometry.rx;
  const bb = geometry.ry * geometry.ry;
  const heightSquared = aa * geometry.sin * geometry.sin + bb * geometry.cos * geometry.cos;
  const shear = f32x4.splat(<f32>(((aa - bb) * geometry.sin * geometry.cos) / heightSquared));
  const a = f32x4.splat(<f32>(heightSquared / (aa * bb)));
  const k = f32x4.splat(<f32>(1 / heightSquared));
  const cx = f32x4.splat(<f32>geometry.cx);
  const cy = f32x4.splat(<f32>geometry.cy);
  let at = probes;
  do {
    const probe = changetype<Probe>(at);
    const place = v128.load32_splat(at);
    const columns = i32x4.add(v128.and(place, i32x4.splat(0xffff)), i32x4(0, 1, 2, 3));
    const x = f32x4.sub(f32x4.convert_i32x4_s(columns), cx);
    const y = f32x4.sub(f32x4.convert_i32x4_s(i32x4.shr_u(place, 16)), cy);
    const across = f32x4.sub(x, f32x4.mul(shear, y));
    const ky = f32x4.mul(k, y);
    const slopeX = f32x4.mul(a, across);
    const slopeY = f32x4.sub(ky, f32x4.mul(shear, slopeX));
    const level = f32x4.add(f32x4.mul(across, slopeX), f32x4.mul(ky, y));
    const slopeSquared = f32x4.add(f32x4.mul(slopeX, slopeX), f32x4.mul(slopeY, slopeY));
    const turned = f32x4.sub(slopeX, f32x4.mul(shear, slopeY));
    const bend = f32x4.add(
      f32x4.mul(a, f32x4.mul(turned, turned)),
      f32x4.mul(k, f32x4.mul(slopeY, slopeY)),
    );
    probe.narrow = magnitudes(slopeX);
    probe.wide = magnitudes(slopeY);
    probe.outerDepth = level;
    probe.innerDepth = f32x4.sqrt(slopeSquared);
    probe.bend = bend;
    at += PROBE_BYTES;
  } while (at < end);
}

/** How far into each pixel the edges lie. Lengths are scaled by the gradient's, to save a division. */
function findDepths(command: Command, end: usize): void {
  const geometry = command.geometry;
  const perSag = 24 * (geometry.rx * geometry.rx) * (geometry.ry * geometry.ry);
  // Across a pixel, the curve falls away from its tangent by a 24th of its curvature on average.
  const sag = f32x4.splat(<f32>(1 / perSag));
  const outerEdge = f32x4.splat(<f32>geometry.halfWidth);
  const innerEdge = command.part === Part.Stroke ? f32x4.neg(outerEdge) : f32x4.splat(-Infinity);
  let at = probes;
  do {
    const probe = changetype<Probe>(at);
    const level = probe.outerDepth;
    const slope = probe.innerDepth;
    const square = f32x4.mul(slope, slope);
    const excess = f32x4.sub(level, f32x4.splat(1));
    const discriminant = f32x4.sub(f32x4.mul(square, square), f32x4.mul(excess, probe.bend));
    const divisor = f32x4.add(square, f32x4.sqrt(magnitudes(discriminant)));
    // The distance to the tangent and the sag, over one divisor.
    const toTangent = f32x4.mul(f32x4.mul(excess, square), square);
    const toCurve = f32x4.add(toTangent, f32x4.mul(f32x4.mul(sag, level), divisor));
    const distance = f32x4.div(toCurve, f32x4.mul(divisor, square));
    const wide = f32x4.pmax(probe.narrow, probe.wide);
    const least = f32x4.mul(slope, f32x4.splat(1e-2));
    const narrow = f32x4.pmax(f32x4.pmin(probe.narrow, probe.wide), least);
    const start = f32x4.sub(f32x4.mul(f32x4.add(narrow, wide), f32x4.splat(0.5)), distance);
    probe.narrow = narrow;
    probe.wide = wide;
    probe.outerDepth = f32x4.add(start, f32x4.mul(outerEdge, slope));
    probe.innerDepth = f32x4.add(start, f32x4.mul(innerEdge, slope));
    at += PROBE_BYTES;
  } while (at < end);
}

/** `corner` is the index in the framebuffer of the top left of the box. */
function addCoverage(runs: Runs, end: usize, corner: i32, width: i32): void {
  let quad = runs.quadsEnd;
  let at = probes;
  do {
    const probe = changetype<Probe>(at);
    const narrow = probe.narrow;
    const wide = probe.wide;
    const span = f32x4.add(narrow, wide);
    const area = f32x4.sub(
      areaBefore(probe.outerDepth, narrow, wide, span),
      areaBefore(probe.innerDepth, narrow, wide, span),
    );
    const levels = f32x4.mul(area, f32x4.div(f32x4.splat(127.5), f32x4.mul(narrow, wide)));
    const isInRow = i32x4.gt_s(v128.load32_splat(at, offsetof<Probe>("count")), i32x4(0, 1, 2, 3));
    quad = runs.putQuad(
      quad,
      corner + <i32>probe.y * width + probe.x,
      v128.and(nearestInts(levels), isInRow),
    );
    at += PROBE_BYTES;
  } while (at < end);
  runs.quadsEnd = quad;
}

/**
 * Seen along a normal, a pixel's square is a trapezoid, `wide` across with ramps `narrow` long.
 * This is its area up to a depth, times 2·narrow·wide.
 */
/* @inline */ function areaBefore(rawDepth: v128, narrow: v128, wide: v128, span: v128): v128 {
  const zero = f32x4.splat(0);
  const depth = f32x4.pmin(f32x4.pmax(rawDepth, zero), span);
  const rising = f32x4.pmin(depth, narrow);
  const falling = f32x4.pmax(f32x4.sub(depth, wide), zero);
  return f32x4.sub(
    f32x4.mul(rising, f32x4.sub(f32x4.add(depth, depth), rising)),
    f32x4.mul(falling, falling),
  );
}
