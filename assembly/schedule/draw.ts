// Takes the staged commands through the bands, and picks the quickest way to paint each.
import { surveyBand, withPainter } from "../paint/index";
import { Painter } from "../paint/painter";
import { Band } from "../records/band";
import { countPath } from "../records/checks";
import { COMMAND_BYTES, commandAt } from "../records/command";
import { BlendCode, COMMANDS_ADDRESS, FormatCode } from "../records/layout";
import { Path } from "../records/paths";
import { reserve, reserveView } from "../records/scratch";
import { Points } from "../runs/points";
import { Runs } from "../runs/runs";
import { hasCrossings, listCrossings } from "../shape/hard/crossings";
import { listRuns } from "../shape/index";
import { binStart, sortIntoBins } from "./bins";
import { FrontToBack } from "./occlusion";
import { findStamp, isStampable } from "./stamp-cache";

/** So few commands gain nothing from sorting. */
const MAX_UNSORTED = 8;
const MIN_SURVEYED_BYTES = 128 * COMMAND_BYTES;
const GROUP_BYTES = 64 * COMMAND_BYTES;

const band = reserveView<Band>();
const runs = Runs.reserve();
const points = Points.reserve();
const discard = reserve(8);

export function setTarget(
  pixels: usize,
  width: i32,
  format: FormatCode,
  pixelBytes: i32,
  blend: BlendCode,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
): void {
  band.pixels = pixels;
  band.surfaceWidth = width;
  band.format = format;
  band.pixelShift = ctz(pixelBytes);
  band.blend = blend;
  band.setClip(left, top, right, bottom);
}

export function bandCount(): i32 {
  return band.indexOf(band.clipBottom) + 1;
}

/** Draws the first `total` commands of the staging area. Each must overlap the clip. */
export function drawCommands(total: i32): void {
  if (total <= MAX_UNSORTED) {
    for (let index = 0; index < total; index++) drawAlone(staged(index));
    return;
  }
  for (let sorted = 0; sorted < total; ) {
    sorted = sortCommands(sorted, total);
    for (let index = 0; index < bandCount(); index++) drawBin(index);
  }
}

/** Sorts as many of the commands from `first` as the bins hold. Returns the first that is left. */
export function sortCommands(first: i32, total: i32): i32 {
  return <i32>((sortIntoBins(band, staged(first), staged(total)) - staged(0)) / COMMAND_BYTES);
}

/** For workers, which may each paint a different band at once. */
export function drawBand(index: i32): void {
  countPath(Path.WorkerBand);
  drawBin(index);
}

function staged(index: i32): usize {
  return COMMANDS_ADDRESS + index * COMMAND_BYTES;
}

function drawAlone(at: usize): void {
  const bottom = min(commandAt(at).bottom + 1, band.clipBottom);
  for (let top = max(commandAt(at).top, band.clipTop); top < bottom; top = band.bottom) {
    band.enter(top);
    withPainter<InOrder>(band, runs, at, at + COMMAND_BYTES);
  }
}

function drawBin(index: i32): void {
  const first = binStart(index);
  const end = binStart(index + 1);
  if (first === end) return;
  band.enter(band.clipTop + (index << band.rowShift));
  if (withPainter<FrontToBack>(band, runs, first, end)) return;
  if (<i32>(end - first) >= MIN_SURVEYED_BYTES) surveyBand(band);
  for (let group = first; group < end; group += GROUP_BYTES) {
    const groupEnd = min(group + GROUP_BYTES, end);
    if (commandAt(group).hasGeometry) fetchGeometry(group, groupEnd);
    withPainter<InOrder>(band, runs, group, groupEnd);
  }
}

/** Geometry stays in input order. Read in one go, a group's cache misses overlap. */
function fetchGeometry(first: usize, end: usize): void {
  let sum: f64 = 0;
  for (let at = first; at < end; at += COMMAND_BYTES) {
    sum += commandAt(at).geometry.cx + commandAt(at).geometry.ry;
  }
  store<f64>(discard, sum); // or the reads would be optimised away
}

@unmanaged
@final
class InOrder {
  run<Format, Blend>(painter: Painter<Format, Blend>, runs: Runs, first: usize, end: usize): bool {
    const band = painter.band;
    for (let at = first; at < end; at += COMMAND_BYTES) {
      const command = commandAt(at);
      const replaces = command.alpha >= painter.replacingAlpha;
      if (isStampable(command, band)) {
        painter.stamp(findStamp(command, band, runs, replaces), command);
      } else if (replaces && hasCrossings(command)) {
        listCrossings(command, band, points);
        painter.points(points, command);
      } else {
        listRuns(command, band, runs);
        painter.runs(runs, command);
      }
    }
    return true;
  }
}
