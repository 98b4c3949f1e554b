// Adds the segments of a polyline to the cells.
//
// A short segment crosses at most one grid line each way. So it has at most three pieces, in the cells
// of its two ends and in one between, and four segments are cut at once with no branch. A long segment
// is first divided into short ones.

import { FIRST_FOUR, ONE, ROUNDING_SHIFT } from "../../floats";
import { constant, nearestInts } from "../../math";
import { EDGE_STEP_BITS, EDGE_STEPS, MAX_LINE_PIXELS } from "../../records/layout";
import { reserve } from "../../records/scratch";
import { addToCell, Cells, cells, quads, touched } from "./cells";
import { BREAK, POLYLINE_BYTES, Polyline, xAt, yAt } from "./polyline";

const ONES = memory.data<i32>([1]);
const BREAKS = memory.data<i32>([BREAK]);
const BREAK_ROWS = memory.data<i32>([BREAK >> EDGE_STEP_BITS]);
const SIDES = memory.data<i32>([EDGE_STEPS]);
const FRACTIONS = memory.data<i32>([EDGE_STEPS - 1]);
/** From steps² to a cell's unit of area, and half of that for the mean of two places. */
const AREA_SCALE = memory.data<f32>([1.0 / 512.0]);

/** Four segments on their way to the cells. Each stage is a loop of its own, so that its values fit the registers. */
@unmanaged
class Group {
  width: v128;
  height: v128;
  /** How far along a segment its two crossings are. Later, what it adds to its start's cell and its middle one. */
  early: v128;
  late: v128;
  /** From the left side of the start's cell. */
  startX: v128;
  /** The columns from that cell to the middle one, and to the end's. */
  toMiddle: v128;
  toEnd: v128;
  startCells: v128;
  middleCells: v128;

  @inline get next(): Group {
    return changetype<Group>(changetype<usize>(this) + offsetof<Group>());
  }
}

const groups = reserve((POLYLINE_BYTES / 16) * offsetof<Group>());
let groupsEnd: usize = 0;
const longSegments = reserve(POLYLINE_BYTES);
const divided = Polyline.reserve();

/** Empties the polyline. */
export function addSegments(line: Polyline): void {
  const end = addShortSegments(line);
  if (end === longSegments) return;
  divided.clear();
  for (let entry = longSegments; entry < end; entry += 4) {
    const vertex = load<usize>(entry);
    divide(xAt(vertex), yAt(vertex), xAt(vertex + 4), yAt(vertex + 4));
  }
  addShortSegments(divided);
}

/** Where a segment is divided depends only on its ends, so no pixel depends on the clip. */
function divide(x0: i32, y0: i32, x1: i32, y1: i32): void {
  const right = cells.columnCount << EDGE_STEP_BITS;
  if (max(y0, y1) <= 0 || min(y0, y1) >= cells.rowCount << EDGE_STEP_BITS) return;
  // Beside the clip, only heights matter.
  if (max(x0, x1) < 0) x0 = x1 = -1;
  if (min(x0, x1) >= right) x0 = x1 = right;
  const across = abs((x1 >> EDGE_STEP_BITS) - (x0 >> EDGE_STEP_BITS));
  const count = max(across, abs((y1 >> EDGE_STEP_BITS) - (y0 >> EDGE_STEP_BITS))) + 1;
  if (count > MAX_LINE_PIXELS) {
    const x = (x0 & x1) + ((x0 ^ x1) >> 1);
    const y = (y0 & y1) + ((y0 ^ y1) >> 1);
    divide(x0, y0, x, y);
    divide(x, y, x1, y1);
    return;
  }
  if (divided.isFull) addShortSegments(divided);
  const stepX = f32x4.splat(<f32>(x1 - x0) / <f32>count);
  const stepY = f32x4.splat(<f32>(y1 - y0) / <f32>count);
  let done = 0;
  do {
    const steps = f32x4.add(f32x4.splat(<f32>done), v128.load(FIRST_FOUR));
    divided.putFour(
      divided.end + (done << 2),
      i32x4.add(i32x4.splat(x0), nearestInts(f32x4.mul(steps, stepX))),
      i32x4.add(i32x4.splat(y0), nearestInts(f32x4.mul(steps, stepY))),
    );
    done += 4;
  } while (done < count);
  divided.end += count << 2;
  divided.add(x1, y1);
  divided.add(0, BREAK);
}

/** Empties the polyline, but leaves its vertices in place. Returns the end of the list of long segments. */
function addShortSegments(line: Polyline): usize {
  const end = line.end;
  line.putFour(end, constant(BREAKS), constant(BREAKS));
  line.clear();
  const longEnd = findCrossings(line.first, end);
  cutPieces();
  addPieces();
  return longEnd;
}

