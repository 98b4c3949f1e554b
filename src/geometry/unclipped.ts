// The hard-edged spans of an ellipse, with no surface to clip them.

import { MAX_BAND_ROWS } from "../../assembly/records/layout";
import { between, checkChoice, checkNumber, objectWith } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { Ellipse, PixelRuleOptions, Style } from "../core/types";
import { stageSingle } from "../encode/single";
import { Staging } from "../encode/staging";
import { checkEllipse } from "../input/single";
import { FORMATS } from "../pixels/formats";
import type { Target } from "../pixels/target";
import { Command } from "../reference/command";
import { hardSpans } from "../reference/shape/hard/index";

/** Leaves room for the radius in an Int32Array. */
const CENTRE = between(-(2 ** 31) + MAX_RADIUS + 2, 2 ** 31 - MAX_RADIUS - 2, false);
const REACH = MAX_RADIUS + 4;

let staging: Staging | undefined;

/** Returns y, first x, last x triples, from top to bottom and left to right. */
export function unclippedSpans(ellipse: Ellipse, style: Style): Int32Array {
  staging ??= new Staging();
  const format = FORMATS.rgba8;
  checkEllipse(ellipse);
  const originX = Math.floor(checkNumber(ellipse.cx, "cx", CENTRE));
  const originY = Math.floor(checkNumber(ellipse.cy, "cy", CENTRE));
  const around = { left: -REACH, top: -REACH, right: REACH, bottom: REACH };
  const target: Target = { width: 0, format, originX, originY, ...around };
  stageSingle(staging, target, ellipse, style);
  const triples: number[] = [];
  const addSpan = (y: number, first: number, last: number): void => {
    if (first <= last) triples.push(originY + y, originX + first, originX + last);
  };
  const command = new Command();
  do {
    for (let offset = 0; offset < staging.bytes; offset += command.bytes) {
      const { window } = command.read(staging, offset);
      for (let top = window.top; top < window.bottom; top += MAX_BAND_ROWS) {
        const bottom = Math.min(top + MAX_BAND_ROWS, window.bottom);
        hardSpans(command, { left: window.left, top, right: window.right, bottom }, { addSpan });
      }
    }
  } while (staging.advance());
  return Int32Array.from(triples);
}

const checkOptions = objectWith("options", ["algorithm"]);

export function algorithmOf(
  options: PixelRuleOptions | number | undefined,
): PixelRuleOptions["algorithm"] {
  // As the callback of `map`, a function gets an index here.
  if (options === undefined || typeof options === "number") return undefined;
  checkOptions(options);
  checkChoice(options.algorithm, "algorithm", ["exact", "centers"]);
  return options.algorithm;
}
