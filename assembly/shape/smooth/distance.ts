// The coverage of a gently curved edge, from each pixel's distance to the curve and the curve's
// normal there.

import { HALF, HALF_OF_FULL, LANES, ONE } from "../../floats";
import { constant, magnitudes, nearestInts } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { Command, Geometry } from "../../records/command";
import { HALF_DIAGONAL, LEAST_RAMP, Part } from "../../records/layout";
import { Runs } from "../../runs/runs";
import { listProbes, PROBE_BYTES, Probe, probes } from "./probes";
import { cutQuads } from "./ruled";
import { areaBefore } from "./trapezoid";

const LEAST = memory.data<f32>([<f32>LEAST_RAMP]);

export function distanceRuns(command: Command, runs: Runs): void {
  countUse(Technique.Distance);
  const end = listProbes(command, runs);
  if (end === probes) return;
  findGradients(command.geometry, end);
  findDistances(command.geometry, end);
  const firstQuad = runs.quadsEnd;
  addCoverage(command, runs, end);
  if (command.hasPayload) cutQuads(command, runs, firstQuad, end);
}

/** The ellipse is F = A·(x − shear·y)² + K·y² − 1 = 0, a form that stays accurate in 32 bits. */
function findGradients(geometry: Geometry, end: usize): void {
  const aa = geometry.rx * geometry.rx;
  const bb = geometry.ry * geometry.ry;
  const heightSquared = aa * geometry.sin * geometry.sin + bb * geometry.cos * geometry.cos;
  const shear = f32x4.splat(<f32>(((aa - bb) * geometry.sin * geometry.cos) / heightSquared));
  const a = f32x4.splat(<f32>(heightSquared / (aa * bb)));
  const k = f32x4.splat(<f32>(1 / heightSquared));
  const cx = f32x4.splat(<f32>geometry.cx);
  let at = probes;
  do {
    const probe = changetype<Probe>(at);
    const x = f32x4.convert_i32x4_s(i32x4.add(v128.load32_splat(at), v128.load(LANES)));
    const y = v128.load32_splat(at, offsetof<Probe>("y"));
    const across = f32x4.sub(x, f32x4.add(cx, f32x4.mul(shear, y)));
    const ky = f32x4.mul(k, y);
    const slopeX = f32x4.mul(a, across);
    const slopeY = f32x4.sub(ky, f32x4.mul(shear, slopeX));
    probe.slopeX = slopeX;
    probe.slopeY = slopeY;
    probe.distance = f32x4.add(f32x4.mul(across, slopeX), f32x4.mul(ky, y));
    probe.slope = f32x4.sqrt(f32x4.add(f32x4.mul(slopeX, slopeX), f32x4.mul(slopeY, slopeY)));
    at += PROBE_BYTES;
  } while (at < end);
}

/** Along a pixel's gradient F is a quadratic, and its root is the distance. */
function findDistances(geometry: Geometry, end: usize): void {
  const aa = geometry.rx * geometry.rx;
  const bb = geometry.ry * geometry.ry;
  // The trace and determinant of F's matrix. They give F's curvature along the gradient.
  const trace = f32x4.splat(<f32>((aa + bb) / (aa * bb)));
  const determinant = f32x4.splat(<f32>(1 / (aa * bb)));
  // Across a pixel, the curve falls away from its tangent by a 24th of its curvature on average.
  const sag = f32x4.splat(<f32>(1 / (24 * aa * bb)));
  let at = probes;
  do {
    const probe = changetype<Probe>(at);
    const level = probe.distance;
    const square = f32x4.mul(probe.slope, probe.slope);
    const excess = f32x4.sub(level, constant(ONE));
    const bend = f32x4.sub(f32x4.mul(trace, square), f32x4.mul(determinant, level));
    const discriminant = f32x4.sub(f32x4.mul(square, square), f32x4.mul(excess, bend));
    const divisor = f32x4.add(square, f32x4.sqrt(magnitudes(discriminant)));
    // The distance to the tangent and the sag, over one divisor.
    const toTangent = f32x4.mul(f32x4.mul(excess, square), square);
    const toCurve = f32x4.add(toTangent, f32x4.mul(f32x4.mul(sag, level), divisor));
    probe.distance = f32x4.div(toCurve, f32x4.mul(divisor, square));
    at += PROBE_BYTES;
  } while (at < end);
}

function addCoverage(command: Command, runs: Runs, end: usize): void {
  const isStroke = command.part === Part.Stroke;
  // A stroke is the same on both sides of the curve. Only a thin one has both edges in a pixel.
  const keptBits = i32x4.splat(isStroke ? 0x7fffffff : -1);
  const hasFarEdge = isStroke && command.geometry.halfWidth < HALF_DIAGONAL;
  const halfWidth = f32x4.splat(<f32>command.geometry.halfWidth);
  let quad = runs.quadsEnd;
  let at = probes;
  do {
    const probe = changetype<Probe>(at);
    const narrow = f32x4.add(
      f32x4.pmin(magnitudes(probe.slopeX), magnitudes(probe.slopeY)),
      constant(LEAST),
    );
    const wide = f32x4.pmax(magnitudes(probe.slopeX), magnitudes(probe.slopeY));
    const span = f32x4.add(narrow, wide);
    const start = f32x4.sub(f32x4.mul(span, constant(HALF)), v128.and(probe.distance, keptBits));
    const toEdge = f32x4.mul(halfWidth, probe.slope);
    let area = areaBefore(f32x4.add(start, toEdge), narrow, wide, span);
    if (hasFarEdge)
      area = f32x4.sub(area, areaBefore(f32x4.sub(start, toEdge), narrow, wide, span));
    const levels = f32x4.mul(area, f32x4.div(constant(HALF_OF_FULL), f32x4.mul(narrow, wide)));
    const isInRow = i32x4.gt_s(v128.load32_splat(at, offsetof<Probe>("count")), v128.load(LANES));
    quad = runs.putQuad(quad, probe.pixel, v128.and(nearestInts(levels), isInRow));
    at += PROBE_BYTES;
  } while (at < end);
  runs.quadsEnd = quad;
}
