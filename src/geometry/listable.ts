// Checks an ellipse whose pixels are to be listed.

import { sweepBetween, TURN } from "../core/angles";
import type { Range } from "../core/check";
import { between, checkChoice, checkNumber } from "../core/check";
import { ALGORITHMS } from "../core/edges";
import { MAX_RADIUS } from "../core/limits";
import { farthestReach } from "../core/reach";
import type { Ellipse } from "../core/types";
import type { CheckedEllipse } from "../input/ellipse";
import { checkEllipse } from "../input/ellipse";
import { checkTextbook } from "../input/textbook";

export type Rule = (typeof ALGORITHMS)[number];

/** The centres that leave room in an Int32Array for any radius, and for a pen that reaches this far. */
const centresFor = (reach: number): Range =>
  between(-(2 ** 31) + MAX_RADIUS + 2 + reach, 2 ** 31 - MAX_RADIUS - 2 - reach, false);
const CENTRE = centresFor(0);

export function checkRule(algorithm: unknown): Rule {
  return ALGORITHMS[checkChoice(algorithm, "algorithm", ALGORITHMS)];
}

export function checkListable(ellipse: Ellipse, rule: Rule, strokeWidth = 0): CheckedEllipse {
  const checked = checkEllipse(ellipse);
  const range = strokeWidth > 0 ? centresFor(Math.ceil(farthestReach(0, strokeWidth))) : CENTRE;
  checkNumber(checked.cx, "cx", range);
  checkNumber(checked.cy, "cy", range);
  if (rule === "textbook") checkTextbook(checked);
  return checked;
}

export function isWhole({ quadrants, startAngle = 0, endAngle = TURN }: Ellipse): boolean {
  return quadrants === undefined && sweepBetween(startAngle, endAngle) === TURN;
}
