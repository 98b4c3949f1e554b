import { between, checkNumber } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { TraceRow } from "../core/types";
import { textbookWalk, type Visitor } from "../reference/shape/hard/textbook";

const RADIUS = between(0, MAX_RADIUS, true);

/** The textbook walk's decision table for one quadrant, from (0, ry). */
export function trace(rx: number, ry: number): TraceRow[] {
  const rows: TraceRow[] = [];
  const steps = { 1: 0, 2: 0 };
  const addRow: Visitor = (region, p, x, y) =>
    rows.push({ region, k: steps[region]++, p: p / 4, x, y });
  textbookWalk(checkNumber(rx, "rx", RADIUS), checkNumber(ry, "ry", RADIUS), addRow);
  return rows;
}
