// The wedge of an arc, as the sides of two lines through the centre.

import { REFLEX } from "../../../assembly/records/layout";
import type { Command } from "../command";

/** Not negative for the half turn that follows the start ray. */
export function pastStart(command: Command, x: number, y: number): number {
  return command.startX * y - command.startY * x;
}

/** Not negative for the half turn that follows the end ray. */
export function pastEnd(command: Command, x: number, y: number): number {
  return command.endX * y - command.endY * x;
}

export function isInSweep(command: Command, isPastStart: boolean, isPastEnd: boolean): boolean {
  return command.cuts & REFLEX ? isPastStart || !isPastEnd : isPastStart && !isPastEnd;
}

export function crossesRay(
  command: Command,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): boolean {
  return (
    pastStart(command, x0, y0) >= 0 !== pastStart(command, x1, y1) >= 0 ||
    pastEnd(command, x0, y0) >= 0 !== pastEnd(command, x1, y1) >= 0
  );
}
