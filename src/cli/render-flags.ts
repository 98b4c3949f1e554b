// Refuses bad flags before a long file is read.

import { checkPair, FINITE } from "../core/check";
import { checkColor } from "../input/color";
import { checkFrame, SURFACE_FIELDS } from "../input/frame";
import { checkColors } from "../input/ramp";
import { checkSettings } from "../input/settings";
import { FORMATS } from "../pixels/formats";
import { shade } from "../shade/shade";
import { createSurface } from "../surface/surface";
import { shadingOf } from "./density";
import { choicesOf, type Size } from "./fields";
import type { PictureFlags } from "./picture";
import type { PlacementFlags } from "./placement";
import { isLog, rangesOf } from "./placement";
import type { ReadFlags } from "./read/rows";

export interface RenderFlags extends PictureFlags, PlacementFlags, ReadFlags {
  output: string;
  size?: Size;
  backgroundImage?: string;
  skipInvalid?: boolean;
  encoding?: string;
}

/** Each flag has a meaning only beside one of the others. */
const NEEDS: [keyof RenderFlags, string, ...(keyof RenderFlags)[]][] = [
  ["weight", "--weight needs --density", "density"],
  ["aggregate", "--aggregate needs --weight", "weight"],
  ["logX", "--log-x needs --fit or a range", "fit", "xRange", "yRange"],
  ["logY", "--log-y needs --fit or a range", "fit", "xRange", "yRange"],
  ["scale", "--scale needs --density", "density"],
  ["colors", "--colors needs --density or --color-by", "density", "colorBy"],
  ["range", "--range needs --density or --color-by", "density", "colorBy"],
  ["colorAs", "--color-as needs --color-by", "colorBy"],
  ["colorStroke", "--color-stroke needs --color-by", "colorBy"],
  ["label", "--label needs --mask", "mask"],
];

export function checkRenderFlags(flags: RenderFlags): void {
  for (const [name, message, ...others] of NEEDS)
    if (flags[name] !== undefined && others.every((other) => flags[other] === undefined))
      throw new Error(message);
  const { background, quadrants, stroke, colorBy, colorStroke, colors, range, size } = flags;
  if (colorBy !== undefined && flags[colorStroke ? "stroke" : "fill"] !== undefined)
    throw new Error(
      `--color-by gives the ${colorStroke ? "stroke" : "fill"} its colours, so that cannot have a flag too`,
    );
  if (isLog(flags) && (flags.radii === "data" || flags.equalAspect))
    throw new Error("a log axis cannot have --radii data or --equal-aspect");
  for (const [axis, ends] of rangesOf(flags).entries())
    if (ends?.some(Number.isNaN))
      throw new Error(`--${"xy"[axis]}-range must be above 0 on a log axis`);
  checkColor(background, "--background", FORMATS.rgba8);
  const paints = { fill: 0, stroke: stroke === undefined && !colorStroke ? undefined : 0 };
  checkSettings({ cx: 0, cy: 0, rx: 0, quadrants }, { ...paints, ...choicesOf(flags) });
  if (colors) checkColors(colors, "--colors", FORMATS.rgba8);
  if (range) checkPair(range, "--range", FINITE);
  if (flags.density)
    shade(createSurface({ width: 1, height: 1, format: "float32" }), shadingOf(flags));
  if (size)
    checkFrame(
      { ...size, format: flags.density && colorBy !== undefined ? "rgba32f" : "rgba8" },
      SURFACE_FIELDS,
    );
}
