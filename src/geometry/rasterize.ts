// Finds the hard-edged spans of an ellipse, with no surface to draw them on.

import { MAX_BAND_ROWS } from "../../assembly/records/layout";
import { between, checkChoice, checkNumber, objectWith } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { Box, Ellipse, PixelRuleOptions, Style } from "../core/types";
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
export function rasterize(
  ellipse: Ellipse,
  style: Style,
  visit: SpanSink["addSpan"],
  clip: Box | null = null,
): void {
  staging ??= new Staging();
  const originX = Math.floor(ellipse.cx);
  const originY = Math.floor(ellipse.cy);
  const near = (offset: number): number => Math.min(Math.max(offset, -REACH), REACH);
  const left = near(clip ? clip.x - originX : -Infinity);
  const top = near(clip ? clip.y - originY : -Infinity);
  const right = near(clip ? clip.x - originX + clip.width : Infinity);
  const bottom = near(clip ? clip.y - originY + clip.height : Infinity);
  stageSingle(
    staging,
    { width: 0, format: FORMATS.rgba8, originX, originY, left, top, right, bottom },
    ellipse,
    style,
  );
  const addSpan = (y: number, first: number, last: number): void => {
    const from = Math.max(first, left);
    const to = Math.min(last, right - 1);
    if (from <= to) visit(originY + y, originX + from, originX + to);
  };
  const command = new Command();
  do {
    for (let offset = 0; offset < staging.bytes; offset += command.bytes) {
      const { window } = command.read(staging, offset);
      const end = Math.min(window.bottom, bottom);
      for (let y = Math.max(window.top, top); y < end; y += MAX_BAND_ROWS) {
        const band = {
          left: window.left,
          top: y,
          right: window.right,
          bottom: Math.min(y + MAX_BAND_ROWS, end),
        };
        hardSpans(command, band, { addSpan });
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

const checkRuleOptions = objectWith("options", ["algorithm"]);

export function algorithmOf(
  options: PixelRuleOptions | number | undefined,
  checkOptions = checkRuleOptions,
): PixelRuleOptions["algorithm"] {
  // As the callback of `map`, a function gets an index here.
  if (options === undefined || typeof options === "number") return undefined;
  checkOptions(options);
  checkChoice(options.algorithm, "algorithm", ["exact", "centers"]);
  return options.algorithm;
}
