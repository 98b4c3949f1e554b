// The coverage of a gently curved edge, from each pixel's distance to the curve and the curve's
// normal there. Two ellipses bound the pixels that an edge can touch; only those are measured.
// The inner one always holds the centre, where there would be no normal.

import { fourFrom, nearestInt, nearestInts } from "../../math";
import { Band } from "../../records/band";
import { assertFits, countPath } from "../../records/checks";
import { Command } from "../../records/command";
import { HALF_DIAGONAL, Part } from "../../records/layout";
import { Path } from "../../records/paths";
import { reserve } from "../../records/scratch";
import { MAX_QUADS, Runs } from "../../runs/runs";
import { FAR, Rows } from "../rows";

// A probe is four pixels of a row on their way to a quad. Each stage is a loop over all probes,
// as a whole probe's chain of roots and divisions is too long for the processor to overlap.
const X = 0;
const Y = 4;
const LAST = 8;
const NORMAL_U = 16;
const NORMAL_V = 32;
const DISTANCE = 48;
const PROBE_BYTES = 64;

const probeList = reserve(MAX_QUADS * PROBE_BYTES);
const fill = Rows.reserve();
const hole = Rows.reserve();

export function distanceRuns(command: Command, band: Band, runs: Runs): void {
  countPath(Path.Distance);
  const top = max(command.top, band.top);
  const count = min(command.bottom + 1, band.bottom) - top;
  const reach = command.geometry.halfWidth + HALF_DIAGONAL;
  boundRows(command, reach, top, count, fill);
  boundRows(command, -reach, top, count, hole);

  const left = max(command.left, band.left);
  const right = min(command.right, band.right - 1);
  const isFill = command.part === Part.Fill;
  let end = probeList;
  for (let row = 0; row < count; row++) {
    let first = max(fill.first(row), left);
    const last = min(fill.last(row), right);
    if (hole.first(row) <= hole.last(row)) {
      end = addProbes(end, top + row, first, min(hole.first(row) - 1, last));
      if (isFill) runs.addSpan(band, top + row, hole.first(row), hole.last(row));
      first = max(hole.last(row) + 1, first);
    }
    end = addProbes(end, top + row, first, last);
  }
  assertFits(end, probeList, MAX_QUADS * PROBE_BYTES);
  if (end === probeList) return;
  findNormals(command, end);
  findDistances(command, end);
  addCoverage(command, band, runs, end);
}

/**
 * The pixels whose centres are in an ellipse that holds all within `reach` of the command's, or for
 * a negative reach, nothing that near its curve. It is tight at the ends of the short axis.
 */
function boundRows(command: Command, reach: f64, top: i32, count: i32, rows: Rows): void {
  const a = command.geometry.rx;
  const b = command.geometry.ry;
  const minor = min(a, b);
  const rx = Math.sqrt((1 + reach / minor) * (a * a + reach * minor));
  const ry = Math.sqrt((1 + reach / minor) * (b * b + reach * minor));
  const cx = command.geometry.cx;
  const cy = command.geometry.cy;
  const cos = command.geometry.cos;
  const sin = command.geometry.sin;
  const left = command.left;
  const firstRow = top - command.top;
  const reachSquared = rx * rx * sin * sin + ry * ry * cos * cos;
  const shear = ((rx - ry) * (rx + ry) * sin * cos) / reachSquared;
  const chordScale = (rx * ry) / reachSquared;
  let row = 0;
  do {
    const y = <f64>(firstRow + row) - cy;
    const half = chordScale * Math.sqrt(abs(reachSquared - y * y));
    const first = left + nearestInt(ceil(cx + shear * y - half));
    const last = left + nearestInt(floor(cx + shear * y + half));
    const isCrossed = y * y < reachSquared;
    rows.set(row, select<i32>(first, FAR, isCrossed), select<i32>(last, -FAR, isCrossed));
  } while (++row < count);
}

function addProbes(end: usize, y: i32, first: i32, last: i32): usize {
  let probe = end;
  for (let x = first; x <= last; x += 4, probe += PROBE_BYTES) {
    store<i32>(probe, x, X);
    store<i32>(probe, y, Y);
    store<i32>(probe, last, LAST);
  }
  return probe;
}

/**
 * In the ellipse's frame, the normal at the point nearest (u, v) is (u·(b² + t), v·(a² + t)), for
 * the t that gives (a·u / (a² + t), b·v / (b² + t)) a length of 1. One Newton step finds it.
 */
function findNormals(command: Command, end: usize): void {
  const a = <f32>command.geometry.rx;
  const b = <f32>command.geometry.ry;
  const aa = f32x4.splat(a * a);
  const bb = f32x4.splat(b * b);
  const perAa = f32x4.splat(1 / (a * a));
  const perBb = f32x4.splat(1 / (b * b));
  const lowestT = f32x4.splat(-0.9 * min(a * a, b * b));
  const cx = f32x4.splat(<f32>command.geometry.cx);
  const cy = f32x4.splat(<f32>command.geometry.cy);
  const cos = f32x4.splat(<f32>command.geometry.cos);
  const sin = f32x4.splat(<f32>command.geometry.sin);
  const left = command.left;
  const top = command.top;
  let probe = probeList;
  do {
    const x = f32x4.sub(f32x4.convert_i32x4_s(fourFrom(load<i32>(probe, X) - left)), cx);
    const y = f32x4.sub(f32x4.splat(<f32>(load<i32>(probe, Y) - top)), cy);
    const u = f32x4.add(f32x4.mul(x, cos), f32x4.mul(y, sin));
    const v = f32x4.sub(f32x4.mul(y, cos), f32x4.mul(x, sin));
    const uPart = f32x4.mul(f32x4.mul(u, u), perAa);
    const vPart = f32x4.mul(f32x4.mul(v, v), perBb);
    const level = f32x4.add(uPart, vPart);
    const step = f32x4.div(level, f32x4.add(f32x4.mul(uPart, perAa), f32x4.mul(vPart, perBb)));
    const t = f32x4.pmax(lowestT, f32x4.mul(f32x4.sub(f32x4.sqrt(level), f32x4.splat(1)), step));
    const normalU = f32x4.mul(u, f32x4.add(bb, t));
    const normalV = f32x4.mul(v, f32x4.add(aa, t));
    v128.store(probe, normalU, NORMAL_U);
    v128.store(probe, normalV, NORMAL_V);
    v128.store(probe, f32x4.add(f32x4.mul(u, normalU), f32x4.mul(v, normalV)), DISTANCE);
    probe += PROBE_BYTES;
  } while (probe < end);
}

