// Checks what is the same for every ellipse of a call.

import type { BlendCode } from "../../assembly/records/layout";
import { checkChoice, mustBe, objectWith } from "../core/check";
import { ALGORITHMS, checkEdge } from "../core/edges";
import type { Ellipse, EllipseData, Style, StyleData } from "../core/types";
import { checkDashes } from "./dashes";
import { checkEllipseFields, hiddenQuadrants } from "./ellipse";
import { fieldNamesOf } from "./fields";
import { refuseWithFalloff } from "./soft";

export interface Settings {
  readonly blend: BlendCode;
  readonly isSmooth: boolean;
  /** The fill has a Gaussian falloff. */
  readonly isSoft: boolean;
  readonly isTextbook: boolean;
  readonly isCenters: boolean;
  readonly isChord: boolean;
  readonly isClosed: boolean;
  readonly cap: (typeof CHOICES.strokeCap)[number];
  /** −1 for inside, 0 for centred, and 1 for outside. */
  readonly align: number;
  readonly dashes: readonly number[] | undefined;
  /** The HIDE flags of the layout. */
  readonly hidden: number;
  /** Each ellipse is upright and has no angles, with either a fill or a stroke of width 1. */
  readonly isOneUprightPaint: boolean;
}

/** The values of each choice. The first is the default, and blends are in the order of their codes. */
export const CHOICES = {
  blend: ["over", "copy", "add", "max", "erase"],
  falloff: ["none", "gaussian"],
  antialias: [false, true],
  arcFill: ["pie", "chord"],
  algorithm: ALGORITHMS,
  arcStroke: ["open", "closed"],
  strokeCap: ["butt", "round", "square"],
  strokeAlign: ["center", "inside", "outside"],
} as const;
const checkStyleFields = objectWith("style", [
  ...fieldNamesOf("style"),
  ...Object.keys(CHOICES),
  "strokeDash",
]);

/** The settings of most single calls, which need not make them anew. */
export const USUAL_SETTINGS = checkChoices({}, { fill: 0 });

export function checkSettings(ellipse: EllipseData, style: StyleData): Settings {
  checkEllipseFields(ellipse);
  checkStyleFields(style);
  return checkChoices(ellipse, style);
}

/**
 * `checkSettings` for a single call. Engines slow a function down once it has read many kinds of object,
 * so batches must not use this one.
 */
export function checkSingleSettings(ellipse: Ellipse, style: Style): Settings {
  checkEllipseFields(ellipse);
  checkStyleFields(style);
  const areUsual =
    (style.fill === undefined) !== (style.stroke === undefined) &&
    (style.strokeWidth ?? 1) === 1 &&
    style.blend === undefined &&
    style.falloff === undefined &&
    style.antialias === undefined &&
    style.arcFill === undefined &&
    style.algorithm === undefined &&
    style.arcStroke === undefined &&
    style.strokeCap === undefined &&
    style.strokeAlign === undefined &&
    style.strokeDash === undefined &&
    ellipse.rotation === undefined &&
    ellipse.startAngle === undefined &&
    ellipse.endAngle === undefined &&
    ellipse.quadrants === undefined;
  return areUsual ? USUAL_SETTINGS : checkChoices(ellipse, style);
}

function checkChoices(ellipse: Partial<EllipseData>, style: StyleData): Settings {
  if (style.fill === undefined && style.stroke === undefined) {
    throw new TypeError("style must have a fill or a stroke, but has neither");
  }
  const edge = checkEdge(style);
  const align = alignOf(style.strokeAlign);
  const dashes = checkDashes(style.strokeDash);
  if (align !== 0 && edge === "textbook")
    throw new RangeError(
      mustBe("strokeAlign", '"center" with algorithm "textbook"', style.strokeAlign),
    );
  const hidden = ellipse.quadrants === undefined ? 0 : hiddenQuadrants(ellipse.quadrants);
  const isSoft = checkChoice(style.falloff, "falloff", CHOICES.falloff) === 1;
  if (isSoft && style.stroke !== undefined) throw refuseWithFalloff("a stroke");
  if (isSoft && hidden) throw refuseWithFalloff("quadrants");
  if (isSoft && edge !== "exact" && edge !== "smooth")
    throw refuseWithFalloff(`algorithm "${edge}"`);
  const hasAngles = ellipse.startAngle !== undefined || ellipse.endAngle !== undefined;
  const mayHavePen =
    style.stroke !== undefined && (hasAngles || align !== 0 || dashes !== undefined);
  const mayHavePayload = mayHavePen || edge === "centers";
  const isOnePaint =
    style.stroke === undefined || (style.fill === undefined && (style.strokeWidth ?? 1) === 1);
  return {
    blend: checkChoice(style.blend, "blend", CHOICES.blend),
    isSmooth: edge === "smooth",
    isSoft,
    isTextbook: edge === "textbook",
    isCenters: edge === "centers",
    isClosed: checkChoice(style.arcStroke, "arcStroke", CHOICES.arcStroke) === 1,
    cap: CHOICES.strokeCap[checkChoice(style.strokeCap, "strokeCap", CHOICES.strokeCap)],
    align,
    dashes,
    isChord: checkChoice(style.arcFill, "arcFill", CHOICES.arcFill) === 1,
    hidden,
    isOneUprightPaint:
      isOnePaint && ellipse.rotation === undefined && !hasAngles && !mayHavePayload,
  };
}

export function alignOf(strokeAlign: unknown): Settings["align"] {
  return [0, -1, 1][checkChoice(strokeAlign, "strokeAlign", CHOICES.strokeAlign)];
}
