import { quarterTurns } from "../commands/angles";
import { block, CX, CY, NO_PAINT, ROTATION, RX, RY, STROKE, STROKE_WIDTH } from "../commands/block";
import { mustBe } from "./check";

const INTEGER_FIELDS = Object.entries({ cx: CX, cy: CY, rx: RX, ry: RY });

/** Refuses a row of the block that the textbook walk is not defined for. */
export function checkTextbookRow(row: number, index?: number): void {
  const refuse = (name: string, wanted: string, field: number): RangeError =>
    new RangeError(mustBe(name, `${wanted} with algorithm "textbook"`, block[field + row], index));

  for (const [name, field] of INTEGER_FIELDS) {
    if (!Number.isInteger(block[field + row])) throw refuse(name, "an integer", field);
  }
  if (block[RX + row] !== block[RY + row] && quarterTurns(block[ROTATION + row]) < 0) {
    throw refuse("rotation", "a multiple of π/2", ROTATION);
  }
  if (block[STROKE + row] !== NO_PAINT && block[STROKE_WIDTH + row] !== 1) {
    throw refuse("strokeWidth", "1", STROKE_WIDTH);
  }
}
