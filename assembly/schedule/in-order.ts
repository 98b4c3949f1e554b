// Picks the quickest way to paint each record. Marks have loops of their own, which run for as long
// as the same kind follows.

import { takesStencils } from "../paint/stencils";
import { countUse, Technique } from "../records/checks";
import { commandAt } from "../records/command";
import { BOX_BYTES, HAS_FILL, Method, Part } from "../records/layout";
import { Mark, MarkKind, SHORT_MARK_BYTES } from "../records/mark";
import { reserveView } from "../records/scratch";
import { Points } from "../runs/points";
import { Runs } from "../runs/runs";
import { listCrossings } from "../shape/hard/crossings";
import { chooseGridLines } from "../shape/hard/grid-lines";
import { listRowMark } from "../shape/hard/row-mark";
import { listTextbookTurn } from "../shape/hard/textbook-turn";
import { listRuns } from "../shape/index";
import { drawHardMarks } from "./hard-marks";
import { findMask, prepareMasks } from "./mask-cache";
import { drawSoft } from "./soft";
import { drawStencil, prepareStencils } from "./stencil-cache";

const points = Points.reserve();
/** A small command, rewritten as a mark. */
const spare = reserveView<Mark>();

@unmanaged
export class InOrder {
  run<P>(painter: P, runs: Runs, first: usize, end: usize): void {
    const mark = changetype<usize>(spare);
    for (let at = first; at < end; ) {
      const kind = <i32>load<u8>(at);
      if (kind === MarkKind.Hard) {
        countUse(Technique.HardMark);
        at = drawHardMarks(painter, runs, at, end);
      } else if (kind > MarkKind.Hard) {
        countUse(Technique.SmoothMark);
        at = drawSmoothMarks(painter, runs, at, end);
      } else if (kind === MarkKind.Rows) {
        countUse(Technique.RowMark);
        const rowMark = changetype<Mark>(at);
        listRowMark(rowMark, painter.band, runs);
        painter.runs(runs, rowMark.color, rowMark.alpha);
        at += SHORT_MARK_BYTES + 2 * rowMark.rowTableBytes;
      } else if (kind === Method.Gaussian) {
        drawSoft(painter, runs, commandAt(at));
        at += commandAt(at).bytes;
      } else if (spare.takeBox(commandAt(at))) {
        drawHardMarks(painter, runs, mark, mark);
        at += BOX_BYTES;
      } else if (spare.takeClosedForm(commandAt(at))) {
        drawSmoothMarks(painter, runs, mark, mark);
        at += commandAt(at).bytes;
      } else {
        at = drawLarge(painter, runs, at, end);
      }
    }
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

@inline
function drawMasks<P>(painter: P, runs: Runs, mark: Mark): void {
  let parts = <i32>mark.parts;
  do {
    const part = parts & -parts;
    const paint = changetype<Mark>(changetype<usize>(mark) + (part - HAS_FILL) * SHORT_MARK_BYTES);
    const mask = findMask(mark, part, painter.band);
    painter.mask(mask, mark.x, mark.y, paint.color, paint.alpha, runs);
    parts ^= part;
  } while (parts);
}

/** Draws a command, or up to four outlines. Returns the next record. */
function drawLarge<P>(painter: P, runs: Runs, first: usize, end: usize): usize {
  const band = painter.band;
  const command = commandAt(first);
  const isPlain = command.part === Part.Outline && !command.hasGeometry;
  const outlines = isPlain ? chooseGridLines(first, band, points) : 0;
  if (outlines === 0) {
    listRuns(command, band, runs, painter.replaces(command.alpha));
    painter.runs(runs, command.color, command.alpha);
    return first + command.bytes;
  }
  let at = first;
  for (let lane = 0; lane < outlines && at < end; lane++, at += BOX_BYTES) {
    listCrossings(lane, points);
    if (command.method === Method.Textbook) listTextbookTurn(lane, points);
    painter.points(points, commandAt(at).color, commandAt(at).alpha);
  }
  return at;
}
