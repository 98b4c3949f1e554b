// Refuses what the textbook walk is not defined for. `index` is the ellipse's place in a batch.

import { quarterTurns } from "../core/angles";
import { mustBe } from "../core/check";
import type { CheckedEllipse } from "./ellipse";
import { ellipseIn } from "./ellipse";
import type { Block } from "./fields";
import { FIELD, NO_PAINT } from "./fields";

type Numbers = Pick<CheckedEllipse, "cx" | "cy" | "rx" | "ry" | "rotation">;

function refuse(name: string, wanted: string, value: number, index?: number): RangeError {
  return new RangeError(mustBe(name, `${wanted} with algorithm "textbook"`, value, index));
}

export function checkTextbook({ cx, cy, rx, ry, rotation }: Numbers, index?: number): void {
  if (!Number.isInteger(cx)) throw refuse("cx", "an integer", cx, index);
  if (!Number.isInteger(cy)) throw refuse("cy", "an integer", cy, index);
  if (!Number.isInteger(rx)) throw refuse("rx", "an integer", rx, index);
  if (!Number.isInteger(ry)) throw refuse("ry", "an integer", ry, index);
  if (rx !== ry && quarterTurns(rotation) < 0)
    throw refuse("rotation", "a multiple of π/2", rotation, index);
}

export function checkTextbookRow(block: Block, row: number, index?: number): void {
  checkTextbook(ellipseIn(block, row), index);
  const width = block[FIELD.strokeWidth.at + row];
  if (block[FIELD.stroke.at + row] !== NO_PAINT && width !== 1)
    throw refuse("strokeWidth", "1", width, index);
}
