import { between, checkNumber, MAX_RADIUS } from "../input/check";
import { textbookWalk, type Visitor } from "../reference/shape/hard/textbook";
import type { TraceRow } from "../surface/types";

const RADIUS = between(0, MAX_RADIUS, true);

/** The textbook walk's decision table for one quadrant, from (0, ry). */
export function trace(rx: number, ry: number): TraceRow[] {
  const rows: TraceRow[] = [];
  const steps = { 1: 0, 2: 0 };
  const addRow: Visitor = (region, p, x, y) =>
    rows.push({ region, k: steps[region]++, p: p / 4, x, y });
  textbookWalk(checkNumber(rx, "rx", RADIUS), checkNumber(ry, "ry", RADIUS), 0, addRow);
  return rows;
}
