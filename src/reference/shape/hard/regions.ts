// The pixels of a hard stroke that is a union of regions. assembly/records/layout.ts explains a region.
import * as layout from "../../../../assembly/records/layout";
import { FAR, Part, RegionKind, Wedge } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, SpanSink } from "../../runs";
import type { Rows } from "../rows";
import { cutting } from "./cut";

const { ceil, floor, max, min, sqrt } = Math;

type Span = [first: number, last: number];

/** The tables start one row above the band. The ring is `outer` less `hole`. */
export function regionSpans(
  command: Command,
  band: Band,
  sink: SpanSink,
  fill: Rows,
  outer: Rows,
  hole: Rows,
): void {
  const { words, top } = command;
  const found: Span[][] = Array.from({ length: band.bottom - band.top }, () => []);
  for (let region = command.pieces; region < command.rows; region += layout.REGION_BYTES / 4) {
    const bottom = min(top + words[region + layout.REGION_BOTTOM] + 1, band.bottom);
    for (let y = max(top + words[region + layout.REGION_TOP], band.top); y < bottom; y++) {
      const row = y + 1 - band.top;
      let [first, last] = solve(command, region, y);
      if (words[region + layout.REGION_KIND] === RegionKind.Sector) {
        first = max(first, outer.first[row]);
        last = min(last, outer.last[row]);
        if (hole.first[row] <= hole.last[row]) {
          if (first < hole.first[row]) found[row - 1].push([first, min(last, hole.first[row] - 1)]);
          first = max(first, hole.last[row] + 1);
        }
      }
      if (first <= last) found[row - 1].push([first, last]);
    }
  }

  const addAligned = aligning(command, sink);
  for (const [index, spans] of found.entries()) {
    let open = band.left;
    for (const [first, last] of spans.sort((a, b) => a[0] - b[0])) {
      const end = min(last, band.right - 1);
      if (max(first, open) > end) continue;
      addAligned(
        band.top + index,
        max(first, open),
        end,
        fill.first[index + 1],
        fill.last[index + 1],
      );
      open = end + 1;
    }
  }
}

function solve({ words, numbers, left, top, cx, cy }: Command, region: number, row: number): Span {
  const y = row - top - cy;
  const kind = words[region + layout.REGION_KIND];
  let first = -FAR;
  let last = FAR;
  if (kind === RegionKind.Disc) {
    const disc = (region + layout.REGION_DISC) / 2;
    const dy = y - numbers[disc + 1];
    const half = sqrt(max(numbers[disc + 2] - dy * dy, 0));
    first = numbers[disc] - half;
    last = numbers[disc] + half;
  }
  for (let line = 0, sides = words[region + layout.REGION_SIDES]; sides > 1; line++, sides >>= 1) {
    const at = (region + layout.REGION_LINES) / 2 + 2 * line;
    const x = numbers[at] + numbers[at + 1] * y;
    if (sides & 1) first = max(first, min(x, FAR));
    else last = min(last, max(x, -FAR));
  }
  return [left + ceil(cx + first), left + floor(cx + last)];
}

/** An inside stroke keeps to the fill, and an outside one keeps out of it. */
function aligning(
  command: Command,
  sink: SpanSink,
): (y: number, first: number, last: number, rowFirst: number, rowLast: number) => void {
  const inWedge = cutting(command, sink, Wedge.Kept);
  const besideWedge = cutting(command, sink, Wedge.Dropped);
  const anywhere = cutting(command, sink, Wedge.Ignored);
  return (y, first, last, rowFirst, rowLast) => {
    const fillFirst = max(first, rowFirst);
    const fillLast = min(last, rowLast);
    if (command.part === Part.InsideStroke) inWedge.addSpan(y, fillFirst, fillLast);
    else if (command.part !== Part.OutsideStroke || fillFirst > fillLast)
      anywhere.addSpan(y, first, last);
    else {
      anywhere.addSpan(y, first, fillFirst - 1);
      if (command.cuts & layout.SWEEP) besideWedge.addSpan(y, fillFirst, fillLast);
      anywhere.addSpan(y, fillLast + 1, last);
    }
  };
}
