// Checks what is the same for every ellipse of a call.
import * as layout from "../../assembly/layout";
import type { Settings } from "../commands/block";
import type { EllipseColumns, StyleColumns } from "../types";
import { checkChoice, findChoice, mustBe, objectWith } from "./check";

const checkEllipseFields = objectWith("ellipse", [
  "cx",
  "cy",
  "rx",
  "ry",
  "rotation",
  "startAngle",
  "endAngle",
  "quadrants",
]);
const checkStyleFields = objectWith("style", [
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
  checkEllipseFields(ellipse);
  checkStyleFields(style);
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
    isPlain:
      ellipse.rotation === undefined &&
      ellipse.startAngle === undefined &&
      ellipse.endAngle === undefined &&
      (style.stroke === undefined || (style.fill === undefined && (style.strokeWidth ?? 1) === 1)),
    isChord: checkChoice(style.arcFill, "arcFill", ARC_FILLS) === 1,
  };
}

function hiddenQuadrants(quadrants: unknown): number {
  if (!Array.isArray(quadrants)) throw new TypeError(mustBe("quadrants", "an array", quadrants));
  let hidden = layout.HIDE_ANY;
  for (const [index, name] of quadrants.entries()) {
    const position = findChoice(name, `quadrants[${index}]`, QUADRANTS);
    hidden &= ~(layout.HIDE_TOP_LEFT << position);
  }
  return hidden;
}
