// Paints shapes of one pixel each. Those of one paint are sorted into bins of addresses, each for a range of memory.

import { Marks } from "../encode/marks";
import { withPainter } from "../paint/index";
import { Band } from "../records/band";
import { countUse } from "../records/checks";
import { COLUMN_ROWS } from "../records/layout";
import { Mark } from "../records/mark";
import { reserveView } from "../records/scratch";
import { Technique } from "../records/techniques";
import { PixelList } from "../runs/pixel-list";
import { Runs } from "../runs/runs";
import { binOf, clearBins, lacksRoom } from "./bins";

/** A bin's 256 KB of pixels fit the L2 cache. */
const BIN_SHIFT = 18;

const paint = reserveView<Mark>();
let paintsVary = false;
/** It is 0 while the bins hold no pixels. */
let binCount = 0;

@unmanaged
class Pixels {
  run<P>(painter: P, _runs: Runs, first: usize, end: usize): void {
    if (first < end) painter.pixels(first, end, paint, paintsVary);
  }
}

/** Paints a list, or keeps it for `paintPixelBins`. */
export function takePixels(band: Band, runs: Runs, marks: Marks, list: PixelList): void {
  countUse(Technique.Pixels);
  band.isOpaque = false;
  paint.copy(changetype<Mark>(marks.record(0)));
  paintsVary = list.paintsVary;
  const corner = band.addressOf(0, band.clipTop);
  const count = <i32>((band.addressOf(0, band.clipBottom) - 1 - corner) >> BIN_SHIFT) + 1;
  // With their paints, too few would fit the bins to meet in a cache line.
  if (paintsVary) list.prefetch();
  if (paintsVary || band.staysInCache) {
    withPainter<Pixels>(band, runs, list.first, list.end);
    return;
  }
  // Each bin may need a page more than its records fill.
  if (lacksRoom(0, count - 1, 8 * COLUMN_ROWS)) paintPixelBins(band, runs);
  if (binCount === 0) clearBins(count);
  binCount = count;
  const end = list.end;
  for (let at = list.first; at < end; at += 4) {
    const pixel = load<usize>(at);
    store<usize>(binOf(<i32>((pixel - corner) >> BIN_SHIFT)).append(4), pixel);
  }
}

/** A batch that was given up may have left some. */
export function forgetPixels(): void {
  binCount = 0;
}

export function paintPixelBins(band: Band, runs: Runs): void {
  for (let index = 0; index < binCount; index++) {
    binOf(index).close();
    for (let page = binOf(index).firstPage; page.exists; page = page.next)
      withPainter<Pixels>(band, runs, page.first, page.end);
  }
  binCount = 0;
}