/** The distance to the tangent with that normal. An error in the normal hardly changes it. */
function findDistances(command: Command, end: usize): void {
  const a = <f32>command.geometry.rx;
  const b = <f32>command.geometry.ry;
  const aa = f32x4.splat(a * a);
  const bb = f32x4.splat(b * b);
  const perAaBb = f32x4.splat(1 / (a * a * (b * b)));
  let probe = probeList;
  do {
    const normalU = v128.load(probe, NORMAL_U);
    const normalV = v128.load(probe, NORMAL_V);
    const uu = f32x4.mul(normalU, normalU);
    const vv = f32x4.mul(normalV, normalV);
    const perLength = f32x4.div(f32x4.splat(1), f32x4.sqrt(f32x4.add(uu, vv)));
    const tangent = f32x4.mul(
      f32x4.sqrt(f32x4.add(f32x4.mul(aa, uu), f32x4.mul(bb, vv))),
      perLength,
    );
    const distance = f32x4.sub(f32x4.mul(v128.load(probe, DISTANCE), perLength), tangent);
    // Across a pixel, the curve falls away from its tangent by a 24th of its curvature on average.
    const curvature = f32x4.mul(f32x4.mul(f32x4.mul(tangent, tangent), tangent), perAaBb);
    const stretch = f32x4.pmax(
      f32x4.add(f32x4.splat(24), f32x4.mul(f32x4.mul(distance, curvature), f32x4.splat(24))),
      f32x4.splat(8),
    );
    v128.store(probe, f32x4.add(distance, f32x4.div(curvature, stretch)), DISTANCE);
    v128.store(probe, f32x4.mul(normalU, perLength), NORMAL_U);
    v128.store(probe, f32x4.mul(normalV, perLength), NORMAL_V);
    probe += PROBE_BYTES;
  } while (probe < end);
}

function addCoverage(command: Command, band: Band, runs: Runs, end: usize): void {
  const cos = f32x4.splat(<f32>command.geometry.cos);
  const sin = f32x4.splat(<f32>command.geometry.sin);
  const halfWidth = <f32>command.geometry.halfWidth;
  const outer = f32x4.splat(halfWidth);
  const inner = f32x4.splat(command.part === Part.Stroke ? -halfWidth : -Infinity);
  let probe = probeList;
  do {
    const normalU = v128.load(probe, NORMAL_U);
    const normalV = v128.load(probe, NORMAL_V);
    const alongX = f32x4.abs(f32x4.sub(f32x4.mul(normalU, cos), f32x4.mul(normalV, sin)));
    const alongY = f32x4.abs(f32x4.add(f32x4.mul(normalU, sin), f32x4.mul(normalV, cos)));
    const narrow = f32x4.pmax(f32x4.pmin(alongX, alongY), f32x4.splat(1e-2));
    const wide = f32x4.pmax(alongX, alongY);
    const distance = v128.load(probe, DISTANCE);
    const area = f32x4.sub(
      areaBefore(f32x4.sub(outer, distance), narrow, wide),
      areaBefore(f32x4.sub(inner, distance), narrow, wide),
    );
    const levels = f32x4.div(f32x4.splat(127.5), f32x4.mul(narrow, wide));
    const x = load<i32>(probe, X);
    const isInRow = i32x4.le_s(fourFrom(x), v128.load32_splat(probe, LAST));
    const coverage = v128.and(nearestInts(f32x4.abs(f32x4.mul(area, levels))), isInRow);
    runs.addQuad(band, x, load<i32>(probe, Y), coverage);
    probe += PROBE_BYTES;
  } while (probe < end);
}

/**
 * Seen along a normal, a pixel's square is a trapezoid, `wide` across with ramps `narrow` long.
 * This is its area before a line at `offset` from the middle, times 2·narrow·wide.
 */
/* @inline */ function areaBefore(offset: v128, narrow: v128, wide: v128): v128 {
  const zero = f32x4.splat(0);
  const span = f32x4.add(narrow, wide);
  const depth = f32x4.pmin(
    f32x4.pmax(f32x4.add(offset, f32x4.mul(span, f32x4.splat(0.5))), zero),
    span,
  );
  const rising = f32x4.pmin(depth, narrow);
  const falling = f32x4.pmax(f32x4.sub(depth, wide), zero);
  return f32x4.sub(
    f32x4.mul(rising, f32x4.sub(f32x4.add(depth, depth), rising)),
    f32x4.mul(falling, falling),
  );
}
