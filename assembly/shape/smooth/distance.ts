// The coverage of a gently curved edge, from each pixel's distance to the curve and the curve's
// normal there. Two ellipses bound the pixels that an edge can touch; only those are measured.
// The inner one always holds the centre, where there would be no normal.

import { fourFrom, lesser, nearestInts } from "../../math";
import { Band } from "../../records/band";
import { assertFits, countPath } from "../../records/checks";
import { Command, Geometry } from "../../records/command";
import { FAR, HALF_DIAGONAL, Part } from "../../records/layout";
import { Path } from "../../records/paths";
import { reserve } from "../../records/scratch";
import { MAX_QUADS, Runs } from "../../runs/runs";
import { Rows } from "../rows";

/**
 * Four pixels of a row on their way to a quad. Each stage is a loop over all probes, as a whole
 * probe's chain of roots and divisions is too long for the processor to overlap.
 */
@unmanaged
@final
class Probe {
  /** From the top left of the command's box. */
  x: i32;
  y: i32;
  /** The index of the first pixel in the framebuffer, and how many pixels of the row are left. */
  pixel: i32;
  count: i32;
  /** The gradient's lesser and greater component. */
  narrow: v128;
  wide: v128;
  // The first stage leaves F + 1 and the gradient's square here, and the second these.
  outerDepth: v128;
  innerDepth: v128;
  /** How F curves along the gradient. */
  bend: v128;
}

const PROBE_BYTES = 96;

const probes = reserve((MAX_QUADS + 2) * PROBE_BYTES);
const outer = Rows.reserve();
const inner = Rows.reserve();

export function distanceRuns(command: Command, band: Band, runs: Runs): void {
  countPath(Path.Distance);
  const top = max(command.top, band.top);
  const count = min(command.bottom + 1, band.bottom) - top;
  const reach = command.geometry.halfWidth + HALF_DIAGONAL;
  boundRows(command.geometry, reach, top - command.top, count, outer);
  boundRows(command.geometry, -reach, top - command.top, count, inner);

  const boxLeft = command.left;
  const left = max(band.left - boxLeft, 0);
  const right = min(command.right, band.right - 1) - boxLeft;
  const width = band.surfaceWidth;
  let end = probes;
  let y = top - command.top;
  let rowStart = top * width + boxLeft;
  let row = 0;
  do {
    const first = max(outer.first(row), left);
    const last = min(outer.last(row), right);
    // If a row has no hole, this is FAR. The first stretch is then the whole row, with no branch.
    const holeFirst = inner.first(row);
    end = addProbes(end, y, rowStart, first, min(holeFirst - 1, last));
    end = addProbes(end, y, rowStart, max(max(inner.last(row) + 1, holeFirst), first), last);
    rowStart += width;
    y++;
  } while (++row < count);
  if (command.part === Part.Fill)
    for (let row = 0; row < count; row++)
      runs.addSpan(band, top + row, boxLeft + inner.first(row), boxLeft + inner.last(row));
  assertFits(end, probes, MAX_QUADS * PROBE_BYTES);
  if (end === probes) return;
  findGradients(command.geometry, end);
  findDepths(command, end);
  addCoverage(runs, end);
}

/**
 * The pixels whose centres are in an ellipse that holds all within `reach` of the curve, or for a
 * negative reach, nothing that near it. It is tight at the ends of the short axis.
 */
function boundRows(geometry: Geometry, reach: f64, firstRow: i32, count: i32, rows: Rows): void {
  const minor = lesser(geometry.rx, geometry.ry);
  const aa = (1 + reach / minor) * (geometry.rx * geometry.rx + reach * minor);
  const bb = (1 + reach / minor) * (geometry.ry * geometry.ry + reach * minor);
  const heightSquared = aa * geometry.sin * geometry.sin + bb * geometry.cos * geometry.cos;
  const shear = f32x4.splat(<f32>(((aa - bb) * geometry.sin * geometry.cos) / heightSquared));
  const chordScale = f32x4.splat(<f32>(Math.sqrt(aa * bb) / heightSquared));
  const cx = f32x4.splat(<f32>geometry.cx);
  const cy = f32x4.splat(<f32>geometry.cy);
  let row = 0;
  do {
    const y = f32x4.sub(f32x4.convert_i32x4_s(fourFrom(firstRow + row)), cy);
    const room = f32x4.sub(f32x4.splat(<f32>heightSquared), f32x4.mul(y, y));
    const half = f32x4.mul(chordScale, f32x4.sqrt(room));
    const middle = f32x4.add(cx, f32x4.mul(shear, y));
    const isCrossed = f32x4.gt(room, f32x4.splat(0));
    const first = nearestInts(f32x4.ceil(f32x4.sub(middle, half)));
    const last = nearestInts(f32x4.floor(f32x4.add(middle, half)));
    rows.setFour(
      row,
      v128.bitselect(first, i32x4.splat(FAR), isCrossed),
      v128.bitselect(last, i32x4.splat(-FAR), isCrossed),
    );
    row += 4;
  } while (row < count);
}

/** Most stretches need one probe or two, so two are written before any branch. */
/* @inline */ function addProbes(end: usize, y: i32, rowStart: i32, first: i32, last: i32): usize {
  const count = max(last + 1 - first, 0);
  const step = i32x4(4, 0, 4, -4);
  const next = end + ((count + 3) >> 2) * PROBE_BYTES;
  let fields = i32x4(first, y, rowStart + first, count);
  let probe = end;
  do {
    v128.store(probe, fields);
    fields = i32x4.add(fields, step);
    v128.store(probe, fields, PROBE_BYTES);
    fields = i32x4.add(fields, step);
    probe += 2 * PROBE_BYTES;
  } while (probe < next);
  return next;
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
    const y = f32x4.sub(f32x4.convert_i32x4_s(v128.load32_splat(at, offsetof<Probe>("y"))), cy);
    const x = f32x4.sub(
      f32x4.convert_i32x4_s(i32x4.add(v128.load32_splat(at), i32x4(0, 1, 2, 3))),
      cx,
    );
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
    probe.narrow = f32x4.abs(slopeX);
    probe.wide = f32x4.abs(slopeY);
    probe.outerDepth = level;
    probe.innerDepth = slopeSquared;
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
    const square = probe.innerDepth;
    const excess = f32x4.sub(level, f32x4.splat(1));
    const discriminant = f32x4.sub(f32x4.mul(square, square), f32x4.mul(excess, probe.bend));
    const divisor = f32x4.add(square, f32x4.sqrt(f32x4.abs(discriminant)));
    // The distance to the tangent and the sag, over one divisor.
    const toTangent = f32x4.mul(f32x4.mul(excess, square), square);
    const toCurve = f32x4.add(toTangent, f32x4.mul(f32x4.mul(sag, level), divisor));
    const distance = f32x4.div(toCurve, f32x4.mul(divisor, square));
    const slope = f32x4.sqrt(square);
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

function addCoverage(runs: Runs, end: usize): void {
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
    quad = runs.putQuad(quad, probe.pixel, v128.and(nearestInts(levels), isInRow));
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
