// Checks what is the same for every ellipse of a call.
import * as layout from "../../assembly/layout";
import type { Settings } from "../commands/block";
import type { EllipseColumns, StyleColumns } from "../types";
import { checkChoice, checkObject, mustBe } from "./check";

const ELLIPSE_FIELDS = new Set([
  "cx",
  "cy",
  "rx",
  "ry",
  "rotation",
  "startAngle",
  "endAngle",
  "quadrants",
]);
const STYLE_FIELDS = new Set([
  "fill",
  "stroke",
  "strokeWidth",
  "opacity",
  "blend",
  "antialias",
  "arcFill",
  "algorithm",
]);

// These two are in the order of their constants in assembly/layout.ts.
const BLENDS = ["over", "copy", "add"];
const QUADRANTS = ["top-left", "top-right", "bottom-left", "bottom-right"];
const BOOLEANS = [false, true];
const ARC_FILLS = ["pie", "chord"];
const ALGORITHMS = ["exact", "textbook"];

export function checkSettings(ellipse: EllipseColumns, style: StyleColumns): Settings {
  checkObject(ellipse, "ellipse", ELLIPSE_FIELDS);
  checkObject(style, "style", STYLE_FIELDS);
  if (style.fill === undefined && style.stroke === undefined) {
    throw new TypeError("style must have a fill or a stroke, but has neither");
  }
  const isSmooth = checkChoice(style.antialias, "antialias", BOOLEANS) === 1;
  const isTextbook = checkChoice(style.algorithm, "algorithm", ALGORITHMS) === 1;
  if (isSmooth && isTextbook) {
    throw new RangeError(mustBe("antialias", 'false with algorithm "textbook"', true));
  }
  return {
    flags:
      (isSmooth ? layout.SMOOTH : 0) |
      (isTextbook ? layout.TEXTBOOK : 0) |
      (ellipse.quadrants === undefined ? 0 : hiddenQuadrants(ellipse.quadrants)),
    blend: checkChoice(style.blend, "blend", BLENDS),
    isChord: checkChoice(style.arcFill, "arcFill", ARC_FILLS) === 1,
  };
}

function hiddenQuadrants(quadrants: unknown): number {
  if (!Array.isArray(quadrants)) throw new TypeError(mustBe("quadrants", "an array", quadrants));
  let hidden = layout.HIDE_ANY;
  for (const [index, name] of quadrants.entries()) {
    const position = checkChoice(name ?? null, `quadrants[${index}]`, QUADRANTS);
    hidden &= ~(layout.HIDE_TOP_LEFT << position);
  }
  return hidden;
}
