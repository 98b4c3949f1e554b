// Paints a run of hard marks as stamps, except for those that the clip cuts at a side.

import { fourWords, gather } from "../math";
import { Band } from "../records/band";
import { MARK_BIAS, Mark, MarkKind, MarkWord, SHORT_MARK_BYTES } from "../records/mark";
import { MAX_PLACEMENTS, Placements } from "../runs/placements";
import { Runs } from "../runs/runs";
import { ROW_TABLE, Stamp } from "../runs/stamp";
import { listRuns } from "../shape/index";
import { commandOfMark, dropStaleTemplate, findStamp, keyOf, lastStampsOf } from "./stamp-cache";

const placements = Placements.reserve();

/** Draws at least one mark, and returns the next record. */
export function drawHardMarks<P>(painter: P, runs: Runs, first: usize, end: usize): usize {
  const band = painter.band;
  const lastColumn = band.lastStampColumn;
  dropStaleTemplate();
  let at = first;
  do {
    const mark = changetype<Mark>(at);
    if (!mark.isBetween(band.left, lastColumn)) {
      listRuns(commandOfMark(mark, mark.x, mark.y), band, runs);
      painter.runs(runs, mark.color, mark.alpha);
      at += SHORT_MARK_BYTES;
    } else {
      const stamp = findStamp(mark, band, true, runs);
      const isLast = at + SHORT_MARK_BYTES >= end;
      const count = isLast ? placeMark(band, mark, stamp) : placeMarks(band, at, end);
      painter.stamps(placements, at, count);
      at += count * SHORT_MARK_BYTES;
    }
    if (at >= end) break;
  } while (<i32>load<u8>(at) === MarkKind.Hard);
  return at;
}

/** Lists a single mark, as a call of `draw` has, sooner than `placeMarks` would. Returns 1. */
function placeMark(band: Band, mark: Mark, stamp: Stamp): i32 {
  const rowTable = <i32>changetype<usize>(stamp) + ROW_TABLE;
  const rows = <i32>mark.detailY + 1;
  placements.set(
    0,
    i32x4.splat(<i32>band.addressOf(mark.x, mark.y)),
    i32x4.splat(rowTable + (min(max(band.top - mark.y, 0), rows) << 3)),
    i32x4.splat(rowTable + (min(max(band.bottom - mark.y, 0), rows) << 3)),
  );
  return 1;
}

/**
 * Lists a mark, and those that follow, four at a time. It stops at one whose
 * stamp is not made yet, as making it could drop those in the list. Returns their number.
 */
function placeMarks(band: Band, first: usize, end: usize): i32 {
  const most = min(<i32>(end - first) / SHORT_MARK_BYTES, MAX_PLACEMENTS);
  const bytes = i32x4.splat(255);
  const surfaceKey = i32x4.splat(keyOf(band, 0));
  const left = i32x4.splat(band.left + MARK_BIAS);
  const right = i32x4.splat(band.lastStampColumn + MARK_BIAS);
  const top = i32x4.splat(band.top + MARK_BIAS);
  const bottom = i32x4.splat(band.bottom + MARK_BIAS);
  const width = i32x4.splat(band.surfaceWidth);
  const origin = i32x4.splat(<i32>band.addressOf(-MARK_BIAS, -MARK_BIAS));
  const shift = band.pixelShift;
  let count = 0;
  let fitting = 0;
  do {
    const at = first + count * SHORT_MARK_BYTES;
    const heads = fourWords(at, SHORT_MARK_BYTES, MarkWord.Head);
    const places = fourWords(at, SHORT_MARK_BYTES, MarkWord.Place);
    const x = v128.and(places, i32x4.splat(0xffff));
    const y = i32x4.shr_u(places, 16);
    const stamps = lastStampsOf(heads);
    const rowTables = i32x4.add(stamps, i32x4.splat(ROW_TABLE));
    // A fill may miss a band that its stroke reaches. Records that are not marks get placements too,
    // and the painter may read one ahead. So all rows are held within a stamp's table.
    const rows = i32x4.add(i32x4.shr_u(heads, 24), i32x4.splat(1));
    const firstRow = i32x4.min_s(i32x4.max_s(i32x4.sub(top, y), i32x4.splat(0)), rows);
    const endRow = i32x4.min_s(i32x4.max_s(i32x4.sub(bottom, y), i32x4.splat(0)), rows);
    placements.set(
      count,
      i32x4.add(origin, i32x4.shl(i32x4.add(i32x4.mul(y, width), x), shift)),
      i32x4.add(rowTables, i32x4.shl(firstRow, 3)),
      i32x4.add(rowTables, i32x4.shl(endRow, 3)),
    );
    const lastX = i32x4.add(x, v128.and(i32x4.shr_u(heads, 16), bytes));
    const isAside = v128.or(i32x4.gt_s(left, x), i32x4.gt_s(lastX, right));
    const keys = v128.or(surfaceKey, v128.and(i32x4.shr_u(heads, 8), bytes));
    const isHard = i32x4.eq(v128.and(heads, bytes), i32x4.splat(MarkKind.Hard));
    const hasStamp = v128.and(isHard, i32x4.eq(gather(stamps), keys));
    fitting = i32x4.bitmask(v128.andnot(hasStamp, isAside));
    count += 4;
    if (fitting !== 15) break;
  } while (count < most);
  return min(count - 4 + ctz(~fitting), most);
}
