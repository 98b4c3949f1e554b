// Neighbouring quadrants of a fill are a pie, which is quicker to walk than a whole ellipse that is then cut.

import { HIDE_TOP_LEFT } from "../../../assembly/records/layout";
import type { Track } from "../track/track";

/** The places of the HIDE flags, clockwise from the bottom right. */
const CLOCKWISE = [3, 2, 0, 1];

/** Makes a whole track the arc of the pie. Returns false if the quadrants that are kept are no pie. */
export function takePieOfQuadrants(track: Track, hidden: number): boolean {
  const isKept = (turns: number): boolean => !(hidden & (HIDE_TOP_LEFT << CLOCKWISE[turns & 3]));
  let first = 0;
  while (first < 4 && (isKept(first - 1) || !isKept(first))) first++;
  if (first === 4 || (isKept(first + 2) && !isKept(first + 1))) return false;
  let count = 1;
  while (isKept(first + count)) count++;
  const { a, b, cos, sin } = track.curve;
  // The angles on the curve of the screen's x axis, and of its y axis.
  const ofX = Math.atan2(-a * sin, b * cos);
  const toY = Math.atan2(a * b, (b * b - a * a) * sin * cos);
  const angleAt = (turns: number): number => ofX + (turns >> 1) * Math.PI + (turns & 1) * toY;
  track.start = angleAt(first);
  track.end = angleAt(first + count);
  track.isWhole = false;
  return true;
}
