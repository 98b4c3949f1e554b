// Cache misses cost more than arithmetic, so a batch is sorted into bands of rows, and each band is
// finished while it is in the cache. The sort is stable: every pixel sees its paints in order.
import { copyCommand, flagsOf, geometry, word } from "./command";
import { BOTTOM, COLOR, COPY, CX, HAS_GEOMETRY, RY, TOP } from "./layout";
import {
  binEnds,
  binEntries,
  COMMAND_BYTES,
  commands,
  discard,
  MAX_BIN_ENTRIES,
  setWord,
  wordAt,
} from "./memory";
import { drawFrontToBack, isMostlyHidden } from "./occlusion";
import { isBareOutline, storeOutline } from "./outline";
import { areOpaque, setOpaqueBand } from "./paint/blend";
import { paintRuns } from "./paint/painter";
import { listRuns } from "./shape/index";
import { isStampable, paintStamp } from "./stamps";
import {
  addressOf,
  bandBottom,
  bandCount,
  bandOf,
  bandShift,
  bandTop,
  blend,
  clipBottom,
  clipLeft,
  clipRight,
  clipTop,
  enterBand,
} from "./target";

/** So few commands gain nothing from sorting. */
const MAX_UNSORTED = 8;
const MIN_BUSY_COMMANDS = 128;
const GROUP_SIZE = 64;

/** Draws the first `count` commands of the staging area. Each must overlap the clip. */
export function drawCommands(count: i32): void {
  if (count <= MAX_UNSORTED) {
    for (let index = 0; index < count; index++) drawAlone(commands + index * COMMAND_BYTES);
    return;
  }
  for (let sorted = 0; sorted < count; ) {
    sorted = sortIntoBands(sorted, count);
    for (let band = 0; band < bandCount(); band++) drawBand(band);
  }
}

function drawAlone(command: usize): void {
  setOpaqueBand(false);
  const bottom = min(word(command, BOTTOM) + 1, clipBottom);
  for (let top = max(word(command, TOP), clipTop); top < bottom; top = bandBottom) {
    enterBand(top);
    drawInBand(command);
  }
}

/** A counting sort of as many commands from `first` as the bins hold. Returns the next command. */
export function sortIntoBands(first: i32, count: i32): i32 {
  const bands = bandCount();
  memory.fill(binEnds, 0, (bands + 1) << 2);
  let next = first;
  for (let entries = 0; next < count && entries + bands <= MAX_BIN_ENTRIES; next++) {
    const command = commands + next * COMMAND_BYTES;
    const from = firstBand(command);
    const to = lastBand(command) + 1;
    setWord(binEnds, from, wordAt(binEnds, from) + 1);
    setWord(binEnds, to, wordAt(binEnds, to) - 1);
    entries += to - from;
  }

  // Each word holds its bin's size less the size of the one before. It becomes the bin's start,
  // and moves to its end as the bin fills.
  for (let band = 0, size = 0, start = 0; band < bands; band++) {
    size += wordAt(binEnds, band);
    setWord(binEnds, band, start);
    start += size;
  }
  for (let index = first; index < next; index++) {
    const command = commands + index * COMMAND_BYTES;
    const last = lastBand(command);
    for (let band = firstBand(command); band <= last; band++) {
      const entry = wordAt(binEnds, band);
      copyCommand(binEntries + entry * COMMAND_BYTES, command);
      setWord(binEnds, band, entry + 1);
    }
  }
  return next;
}

function firstBand(command: usize): i32 {
  return bandOf(max(word(command, TOP), clipTop));
}

function lastBand(command: usize): i32 {
  return bandOf(min(word(command, BOTTOM), clipBottom - 1));
}

/** Paints one band's bin. Different bands may be painted at once, by different instances. */
export function drawBand(band: i32): void {
  const first = binEntries + wordAt(binEnds, band - 1) * COMMAND_BYTES;
  const end = binEntries + wordAt(binEnds, band) * COMMAND_BYTES;
  if (first === end) return;
  enterBand(clipTop + (band << bandShift));
  if (isMostlyHidden(first, end)) {
    drawFrontToBack(first, end);
    return;
  }
  // `over` and `add` keep opaque pixels opaque, so one look at a busy band serves all its commands.
  // Reading the band in order also fills the cache faster than painting would, whatever the blend.
  const isBusy = <i32>(end - first) >= MIN_BUSY_COMMANDS * COMMAND_BYTES;
  setOpaqueBand(isBusy && isBandOpaque() && blend !== COPY);
  for (let command = first; command < end; ) {
    const groupEnd = min(command + GROUP_SIZE * COMMAND_BYTES, end);
    if (flagsOf(command) & HAS_GEOMETRY) fetchGeometry(command, groupEnd);
    for (; command < groupEnd; command += COMMAND_BYTES) inline.always(drawInBand(command));
  }
}

/** Geometry stays in input order. Read in one go, a group's cache misses overlap. */
function fetchGeometry(first: usize, end: usize): void {
  let sum: f64 = 0;
  for (let command = first; command < end; command += COMMAND_BYTES) {
    sum += geometry(command, CX) + geometry(command, RY);
  }
  store<f64>(discard, sum); // or the reads would be optimised away
}

function drawInBand(command: usize): void {
  if (inline.always(isStampable(command))) {
    paintStamp(command);
  } else if (isBareOutline(command)) {
    storeOutline(command);
  } else {
    listRuns(command);
    paintRuns(word(command, COLOR));
  }
}

/** The answer means nothing on gray8, whose painters do not ask. */
function isBandOpaque(): bool {
  let common = i32x4.splat(-1);
  for (let y = bandTop; y < bandBottom; y++) {
    const end = addressOf(clipRight, y);
    let at = addressOf(clipLeft, y);
    for (; at + 64 <= end; at += 64) {
      common = v128.and(common, v128.and(v128.load(at), v128.load(at, 16)));
      common = v128.and(common, v128.and(v128.load(at, 32), v128.load(at, 48)));
    }
    for (; at < end; at += 4) common = v128.and(common, v128.load32_splat(at));
  }
  return areOpaque(common);
}
