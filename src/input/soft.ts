import { sweepBetween, TURN } from "../core/angles";
import { type Block, FIELD } from "./fields";

export function refuseWithFalloff(what: string): RangeError {
  return new RangeError(
    `falloff "gaussian" is for the fill of a whole ellipse, and cannot have ${what}`,
  );
}

/** Refuses a row of a block that is an arc. */
export function checkSoftRow(block: Block, row: number, index?: number): void {
  if (sweepBetween(block[FIELD.startAngle.at + row], block[FIELD.endAngle.at + row]) === TURN)
    return;
  const at = index === undefined ? "" : `[${index}]`;
  throw refuseWithFalloff(`the arc from startAngle${at} to endAngle${at}`);
}
