// A single outline has no band to keep in the cache, so its time is that of its cache misses. The midpoint
// loop stores each pixel as it finds it, and the processor works out the next while it waits.

import { AnyBlend } from "../paint/blends";
import { AnyFormat } from "../paint/formats/any";
import { Mirrors } from "../paint/mirrors";
import { Painter } from "../paint/painter";
import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { Command } from "../records/command";
import { MAX_STAMP_SIDE, Method, Part } from "../records/layout";
import { reserveView } from "../records/scratch";
import { midpointWalk } from "../shape/hard/midpoint";
import { textbookWalk } from "../shape/hard/textbook";

/** A larger outline is drawn band by band, as most of it may be off the surface. */
const MAX_SPAN = 2048;

const mirrors = reserveView<Mirrors<u8>>();

/** Draws a whole upright outline whose paint replaces pixels. Returns false for any other command, and for one that has a stamp. */
export function drawDirectly(band: Band, command: Command): bool {
  const a = command.right - command.left;
  const b = command.bottom - command.top;
  if (max(a, b) < MAX_STAMP_SIDE || max(a, b) > MAX_SPAN) return false;
  if (command.part !== Part.Outline || command.cuts || command.hasGeometry) return false;
  const painter = changetype<Painter<AnyFormat, AnyBlend>>(band);
  if (!painter.replaces(command.alpha)) return false;
  countUse(Technique.DirectOutline);
  mirrors.set(band, command, painter.source(command.color, command.alpha));
  if (band.pixelShift === 0) walk<u8>(command.method, a, b);
  else if (band.pixelShift === 2) walk<u32>(command.method, a, b);
  else if (band.pixelShift === 3) walk<u64>(command.method, a, b);
  else walk<v128>(command.method, a, b);
  return true;
}

function walk<Pixel>(method: Method, a: i32, b: i32): void {
  const visitor = changetype<Mirrors<Pixel>>(mirrors);
  if (method === Method.Textbook) textbookWalk(a >> 1, b >> 1, 0, b >> 1, 0, visitor);
  else midpointWalk(a, b, visitor);
}
