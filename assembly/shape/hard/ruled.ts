// The pixels of an outline that a ruler puts on a dash.

import { firstBytes, fourFrom } from "../../math";
import { assertFits, countUse, Technique } from "../../records/checks";
import { Command } from "../../records/command";
import { MAX_DISTANCE_RADIUS, RULER_PERIMETER } from "../../records/layout";
import { reserve } from "../../records/scratch";
import { Runs } from "../../runs/runs";
import { Rows } from "../rows";
import { Reading, Ruler } from "../ruler";

/** The pixels are filtered once they have this many bytes, so that they stay in the L1 cache. */
const FULL_BYTES = 2048;
/** There is room for one more row after that. */
const LIST_BYTES = FULL_BYTES + 4 * (2 * MAX_DISTANCE_RADIUS + 16);

/** Each is x + y·2¹⁶, from the top left of the command's box. */
const pixels = reserve(LIST_BYTES);
const readings = reserve((LIST_BYTES / 16) * offsetof<Reading>());

/** The tables start one row above `runs`. */
export function ruledSpans(command: Command, runs: Runs, fill: Rows, hole: Rows): void {
  countUse(Technique.Ruler);
  let end = pixels;
  for (let y = runs.top, row = 1; y < runs.bottom; y++, row++) {
    const corner = ((y - command.top) << 16) - command.left;
    const first = max(fill.first(row), runs.left);
    const last = min(fill.last(row), runs.right - 1);
    const isSolid = hole.first(row) > hole.last(row);
    const before = select<i32>(last, min(last, hole.first(row) - 1), isSolid);
    const after = select<i32>(last + 1, max(first, hole.last(row) + 1), isSolid);
    end = listPixels(
      listPixels(end, corner + first, before + 1 - first),
      corner + after,
      last + 1 - after,
    );
    if (end < pixels + FULL_BYTES && y < runs.bottom - 1) continue;
    keepDashes(command, runs, end);
    end = pixels;
  }
}

/** Most spans have up to four pixels, so four are written before any branch. Returns the end of the list. */
@inline
function listPixels(start: usize, first: i32, count: i32): usize {
  const end = start + (max(count, 0) << 2);
  assertFits(end + 16, pixels, LIST_BYTES);
  let at = start;
  let pixel = first;
  do {
    v128.store(at, fourFrom(pixel));
    at += 16;
    pixel += 4;
  } while (at < end);
  return end;
}

function keepDashes(command: Command, runs: Runs, end: usize): void {
  const ruler = changetype<Ruler>(command.payload.pieces);
  const cx = f32x4.splat(<f32>command.geometry.cx);
  const cy = f32x4.splat(<f32>command.geometry.cy);
  const zero = f32x4.splat(0);
  for (let at = pixels; at < end; at += 16) {
    const reading = readingOf(at);
    reading.x = f32x4.sub(f32x4.convert_i32x4_s(v128.and(v128.load(at), i32x4.splat(0xffff))), cx);
    reading.y = f32x4.sub(f32x4.convert_i32x4_s(i32x4.shr_u(v128.load(at), 16)), cy);
    ruler.findPlaces(reading);
  }
  for (let at = pixels; at < end; at += 16) {
    const reading = readingOf(at);
    const x = v128.and(v128.load(at), i32x4.splat(0xffff));
    const y = i32x4.shr_u(v128.load(at), 16);
    const lap = v128.and(ruler.number(RULER_PERIMETER), f32x4.lt(reading.place, zero));
    reading.place = f32x4.add(reading.place, lap);
    ruler.findEnds(reading);
    const isOn = v128.and(f32x4.ge(reading.behind, zero), f32x4.gt(reading.ahead, zero));
    const rowStarts = i32x4.mul(
      i32x4.add(y, i32x4.splat(command.top)),
      i32x4.splat(runs.surfaceWidth),
    );
    const counts = i32x4.shr_u(v128.and(isOn, firstBytes(min(<i32>(end - at), 16))), 31);
    runs.addFourCounted(i32x4.add(rowStarts, i32x4.add(x, i32x4.splat(command.left))), counts);
  }
}

@inline
function readingOf(four: usize): Reading {
  return changetype<Reading>(readings + ((four - pixels) >> 4) * offsetof<Reading>());
}
