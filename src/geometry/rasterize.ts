// Finds the hard-edged spans of an ellipse, with no surface to draw them on.

import { MAX_BAND_ROWS } from "../../assembly/records/layout";
import { between, checkChoice, checkNumber, objectWith } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { Ellipse, PixelRuleOptions, Style } from "../core/types";
import { stageSingle } from "../encode/single";
import { Staging } from "../encode/staging";
import { type CheckedEllipse, checkEllipse } from "../input/single";
import { FORMATS } from "../pixels/formats";
import { Command } from "../reference/command";
import type { SpanSink } from "../reference/runs";
import { hardSpans } from "../reference/shape/hard/index";

/** Leaves room for the radius in an Int32Array. */
const CENTRE = between(-(2 ** 31) + MAX_RADIUS + 2, 2 ** 31 - MAX_RADIUS - 2, false);
const REACH = MAX_RADIUS + 4;

let staging: Staging | undefined;

/** Visits the spans of a checked ellipse, from top to bottom and left to right. */
export function rasterize(ellipse: Ellipse, style: Style, visit: SpanSink["addSpan"]): void {
  staging ??= new Staging();
  const originX = Math.floor(ellipse.cx);
  const originY = Math.floor(ellipse.cy);
  const around = { left: -REACH, top: -REACH, right: REACH, bottom: REACH };
  stageSingle(
    staging,
    { width: 0, format: FORMATS.rgba8, originX, originY, ...around },
    ellipse,
    style,
  );
  const addSpan = (y: number, first: number, last: number): void => {
    if (first <= last) visit(originY + y, originX + first, originX + last);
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
}

/** Checks an ellipse whose pixels must fit an Int32Array. */
export function checkListable(ellipse: Ellipse): CheckedEllipse {
  const checked = checkEllipse(ellipse);
  checkNumber(checked.cx, "cx", CENTRE);
  checkNumber(checked.cy, "cy", CENTRE);
  return checked;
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
