// Sorts what the wrapper has staged into bins, and paints the bins band by band.

import { Marks } from "../encode/marks";
import { listPixels } from "../encode/pixels";
import { prepareRowMarks } from "../encode/row-marks";
import { replacingAlpha } from "../paint/blends";
import { surveyBand, withPainter } from "../paint/index";
import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { commandAt } from "../records/command";
import { BlendCode, FIRST_AREA_ADDRESS, FormatCode, MarkStyle } from "../records/layout";
import { clonedMark, Mark, PLACE_BYTES, SHORT_MARK_BYTES } from "../records/mark";
import { areaAddress, reserveView } from "../records/scratch";
import { PixelList } from "../runs/pixel-list";
import { Runs } from "../runs/runs";
import { binCommands, binMarks, binOf, clearBins, Page } from "./bins";
import { drawClones } from "./clones";
import { drawDirectly } from "./direct";
import { dropHiddenMarks } from "./hidden-marks";
import { InOrder } from "./in-order";
import { drawIfMostlyHidden } from "./occlusion";
import { paintPixels } from "./pixels";
import { GAIN_PER_MARK, SURVEY_COST } from "./survey";

const band = reserveView<Band>();
const runs = Runs.reserve();
const marks = Marks.reserve();
const pixelList = PixelList.reserve();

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
  if (areaAddress !== <usize>FIRST_AREA_ADDRESS) countUse(Technique.Worker);
  band.pixels = pixels;
  band.surfaceWidth = width;
  band.format = format;
  band.pixelShift = ctz(pixelBytes);
  band.blend = blend;
  band.setClip(left, top, right, bottom);
}

function bandCount(): i32 {
  return band.indexOf(band.clipBottom) + 1;
}

/** Draws a range of staged commands without sorting. Each must overlap the clip. */
export function drawCommands(first: usize, end: usize): void {
  for (let at = first; at < end; at += commandAt(at).bytes) {
    const command = commandAt(at);
    if (drawDirectly(band, command)) continue;
    const bottom = min(command.bottom + 1, band.clipBottom);
    for (let top = max(command.top, band.clipTop); top < bottom; top = band.bottom) {
      band.enter(top);
      withPainter<InOrder>(band, runs, at, at + command.bytes);
    }
  }
}

export function sortCommands(first: usize, end: usize): usize {
  return binCommands(band, first, end);
}

/** Returns how many of the rows are too large for marks. */
export function encodeMarks(
  count: i32,
  isFirst: bool,
  parts: i32,
  style: MarkStyle,
  margin: i32,
  roundsAlpha: bool,
  impliedAlpha: i32,
  originX: i32,
  originY: i32,
): i32 {
  marks.parts = parts;
  marks.roundsAlpha = roundsAlpha;
  marks.impliedAlpha = impliedAlpha;
  marks.originX = originX;
  marks.originY = originY;
  marks.style = style;
  marks.margin = margin;
  if (isFirst) marks.constantRows = 0;
  if (style === MarkStyle.Pixels) listPixels(band, marks, count, pixelList);
  else if (style === MarkStyle.Smooth) marks.encodeSmooth(band, count);
  else marks.encodeHard(band, count);
  marks.constantRows = max(marks.constantRows, count);
  if (style >= MarkStyle.Rotated) prepareRowMarks(marks, count);
  return style === MarkStyle.Pixels ? 0 : marks.countTooLarge(count);
}

/** Call after each `encodeMarks` of pixels. */
export function drawPixels(): void {
  paintPixels(band, runs, pixelList, changetype<Mark>(marks.record(0)));
}

export function sortMarks(first: i32, count: i32): i32 {
  return binMarks(band, marks, first, count);
}

export function emptyBins(): void {
  clearBins(bandCount());
}

/** From the bottom up: a clear leaves the last rows in the cache, and a reader wants the first. */
export function drawBins(): void {
  for (let index = bandCount() - 1; index >= 0; index--) drawBin(index);
}

function drawBin(index: i32): void {
  binOf(index).close();
  const first = binOf(index).firstPage;
  if (!first.exists) return;
  band.enter(band.clipTop + (index << band.rowShift));
  const areClones = clonedMark().kind !== 0;
  if (!areClones && replacingAlpha(band.blend) === 255) dropHiddenMarks(band, runs, first);
  if (!areClones && drawIfMostlyHidden(band, runs, first)) return;
  if (paysToSurvey(first, areClones ? PLACE_BYTES : SHORT_MARK_BYTES)) surveyBand(band);
  for (let page = first; page.exists; page = page.next) {
    if (areClones) drawClones(band, runs, page.first, page.end);
    else withPainter<InOrder>(band, runs, page.first, page.end);
  }
}

function paysToSurvey(firstPage: Page, markBytes: i32): bool {
  let gain = 0;
  for (let page = firstPage; page.exists && gain < SURVEY_COST; page = page.next) {
    const marks = (<i32>(page.end - page.first) - page.commandBytes) / markBytes;
    gain += page.commandGain + GAIN_PER_MARK * marks;
  }
  return gain >= SURVEY_COST;
}
