// The coverage of a small, upright, anti-aliased fill, which is nearly all edge, in closed form.
//
// Scale the ellipse to the unit circle, and let G(x, y) be its signed area in the rectangle from the
// centre to the corner (x, y). A pixel's area is the mixed difference of G at its four corners.
//
//   corner inside the circle:  G = x·y
//   corner outside:            G = sign(y)·T(x) + sign(x)·T(y)
//
// T(t) = sign(t)·(π/8 − the quarter disc's area beyond |t|) is needed once a column and once a row.

import { fourFrom, nearestInts } from "../../math";
import { Band } from "../../records/band";
import { countPath } from "../../records/checks";
import { Command } from "../../records/command";
import { Path } from "../../records/paths";
import { reserve } from "../../records/scratch";
import { Runs, visibleLanes } from "../../runs/runs";

// The four tables in rowTerms, each with a float for every line between rows.
const POSITION = 0;
const ROOM = 256;
const SIGN = 512;
const TERM = 768;
const rowTerms = reserve(1024);

export function closedFormRuns(command: Command, band: Band, runs: Runs): void {
  countPath(Path.ClosedForm);
  const boxLeft = command.left;
  const boxTop = command.top;
  const right = min(command.right + 1, band.right);
  const top = max(boxTop, band.top);
  const rowCount = min(command.bottom + 1, band.bottom) - top;
  const cx = f32x4.splat(<f32>(command.geometry.cx + 0.5));
  const cy = f32x4.splat(<f32>(command.geometry.cy + 0.5));
  const perRx = f32x4.splat(<f32>(1 / command.geometry.rx));
  const perRy = f32x4.splat(<f32>(1 / command.geometry.ry));
  const levels = f32x4.splat(<f32>(255 * command.geometry.rx * command.geometry.ry));

  for (let line = 0; line <= rowCount; line += 4) {
    const y = onUnitCircle(top - boxTop + line, cy, perRy);
    const terms = rowTerms + (line << 2);
    v128.store(terms, y, POSITION);
    v128.store(terms, f32x4.sub(f32x4.splat(1), f32x4.mul(y, y)), ROOM);
    v128.store(terms, signOf(y), SIGN);
    v128.store(terms, termOf(y), TERM);
  }

  for (let x = max(boxLeft, band.left); x < right; x += 4) {
    const x0 = onUnitCircle(x - boxLeft, cx, perRx);
    const x1 = onUnitCircle(x - boxLeft + 1, cx, perRx);
    const term0 = termOf(x0);
    const term1 = termOf(x1);
    const scale = v128.and(levels, visibleLanes(band, x));
    let above = strip(x0, term0, x1, term1, rowTerms);
    let terms = rowTerms;
    let y = top;
    do {
      terms += 4;
      const below = strip(x0, term0, x1, term1, terms);
      const coverage = nearestInts(f32x4.mul(f32x4.abs(f32x4.sub(below, above)), scale));
      runs.addQuad(band, x, y, coverage);
      above = below;
    } while (++y < top + rowCount);
  }
}

/** Four lines between pixels, from `line`, scaled to the unit circle and held within ±1. */
/* @inline */ function onUnitCircle(line: i32, centre: v128, perRadius: v128): v128 {
  const lines = f32x4.convert_i32x4_s(fourFrom(line));
  const scaled = f32x4.mul(f32x4.sub(lines, centre), perRadius);
  return f32x4.pmin(f32x4.pmax(scaled, f32x4.splat(-1)), f32x4.splat(1));
}

/** Only the sign bit: xor with it multiplies by the sign. */
function signOf(t: v128): v128 {
  return v128.and(t, i32x4.splat(0x80000000));
}

/** The area beyond t is (1 − t)^1.5 times a smooth function, fitted here to within 2·10⁻⁶. */
/* @inline */ function termOf(t: v128): v128 {
  const size = f32x4.abs(t);
  const rest = f32x4.sub(f32x4.splat(1), size);
  let fit = f32x4.splat(-0.0015407934);
  fit = f32x4.add(f32x4.mul(fit, size), f32x4.splat(0.007658767));
  fit = f32x4.add(f32x4.mul(fit, size), f32x4.splat(-0.02673045));
  fit = f32x4.add(f32x4.mul(fit, size), f32x4.splat(0.17802088));
  fit = f32x4.add(f32x4.mul(fit, size), f32x4.splat(0.7853997));
  const beyond = f32x4.mul(f32x4.mul(rest, f32x4.sqrt(rest)), fit);
  return v128.xor(f32x4.sub(f32x4.splat(<f32>(Math.PI / 8)), beyond), signOf(t));
}

/** The signed area between two columns, from the centre to the line whose terms are at `terms`. */
/* @inline */ function strip(x0: v128, term0: v128, x1: v128, term1: v128, terms: usize): v128 {
  return f32x4.sub(corner(x1, term1, terms), corner(x0, term0, terms));
}

/* @inline */ function corner(x: v128, term: v128, terms: usize): v128 {
  const inside = f32x4.mul(x, v128.load32_splat(terms, POSITION));
  const outside = f32x4.add(
    v128.xor(term, v128.load32_splat(terms, SIGN)),
    v128.xor(v128.load32_splat(terms, TERM), signOf(x)),
  );
  return v128.bitselect(inside, outside, f32x4.lt(f32x4.mul(x, x), v128.load32_splat(terms, ROOM)));
}
