import { quarterTurns } from "../core/angles";
import { mustBe } from "../core/check";
import { type Block, FIELD, type Field, NO_PAINT } from "./fields";

/** Refuses a row of a block that the textbook walk is not defined for. */
export function checkTextbookRow(block: Block, row: number, index?: number): void {
  const read = ({ at }: Field): number => block[at + row];
  const refuse = (field: Field, wanted: string): RangeError =>
    new RangeError(mustBe(field.name, `${wanted} with algorithm "textbook"`, read(field), index));

  for (const field of [FIELD.cx, FIELD.cy, FIELD.rx, FIELD.ry]) {
    if (!Number.isInteger(read(field))) throw refuse(field, "an integer");
  }
  if (read(FIELD.rx) !== read(FIELD.ry) && quarterTurns(read(FIELD.rotation)) < 0) {
    throw refuse(FIELD.rotation, "a multiple of π/2");
  }
  if (read(FIELD.stroke) !== NO_PAINT && read(FIELD.strokeWidth) !== 1) {
    throw refuse(FIELD.strokeWidth, "1");
  }
}
