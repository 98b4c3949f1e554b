// The hard-edged spans of an ellipse, with no surface to clip them.
import { MAX_BAND_ROWS } from "../../assembly/layout";
import { encodeBlock } from "../commands/encode";
import { Staging } from "../commands/staging";
import type { Target } from "../commands/target";
import { between, checkNumber, MAX_RADIUS } from "../input/check";
import { loadSingle } from "../input/single";
import { Command } from "../reference/command";
import { hardSpans } from "../reference/shape/hard";
import type { Ellipse, Style } from "../types";

/** Leaves room for the radius in an Int32Array. */
const CENTRE = between(-(2 ** 31) + MAX_RADIUS + 2, 2 ** 31 - MAX_RADIUS - 2, false);
const REACH = MAX_RADIUS + 2;

/** Returns y, first x, last x triples, from top to bottom and left to right. */
export function unclippedSpans(ellipse: Ellipse, style: Style): Int32Array {
  const settings = loadSingle(ellipse, style, false);
  const originX = Math.floor(checkNumber(ellipse.cx, "cx", CENTRE));
  const originY = Math.floor(checkNumber(ellipse.cy, "cy", CENTRE));
  const around = { left: -REACH, top: -REACH, right: REACH, bottom: REACH };
  const target: Target = { width: 0, isGray: false, originX, originY, ...around };
  const staging = Staging.withRoomFor(1);
  encodeBlock(1, settings, target, staging);
  if (staging.commandCount === 0) return new Int32Array(0);

  const command = new Command().read(staging, 0);
  const triples: number[] = [];
  const addSpan = (y: number, first: number, last: number): void => {
    if (first <= last) triples.push(originY + y, originX + first, originX + last);
  };
  for (let top = command.top; top <= command.bottom; top += MAX_BAND_ROWS) {
    const bottom = Math.min(top + MAX_BAND_ROWS, command.bottom + 1);
    hardSpans(command, { left: -REACH, top, right: REACH, bottom }, { addSpan });
  }
  return Int32Array.from(triples);
}
