// Checks the numbers of one ellipse. Each field is read by its name, as engines make that much faster than
// a loop over the table.

import { HIDE_ANY, HIDE_TOP_LEFT } from "../../assembly/records/layout";
import type { Range } from "../core/check";
import { checkNumber, findChoice, mustBe, objectWith } from "../core/check";
import type { Ellipse } from "../core/types";
import type { Block, Field } from "./fields";
import { createBlock, FIELD, fieldNamesOf } from "./fields";

export type CheckedEllipse = Required<Omit<Ellipse, "quadrants">>;

/** In the order of the HIDE flags. */
const QUADRANTS = ["top-left", "top-right", "bottom-left", "bottom-right"];

export const checkEllipseFields = objectWith("ellipse", [...fieldNamesOf("ellipse"), "quadrants"]);

export function loadEllipse(block: Block, ellipse: Ellipse): void {
  const { cx, cy, rx, ry = rx, rotation, startAngle, endAngle } = ellipse;
  block[FIELD.cx.at] = checkField(FIELD.cx, cx);
  block[FIELD.cy.at] = checkField(FIELD.cy, cy);
  block[FIELD.rx.at] = checkField(FIELD.rx, rx);
  block[FIELD.ry.at] = checkField(FIELD.ry, ry);
  block[FIELD.rotation.at] = optional(FIELD.rotation, rotation);
  block[FIELD.startAngle.at] = optional(FIELD.startAngle, startAngle);
  block[FIELD.endAngle.at] = optional(FIELD.endAngle, endAngle);
}

let spareBlock: Block | undefined;

/** Checks an ellipse that is not being drawn, and fills in its defaults. */
export function checkEllipse(ellipse: Ellipse): CheckedEllipse {
  checkEllipseFields(ellipse);
  if (ellipse.quadrants !== undefined) hiddenQuadrants(ellipse.quadrants);
  spareBlock ??= createBlock();
  loadEllipse(spareBlock, ellipse);
  return ellipseIn(spareBlock, 0);
}

export function ellipseIn(block: Block, row: number): CheckedEllipse {
  return {
    cx: block[FIELD.cx.at + row],
    cy: block[FIELD.cy.at + row],
    rx: block[FIELD.rx.at + row],
    ry: block[FIELD.ry.at + row],
    rotation: block[FIELD.rotation.at + row],
    startAngle: block[FIELD.startAngle.at + row],
    endAngle: block[FIELD.endAngle.at + row],
  };
}

// `optional` and `checkField` are kept short so that engines always inline them, and box no number.
export function optional(field: Field, value: unknown): number {
  return value === undefined ? (field.fallback as number) : checkField(field, value);
}

export function checkField(field: Field, value: unknown): number {
  return checkNumber(value, field.name, field.range as Range);
}

export function hiddenQuadrants(quadrants: unknown): number {
  if (!Array.isArray(quadrants)) throw new TypeError(mustBe("quadrants", "an array", quadrants));
  let hidden = HIDE_ANY;
  for (const [index, name] of quadrants.entries()) {
    hidden &= ~(HIDE_TOP_LEFT << findChoice(name, `quadrants[${index}]`, QUADRANTS));
  }
  return hidden;
}
