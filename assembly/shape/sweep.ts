// The wedge of an arc, as the sides of two lines through the centre.
import { flagsOf, geometry } from "../command";
import { END_X, END_Y, REFLEX, START_X, START_Y } from "../layout";

let startX: f64 = 0;
let startY: f64 = 0;
let endX: f64 = 0;
let endY: f64 = 0;
let isReflex = false;

export function loadSweep(command: usize): void {
  startX = geometry(command, START_X);
  startY = geometry(command, START_Y);
  endX = geometry(command, END_X);
  endY = geometry(command, END_Y);
  isReflex = (flagsOf(command) & REFLEX) !== 0;
}

/** Not negative for the half turn that follows the start ray. */
export function pastStart(x: f64, y: f64): f64 {
  return startX * y - startY * x;
}

/** Not negative for the half turn that follows the end ray. */
export function pastEnd(x: f64, y: f64): f64 {
  return endX * y - endY * x;
}

export function isInSweep(isPastStart: bool, isPastEnd: bool): bool {
  return isReflex ? isPastStart || !isPastEnd : isPastStart && !isPastEnd;
}

export function crossesRay(x0: f64, y0: f64, x1: f64, y1: f64): bool {
  return (
    pastStart(x0, y0) >= 0 !== pastStart(x1, y1) >= 0 ||
    pastEnd(x0, y0) >= 0 !== pastEnd(x1, y1) >= 0
  );
}
