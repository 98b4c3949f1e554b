// Finds the hard-edged spans of an ellipse, with no surface to draw them on.

import { MAX_BAND_ROWS } from "../../assembly/records/layout";
import { axisOf, sweepBetween, withinTurns } from "../core/angles";
import { MAX_RADIUS, MIN_RADIUS } from "../core/limits";
import { farthestReach, HARD_MARGIN, halfSide } from "../core/reach";
import type { Box, Ellipse, Style } from "../core/types";
import { encodeEllipses } from "../encode/ellipse";
import { HardPlanner } from "../encode/hard";
import type { Planner } from "../encode/staging";
import { Staging } from "../encode/staging";
import type { CheckedEllipse } from "../input/ellipse";
import { ellipseIn } from "../input/ellipse";
import { FIELD, NO_PAINT } from "../input/fields";
import type { Settings } from "../input/settings";
import { checkSettings } from "../input/settings";
import { loadUnpainted } from "../input/unpainted";
import type { Viewport } from "../pixels/target";
import { isEmpty } from "../pixels/target";
import { Command } from "../reference/command";
import { outlineSpans } from "../reference/shape/hard/outline";
import { SpanList } from "./span-list";

const REACH = Math.ceil(farthestReach(MAX_RADIUS, MAX_RADIUS));
const OPAQUE = { impliedAlpha: 255, roundsAlpha: false };

let staging: Staging | undefined;

/** The y, first x, last x triples of a listable ellipse's fill or stroke. The paint's value plays no part. */
export type Rasterize = (ellipse: Ellipse, style: Style, clip: Box | null) => Int32Array;

/** For fills, and for strokes that are the outline or a plain arc of it. */
export const rasterizeOutline = /* @__PURE__ */ rasterizer(HardPlanner, outlineSpans);

export function rasterizer(Plan: typeof HardPlanner, findSpans: typeof outlineSpans): Rasterize {
  let planner: Planner | undefined;
  return (ellipse, style, clip) => {
    staging ??= new Staging();
    planner ??= new Plan(staging);
    stage(staging, ellipse, style, clip);
    if (!isEmpty(staging.target)) encodeEllipses(1, staging, planner);
    return listStaged(staging, findSpans);
  };
}

function stage(staging: Staging, ellipse: Ellipse, style: Style, clip: Box | null): void {
  const { block } = staging;
  const settings = checkSettings(ellipse, style);
  block[FIELD.fill.at] = style.fill === undefined ? NO_PAINT : 0;
  block[FIELD.stroke.at] = style.stroke === undefined ? NO_PAINT : 0;
  loadUnpainted(block, ellipse, style, settings);
  staging.begin(viewportOf(ellipseIn(block, 0), style, settings, clip), settings);
}

function listStaged(staging: Staging, findSpans: typeof outlineSpans): Int32Array {
  const viewport = staging.target;
  const list = new SpanList(viewport);
  const command = new Command();
  do {
    for (let offset = 0; offset < staging.bytes; offset += command.bytes) {
      const { window } = command.read(staging, offset);
      const left = Math.max(window.left, viewport.left);
      const right = Math.min(window.right, viewport.right);
      const end = Math.min(window.bottom, viewport.bottom);
      for (let top = Math.max(window.top, viewport.top); top < end; top += MAX_BAND_ROWS)
        findSpans(command, { left, top, right, bottom: Math.min(top + MAX_BAND_ROWS, end) }, list);
    }
  } while (staging.advance());
  return list.triples();
}

function viewportOf(
  ellipse: CheckedEllipse,
  style: Style,
  settings: Settings,
  clip: Box | null,
): Viewport {
  const originX = Math.floor(ellipse.cx);
  const originY = Math.floor(ellipse.cy);
  const near = (offset: number): number => Math.min(Math.max(offset, -REACH), REACH) | 0;
  const [top, bottom] = rowsOfArc(
    ellipse,
    style.stroke === undefined ? 0 : (style.strokeWidth ?? 1),
    settings,
  );
  return {
    format: OPAQUE,
    originX,
    originY,
    left: near(clip ? clip.x - originX : -Infinity),
    top: near(Math.max(clip ? clip.y - originY : -Infinity, top)),
    right: near(clip ? clip.x - originX + clip.width : Infinity),
    bottom: near(Math.min(clip ? clip.y - originY + clip.height : Infinity, bottom)),
  };
}

/** Rows from the centre that hold all of an arc, so that a sliver of a huge ellipse does not cost all its height. */
function rowsOfArc(
  ellipse: CheckedEllipse,
  pen: number,
  { isChord, isClosed }: Settings,
): number[] {
  const { rx, ry, rotation, startAngle, endAngle } = ellipse;
  const sweep = sweepBetween(startAngle, endAngle);
  // The fill lies within the ellipse that is larger by this share, of which a chord cuts off a wider arc.
  const spare = HARD_MARGIN / Math.max(Math.min(rx, ry), MIN_RADIUS);
  const half = Math.max(sweep / 2, isChord ? Math.acos(Math.cos(sweep / 2) / (1 + spare)) : 0);
  // The curve's y is height · cos(angle − lowest).
  const [cos, sin] = axisOf(rotation);
  const height = halfSide(rx, ry, sin, cos);
  const lowest = Math.atan2(ry * cos, rx * sin);
  const fromLowest = Math.acos(Math.cos(withinTurns(startAngle) + sweep / 2 - lowest));
  const least = !isChord && (pen === 0 || isClosed) ? 0 : -1;
  const reach = (apart: number): number =>
    Math.ceil(
      farthestReach(height * (Math.max(Math.cos(Math.max(apart - half, 0)), least) + spare), pen),
    );
  return [-reach(Math.PI - fromLowest), reach(fromLowest)];
}
