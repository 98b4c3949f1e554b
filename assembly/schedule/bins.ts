// Cache misses cost more than arithmetic, so a batch is sorted into a bin for each band of rows, and
// each band is finished while it is in the cache. The sort is stable, so paints keep their order.
import { Band } from "../records/band";
import { assertFits, countPath } from "../records/checks";
import { COMMAND_BYTES, commandAt } from "../records/command";
import { BAND_PIXELS, BINS_ADDRESS, MAX_SURFACE_SIDE, STAGING_END } from "../records/layout";
import { Path } from "../records/paths";
import { setWord, wordAt } from "../records/scratch";

const MAX_BANDS = MAX_SURFACE_SIDE / (BAND_PIXELS / MAX_SURFACE_SIDE);
/** The entry after each bin. The word before the first stays zero. */
const ENDS = BINS_ADDRESS + 4;
const ENTRIES = BINS_ADDRESS + 4 * MAX_BANDS + 64;
const MAX_ENTRIES = (STAGING_END - ENTRIES) / COMMAND_BYTES;

export function binStart(index: i32): usize {
  return ENTRIES + wordAt(ENDS, index - 1) * COMMAND_BYTES;
}

/** A counting sort of as many commands from `first` as the bins hold. Returns the next command. */
export function sortIntoBins(band: Band, first: usize, end: usize): usize {
  countPath(Path.Bins);
  const bands = band.indexOf(band.clipBottom) + 1;
  memory.fill(ENDS, 0, (bands + 1) << 2);
  let next = first;
  for (let entries = 0; next < end && entries + bands <= MAX_ENTRIES; next += COMMAND_BYTES) {
    const from = band.indexOf(commandAt(next).top);
    const to = band.indexOf(commandAt(next).bottom) + 1;
    setWord(ENDS, from, wordAt(ENDS, from) + 1);
    setWord(ENDS, to, wordAt(ENDS, to) - 1);
    entries += to - from;
  }

  // Each word holds its bin's size less the size of the one before. It becomes the bin's start,
  // and moves to its end as the bin fills.
  for (let bin = 0, size = 0, start = 0; bin < bands; bin++) {
    size += wordAt(ENDS, bin);
    setWord(ENDS, bin, start);
    start += size;
  }
  for (let at = first; at < next; at += COMMAND_BYTES) {
    const last = band.indexOf(commandAt(at).bottom);
    for (let bin = band.indexOf(commandAt(at).top); bin <= last; bin++) {
      const entry = binStart(bin + 1);
      assertFits(entry + COMMAND_BYTES, ENTRIES, STAGING_END - ENTRIES);
      // `memory.copy` would call into the engine.
      v128.store(entry, v128.load(at));
      v128.store(entry, v128.load(at, 16), 16);
      setWord(ENDS, bin, wordAt(ENDS, bin) + 1);
    }
  }
  return next;
}
