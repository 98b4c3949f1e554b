// The coverage of a gently curved edge, from each pixel's distance to the curve and the curve's
// normal there. Two ellipses bound the pixels that an edge can touch; only those are measured.
// The inner one always holds the centre, where there would be no normal.
import { flagsOf, geometry, word } from "../command";
import { nearestInt, nearestInts } from "../floats";
import {
  BOTTOM,
  COS,
  CX,
  CY,
  HALF_DIAGONAL,
  HALF_WIDTH,
  LEFT,
  RIGHT,
  RX,
  RY,
  SIN,
  STROKE,
  TOP,
} from "../layout";
import { fillRows, holeRows, probeList } from "../memory";
import { addQuad, addSpan, fourFrom } from "../runs";
import { bandBottom, bandTop, clipLeft, clipRight } from "../target";
import { FAR, firstOf, lastOf, setRow } from "./rows";

// A probe is four pixels of a row on their way to a quad. Each stage is a loop over all probes,
// as a whole probe's chain of roots and divisions is too long for the processor to overlap.
const X = 0;
const Y = 4;
const LAST = 8;
const NORMAL_U = 16;
const NORMAL_V = 32;
const DISTANCE = 48;
const PROBE_BYTES = 64;

export function gentleRuns(command: usize): void {
  const top = max(word(command, TOP), bandTop);
  const count = min(word(command, BOTTOM) + 1, bandBottom) - top;
  const reach = geometry(command, HALF_WIDTH) + HALF_DIAGONAL;
  boundRows(command, reach, top, count, fillRows);
  boundRows(command, -reach, top, count, holeRows);

  const left = max(word(command, LEFT), clipLeft);
  const right = min(word(command, RIGHT), clipRight - 1);
  const isFill = !(flagsOf(command) & STROKE);
  let end = probeList;
  for (let row = 0; row < count; row++) {
    let first = max(firstOf(fillRows, row), left);
    const last = min(lastOf(fillRows, row), right);
    if (firstOf(holeRows, row) <= lastOf(holeRows, row)) {
      end = addProbes(end, top + row, first, min(firstOf(holeRows, row) - 1, last));
      if (isFill) addSpan(top + row, firstOf(holeRows, row), lastOf(holeRows, row));
      first = max(lastOf(holeRows, row) + 1, first);
    }
    end = addProbes(end, top + row, first, last);
  }
  if (end === probeList) return;
  findNormals(command, end);
  findDistances(command, end);
  addCoverage(command, end);
}

/**
 * The pixels whose centres are in an ellipse that holds all within `reach` of the command's, or for
 * a negative reach, nothing that near its curve. It is tight at the ends of the short axis.
 */
function boundRows(command: usize, reach: f64, top: i32, count: i32, rows: usize): void {
  const a = geometry(command, RX);
  const b = geometry(command, RY);
  const minor = min(a, b);
  const rx = Math.sqrt((1 + reach / minor) * (a * a + reach * minor));
  const ry = Math.sqrt((1 + reach / minor) * (b * b + reach * minor));
  const cx = geometry(command, CX);
  const cy = geometry(command, CY);
  const cos = geometry(command, COS);
  const sin = geometry(command, SIN);
  const left = word(command, LEFT);
  const firstRow = top - word(command, TOP);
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
    setRow(rows, row, select<i32>(first, FAR, isCrossed), select<i32>(last, -FAR, isCrossed));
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
function findNormals(command: usize, end: usize): void {
  const a = <f32>geometry(command, RX);
  const b = <f32>geometry(command, RY);
  const aa = f32x4.splat(a * a);
  const bb = f32x4.splat(b * b);
  const perAa = f32x4.splat(1 / (a * a));
  const perBb = f32x4.splat(1 / (b * b));
  const lowestT = f32x4.splat(-0.9 * min(a * a, b * b));
  const cx = f32x4.splat(<f32>geometry(command, CX));
  const cy = f32x4.splat(<f32>geometry(command, CY));
  const cos = f32x4.splat(<f32>geometry(command, COS));
  const sin = f32x4.splat(<f32>geometry(command, SIN));
  const left = word(command, LEFT);
  const top = word(command, TOP);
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
function findDistances(command: usize, end: usize): void {
  const a = <f32>geometry(command, RX);
  const b = <f32>geometry(command, RY);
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

function addCoverage(command: usize, end: usize): void {
  const cos = f32x4.splat(<f32>geometry(command, COS));
  const sin = f32x4.splat(<f32>geometry(command, SIN));
  const halfWidth = <f32>geometry(command, HALF_WIDTH);
  const outer = f32x4.splat(halfWidth);
  const inner = f32x4.splat(flagsOf(command) & STROKE ? -halfWidth : -Infinity);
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
      inline.always(areaBefore(f32x4.sub(outer, distance), narrow, wide)),
      inline.always(areaBefore(f32x4.sub(inner, distance), narrow, wide)),
    );
    const levels = f32x4.div(f32x4.splat(127.5), f32x4.mul(narrow, wide));
    const x = load<i32>(probe, X);
    const isInRow = i32x4.le_s(fourFrom(x), v128.load32_splat(probe, LAST));
    inline.always(
      addQuad(
        x,
        load<i32>(probe, Y),
        v128.and(nearestInts(f32x4.abs(f32x4.mul(area, levels))), isInRow),
      ),
    );
    probe += PROBE_BYTES;
  } while (probe < end);
}

/**
 * Seen along a normal, a pixel's square is a trapezoid, `wide` across with ramps `narrow` long.
 * This is its area before a line at `offset` from the middle, times 2·narrow·wide.
 */
function areaBefore(offset: v128, narrow: v128, wide: v128): v128 {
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
