// Paints a run of hard marks as stamps, except for those that the clip cuts at a side.

import { Painter } from "../paint/painter";
import { storeStamps } from "../paint/store";
import { Mark, MarkKind, SHORT_MARK_BYTES } from "../records/mark";
import { PLACEMENT_BYTES, Placement, Placements } from "../runs/placements";
import { Runs } from "../runs/runs";
import { Stamp } from "../runs/stamp";
import { listRuns } from "../shape/index";
import { commandOfMark, findStamp, lastStampOfSize, surfaceKeyOf } from "./stamp-cache";

const placements = Placements.reserve();

/** Draws at least one mark, and returns the next record. */
export function drawHardMarks<Format, Blend>(
  painter: Painter<Format, Blend>,
  runs: Runs,
  first: usize,
  end: usize,
): usize {
  const band = painter.band;
  const surfaceKey = surfaceKeyOf(band);
  const lastColumn = band.lastStampColumn;
  let at = first;
  do {
    const mark = changetype<Mark>(at);
    if (!mark.isBetween(band.left, lastColumn)) {
      listRuns(commandOfMark(mark, mark.x, mark.y), band, runs);
      painter.runs(runs, mark.color, mark.alpha);
      at += SHORT_MARK_BYTES;
    } else if (painter.replaces(mark.alpha)) {
      const stamp = findStamp(mark, band, surfaceKey, true, runs);
      at = placeStamps<Format, Blend>(painter, stamp, at, end);
      storeStamps(band, placements);
    } else {
      at = painter.stamps(findStamp(mark, band, surfaceKey, false, runs), mark, end, lastColumn);
    }
    if (at >= end) break;
  } while (<i32>load<u8>(at) === MarkKind.Hard);
  return at;
}

/**
 * Lists a mark that replaces pixels, and those that follow. It stops at one whose stamp is not made
 * yet, as making it could drop those in the list. Returns the next record.
 */
function placeStamps<Format, Blend>(
  painter: Painter<Format, Blend>,
  firstStamp: Stamp,
  first: usize,
  end: usize,
): usize {
  const band = painter.band;
  const surfaceKey = surfaceKeyOf(band);
  const left = band.left;
  const lastColumn = band.lastStampColumn;
  const bandTop = band.top;
  const bandBottom = band.bottom;
  const stop = min(end, first + placements.capacity * SHORT_MARK_BYTES);
  let mark = changetype<Mark>(first);
  let stamp = firstStamp;
  let next = placements.first;
  do {
    const placement = changetype<Placement>(next);
    const top = mark.y;
    placement.setRows(stamp, max(bandTop - top, 0), min(bandBottom - top, <i32>mark.detailY + 1));
    placement.corner = painter.addressOf(mark.x, top);
    placement.source = painter.source(mark.color, mark.alpha);
    next += PLACEMENT_BYTES;
    mark = changetype<Mark>(changetype<usize>(mark) + SHORT_MARK_BYTES);
    if (changetype<usize>(mark) >= stop) break;
    if (mark.kind !== MarkKind.Hard) break;
    if (!painter.replaces(mark.alpha)) break;
    if (!mark.isBetween(left, lastColumn)) break;
    stamp = lastStampOfSize(mark, true);
  } while (stamp.isFor(mark, surfaceKey));
  placements.close(next);
  return changetype<usize>(mark);
}
