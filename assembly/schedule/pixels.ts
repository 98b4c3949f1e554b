// Paints shapes of one pixel each, in their own order.

import { withPainter } from "../paint/index";
import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { FormatCode } from "../records/layout";
import { Mark } from "../records/mark";
import { PixelList } from "../runs/pixel-list";
import { Runs } from "../runs/runs";

@unmanaged
class Pixels {
  run<P>(painter: P, _runs: Runs, list: usize, paint: usize): void {
    painter.pixels(changetype<PixelList>(list), changetype<Mark>(paint));
  }
}

/** `paint` is that of all, unless the list's paints vary. */
export function paintPixels(band: Band, runs: Runs, list: PixelList, paint: Mark): void {
  countUse(Technique.Pixels);
  if (list.end === list.first) return;
  band.isOpaque = false;
  // A long step for each pixel keeps the processor from waiting for many at once.
  const isSlow = list.paintsVary || (band.format === FormatCode.Rgba8 && !band.staysInCache);
  if (isSlow) list.prefetch();
  withPainter<Pixels>(band, runs, changetype<usize>(list), changetype<usize>(paint));
}