/** Lists the groups that have a segment in the band, and the long segments. Returns the end of those. */
function findCrossings(first: usize, end: usize): usize {
  const sizes = changetype<usize>(cells);
  let longEnd = longSegments;
  let group = changetype<Group>(groups);
  for (let at = first; at < end; at += 16) {
    const y0 = v128.load(at, POLYLINE_BYTES);
    const y1 = v128.load(at, POLYLINE_BYTES + 4);
    const row0 = i32x4.shr_s(y0, EDGE_STEP_BITS);
    const row1 = i32x4.shr_s(y1, EDGE_STEP_BITS);
    const highest = i32x4.min_s(row0, row1);
    const isNotBelow = i32x4.sub(highest, v128.load32_splat(sizes, offsetof<Cells>("rowCount")));
    if (!i32x4.bitmask(v128.andnot(isNotBelow, i32x4.max_s(row0, row1)))) continue;

    const x0 = v128.load(at);
    const x1 = v128.load(at, 4);
    const column0 = i32x4.shr_s(x0, EDGE_STEP_BITS);
    const columns = i32x4.sub(i32x4.shr_s(x1, EDGE_STEP_BITS), column0);
    const rows = i32x4.sub(row1, row0);
    const isVoid = i32x4.gt_s(v128.or(i32x4.abs(columns), i32x4.abs(rows)), constant(ONES));
    const long = i32x4.bitmask(v128.and(isVoid, i32x4.gt_s(highest, constant(BREAK_ROWS))));
    if (long) longEnd = listLong(longEnd, at, long);

    const height = v128.andnot(i32x4.sub(y1, y0), isVoid);
    const width = i32x4.sub(x1, x0);
    const atColumn = crossing(x0, width);
    const atRow = crossing(y0, height);
    const isColumnFirst = f32x4.lt(atColumn, atRow);
    const across = v128.and(columns, isColumnFirst);
    group.height = height;
    group.width = width;
    group.early = f32x4.pmin(atColumn, atRow);
    group.late = f32x4.pmax(atColumn, atRow);
    group.startX = v128.and(x0, constant(FRACTIONS));
    group.toMiddle = across;
    group.toEnd = columns;
    const column = i32x4.add(column0, constant(ONES));
    group.startCells = indexOf(sizes, column, row0);
    group.middleCells = indexOf(
      sizes,
      i32x4.add(column, across),
      i32x4.add(row0, v128.andnot(rows, isColumnFirst)),
    );
    group = group.next;
  }
  groupsEnd = changetype<usize>(group);
  return longEnd;
}

@inline
function listLong(listEnd: usize, vertex: usize, lanes: i32): usize {
  let end = listEnd;
  for (let bits = lanes; bits; bits &= bits - 1, end += 4)
    store<usize>(end, vertex + (ctz(bits) << 2));
  return end;
}

/** How far along a segment it leaves its first cell, on one axis. It is 1 if the segment stays there. */
@inline
function crossing(from: v128, length: v128): v128 {
  const side = v128.andnot(constant(SIDES), i32x4.shr_s(length, 31));
  const toSide = f32x4.convert_i32x4_s(i32x4.sub(side, v128.and(from, constant(FRACTIONS))));
  return f32x4.pmin(constant(ONE), f32x4.div(toSide, f32x4.convert_i32x4_s(length)));
}

/** Columns count from the left spare cell. */
@inline
function indexOf(sizes: usize, column: v128, row: v128): v128 {
  const held = i32x4.min_s(
    i32x4.max_s(column, i32x4.splat(0)),
    v128.load32_splat(sizes, offsetof<Cells>("rightSpare")),
  );
  const index = i32x4.add(
    i32x4.mul(row, v128.load32_splat(sizes, offsetof<Cells>("stride"))),
    held,
  );
  return i32x4.min_u(index, v128.load32_splat(sizes, offsetof<Cells>("sink")));
}

/** Works out what each piece adds to its cell. A group that was left out ended outside the band. */
function cutPieces(): void {
  const end = groupsEnd;
  let lastPieces = i32x4.splat(0);
  for (let group = changetype<Group>(groups); changetype<usize>(group) < end; group = group.next) {
    const dy = f32x4.convert_i32x4_s(group.height);
    const dx = f32x4.convert_i32x4_s(group.width);
    const earlyY = nearestInts(f32x4.mul(dy, group.early));
    const lateY = nearestInts(f32x4.mul(dy, group.late));
    const earlyX = f32x4.mul(dx, group.early);
    const lateX = f32x4.mul(dx, group.late);
    const start = i32x4.shl(group.startX, 1);
    const fromMiddle = i32x4.sub(start, i32x4.shl(group.toMiddle, EDGE_STEP_BITS + 1));
    const fromEnd = i32x4.sub(start, i32x4.shl(group.toEnd, EDGE_STEP_BITS + 1));
    const last = cellValue(i32x4.sub(group.height, lateY), fromEnd, f32x4.add(lateX, dx));
    // A segment's last piece is in the cell where the next segment starts.
    group.early = i32x4.add(
      cellValue(earlyY, start, earlyX),
      i32x4.shuffle(lastPieces, last, 3, 4, 5, 6),
    );
    group.late = cellValue(i32x4.sub(lateY, earlyY), fromMiddle, f32x4.add(earlyX, lateX));
    lastPieces = last;
  }
}

/** `whole` + `rest` is twice the piece's middle, from its cell's left side. */
@inline
function cellValue(height: v128, whole: v128, rest: v128): v128 {
  const place = f32x4.mul(f32x4.add(f32x4.convert_i32x4_s(whole), rest), constant(AREA_SCALE));
  const area = f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(height), place), constant(ROUNDING_SHIFT));
  // Shifting left discards the rounding constant.
  return i32x4.add(i32x4.shl(area, 16), height);
}

/** Neighbours often share a cell, and each would wait for the other's sum. So this goes lane by lane. */
function addPieces(): void {
  const quadsAt = quads;
  const touchedAt = touched;
  const end = groupsEnd;
  for (let lane = 0; lane < 16; lane += 4) {
    for (let at = groups; at < end; at += offsetof<Group>()) {
      const start = at + lane;
      const middle = at + (lane ^ 8);
      addToCell(
        quadsAt,
        touchedAt,
        load<usize>(start, offsetof<Group>("startCells")),
        load<i32>(start, offsetof<Group>("early")),
      );
      addToCell(
        quadsAt,
        touchedAt,
        load<usize>(middle, offsetof<Group>("middleCells")),
        load<i32>(middle, offsetof<Group>("late")),
      );
    }
  }
}
