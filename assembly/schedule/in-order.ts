// Picks the quickest way to paint each record. Marks have loops of their own, which run for as long
// as the same kind follows.

import { takesStencils } from "../paint/stencils";
import { countPath, Path } from "../records/checks";
import { Command, commandAt } from "../records/command";
import { HAS_FILL } from "../records/layout";
import { Mark, MarkKind, SHORT_MARK_BYTES } from "../records/mark";
import { reserveView } from "../records/scratch";
import { Points } from "../runs/points";
import { Runs } from "../runs/runs";
import { hasCrossings, listCrossings } from "../shape/hard/crossings";
import { listRuns } from "../shape/index";
import { drawHardMarks } from "./hard-marks";
import { fetchLaterMasks, findMask, prepareMasks } from "./mask-cache";
import { drawStencil, prepareStencils } from "./stencil-cache";

const points = Points.reserve();
/** A small command, rewritten as a mark. */
const spare = reserveView<Mark>();

@unmanaged
export class InOrder {
  run<P>(painter: P, runs: Runs, first: usize, end: usize): bool {
    const mark = changetype<usize>(spare);
    for (let at = first; at < end; ) {
      const kind = <i32>load<u8>(at);
      if (kind === MarkKind.Hard) {
        countPath(Path.HardMark);
        at = drawHardMarks(painter, runs, at, end);
      } else if (kind > MarkKind.Hard) {
        countPath(Path.SmoothMark);
        at = drawSmoothMarks(painter, runs, at, end);
      } else {
        const command = commandAt(at);
        if (spare.takeBox(command)) drawHardMarks(painter, runs, mark, mark);
        else if (spare.takeClosedForm(command)) drawSmoothMarks(painter, runs, mark, mark);
        else drawLarge(painter, runs, command);
        at += command.bytes;
      }
    }
    return true;
  }
}

/** Draws at least one mark, and returns the next record. */
function drawSmoothMarks<P>(painter: P, runs: Runs, first: usize, end: usize): usize {
  prepareMasks();
  const hasStencils = takesStencils(painter) && prepareStencils();
  let at = first;
  do {
    const mark = changetype<Mark>(at);
    if (!(hasStencils && drawStencil(mark, painter.band))) drawMasks(painter, runs, mark);
    at += (<i32>mark.kind - MarkKind.Hard) * SHORT_MARK_BYTES;
    if (at >= end) break;
  } while (<i32>load<u8>(at) > MarkKind.Hard);
  return at;
}

/* @inline */ function drawMasks<P>(painter: P, runs: Runs, mark: Mark): void {
  fetchLaterMasks(mark);
  let parts = <i32>mark.parts;
  do {
    const part = parts & -parts;
    const paint = changetype<Mark>(changetype<usize>(mark) + (part - HAS_FILL) * SHORT_MARK_BYTES);
    const mask = findMask(mark, part, painter.band);
    painter.mask(mask, mark.x, mark.y, paint.color, paint.alpha, runs);
    parts ^= part;
  } while (parts);
}

function drawLarge<P>(painter: P, runs: Runs, command: Command): void {
  if (painter.replaces(command.alpha) && hasCrossings(command)) {
    listCrossings(command, painter.band, points);
    painter.points(points, command.color, command.alpha);
  } else {
    listRuns(command, painter.band, runs);
    painter.runs(runs, command.color, command.alpha);
  }
}
