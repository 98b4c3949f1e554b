// Writes the ruler of thin dashes. layout.ts explains a ruler.

import * as layout from "../../assembly/records/layout";
import { MAX_DISTANCE_RADIUS, MAX_RULER_DASHES } from "../../assembly/records/layout";
import { QUARTER_TURN } from "../core/angles";
import type { Settings } from "../input/settings";
import type { Staging } from "./staging";
import type { Track } from "./track/track";

const { ceil, min, sqrt } = Math;

/** A hard dash moves back by this much, so that it has the pixels on its first normal, and not its last. */
const LEAD = 1 / 256;
/** A shorter hard dash needs a dot, and a shorter smooth gap could lie within one pixel. */
const MIN_LENGTH = 1.7;
// The tightest bend that a ruler takes. A search showed that these keep a hard pixel within 1/16 of
// its place, and a smooth one within 6 levels. An outline by another rule lies twice as far from the curve.
const MIN_HARD_BEND = 1.5;
const MIN_SMOOTH_BEND = 6;
const MAX_HARD_SPACING = 30;

/** Whether a thin stroke has dashes that a ruler takes. */
export function fitsRuler({ curve, isWhole }: Track, settings: Settings): boolean {
  const { a, b } = curve;
  const { dashes, isSmooth } = settings;
  if (!dashes) return false;
  const leastBend = isSmooth
    ? MIN_SMOOTH_BEND
    : MIN_HARD_BEND * (settings.isCenters || settings.isTextbook ? 3 : 1);
  if (
    b * b < leastBend * a ||
    a > MAX_DISTANCE_RADIUS ||
    settings.cap !== "butt" ||
    settings.hidden
  )
    return false;
  if (dashes.length > 2 * MAX_RULER_DASHES) return false;
  for (let index = +isSmooth; index < dashes.length; index += 2)
    if (dashes[index] < MIN_LENGTH) return false;
  // A ruler measures every pixel of its window, so sparse dashes are quicker one by one. A walk must take each again in every band.
  const spacing = (2 * dashes.reduce((sum, length) => sum + length)) / dashes.length;
  return spacing <= (isSmooth ? 4 + a / (isWhole ? 7 : 14) : MAX_HARD_SPACING);
}

/** The track must have been measured. Returns the ruler's bytes. */
export function writeRuler(out: Staging, first: number, phase: number): number {
  const { words, floats, track } = out;
  const { dashes = [], isSmooth } = out.settings;
  const { a, b, cos, sin } = track.curve;
  const origin = -track.lengthTo(0);
  const quarter = track.lengthTo(QUARTER_TURN) + origin;
  floats[first + layout.RULER_MAP] = cos / a;
  floats[first + layout.RULER_MAP + 1] = sin / a;
  floats[first + layout.RULER_MAP + 2] = -sin / b;
  floats[first + layout.RULER_MAP + 3] = cos / b;
  floats[first + layout.RULER_A] = a;
  floats[first + layout.RULER_B] = b;
  floats[first + layout.RULER_ORIGIN] =
    origin - 4 * quarter * Math.round(origin / (4 * quarter)) - (isSmooth ? 0 : LEAD);
  floats[first + layout.RULER_LENGTH] = track.arcLength;
  floats[first + layout.RULER_PERIMETER] = 4 * quarter;
  words[first + layout.RULER_DASH_COUNT] = dashes.length >> 1;

  const at = first + layout.RULER_DASHES;
  let period = 0;
  for (let index = 0; index < dashes.length; index += 2) {
    floats[at + index] = period + dashes[index] / 2 - phase;
    floats[at + index + 1] = dashes[index] / 2;
    period += dashes[index] + dashes[index + 1];
  }
  floats[first + layout.RULER_PERIOD] = period;

  // A cubic's error falls with the fourth power of its panel. This many keep it under 1/256 pixel.
  const panels = min(ceil(sqrt(sqrt(a * (50 + 3 * (a / b) * (a / b) * (a / b))))), 128);
  words[first + layout.RULER_PANEL_COUNT] = panels;
  let panel = first + layout.RULER_PANELS;
  for (let node = 1, before = 0, slopeBefore = b / panels; node <= panels; node++, panel += 4) {
    const v = node / panels;
    const u = 1 - v;
    const square = u * u + v * v;
    const length = track.lengthTo(Math.atan2(v, u)) + origin;
    const slope = sqrt((a * a * v * v + b * b * u * u) / square) / (square * panels);
    floats[panel] = before;
    floats[panel + 1] = slopeBefore;
    floats[panel + 2] = 3 * (length - before) - 2 * slopeBefore - slope;
    floats[panel + 3] = slopeBefore + slope - 2 * (length - before);
    before = length;
    slopeBefore = slope;
  }
  return 4 * (panel - first);
}
